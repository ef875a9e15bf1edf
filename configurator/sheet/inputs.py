"""A request as rows of label and value. It walks the message, so a new field shows without a change here."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from google.protobuf.descriptor import FieldDescriptor
from google.protobuf.message import Message

from configurator.sheet.wording import Units, enum_label, label, money, number, quantity
from configurator.v1.application_pb2 import Money

# Longest first, where one ending holds another.
_UNIT_BY_ENDING = {
    "_kg_m2": "kg·m²",
    "_kg_m3": "kg/m³",
    "_m_min": "m/min",
    "_percent": "%",
    "_days": "days",
    "_rpm": "rpm",
    "_deg": "°",
    "_nm": "N·m",
    "_mm": "mm",
    "_kg": "kg",
    "_kw": "kW",
    "_n": "N",
    "_s": "s",
    "_c": "°C",
}
# These steer the search or the answer's form, and say nothing of the machine.
_LEFT_OUT = {"stations", "max_results", "time_limit_s", "include_working"}
_DUTY = "duty"


class Input(NamedTuple):
    label: str
    value: str


def input_rows(message: Message, units: Units) -> list[Input]:
    """The fields that are set in a station, or in a request apart from its stations."""
    rows = []
    for field, value in sorted(message.ListFields(), key=lambda item: item[0].number):
        if field.name in _LEFT_OUT or field.name == "name":
            continue
        if field.containing_oneof is not None and field.containing_oneof.name == _DUTY:
            rows += [Input("Duty", label(field.name)), *_rows(value, units)]
        elif field.name in ("supply", "limits", "pricing"):
            rows += _rows(value, units)
        else:
            rows += _field_rows(field, value, units)
    return rows


def _rows(message: Message, units: Units) -> Iterator[Input]:
    for field, value in message.ListFields():
        yield from _field_rows(field, value, units)


def _field_rows(field: FieldDescriptor, value: Any, units: Units) -> Iterator[Input]:
    ending = next((ending for ending in _UNIT_BY_ENDING if field.name.endswith(ending)), "")
    name = label(field.name.removesuffix(ending))
    unit = "V" if field.name.endswith("_volts") else _UNIT_BY_ENDING.get(ending, "")
    if isinstance(value, Money):
        yield Input(name, money(value).strip())
    elif field.name == "bodies":
        for position, body in enumerate(value, 1):
            figures = [row for row in _rows(body, units) if row.label != "Name"]
            text = ", ".join(f"{row.label.lower()} {row.value}" for row in figures)
            yield Input(f"Body: {body.name or position}", text)
    elif isinstance(value, Message):
        for row in _rows(value, units):
            inner = row.label if row.label[:2].isupper() else row.label.lower()
            yield Input(f"{name}: {inner}", row.value)
    elif field.is_repeated:
        yield Input(name, ", ".join(_scalar(field, item, unit, units) for item in value))
    else:
        yield Input(name, _scalar(field, value, unit, units))


def _scalar(field: FieldDescriptor, value: bool | float | str, unit: str, units: Units) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if field.enum_type is not None:
        return enum_label(field.enum_type, int(value))
    return quantity(value, unit, units) if unit else number(value)
