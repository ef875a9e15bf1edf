"""The bill of materials of a selection, merged and priced."""

from collections import Counter
from dataclasses import dataclass, field

from catalog.parts import OPEN_BORE
from catalog.terms import AccessoryKind
from configurator.answer import wire
from configurator.request.machine import Machine
from configurator.selection.problem import Fitting, Selection, Slot
from configurator.selection.screen import Screen
from configurator.selection.shelf import Shelf
from rules.needs import coupled_ends, is_belted, machine_shafts


@dataclass
class Line:
    part: int
    part_id: str
    order_code: str
    description: str
    # For each machine.
    quantity: int = 0
    stations: list[int] = field(default_factory=list)
    owned: bool = False
    unit_price: int | None = None


def unit_line(screen: Screen, machine: Machine, selection: Selection, slot: Slot) -> Line:
    """A unit bored to order gets the customer's bore in its id, code and description."""
    position = selection.stations[slot.station][slot.position].variant
    variant, station = screen.stock.variant(position), machine.stations[slot.station]
    texts = [variant.part_id, variant.order_code, variant.description]
    if variant.shaft.up_to and (bore := screen.picks(station).bore(station, slot.position)):
        texts = [text.replace(OPEN_BORE, f"{bore:.10g}") for text in texts]
    return Line(position, texts[0], texts[1], texts[2])


def _coupling_text(screen: Screen, machine: Machine, selection: Selection, fitting: Fitting) -> str:
    slot = fitting.users[0]
    seat, position = selection.stations[slot.station][slot.position]
    variant, station = screen.stock.variant(position), machine.stations[slot.station]
    shafts = machine_shafts(station, seat)
    side = [side for side, shaft in enumerate(shafts) if shaft][fitting.table - 2]
    end = dict(coupled_ends(variant, seat.role, list(map(bool, shafts)), is_belted(station, seat)))[side]
    own = f"{end.diameter.value:.5g} mm" if end.diameter else "to suit the unit"
    key = f" ({end.key.label})" if end.key else ""
    return f", bores {own}{key} and {shafts[side]:.5g} mm"


def bill_of_materials(screen: Screen, shelf: Shelf, machine: Machine, selection: Selection) -> list[Line]:
    stock = screen.stock
    takings: list[tuple[Line, int, tuple[Slot, ...]]] = []
    for station, placements in enumerate(selection.stations):
        for position in range(len(placements)):
            slot = Slot(station, position)
            takings.append((unit_line(screen, machine, selection, slot), 1, (slot,)))
    for fitting in selection.fittings:
        part = stock.accessory(fitting.part)
        text = part.description
        if part.entry.kind is AccessoryKind.COUPLING:
            text += _coupling_text(screen, machine, selection, fitting)
        takings.append(
            (Line(fitting.part, part.part_id, part.order_code, text), fitting.quantity, fitting.users)
        )

    if shelf.owned:
        # What is owned goes first to the stations that own it.
        takings.sort(
            key=lambda t: all(t[0].part not in screen.picks(machine.stations[s]).owned for s, _ in t[2])
        )
    spare, bought = Counter(shelf.owned), Counter[int]()
    merged: dict[tuple[str, str, bool], Line] = {}
    for line, quantity, users in takings:
        owned = min(quantity, spare[line.part])
        spare[line.part] -= owned
        bought[line.part] += quantity - owned
        for is_owned, count in ((True, owned), (False, quantity - owned)):
            if count:
                fresh = Line(line.part, line.part_id, line.order_code, line.description, owned=is_owned)
                entry = merged.setdefault((line.part_id, line.description, is_owned), fresh)
                entry.quantity += count
                entry.stations = sorted({*entry.stations, *(slot.station for slot in users)})
    for line in merged.values():
        if not line.owned:
            line.unit_price = shelf.prices.offers[line.part].unit_price(bought[line.part] * shelf.machines)
    return sorted(
        merged.values(), key=lambda line: (wire.kind_of(stock.catalog.parts[line.part]), line.stations)
    )


def total_price(lines: list[Line], shelf: Shelf) -> int | None:
    """None without a price book, or when any line is on request: a missing price is never zero."""
    prices = [(line.unit_price, line.quantity) for line in lines if not line.owned]
    if shelf.prices.terms.book is None or not shelf.prices.terms.currency:
        return None
    if any(price is None for price, _ in prices):
        return None
    return sum((price or 0) * quantity for price, quantity in prices) * shelf.machines


def lead_time(lines: list[Line], shelf: Shelf) -> int | None:
    days = [shelf.prices.offers[line.part].lead_time_days for line in lines if not line.owned]
    return None if None in days else max(filter(None, days), default=0)


def line_fields(line: Line, shelf: Shelf, machine: Machine) -> wire.Fields:
    part, currency = shelf.stock.catalog.parts[line.part], shelf.prices.terms.currency
    quantity, price = line.quantity * shelf.machines, line.unit_price
    return {
        "part_id": line.part_id,
        "maker": part.maker,
        "order_code": line.order_code,
        "description": line.description,
        "kind": wire.kind_of(part),
        "quantity": quantity,
        "unit_price": None if price is None else wire.money(price, currency),
        "line_price": None if price is None else wire.money(price * quantity, currency),
        "stations": [machine.station_name(station) for station in line.stations],
        "buy_to_specification": not part.maker,
        "owned": line.owned,
        "lead_time_days": None if line.owned else shelf.prices.offers[line.part].lead_time_days,
    }
