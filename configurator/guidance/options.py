"""ListOptions: for each choice, which values still lead to an assembly, at what price, and what blocks the rest.

Each value is tried with all else as it stands and that choice's own value set aside. So the order in which a
buyer chose never matters, and a field that is set still shows its alternatives.
"""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from catalog.suggestions import did_you_mean
from catalog.terms import KeyStandard, MountingStyle, Role
from configurator.answer import wire
from configurator.answer.notes import note_fields, terms_notes
from configurator.errors import Violation
from configurator.guidance.choices import Choice, choices
from configurator.guidance.feasibility import OutOfTimeError, feasible, is_coupled, least
from configurator.guidance.fields import (
    Field,
    Path,
    Tier,
    changed,
    listed,
    number_text,
    phrase,
    placed,
    set_fields,
    value_at,
    without,
)
from configurator.guidance.lowest_prices import IMPOSSIBLE, fillings
from configurator.request.machine import Machine, Objective
from configurator.request.messages import path_text
from configurator.request.validation import missing_figures
from configurator.selection.picks import can_pair
from configurator.selection.problem import level_of, pose
from configurator.selection.screen import Screen
from configurator.selection.stock import UNKNOWN
from configurator.v1 import selection_pb2
from rules.application import Supply
from rules.checklist import layouts
from rules.notes import Note

CHOICE_NAMES = ("maker", "family", "model", "mounting", "bore", "key", "coil_voltage", "nema_frame", "mains")


class Wanted(NamedTuple):
    stations: Sequence[int]
    choices: Sequence[str]
    # Whether each station's duty has all that Configure requires.
    whole: Sequence[bool]


def read_wanted(fields: dict[str, Any], faults: list[Violation]) -> Wanted:
    """Take the two fields that only ListOptions has out of a request."""
    stations = fields.get("stations") or [{}]
    indexes, names = fields.pop("station_indexes", range(len(stations))), fields.pop("choices", CHOICE_NAMES)
    for position, index in enumerate(indexes):
        if index >= len(stations):
            faults.append(
                Violation(f"station_indexes[{position}]", f"there is no station {index}; the first is 0")
            )
    for position, name in enumerate(names):
        if name not in CHOICE_NAMES:
            hint = did_you_mean(name, CHOICE_NAMES) or f"; use {', '.join(CHOICE_NAMES)}"
            faults.append(Violation(f"choices[{position}]", f"unknown choice {name!r}{hint}"))
    return Wanted(sorted(set(indexes)), names, [not any(missing_figures(each, "")) for each in stations])


def list_options(screen: Screen, machine: Machine, wanted: Wanted) -> wire.Fields:
    notes = [(note, "") for note in terms_notes(screen.terms)]
    text = "The duty is not whole, so only the checks that its figures allow are made."
    notes += [
        (Note("duty_incomplete", text), machine.station_name(i))
        for i, ok in enumerate(wanted.whole)
        if not ok
    ]
    asked = [choice for choice in choices(screen.stock) if choice.name in wanted.choices]
    places: list[tuple[Choice, int | None]] = [
        (c, s) for s in wanted.stations for c in asked if c.name != "mains"
    ]
    places += [(choice, None) for choice in asked if choice.name == "mains"]
    done, fields = [], set_fields(machine)
    try:
        outcome = (
            selection_pb2.OUTCOME_OPTIMAL if feasible(screen, machine) else selection_pb2.OUTCOME_INFEASIBLE
        )
        for choice, station in places:
            done.append(_Survey(screen, machine, fields, choice, station).fields())
    except OutOfTimeError:
        outcome = selection_pb2.OUTCOME_INCOMPLETE
        notes.insert(0, (Note("time_limit", "Time ran out, so some choices are left out."), ""))
    return {"choices": done, "outcome": outcome, "notes": note_fields(notes)}


