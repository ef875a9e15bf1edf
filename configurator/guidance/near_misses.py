"""The units that come closest to a station's needs."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from configurator.request.machine import Machine, Objective
from configurator.selection.forcing import fittings_for, has_own_control
from configurator.selection.picks import allowed, seated
from configurator.selection.problem import Placement, Selection, Slot, level_of
from configurator.selection.screen import Layout, Screen
from rules.application import Station
from rules.checklist import Seat
from rules.findings import Finding, Floats, Indexes, Verdict

# A figure that is off by a little costs 1 and one far off up to 4. The wrong kind of unit is no near miss.
_FARTHEST = 3.0
_MISMATCH = 1.5
_WRONG_KIND = 20.0
_DOUBT = 0.1


def _distance(findings: list[Finding], count: int, level: Verdict) -> Floats:
    total = np.zeros(count)
    for finding in findings:
        cost: Floats | float = _WRONG_KIND if finding.rule == "technology" else _MISMATCH
        if finding.usage:
            with np.errstate(all="ignore"):
                cost = 1 + np.fmin(np.abs(np.log(np.divide(*finding.usage))), _FARTHEST)
        total += (finding.verdicts > level) * cost + (finding.verdicts == Verdict.UNVERIFIED) * _DOUBT
    return total


def _distances(screen: Screen, machine: Machine, station: Station, seat: Seat) -> Floats:
    stock, checklist, level = screen.stock, screen.stock.checklist, level_of(machine)
    by_model = [*(finding for _, finding in checklist.duty(station, seat)), *checklist.surroundings(station)]
    fit = checklist.fit(station, seat, None, screen.picks(station).ordered_bore)
    total = _distance(by_model, len(stock.catalog.models), level)[stock.model] + _distance(
        fit, stock.count, level
    )
    shelf = screen.shelf(machine)
    for sourced in screen.sources(station, seat, machine.supply, shelf, level):
        total += ~sourced.met * _MISMATCH
    total += ~shelf.available[: stock.count] * _MISMATCH
    return total


def _pools(
    screen: Screen, station: Station, among: Sequence[Layout] | None
) -> Iterator[tuple[tuple[Seat, ...], list[Indexes]]]:
    picks = screen.picks(station)
    for layout, pins in seated(screen.stock, station, picks):
        masks = allowed(screen.stock, station, picks, layout, pins, exact=False)
        if among is None:
            yield layout, [mask.nonzero()[0] for mask in masks]
        for easier in among or ():
            if len(easier) == len(layout) and easier[0].seat.ratio == layout[0].ratio:
                yield layout, [each.rows[mask[each.rows]] for each, mask in zip(easier, masks, strict=True)]


def nearest(
    screen: Screen, machine: Machine, count: int, among: Sequence[Layout] | None = None
) -> Iterator[tuple[Placement, ...]]:
    """Different units for a machine of one station, nearest first.

    They come from `among`, or else from all that the station's makers, families and models allow.
    """
    stock, station = screen.stock, machine.stations[0]
    found: list[tuple[float, int, tuple[Placement, ...]]] = []
    size, mass = (stock.measures[objective] for objective in (Objective.SIZE, Objective.MASS))
    for layout, open_to in _pools(screen, station, among):
        seats: list[list[tuple[float, int]]] = []
        for seat, rows in zip(layout, open_to, strict=True):
            far = screen.once(
                ("distances", machine, seat), partial(_distances, screen, machine, station, seat)
            )[rows].round(6)
            foreign = ~has_own_control(screen, machine.supply, station, seat)[rows]
            order = np.lexsort((stock.rank[rows], foreign, mass[rows], size[rows], far))
            # Designs of one size in one family miss alike, so one of them stands for all.
            kinds = np.unique(stock.family[rows[order]] + size[rows[order]] * 1000, return_index=True)[1]
            seats.append([(float(far[i]), int(rows[i])) for i in order[np.sort(kinds)[:count]]])
        if all(seats):
            for position, options in enumerate(seats):
                for option in options:
                    chosen = [option if other == position else seats[other][0] for other in range(len(seats))]
                    placements = tuple(
                        Placement(seat, row) for seat, (_, row) in zip(layout, chosen, strict=True)
                    )
                    found.append((sum(far for far, _ in chosen), len(found), placements))
    seen: set[tuple[int, ...]] = set()
    for _, _, placements in sorted(found):
        models = tuple(int(stock.model[placement.variant]) for placement in placements)
        if models not in seen and len(seen) < count:
            seen.add(models)
            yield placements


def alone(machine: Machine, position: int) -> Machine:
    """One station as a machine, still under its own name. The machine's totals do not bind it."""
    station = machine.stations[position].model_copy(update={"name": machine.station_name(position)})
    limits = machine.limits
    if len(machine.stations) > 1:
        limits = limits.model_copy(update={"budget": None, "max_mass_kg": None})
    return machine.model_copy(update={"stations": (station,), "limits": limits})


def fitted_out(screen: Screen, machine: Machine, placements: tuple[Placement, ...]) -> Selection:
    """A one-station machine's selection of those units, with what accessories can be found."""
    slots = (Slot(0, position) for position in range(len(placements)))
    fittings = (
        f
        for slot, each in zip(slots, placements, strict=True)
        for f in fittings_for(screen, machine, slot, each)
    )
    return Selection((placements,), tuple(fittings))
