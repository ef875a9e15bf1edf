"""Each objective and each tie-break as a measure of the model."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from configurator.request.machine import Objective
from configurator.selection.problem import Slot
from configurator.solver import measures
from configurator.solver.measures import Measure
from configurator.solver.model import Model, SeatChoice
from configurator.solver.program import Terms, add


def measure(model: Model, objective: Objective) -> Measure:
    program, bill, shelf = model.program, model.bill, model.problem.shelf
    if objective is Objective.PRICE:
        return measures.total(program, bill.price())
    if objective is Objective.DISTINCT_PARTS:
        return measures.total(program, _part_numbers(model))
    if objective is Objective.LEAD_TIME:
        bought = [part for part in bill.counts if bill.most(part) > shelf.owned[part]]
        cases = [([bill.more_than(p, shelf.owned[p])], int(shelf.prices.lead_time[p])) for p in bought]
        return measures.worst(program, cases)
    if objective is Objective.LIFE:
        return measures.worst(program, list(_wear_cases(model)))
    values = model.stock.measures[objective]
    return measures.total(
        program, {x: int(values[v]) for seat in model.seats for v, x in seat.chosen.items()}
    )


def _part_numbers(model: Model) -> Terms:
    """A unit made to order has a part number for each bore."""
    problem = model.problem
    by_bore: dict[tuple[int, float | None], list[int]] = defaultdict(list)
    for slot, candidates, chosen in model.seats:
        station = problem.machine.stations[slot.station]
        bore = problem.screen.picks(station).bore(station, slot.position)
        for variant in candidates.rows[model.stock.is_made_to_size[candidates.rows]].tolist():
            by_bore[variant, bore].append(chosen[variant])
    used: Terms = {model.program.any_true(booleans): 1 for booleans in by_bore.values()}
    made_to_order = {variant for variant, _ in by_bore}
    for part in model.bill.counts:
        if part not in made_to_order:
            add(used, {model.bill.more_than(part, 0): 1})
    return used


def _wear_cases(model: Model) -> Iterator[tuple[Sequence[int], int]]:
    problem, stock = model.problem, model.stock
    for seat in model.seats:
        if not seat.candidates.seat.paired:
            wear = problem.wear(seat.slot.station, seat.candidates, seat.candidates.rows)
            yield from (([x], value) for x, value in zip(seat.chosen.values(), wear.tolist(), strict=True))

    def with_partners(own: SeatChoice, other: SeatChoice) -> Iterator[tuple[Sequence[int], int]]:
        rows, partners = own.candidates.rows, other.candidates.rows
        inertias = stock.checklist.units(other.candidates.seat.role).inertia[stock.model[partners]]
        wear = problem.wear(
            own.slot.station, own.candidates, rows.repeat(len(partners)), np.tile(inertias, len(rows))
        )
        both = ([x, y] for x in own.chosen.values() for y in other.chosen.values())
        return zip(both, wear.tolist(), strict=True)

    for clutch, brake in model.pairs:
        yield from with_partners(clutch, brake)
        yield from with_partners(brake, clutch)


def tie_breaks(model: Model, *, mass_first: bool) -> list[Measure]:
    """Fewer parts, lower mass, fewer parts bought to specification, then order codes station by station."""
    program, stock, counts = model.program, model.stock, model.bill.counts
    accessories = sorted((part for part in counts if part >= stock.count), key=lambda part: -stock.rank[part])
    parts: Terms = {}
    unnamed: Terms = {}
    for part, count in counts.items():
        add(parts, count)
        if not stock.catalog.parts[part].maker:
            add(unnamed, count)
    first = [measures.total(program, parts), measure(model, Objective.MASS)]
    later = [unnamed, *_unit_ranks(model), *(counts[part] for part in accessories)]
    return [*(first[::-1] if mass_first else first), *(measures.total(program, terms) for terms in later)]


def _unit_ranks(model: Model) -> Iterator[Terms]:
    """For each slot, the place of its unit's order code. Then for each station, the place of its ratio."""
    ranks: dict[Slot, dict[int, int]] = defaultdict(dict)
    ratios: dict[int, Terms] = defaultdict(dict)
    for seat in model.seats:
        ranks[seat.slot] |= {x: int(model.stock.rank[variant]) for variant, x in seat.chosen.items()}
        listed = model.problem.machine.stations[seat.slot.station].ratios
        if len(listed) > 1 and not seat.slot.position:
            ratios[seat.slot.station] |= dict.fromkeys(
                seat.chosen.values(), listed.index(seat.candidates.seat.ratio)
            )
    for slot in sorted(ranks):
        places = {rank: place for place, rank in enumerate(sorted(set(ranks[slot].values())), 1)}
        yield {x: places[rank] for x, rank in ranks[slot].items()}
    yield from ratios.values()