class _Survey:
    """One choice at one station, or the mains."""

    def __init__(
        self, screen: Screen, machine: Machine, fields: list[Field], choice: Choice, station: int | None
    ) -> None:
        self.screen, self.machine, self.choice, self.station = screen, machine, choice, station
        self.path: Path = choice.path if station is None else ("stations", station, *choice.path)
        current = value_at(machine, self.path)
        self.selected = list(current) if choice.is_list else [current] if current else []
        self.values = [*choice.values, *(value for value in self.selected if value not in choice.values)]
        self.open = (
            changed(machine, ("supply",), Supply()) if station is None else changed(machine, self.path, None)
        )
        self.others = [field for field in fields if self._may_block(field)]

    def _may_block(self, field: Field) -> bool:
        if field.tier is Tier.DUTY or field.eases or field.path == self.path:
            return False
        if self.station is None:
            return not field.text.startswith("supply.")
        if field.station in (None, self.station) or is_coupled(self.machine):
            return True
        return not self._is_fillable(self.machine, field.station or 0)

    def _is_fillable(self, machine: Machine, station: int) -> bool:
        screen = self.screen
        return bool(
            screen.layouts(
                machine.stations[station], machine.supply, screen.shelf(machine), level_of(machine)
            )
        )

    def _totals(self, machine: Machine, places: Sequence[int], *, priced: bool) -> list[int]:
        """The lowest total with each of those values."""
        known = len(self.choice.values)
        grouped = self._by_group(machine, priced) if self.choice.groups is not None else []
        return [
            grouped[p] if grouped and p < known else self._with(machine, self.values[p], priced)
            for p in places
        ]

    def _with(self, machine: Machine, value: Any, priced: bool) -> int:
        machine = changed(machine, self.path, (value,) if self.choice.is_list else value)
        if self.station is not None or (
            len(machine.stations) == 1 and len(layouts(machine.stations[0])[-1]) == 1
        ):
            found = fillings(self.screen, machine, self.station or 0, priced=priced)
            return min((int(each.total.min()) for each in found), default=IMPOSSIBLE)
        if not priced or self.screen.terms.book is None:
            return UNKNOWN if feasible(self.screen, machine) else IMPOSSIBLE
        total = least(pose(self.screen, machine, (Objective.PRICE,), level_of(machine)))
        return IMPOSSIBLE if total is None else min(total, UNKNOWN)

    def _by_group(self, machine: Machine, priced: bool) -> list[int]:
        groups, stock = self.choice.groups, self.screen.stock
        assert groups is not None
        # One more place, for the variants that have no value.
        totals = np.full(len(self.choice.values) + 1, IMPOSSIBLE, dtype=np.int64)
        for first, second, total in fillings(self.screen, machine, self.station or 0, priced=priced):
            if np.array_equal(first, second):
                np.minimum.at(totals, groups[first], total)
                continue
            # A value binds both units of a pair, unless it is a family or model with no unit for the other seat.
            binds_both = np.ones(len(totals), dtype=np.bool_)
            if self.choice.name in ("family", "model"):
                for role in (Role.CLUTCH, Role.BRAKE):
                    binds_both &= np.bincount(groups[can_pair(stock, role)], minlength=len(totals)) > 0
            alike = groups[first] == groups[second]
            for side in (groups[first], groups[second]):
                np.minimum.at(totals, side, np.where(alike | ~binds_both[side], total, IMPOSSIBLE))
        found: list[int] = totals.tolist()
        return found

    def _blockers(
        self, places: list[int], cleared: list[Field], untried: list[Field]
    ) -> Iterator[tuple[list[int], list[Field]]]:
        """Values that are available with `cleared` and `untried` set aside, split by the least set that must be."""
        if not places:
            return
        if not untried or (len(untried) == 1 and not cleared):
            yield places, cleared + untried
            return
        *rest, last = untried
        totals = self._totals(without(self.open, cleared + rest), places, priced=False)
        yield from self._blockers(
            [p for p, t in zip(places, totals, strict=True) if t < IMPOSSIBLE], cleared, rest
        )
        yield from self._blockers(
            [p for p, t in zip(places, totals, strict=True) if t == IMPOSSIBLE], [last, *cleared], rest
        )

    def _reasons(self, places: list[int]) -> dict[int, tuple[list[str], str]]:
        bare = without(self.open, self.others)
        totals = self._totals(bare, places, priced=False) if self.others else [IMPOSSIBLE] * len(places)
        reasons = dict.fromkeys(places, self._beyond_choices(bare))
        helped = [place for place, total in zip(places, totals, strict=True) if total < IMPOSSIBLE]
        for group, fields in self._blockers(helped, [], self.others):
            words = (placed(self.machine, f, phrase(f.path, value_at(self.machine, f.path))) for f in fields)
            reasons |= dict.fromkeys(group, ([field.text for field in fields], f"Not with {listed(words)}."))
        return reasons

    def _beyond_choices(self, bare: Machine) -> tuple[list[str], str]:
        everywhere = range(len(bare.stations))
        stations = [s for s in everywhere if not self._is_fillable(bare, s)]
        stations = stations or (list(everywhere) if self.station is None else [self.station])
        duties = [
            Field(("stations", s, bare.stations[s].duty_name), Tier.DUTY)
            for s in stations
            if bare.stations[s].duty
        ]
        if not duties:
            return [], "Nothing on offer has it."
        where = placed(bare, duties[0], "the duty") if len(duties) == 1 else "every duty"
        return [field.text for field in duties], f"Nothing with it meets {where}."

    def fields(self) -> wire.Fields:
        everything = list(range(len(self.values)))
        totals = self._totals(self.open, everything, priced=True)
        closed = [place for place in everything if totals[place] == IMPOSSIBLE]
        reasons = self._reasons(closed) if closed else {}
        currency, values = self.screen.terms.currency, []
        for place, (value, total) in enumerate(zip(self.values, totals, strict=True)):
            entry: wire.Fields = {"value": _text(value), "selected": value in self.selected}
            if total == IMPOSSIBLE:
                entry["blocked_by"], entry["reason"] = reasons[place]
            else:
                entry["available"] = True
                entry["lowest_price"] = wire.money(total, currency) if total < UNKNOWN and currency else None
            values.append(entry)
        return {"name": self.choice.name, "field": path_text(self.path), "values": values}


def _text(value: Any) -> str:
    if isinstance(value, MountingStyle | KeyStandard):
        return f"{'MOUNTING_STYLE' if isinstance(value, MountingStyle) else 'KEY_STANDARD'}_{value.name}"
    return value if isinstance(value, str) else number_text(value)
