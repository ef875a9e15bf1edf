"""Numbers, money and the API's names as the sheet prints them."""

import math
from decimal import Decimal
from typing import Literal

from google.protobuf.descriptor import EnumDescriptor

from configurator.display_units import shown
from configurator.v1.application_pb2 import Money

Units = Literal["metric", "us"]

_SPELLINGS = {
    "ac_volts": "AC mains",
    "air_gap_life": "Air-gap life",
    "ansi": "ANSI",
    "clutch_brake": "Clutch and brake",
    "coil_volts": "Coil voltage",
    "dc_volts": "DC supply",
    "din_6885_1": "DIN 6885-1",
    "din_6885_3": "DIN 6885-3",
    "fail_safe": "Fail-safe",
    "jis_old": "Old JIS",
    "nema_frame": "NEMA frame",
    "output_nema_frame": "Output NEMA frame",
    "start_stop": "Start and stop",
}
_WORDS = {"min": "lowest", "max": "highest"}


def label(name: str) -> str:
    """`min_slip_speed` is "Lowest slip speed"."""
    first, *rest = name.split("_")
    return _SPELLINGS.get(name) or " ".join([_WORDS.get(first, first), *rest]).capitalize()


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def enum_label(enum: EnumDescriptor, value: int) -> str:
    """`ROLE_BRAKE` is "Brake", and an unspecified value is empty."""
    prefix = enum.values_by_number[0].name.removesuffix("UNSPECIFIED")
    return label(enum.values_by_number[value].name.removeprefix(prefix).lower()) if value else ""


def number(value: float, digits: int = 4) -> str:
    """At least `digits` significant figures, with no trailing zeros and no exponent."""
    if not math.isfinite(value):
        return "−∞" if value < 0 else "∞"
    if value == 0:
        return "0"
    # Sizes such as 15.875 mm are exact, and would read as another size if rounded.
    if math.isclose(value, float(f"{value:.5g}"), rel_tol=1e-12):
        digits = max(digits, 5)
    text = f"{value:,.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")


def quantity(value: float, unit: str, units: Units) -> str:
    value, unit = shown(value, unit, units)
    if unit.startswith("±"):
        return f"±{number(value)} {unit.removeprefix('±').strip()}"
    return f"{number(value)} {unit}".strip()


def margin(share: float) -> str:
    """Rounded down, so that a margin never reads larger than it is and a narrow miss never reads as zero."""
    if not math.isfinite(share):
        return f"{number(share)} %"
    steps = 10 if abs(share) < 0.1 else 1
    return f"{'+' if share >= 0 else ''}{number(math.floor(share * 100 * steps + 1e-9) / steps)} %"


def money(price: Money) -> str:
    return f"{Decimal(price.amount):,f} {price.currency}"
