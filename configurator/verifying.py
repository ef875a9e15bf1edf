"""Verify: the named units with their best accessories, whether or not they pass.

It first asks the solver for the same units, so that Verify and Configure cannot disagree.
"""

import numpy as np

from configurator.configuring import goals_of
from configurator.request.machine import Limits, Machine
from configurator.selection.forcing import faults, fittings_for, has_own_control
from configurator.selection.picks import can_pair, seated
from configurator.selection.problem import Fitting, Placement, Selection, Slot, pose
from configurator.selection.screen import Screen
from configurator.solver.search import search
from rules.application import Station
from rules.findings import Verdict


def _solved(screen: Screen, machine: Machine) -> Selection | None:
    goals = goals_of(machine, screen.terms)[:1]
    return next(iter(search(screen, machine, goals, 1).selections), None)


def named_selection(screen: Screen, machine: Machine) -> Selection:
    machine = machine.model_copy(update={"require_verified": False})
    if selection := _solved(screen, machine):
        return selection
    # The stations that pass still share supplies. The limits are reported on, and no longer imposed.
    free = machine.model_copy(update={"limits": Limits()})
    sound = [
        index
        for index, station in enumerate(machine.stations)
        if pose(screen, free.model_copy(update={"stations": (station,)}), (), Verdict.UNVERIFIED).is_filled
    ]
    stations: dict[int, tuple[Placement, ...]] = {}
    fittings: list[Fitting] = []
    together = free.model_copy(update={"stations": tuple(machine.stations[index] for index in sound)})
    if sound and (selection := _solved(screen, together)):
        stations = dict(zip(sound, selection.stations, strict=True))
        for fitting in selection.fittings:
            fittings.append(fitting._replace(users=tuple(Slot(sound[s], p) for s, p in fitting.users)))
    for index, station in enumerate(machine.stations):
        if index not in stations:
            stations[index] = _least_faulty(screen, machine, station)
            for position, placement in enumerate(stations[index]):
                fittings += fittings_for(screen, machine, Slot(index, position), placement)
    return Selection(tuple(stations[index] for index in sorted(stations)), tuple(fittings))


def _least_faulty(screen: Screen, machine: Machine, station: Station) -> tuple[Placement, ...]:
    stock, picks = screen.stock, screen.picks(station)
    choices: list[tuple[float, tuple[Placement, ...]]] = []
    for layout, pins in seated(stock, station, picks):
        total, placements = 0.0, []
        for seat, pin in zip(layout, pins, strict=True):
            rows = np.array(pin, dtype=np.intp) if pin else can_pair(stock, seat.role).nonzero()[0]
            scores = faults(screen, station, seat, machine.supply, rows)
            best = np.lexsort(
                (
                    stock.rank[rows],
                    ~has_own_control(screen, machine.supply, station, seat)[rows],
                    stock.is_made_to_size[rows],
                    scores,
                )
            )[0]
            total += scores[best]
            placements.append(Placement(seat, int(rows[best])))
        choices.append((total, tuple(placements)))
    return min(choices, key=lambda choice: choice[0])[1]
