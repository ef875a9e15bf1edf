"""Fitting out units that were named or that nearly fit, whether or not they pass."""

from collections.abc import Iterator

import numpy as np

from configurator.request.machine import Machine
from configurator.selection.problem import Fitting, Placement, Slot
from configurator.selection.screen import Screen
from rules.application import Station, Supply
from rules.checklist import Seat
from rules.findings import Flags, Floats, Indexes, Verdict
from rules.needs import Option

# A wrong bore outweighs a wrong key, which outweighs every other failure together.
_WEIGHTS = {"shaft_fit": 1e6, "keyway": 1e3}
_DOUBT = 1e-3


def faults(screen: Screen, station: Station, seat: Seat, supply: Supply, rows: Indexes) -> Floats:
    """A score for each variant by bore first, then key, then fewest failures, then fewest unverified checks."""
    stock, models = screen.stock, screen.stock.model[rows]
    findings = [
        *(finding for _, finding in stock.checklist.duty(station, seat, models)),
        *stock.checklist.surroundings(station, models),
        *stock.checklist.fit(station, seat, rows, screen.picks(station).ordered_bore),
    ]
    score = np.zeros(len(rows))
    for finding in findings:
        score += (finding.verdicts == Verdict.FAIL) * _WEIGHTS.get(finding.rule, 1.0)
        score += (finding.verdicts == Verdict.UNVERIFIED) * _DOUBT
    bare = screen.shelf(Machine(stations=(station,)))
    for sourced in screen.sources(station, seat, supply, bare, Verdict.UNVERIFIED):
        score += ~sourced.met[rows]
    return score + ~bare.available[rows]


def has_own_control(screen: Screen, supply: Supply, station: Station, seat: Seat) -> Flags:
    """By variant. Of a model's coil voltages, one that a maker's control feeds is the natural one to show."""
    return screen.stock.met_by_makers(screen.stock.needs.tables(station, seat, supply)[0])


def fittings_for(screen: Screen, machine: Machine, slot: Slot, placement: Placement) -> Iterator[Fitting]:
    """An accessory of its own for each of a unit's needs: the one named if any, else the best that serves."""
    stock, shelf, station = screen.stock, screen.shelf(machine), machine.stations[slot.station]
    picks = screen.picks(station)
    named = picks.named_accessories | picks.owned_accessories
    insisted = picks.named_accessories if placement.seat.paired else named

    def merit(option: Option) -> tuple[bool, bool, Verdict, int, int]:
        part = option.part
        return (
            part not in named,
            not shelf.available[part],
            option.verdict,
            shelf.first_price[part],
            stock.rank[part],
        )

    for number, table in enumerate(stock.needs.tables(station, placement.seat, machine.supply)):
        if need := table.of(placement.variant):
            own = [part for part in sorted(insisted) if stock.accessory(part).entry.kind is need.kind]
            options = [option for option in need.options if not own or option.part in own] or [
                *map(Option, own)
            ]
            if options:
                yield Fitting(min(options, key=merit).part, need.quantity, number, (slot,))
