"""The lowest price of the whole machine for each way of filling one station.

Most of a candidate's cost is its own: its unit, and accessories that nothing else can share or make cheaper.
What remains (a coil that may share a supply, a quantity break, its maker or mass under a limit) is its tie to
the rest. Candidates with the same tie leave the same remainder, so CP-SAT is asked once for each tie.
"""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from configurator.guidance.feasibility import check_time, is_coupled, least
from configurator.request.machine import Machine, Objective
from configurator.selection.problem import Problem, level_of, pose
from configurator.selection.screen import Candidates, Layout, Screen
from configurator.selection.stock import UNKNOWN, Integers
from rules.findings import Flags, Indexes

# Above any total, priced or not.
IMPOSSIBLE = 32 * UNKNOWN


class Fillings(NamedTuple):
    """Totals by clutch and brake, or in one column for a single unit. UNKNOWN is a price on request."""

    layout: Layout
    totals: Integers


def fillings(screen: Screen, machine: Machine, station: int, *, priced: bool) -> Iterator[Fillings]:
    """Without `priced`, a total only tells the possible from the impossible."""
    check_time(screen)
    priced = screen.terms.book is not None and (priced or machine.limits.budget is not None)
    problem = pose(screen, machine, (Objective.PRICE if priced else Objective.SIZE,), level_of(machine))
    if not problem.is_filled:
        return
    budget = problem.ceilings.get(Objective.PRICE)
    if machine.limits.budget:
        # The lowest price is found first and then held against the budget.
        free = machine.model_copy(update={"limits": machine.limits.model_copy(update={"budget": None})})
        problem = replace(problem, machine=free)
    for layout in problem.stations[station]:
        if priced or is_coupled(screen, machine):
            totals = _totals(problem, station, layout)
        else:
            totals = np.where(_go_together(problem, layout), UNKNOWN, IMPOSSIBLE)
        yield Fillings(layout, totals if budget is None else np.where(totals <= budget, totals, IMPOSSIBLE))


def _go_together(problem: Problem, layout: Layout) -> Flags:
    """Clutches by brakes, or one column for a single unit."""
    if len(layout) == 1:
        return np.ones((len(layout[0].rows), 1), dtype=np.bool_)
    stock, (clutch, brake) = problem.screen.stock, layout
    assert clutch.burden is not None
    assert brake.burden is not None
    clutches, brakes = stock.model[clutch.rows, None], stock.model[brake.rows]
    fits: Flags = (clutch.burden.bears[clutches] >= brake.burden.adds[brakes]) & (
        brake.burden.bears[brakes] >= clutch.burden.adds[clutches]
    )
    return fits


def _shared_volts(problem: Problem, station: int, layout: Layout, position: int) -> set[float]:
    """The voltages at which some other unit of the machine could share a supply."""
    seats = [seat for other, seat in enumerate(layout) if other != position]
    seats += [
        seat
        for s, layouts in enumerate(problem.stations)
        if s != station
        for each in layouts
        for seat in each
    ]

    def volts(seat: Candidates) -> set[float]:
        table = seat.tables[0].table
        return {
            need.volts for i in np.unique(table.ids[seat.rows]) if (need := table.needs[i]) and need.load_w
        }

    return set().union(*(problem.screen.once(("volts", seat), partial(volts, seat)) for seat in seats))


class _Costs(NamedTuple):
    """By candidate: its own cost, and the number of its tie."""

    own: Integers
    tie: Indexes
    ties: list[Hashable]


