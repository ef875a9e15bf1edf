"""What a buyer must be told: about the request, and about each assembly."""

from collections.abc import Iterable, Iterator, Sequence

from catalog.parts import Variant
from catalog.terms import EndKind, Role, Technology
from configurator.answer import wire
from configurator.request.machine import Machine, Objective
from configurator.request.terms import Terms
from configurator.selection.problem import Selection, Slot
from configurator.selection.screen import Screen
from rules import power_supply
from rules.findings import Check, Verdict
from rules.motion import DEFAULT_SERVICE_FACTOR
from rules.notes import Note, station_notes

# A note and the name of its station, which is empty when it concerns the whole machine.
PlacedNote = tuple[Note, str]

# New linings give as little as this share of rated torque.
_NEW_LINING = 0.6
_THIN_ENERGY_MARGIN = 0.5


def terms_notes(terms: Terms) -> Iterator[Note]:
    if terms.book and terms.book.sample:
        yield Note("sample_prices", "Prices and lead times are made up for demonstration. They are no offer.")
    if terms.book and len(terms.book.currencies) > 1:
        yield Note(
            "other_currency", f"Parts priced in a currency other than {terms.currency} are on request."
        )


def request_notes(machine: Machine, terms: Terms, goals: Sequence[Objective] = ()) -> Iterator[PlacedNote]:
    general = list(terms_notes(terms))
    if goals and not machine.objectives:
        order = "price" if goals[0] is Objective.PRICE else "size, then mass"
        general.append(Note("default_objective", f"Assemblies are ranked by {order}."))
    if terms.book and terms.book.is_dated and machine.pricing.date is None:
        general.append(Note("default_pricing_date", f"Prices are those of today, {terms.day}."))
    if not machine.supply.label:
        general.append(Note("default_supply", "No supply is given, so any control may be chosen."))
    yield from ((note, "") for note in general)
    for position, station in enumerate(machine.stations):
        yield from ((note, machine.station_name(position)) for note in station_notes(station))


def note_fields(
    general: Iterable[PlacedNote], by_assembly: Sequence[Iterable[PlacedNote]] = ()
) -> list[wire.Fields]:
    """Each note once, with the positions of the assemblies that have it."""
    merged: dict[PlacedNote, list[int]] = {note: [] for note in general}
    for position, notes in enumerate(by_assembly):
        for note in dict.fromkeys(notes):
            merged.setdefault(note, []).append(position)
    return [
        {"code": note.code, "text": note.text, "station": station, "assembly_indexes": positions}
        for (note, station), positions in merged.items()
    ]


def station_part_notes(
    screen: Screen, machine: Machine, selection: Selection, index: int, checks: Sequence[Check]
) -> Iterator[Note]:
    stock, station = screen.stock, machine.stations[index]
    picks, used = screen.picks(station), set[int]()
    for position, (seat, row) in enumerate(selection.stations[index]):
        variant = stock.variant(row)
        ratings = variant.model.ratings
        yield from (Note(notice.code, f"{variant.name}: {notice.text}") for notice in ratings.notices)
        fittings = [fitting for fitting in selection.fittings if Slot(index, position) in fitting.users]
        for fitting in fittings:
            used.add(fitting.part)
            yield from _accessory_notes(screen, machine, fitting.part)
        if variant.coil and all(fitting.table for fitting in fittings) and machine.supply.dc_volts:
            text = f"{variant.name} needs a switching relay, and its coil load from the machine's DC supply."
            yield Note("direct_dc", text)
        if Role.CLUTCH_BRAKE in ratings.roles and seat.role is not Role.CLUTCH_BRAKE:
            yield Note(
                "module_half_used", f"{variant.name} is a clutch-brake module. Only its {seat.role} is used."
            )
        if variant.shaft.kind is EndKind.FLANGE:
            yield Note("bolts_to_pulley", f"{variant.name} has no bore. It bolts to your pulley or gear.")
        if seat.paired and station.models and not screen.exact:
            named = stock.named(station.models)[0]
            if named is not None and not named[row]:
                yield Note("seat_left_open", f"The models given name no {seat.role}, so any may be chosen.")
        floor = ratings.min_service_factor
        if (
            station.start_stop
            and floor
            and floor.value > (station.start_stop.named_factor or DEFAULT_SERVICE_FACTOR)
        ):
            yield Note(
                "service_factor_raised",
                f"{variant.name}: its maker's lowest service factor, {floor.value:g}, is used.",
            )
        if ratings.technology is Technology.FRICTION:
            yield from _thin_margins(variant, [check for check in checks if check.role in seat.roles])
    for part in sorted((picks.named_accessories | picks.owned_accessories) - used):
        kind = stock.accessory(part).entry.kind
        if part in picks.owned_accessories or all(
            stock.accessory(other).entry.kind is not kind for other in used
        ):
            yield Note(
                "accessory_not_used", f"{stock.accessory(part).name} is named, but is not needed here."
            )


def _accessory_notes(screen: Screen, machine: Machine, part: int) -> Iterator[Note]:
    accessory = screen.stock.accessory(part)
    name = accessory.order_code or f"The {accessory.entry.kind.replace('_', ' ')}"
    yield from (Note(notice.code, f"{name}: {notice.text}") for notice in accessory.entry.notices)
    if not machine.supply.label and (inputs := power_supply.input_text(accessory)):
        yield Note("supply_needed", f"{name} needs {inputs}.")


def _thin_margins(variant: Variant, checks: Sequence[Check]) -> Iterator[Note]:
    for check in checks:
        if check.verdict is Verdict.FAIL or check.margin is None:
            continue
        if check.rule == "torque" and check.margin < 1 - _NEW_LINING:
            text = "new linings give only 60 to 70 % of rated torque until they are run in."
            yield Note("thin_torque_margin", f"{variant.name}: {text}")
        elif check.rule == "engagement_energy" and check.margin < _THIN_ENERGY_MARGIN:
            text = "one engagement uses over half the energy limit, and should stay well below it."
            yield Note("thin_energy_margin", f"{variant.name}: {text}")
