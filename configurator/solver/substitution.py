"""Dropping a variant that another can replace everywhere at once.

Quantity breaks and the count of part numbers reward using one part at many stations, so changing it at one of them
proves little. Changing it at all of them adds no part number. Nor does it cost more, if the substitute's price never
rises with quantity and is no higher at any quantity.
"""

from dataclasses import replace

import numpy as np

from configurator.request.machine import Objective
from configurator.selection.problem import Problem
from configurator.selection.stock import Integers
from configurator.solver.dominance import is_outdone, seat_criteria
from rules.findings import Flags, Indexes

_NOT_A_CANDIDATE = np.iinfo(np.int64).max


def without_replaceable(problem: Problem, keep: int) -> Problem:
    """The same problem, with the same `keep` best answers and the same Pareto front."""
    stock, shelf, criteria = problem.screen.stock, problem.shelf, problem.criteria
    if Objective.DISTINCT_PARTS not in criteria and (
        Objective.PRICE not in criteria or shelf.has_flat_prices
    ):
        return problem
    seats = [seat for layouts in problem.stations for layout in layouts for seat in layout]
    rows = np.unique(np.concatenate([seat.rows for seat in seats]))
    rows = rows[~stock.mask(shelf.owned)[rows]]
    if len(seats) == 1 or not len(rows):
        return problem
    tables = dict.fromkeys(sourced.table for seat in seats for sourced in seat.tables)
    needs = np.array([stock.maker[rows], *(table.ids[rows] for table in tables)])
    groups = np.unique(needs, axis=1, return_inverse=True)[1].ravel()
    totals = {
        objective: shelf.unit_prices[:, rows]
        if objective is Objective.PRICE
        else shelf.ranges[objective].most[None, rows]
        for objective in criteria
        if objective not in (Objective.LIFE, Objective.DISTINCT_PARTS)
    }
    figures = np.concatenate([_by_seat(problem, rows), *totals.values()])
    sums = [totals[goal] for goal in problem.objectives if goal.is_sum and goal in totals]
    may_stand_in = np.ones(len(rows), dtype=np.bool_)
    if Objective.PRICE in criteria:
        may_stand_in &= (np.diff(shelf.unit_prices[:, rows], axis=0) <= 0).all(axis=0)
    if Objective.DISTINCT_PARTS in criteria:
        # Made to order, one variant can be several part numbers.
        may_stand_in &= ~stock.is_made_to_size[rows]

    kept = np.ones(stock.count, dtype=np.bool_)
    for group in np.flatnonzero(np.bincount(groups) > 1).tolist():
        places = np.flatnonzero(groups == group)
        variants, own = rows[places], figures[:, places]
        better: Flags = stock.tie[variants, None] < stock.tie[variants]
        for values in sums:
            better |= (values[:, places, None] < values[:, None, places]).all(axis=0)
        beats = better & (own[:, :, None] <= own[:, None, :]).all(axis=0) & may_stand_in[places, None]
        kept[variants] = ~is_outdone(beats, stock.model[variants], stock.model[variants], keep)
    stations = [
        [tuple(seat.only(kept[seat.rows]) for seat in layout) for layout in layouts]
        for layouts in problem.stations
    ]
    return replace(problem, stations=stations)


def _by_seat(problem: Problem, rows: Indexes) -> Integers:
    """What each seat asks of a substitute, where less is better: to be a candidate, and to suit a partner as well."""
    found = []
    for station, layouts in enumerate(problem.stations):
        for layout in layouts:
            for position, seat in enumerate(layout):
                criteria: list[Integers | int] = [0, *seat_criteria(problem, station, layout, position)]
                if Objective.LIFE in problem.criteria:
                    criteria.append(problem.wear(station, seat, seat.rows))
                for values in criteria:
                    found.append(np.full(problem.screen.stock.count, _NOT_A_CANDIDATE))
                    found[-1][seat.rows] = values
    return np.array(found)[:, rows]
