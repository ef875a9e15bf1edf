"""The parts that a station's own fields allow or insist on, before any rule is applied."""

from dataclasses import dataclass

import numpy as np

from catalog.terms import Role
from configurator.request.names import narrowed
from configurator.selection.stock import Stock
from rules.application import Station
from rules.checklist import NO_SHAFT, Seat, layouts
from rules.findings import Flags


@dataclass(frozen=True, eq=False)
class Picks:
    # Units that must be used: for each, the variants it may be.
    pinned: tuple[tuple[int, ...], ...]
    owned: tuple[int, ...]
    named_accessories: frozenset[int]
    owned_accessories: frozenset[int]
    # The size written into the code of a part that is bored to order.
    ordered_bore: float | None

    def bore(self, station: Station, position: int) -> float | None:
        """The size that a unit made to order is bored to, in that place at the station."""
        shaft = station.output_shaft if position and station.output_shaft != NO_SHAFT else station.shaft
        return self.ordered_bore or shaft.diameter_mm


# For each seat, the variants that its pinned unit may be, or None where it is open.
Seating = list[tuple[int, ...] | None]

NO_PICKS = Picks((), (), frozenset(), frozenset(), None)


def picks_of(stock: Stock, station: Station, *, exact: bool) -> Picks:
    """With `exact`, each of `models` is a unit that must be used, and not a pattern to choose within."""
    if not (station.models or station.owned_parts):
        return NO_PICKS
    catalog = stock.catalog

    def found(text: str) -> list[int]:
        makers, volts = station.makers, station.coil_volts
        return (
            narrowed(catalog, text, makers, station.families, volts)
            or narrowed(catalog, text, makers, (), volts)
            or catalog.find(text)
        )

    owned = tuple(found(text)[0] for text in station.owned_parts)
    pinned = [(part,) for part in owned if part < stock.count]
    owned_models = {stock.model[part] for (part,) in pinned}
    named = [found(text) for text in station.models] if exact else []
    units = [
        tuple(parts)
        for parts in named
        if parts[0] < stock.count and stock.model[parts[0]] not in owned_models
    ]
    bores = (catalog.bore_in(text) for text in (*station.owned_parts, *station.models))
    return Picks(
        (*pinned, *units),
        owned,
        stock.named(station.models)[1],
        frozenset(part for part in owned if part >= stock.count),
        next(filter(None, bores), None),
    )


def can_pair(stock: Stock, role: Role | None) -> Flags:
    units = stock.checklist.units(role)
    flags: Flags = (units.has_role & ~units.is_module)[stock.model]
    return flags


def _seatings(stock: Stock, picks: Picks, layout: tuple[Seat, ...]) -> list[Seating]:
    """The ways to put the pinned units in this layout's seats. There are none when they do not suit it.

    Where both units of a pair can take either role, an owned one may, and named ones keep their order.
    """
    pins: Seating = [*picks.pinned]
    if not pins:
        return [[None] * len(layout)]
    is_module = bool(stock.checklist.units().is_module[stock.model[picks.pinned[0][0]]])
    if len(layout) == 1:
        return [pins] if len(pins) == 1 and (is_module or layout[0].role is not Role.CLUTCH_BRAKE) else []
    if is_module:
        return []
    pins += [None] * (2 - len(pins))

    def misfits(order: Seating) -> int:
        return sum(
            not can_pair(stock, seat.role)[pin[0]] for pin, seat in zip(order, layout, strict=True) if pin
        )

    swapped = pins[::-1]
    if picks.pinned[0][0] in picks.owned and swapped != pins and misfits(pins) == misfits(swapped):
        return [pins, swapped]
    return [min(pins, swapped, key=misfits)]


def seated(stock: Stock, station: Station, picks: Picks) -> list[tuple[tuple[Seat, ...], Seating]]:
    """Each of a station's layouts, with each way to seat its pinned units."""
    return [(layout, pins) for layout in layouts(station) for pins in _seatings(stock, picks, layout)]


def allowed(
    stock: Stock, station: Station, picks: Picks, layout: tuple[Seat, ...], pins: Seating, *, exact: bool
) -> list[Flags]:
    """For each seat, the variants that the station's makers, families, models, coil voltage and pins allow.

    In a pair, families or models that name no unit for one of the two seats leave that seat open.
    """
    catalog, count = stock.catalog, stock.count
    everywhere = np.ones(count, dtype=np.bool_)
    if station.makers:
        everywhere &= np.array([maker in station.makers for maker in catalog.makers])[stock.maker]
    if station.coil_volts:
        everywhere &= stock.volts == station.coil_volts
    filters: list[Flags] = []
    if station.families:
        filters.append(np.array([family in station.families for family in catalog.families])[stock.family])
    if station.models and not exact and (named := stock.named(station.models)[0]) is not None:
        filters.append(named)

    if len(layout) == 2:
        seats = [can_pair(stock, seat.role) for seat in layout]
    elif layout[0].role is Role.CLUTCH_BRAKE:
        seats = [stock.checklist.units().is_module[stock.model]]
    else:
        seats = [np.ones(count, dtype=np.bool_)]
    masks = [seat & everywhere for seat in seats]
    for flags in filters:
        speaks_of = [len(layout) == 1 or bool((flags & seat).any()) for seat in seats]
        for mask, bound in zip(masks, speaks_of, strict=True):
            if bound or not any(speaks_of):
                mask &= flags
    for position, (mask, pin) in enumerate(zip(masks, pins, strict=True)):
        if picks.bore(station, position) is None:
            mask &= ~stock.is_made_to_size
        if pin is not None:
            mask &= stock.mask(pin)[:count]
    return masks
