"""The lowest price of the whole machine for each way of filling one station.

Most of a candidate's cost is its own: its unit, and accessories that nothing else can share or make cheaper.
What remains (a coil that may share a supply, a quantity break, its maker or mass under a limit) is its tie to
the rest. Candidates with the same tie leave the same remainder, so CP-SAT is asked once for each tie.
"""

import math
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
from rules.findings import Indexes

# Above any total, priced or not.
IMPOSSIBLE = 32 * UNKNOWN


class Fillings(NamedTuple):
    """A unit (twice) or a pair for each way, and its total. UNKNOWN is an assembly with a price on request."""

    first: Indexes
    second: Indexes
    total: Integers


def fillings(screen: Screen, machine: Machine, station: int, *, priced: bool) -> Iterator[Fillings]:
    """Without `priced`, a total only tells the possible from the impossible."""
    check_time(screen)
    priced = screen.terms.book is not None and (priced or machine.limits.budget is not None)
    problem = pose(screen, machine, (Objective.PRICE if priced else Objective.SIZE,), level_of(machine))
    if not problem.is_filled:
        return
    budget = problem.ceilings.get(Objective.PRICE, IMPOSSIBLE - 1)
    if machine.limits.budget:
        # The lowest price is found first and then held against the budget.
        free = machine.model_copy(update={"limits": machine.limits.model_copy(update={"budget": None})})
        problem = replace(problem, machine=free)
    for layout in problem.stations[station]:
        first, second = _ways(problem, layout)
        if priced or is_coupled(machine):
            totals = _totals(problem, station, layout, first, second)
        else:
            totals = np.full(len(first), UNKNOWN)
        yield Fillings(
            layout[0].rows[first], layout[-1].rows[second], np.where(totals <= budget, totals, IMPOSSIBLE)
        )


def _ways(problem: Problem, layout: Layout) -> tuple[Indexes, Indexes]:
    """Places in the first and last seat's candidates that can go together."""
    if len(layout) == 1:
        places = np.arange(len(layout[0].rows))
        return places, places
    stock, (clutch, brake) = problem.screen.stock, layout
    assert clutch.burden is not None
    assert brake.burden is not None
    clutches, brakes = stock.model[clutch.rows, None], stock.model[brake.rows]
    fits = (clutch.burden.bears[clutches] >= brake.burden.adds[brakes]) & (
        brake.burden.bears[brakes] >= clutch.burden.adds[clutches]
    )
    first, second = fits.nonzero()
    return first, second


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


def _totals(problem: Problem, station: int, layout: Layout, first: Indexes, second: Indexes) -> Integers:
    costs = [_costs(problem, station, layout, position) for position in range(len(layout))]
    own, tie = costs[0].own[first], costs[0].tie[first]
    if len(layout) == 2:
        own, tie = own + costs[1].own[second], tie + len(costs[0].ties) * costs[1].tie[second]
    elif len(problem.stations) == 1 and costs[0].ties == [()]:
        return np.minimum(own, UNKNOWN)
    examples = np.full(math.prod(len(each.ties) for each in costs), -1, dtype=np.intp)
    examples[tie] = np.arange(len(tie))
    others = tuple(id(layouts) for s, layouts in enumerate(problem.stations) if s != station)
    context = (
        "remainder",
        station,
        others,
        problem.shelf,
        problem.objectives,
        problem.machine.limits.max_mass_kg,
    )

    def remainder(way: int) -> int:
        places = (first[way : way + 1], second[way : way + 1])
        fixed = tuple(seat.only(place) for seat, place in zip(layout, places, strict=False))
        stations = [[fixed] if s == station else layouts for s, layouts in enumerate(problem.stations)]
        total = least(replace(problem, stations=stations))
        if total is None:
            return IMPOSSIBLE
        return min(total - int(own[way]), UNKNOWN) if problem.objectives == (Objective.PRICE,) else UNKNOWN

    remainders = np.zeros(len(examples), dtype=np.int64)
    for number in (examples >= 0).nonzero()[0].tolist():
        way = int(examples[number])
        key = tuple(
            each.ties[each.tie[place[way]]] for each, place in zip(costs, (first, second), strict=False)
        )
        remainders[number] = problem.screen.once((context, key), partial(remainder, way))
    rest = remainders[tie]
    return np.where(rest == IMPOSSIBLE, IMPOSSIBLE, np.minimum(own + rest, UNKNOWN))
