"""Applying every rule again to the parts of one selection, with no use of the solver or its candidates."""

from collections.abc import Iterator

import numpy as np

from catalog.terms import AccessoryKind
from configurator.request.machine import Machine
from configurator.selection.problem import Fitting, Placement, Selection, Slot
from configurator.selection.screen import Screen
from rules import power_supply
from rules.application import Station
from rules.findings import Check, Verdict
from rules.needs import Need


def partner_inertia(screen: Screen, placements: tuple[Placement, ...], position: int) -> float:
    if len(placements) == 1:
        return 0.0
    other = placements[1 - position]
    return float(screen.stock.checklist.units(other.seat.role).inertia[screen.stock.model[other.variant]])


def unit_checks(
    screen: Screen, station: Station, placements: tuple[Placement, ...], position: int
) -> list[Check]:
    """The checks on a unit itself, without its accessories."""
    checklist, (seat, variant) = screen.stock.checklist, placements[position]
    row = np.array([variant])
    model = screen.stock.model[row]
    others = [
        *checklist.fit(station, seat, row, screen.picks(station).ordered_bore),
        *checklist.surroundings(station, model),
    ]
    checks = []
    duty = checklist.duty(station, seat, model, partner_inertia(screen, placements, position))
    for role, finding in (*duty, *((seat.role, finding) for finding in others)):
        if finding.verdicts[0]:
            checks.append(finding.check(0))
            checks[-1].role = role
    return checks


def station_checks(screen: Screen, machine: Machine, selection: Selection, index: int) -> list[Check]:
    station, placements = machine.stations[index], selection.stations[index]
    checks = []
    for position, placement in enumerate(placements):
        checks += unit_checks(screen, station, placements, position)
        for check in _accessory_checks(screen, machine, selection, Slot(index, position)):
            check.role = placement.seat.role
            checks.append(check)
    return checks


def _accessory_checks(screen: Screen, machine: Machine, selection: Selection, slot: Slot) -> Iterator[Check]:
    stock, station = screen.stock, machine.stations[slot.station]
    seat, position = selection.stations[slot.station][slot.position]
    variant = stock.variant(position)
    fitted = {fitting.table: fitting for fitting in selection.fittings if slot in fitting.users}
    if variant.coil:
        function = power_supply.function_needed(
            variant, power_supply.function_asked(station.start_stop, seat.role)
        )
        control = stock.accessory(fitted[0].part) if 0 in fitted else None
        yield power_supply.voltage(variant, control, machine.supply, function)
        if control:
            fed = [stock.variant(selection.stations[s][p].variant) for s, p in fitted[0].users]
            yield power_supply.supply_load(control, fed, stock.needs.load_bound(variant))
    for number, table in enumerate(stock.needs.tables(station, seat, machine.supply)[1:], 1):
        need = table.of(position)
        if need and (fault := _hardware_fault(screen, need, fitted.get(number))):
            rule = "shaft_fit" if need.kind is AccessoryKind.COUPLING else "mounting"
            yield Check(rule, Verdict.FAIL, detail=fault)


def _hardware_fault(screen: Screen, need: Need, fitting: Fitting | None) -> str:
    kind = need.kind.replace("_", " ")
    if fitting is None:
        return f"It needs a {kind}, and none on offer fits it."
    if fitting.quantity != need.quantity or all(option.part != fitting.part for option in need.options):
        return f"{screen.stock.accessory(fitting.part).name} is not a {kind} for this unit."
    return ""
