"""Cutting a Pareto front to length, and saying what each assembly is best at."""

import math
from collections.abc import Sequence

from configurator.request.machine import Objective
from configurator.selection.problem import Selection
from configurator.selection.stock import UNKNOWN
from configurator.wording import listed

_BEST = {
    Objective.PRICE: "lowest price",
    Objective.MASS: "lightest",
    Objective.SIZE: "smallest",
    Objective.LEAD_TIME: "shortest lead time",
    Objective.LIFE: "longest life",
    Objective.COIL_POWER: "least coil power",
    Objective.DISTINCT_PARTS: "fewest part numbers",
}


def _extremes(points: Sequence[Selection], among: Sequence[int]) -> list[int]:
    goals = range(len(points[0].values))
    return [min(among, key=lambda i: points[i].values[goal]) for goal in goals] if among else []


def kept(points: Sequence[Selection], verified: int, count: int) -> list[int]:
    """Positions of `count` points: the extremes, then verified points before others, spread as widely as can be."""
    everyone = range(len(points))
    if len(points) <= count:
        return list(everyone)
    chosen = list(dict.fromkeys([*_extremes(points, everyone[:verified]), *_extremes(points, everyone)]))[
        :count
    ]
    # Distances are between places in each objective's order, which have no units and no unknowns.
    orders = [
        {v: k for k, v in enumerate(sorted(set(column)))}
        for column in zip(*(p.values for p in points), strict=True)
    ]
    spots = [
        [order[v] / len(order) for order, v in zip(orders, point.values, strict=True)] for point in points
    ]
    room = [min(math.dist(spot, spots[i]) for i in chosen) for spot in spots]
    while len(chosen) < count:
        chosen.append(max((i for i in everyone if i not in chosen), key=lambda i: (i < verified, room[i])))
        room = [min(gap, math.dist(spot, spots[chosen[-1]])) for gap, spot in zip(room, spots, strict=True)]
    return sorted(chosen)


def best_at(
    points: Sequence[Selection], verified: int, position: int, goals: Sequence[Objective]
) -> list[Objective]:
    """A verified assembly is held against the verified ones, and any other against all. Unknown is never best."""
    rivals = points[:verified] if position < verified else points
    values = points[position].values
    return [
        objective
        for goal, objective in enumerate(goals)
        if values[goal] < UNKNOWN and all(values[goal] <= rival.values[goal] for rival in rivals)
    ]


def summary(
    points: Sequence[Selection], verified: int, position: int, goals: Sequence[Objective], *, proved: bool
) -> str:
    best, values = best_at(points, verified, position, goals), points[position].values
    words = dict(_BEST)
    if Objective.LIFE in goals and not values[goals.index(Objective.LIFE)]:
        words[Objective.LIFE] = "no air-gap life to run out"
    names = [objective.replace("_", " ") for objective in goals]
    if len(goals) == 1 and position not in (0, verified) and values == points[position - 1].values:
        text = f"equal on {names[0]} to the one before"
    elif best:
        text = listed(words[objective] for objective in best) + ("" if proved else " found")
    elif len(goals) == 1:
        text = f"next best on {names[0]}" if position else f"its {names[0]} is not known"
    else:
        text = f"{_BEST[goals[-1]]} for its {listed(names[:-1])}"
    return text.capitalize() + ("" if position < verified else ", unverified")
