"""One selection, checked again and written out as an assembly."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from configurator.answer import lines as bill
from configurator.answer import wire
from configurator.answer.heat_curves import heat_curves
from configurator.answer.machine_checks import machine_checks
from configurator.answer.notes import PlacedNote, station_part_notes
from configurator.answer.orderable import unsettled
from configurator.answer.recheck import partner_inertia, station_checks
from configurator.request.machine import Machine, Objective
from configurator.selection.problem import Selection, Slot
from configurator.selection.screen import Screen
from configurator.selection.stock import SCALE, UNKNOWN
from rules.findings import Check, Verdict
from rules.notes import Note


class RecheckError(RuntimeError):
    """The solver chose what the rules refuse. It is a fault in this program, and no answer is given."""


@dataclass
class Report:
    fields: wire.Fields
    # By station, then the machine's.
    checks: list[list[Check]]
    notes: list[PlacedNote]
    verdict: Verdict

    def confirmed(self, *, verified: bool) -> "Report":
        if self.verdict is not (Verdict.PASS if verified else Verdict.UNVERIFIED):
            rules = sorted(
                {c.rule for checks in self.checks for c in checks if c.verdict is not Verdict.PASS}
            )
            raise RecheckError(f"the second check gave {self.verdict.name} on {rules}")
        return self


def report(screen: Screen, machine: Machine, selection: Selection) -> Report:
    stock, shelf = screen.stock, screen.shelf(machine)
    lines = bill.bill_of_materials(screen, shelf, machine, selection)
    variants = [placement.variant for placements in selection.stations for placement in placements]

    def summed(objective: Objective) -> int | None:
        total = sum(int(stock.measures[objective][variant]) for variant in variants)
        return total if total < UNKNOWN else None

    grams, milliwatts = summed(Objective.MASS), summed(Objective.COIL_POWER)
    checks = [station_checks(screen, machine, selection, index) for index in range(len(selection.stations))]
    notes: list[PlacedNote] = []
    for index, found in enumerate(checks):
        about = (
            *unsettled(screen, machine, selection, index),
            *station_part_notes(screen, machine, selection, index, found),
        )
        notes += [(note, machine.station_name(index)) for note in about]
    stations = [_station(screen, machine, selection, index, found) for index, found in enumerate(checks)]
    checks.append(list(machine_checks(machine.limits, lines, grams, shelf)))
    verdict = max(check.verdict for found in checks for check in found)

    price, has_book = bill.total_price(lines, shelf), screen.terms.book is not None
    if has_book and price is None:
        unpriced = (
            line.order_code or line.part_id for line in lines if line.unit_price is None and not line.owned
        )
        notes.append(
            (Note("price_on_request", f"Price on request: {', '.join(dict.fromkeys(unpriced))}."), "")
        )
    for line in lines:
        if line.owned and (count := line.quantity * shelf.machines) > 1:
            text = f"All {count} of {line.order_code or line.part_id} are taken as owned, and are not in the price."
            notes.append((Note("owned_quantity", text), ""))
    life = min(_lives(screen, machine, selection), key=lambda cycles: -1 if math.isnan(cycles) else cycles)
    fields = {
        "verified": verdict is Verdict.PASS,
        "orderable": verdict is not Verdict.FAIL and all(note.code != "not_orderable" for note, _ in notes),
        "basis": wire.BASES[max(check.basis for found in checks for check in found)],
        "mass_kg": None if grams is None else grams / SCALE,
        "total_price": None if price is None else wire.money(price, screen.terms.currency),
        "price_on_request": has_book and price is None,
        "lines": [bill.line_fields(line, shelf, machine) for line in lines],
        "stations": stations,
        "checks": [wire.check_fields(check, with_working=machine.include_working) for check in checks[-1]],
        "size_nm": (summed(Objective.SIZE) or 0) / SCALE,
        "lead_time_days": bill.lead_time(lines, shelf) if has_book else None,
        "life_cycles": math.floor(life) if math.isfinite(life) else None,
        "coil_power_w": None if milliwatts is None else milliwatts / SCALE,
        "distinct_parts": len({line.part_id for line in lines}),
    }
    return Report(fields, checks, notes, verdict)


def _lives(screen: Screen, machine: Machine, selection: Selection) -> Iterator[float]:
    stock = screen.stock
    for station, placements in zip(machine.stations, selection.stations, strict=True):
        for position, (seat, variant) in enumerate(placements):
            model = stock.model[variant : variant + 1]
            if station.start_stop and stock.checklist.units().is_friction[model[0]]:
                yield float(
                    stock.checklist.life(station, seat, model, partner_inertia(screen, placements, position))[
                        0
                    ]
                )
    yield math.inf


def _station(
    screen: Screen, machine: Machine, selection: Selection, index: int, checks: list[Check]
) -> wire.Fields:
    stock, placements = screen.stock, selection.stations[index]
    units = []
    for position, (seat, row) in enumerate(placements):
        line, model = (
            bill.unit_line(screen, machine, selection, Slot(index, position)),
            stock.variant(row).model,
        )
        units.append(
            {
                "maker": model.maker,
                "family": model.family,
                "model": model.name,
                "order_code": line.order_code,
                "part_id": line.part_id,
                "role": wire.ROLES[seat.role],
            }
        )
    fields: wire.Fields = {
        "name": machine.station_name(index),
        "units": units,
        "ratio": placements[0].seat.ratio,
        "checks": [wire.check_fields(check, with_working=machine.include_working) for check in checks],
    }
    if machine.include_working:
        fitted = [f.part for f in selection.fittings if any(slot.station == index for slot in f.users)]
        cautions = [text for _, row in placements for text in stock.variant(row).model.ratings.cautions]
        cautions += [text for part in fitted for text in stock.accessory(part).entry.cautions]
        fields["cautions"] = list(dict.fromkeys(cautions))
        fields["heat_curves"] = list(heat_curves(screen, machine.stations[index], placements))
    return fields