def _costs(problem: Problem, station: int, layout: Layout, position: int) -> _Costs:
    stock, shelf, seat = problem.screen.stock, problem.shelf, layout[position]
    rows, limits = seat.rows, problem.machine.limits
    # Each column is -1 where it is no tie, and has a way to name its values across variations of the request.
    columns: list[tuple[Integers, Sequence[Hashable] | None]] = []
    if limits.one_maker:
        columns.append((stock.maker[rows], None))
    if limits.max_mass_kg:
        columns.append((stock.measures[Objective.MASS][rows], None))
    if shelf.scarce:
        columns += [(sourced.table.ids[rows], sourced.table.needs) for sourced in seat.tables]
    own = np.zeros(len(rows), dtype=np.int64)
    if problem.objectives == (Objective.PRICE,):
        volts = _shared_volts(problem, station, layout, position)
        prices = [(shelf.ranges[Objective.PRICE], None)] + [
            (shelf.need_range(sourced, (Objective.PRICE,), False)[Objective.PRICE], sourced.table)
            for sourced in seat.tables
        ]
        for price, table in prices:
            cost = price.least[rows]
            if volts or not shelf.has_flat_prices:
                tied = cost != price.most[rows]
                if table:
                    shares = [bool(need and need.load_w and need.volts in volts) for need in table.needs]
                    tied |= np.array(shares)[table.ids[rows]]
                cost = np.where(tied, 0, cost)
                columns.append(
                    (np.where(tied, table.ids[rows] if table else rows, -1), table.needs if table else None)
                )
            own += cost
    if not columns:
        return _Costs(own, np.zeros(len(rows), dtype=np.intp), [()])
    numbers: dict[tuple[int, ...], int] = {}
    tie = [
        numbers.setdefault(key, len(numbers)) for key in zip(*(c.tolist() for c, _ in columns), strict=True)
    ]
    ties: list[Hashable] = [
        tuple(
            (k, names[v] if names else v)
            for k, (v, (_, names)) in enumerate(zip(key, columns, strict=True))
            if v >= 0
        )
        for key in numbers
    ]
    return _Costs(own, np.array(tie, dtype=np.intp), ties)


_NO_PARTNER = _Costs(np.zeros(1, dtype=np.int64), np.zeros(1, dtype=np.intp), [()])


def _totals(problem: Problem, station: int, layout: Layout) -> Integers:
    first = _costs(problem, station, layout, 0)
    if len(layout) == len(problem.stations) == 1 and first.ties == [()]:
        return np.minimum(first.own, UNKNOWN)[:, None]
    second = _costs(problem, station, layout, 1) if len(layout) == 2 else _NO_PARTNER
    together = _go_together(problem, layout)
    others = tuple(id(layouts) for s, layouts in enumerate(problem.stations) if s != station)
    context = (station, others, problem.shelf, problem.objectives, problem.machine.limits.max_mass_kg)

    def remainder(one: int, other: int) -> int:
        """What the rest of the machine adds to the own cost of any units with these ties."""
        rows, columns = np.flatnonzero(first.tie == one), np.flatnonzero(second.tie == other)
        row, column = np.argwhere(together[np.ix_(rows, columns)])[0]
        places = (rows[row : row + 1], columns[column : column + 1])
        fixed = tuple(seat.only(place) for seat, place in zip(layout, places, strict=False))
        stations = [[fixed] if s == station else layouts for s, layouts in enumerate(problem.stations)]
        total = least(replace(problem, stations=stations))
        if total is None:
            return IMPOSSIBLE
        own = int(first.own[rows[row]] + second.own[columns[column]])
        return min(total - own, UNKNOWN) if problem.objectives == (Objective.PRICE,) else UNKNOWN

    remainders = np.full((len(first.ties), len(second.ties)), IMPOSSIBLE, dtype=np.int64)
    for one, tie in enumerate(first.ties):
        for other in set(second.tie[together[first.tie == one].any(axis=0)].tolist()):
            key = ("remainder", context, len(layout), tie, second.ties[other])
            remainders[one, other] = problem.screen.once(key, partial(remainder, one, other))
    rest = remainders[first.tie].take(second.tie, axis=1)
    totals = np.minimum(first.own[:, None] + second.own + rest, UNKNOWN)
    return np.where(together & (rest < IMPOSSIBLE), totals, IMPOSSIBLE)
