"""Least changes that make an infeasible request feasible."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from catalog.prices.book import as_amount
from catalog.terms import MountingStyle
from configurator.answer import wire
from configurator.guidance import bounds
from configurator.guidance.choices import choices
from configurator.guidance.conflict import Conflict, minimal_conflict
from configurator.guidance.feasibility import feasible, least
from configurator.guidance.fields import (
    SERVICE_FACTORS,
    Field,
    Path,
    Tier,
    changed,
    phrase,
    placed,
    value_at,
    without,
)
from configurator.request.machine import Budget, Machine, Objective
from configurator.selection.problem import level_of, pose
from configurator.selection.screen import Screen
from configurator.selection.stock import SCALE, UNKNOWN

MOST_REPAIRS = 4
_MOST_TRIES = 12
_TOTALS = {
    "budget": Objective.PRICE,
    "max_mass_kg": Objective.MASS,
    "max_lead_time_days": Objective.LEAD_TIME,
}
# Wishes within a duty that can simply be left out. Its other fields describe the load, and can only move.
_WISHES = ("rapid_switch", "soft_stop")
_RATIOS = (1.5, 2.0, 0.5, 3.0, 4.0, 0.25, 6.0)


@dataclass
class Repair:
    machine: Machine
    tier: Tier = Tier.PREFERENCE
    edits: dict[Path, Any] = field(default_factory=dict)
    words: list[str] = field(default_factory=list)
    limits: list[wire.Fields] = field(default_factory=list)

    def apply(self, source: Field, edits: dict[Path, Any], words: str) -> None:
        for path, value in edits.items():
            self.machine = changed(self.machine, path, value)
        self.edits |= edits
        self.words.append(placed(self.machine, source, words))
        self.tier = max(self.tier, source.tier)


def repairs(screen: Screen, machine: Machine, conflict: Conflict) -> Iterator[Repair]:
    """A repair from each field of the conflict that can give way, with a change of ratio before the duty's.

    Where a second conflict hides behind the first, the other ways out of that one come last.
    """
    seen: set[frozenset[Field]] = set()
    starts = [[each] for each in conflict.fields if _can_give_way(each)]
    geared = _geared(screen, machine, conflict)
    for start in islice(starts, _MOST_TRIES):
        if geared and start[0].tier is Tier.DUTY:
            yield geared
            geared = None
        dropped = _enough_to_drop(screen, machine, start, starts)
        if dropped and frozenset(dropped) not in seen:
            seen.add(frozenset(dropped))
            if repair := _repair(screen, machine, dropped):
                yield repair
    if geared:
        yield geared


def _can_give_way(source: Field) -> bool:
    if source.name in (*SERVICE_FACTORS, "use_coefficient"):
        return False
    return source.tier is not Tier.DUTY or source.name in bounds.DIRECTIONS or source.name in _WISHES


def _enough_to_drop(
    screen: Screen, machine: Machine, dropped: list[Field], later: list[list[Field]]
) -> list[Field]:
    """Add a field of each conflict that is left, then take back those not needed. Other ways go to `later`."""
    while not feasible(screen, eased := without(machine, dropped)):
        ways = [[*dropped, each] for each in minimal_conflict(screen, eased).fields if _can_give_way(each)]
        if not ways:
            return []
        dropped = ways[0]
        later += ways[1:]
    for each in dropped[::-1] if len(dropped) > 1 else ():
        others = [other for other in dropped if other != each]
        if feasible(screen, without(machine, others)):
            dropped = others
    return dropped


def _repair(screen: Screen, machine: Machine, dropped: list[Field]) -> Repair | None:
    """Bring each dropped field back as far as it can come."""
    repair = Repair(without(machine, dropped))
    # The most valued field comes back first, while the others still leave it the most room.
    for each in sorted(dropped, key=lambda each: -each.tier):
        if not _bring_back(screen, repair, each, value_at(machine, each.path)):
            return None
    return repair


def _bring_back(screen: Screen, repair: Repair, source: Field, was: Any) -> bool:
    machine, path = repair.machine, source.path
    if source.name in bounds.DIRECTIONS:
        if bound := bounds.nearest_bound(machine, path, was, lambda moved: feasible(screen, moved)):
            repair.apply(source, dict(bounds.edits(machine, path, bound.value)), bound.words)
            repair.limits.append(bound.fields(repair.words[-1]))
            return True
        if not source.name.startswith("max_"):
            return False
    elif source.name in _TOTALS:
        total = least(pose(screen, machine, (_TOTALS[source.name],), level_of(machine)))
        if total is not None and total < UNKNOWN:
            _raise_limit(repair, source, total, screen.terms.currency)
            return True
    else:
        for value in _alternatives(screen, source, was):
            if feasible(screen, changed(machine, path, value)):
                repair.apply(
                    source,
                    {path: value},
                    f"also allow {value[-1]}" if source.name == "makers" else f"use {phrase(path, value)}",
                )
                return True
        if source.name in ("ac_volts", "dc_volts"):
            return _other_supply(screen, repair, source)
    repair.apply(source, {path: None}, f"give up {phrase(path, was)}")
    return True


def _raise_limit(repair: Repair, source: Field, total: int, currency: str) -> None:
    value: Any = total / SCALE if source.name == "max_mass_kg" else total
    bound = bounds.Bound(source.path, float(value), bounds.UP)
    words = bound.words
    if source.name == "budget":
        value = Budget.model_construct(currency=currency, amount=as_amount(total, currency))
        bound, words = (
            bound._replace(value=float(value.amount)),
            f"budget at least {value.amount:f} {currency}",
        )
    repair.apply(source, {source.path: value}, words)
    repair.limits.append(bound.fields(words))


def _alternatives(screen: Screen, source: Field, was: Any) -> Sequence[Any]:
    """Other values for a field, the nearest first."""
    if source.name == "tolerance":
        return ["h6"]
    name = source.name.removeprefix("output_")
    values = next((choice.values for choice in choices(screen.stock) if choice.path[-1] == name), ())
    if name == "makers":
        return [(*was, maker) for maker in values if maker not in was]
    if name in ("families", "models"):
        return []
    others = [value for value in values if value != was]
    return sorted(others, key=lambda value: abs(value - was)) if isinstance(was, float) else others


def _other_supply(screen: Screen, repair: Repair, source: Field) -> bool:
    """No voltage of the machine's kind will do, so try the other kind. A machine always has some supply."""
    other = next(c for c in choices(screen.stock) if c.name == "mains" and c.path != source.path)
    for volts in other.values:
        if feasible(screen, changed(repair.machine, other.path, volts)):
            repair.apply(source, {source.path: None, other.path: volts}, f"use {phrase(other.path, volts)}")
            return True
    return False


def _geared(screen: Screen, machine: Machine, conflict: Conflict) -> Repair | None:
    """A belt or gear drive keeps the duty whole and moves it into a unit's range."""
    stations = {each.station for each in conflict.fields if each.tier is Tier.DUTY}
    position = stations.pop() if len(stations) == 1 else None
    if position is None:
        return None
    station = machine.stations[position]
    if station.mounting.nema_frame or station.mounting.style is MountingStyle.SHAFT:
        return None
    source = Field(("stations", position, "ratios"), Tier.INSTALLATION)
    for ratio in _RATIOS:
        if ratio not in station.ratios and feasible(
            screen, changed(machine, source.path, (*station.ratios, ratio))
        ):
            repair = Repair(machine)
            words = f"drive the unit by belt or gears at {ratio:g} times the speed"
            repair.apply(source, {source.path: (*station.ratios, ratio)}, words)
            return repair
    return None
