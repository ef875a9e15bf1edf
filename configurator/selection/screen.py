"""Applying the rules to every variant, to give each seat its candidates."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, TypeVar

import numpy as np

from catalog.terms import Role
from configurator.call import Call
from configurator.request.machine import Machine
from configurator.request.terms import Terms
from configurator.selection.pairing import Burden, burden
from configurator.selection.picks import Picks, allowed, picks_of, seated
from configurator.selection.shelf import Shelf, Shelves, Sourced
from configurator.selection.stock import Stock
from rules.application import Station, Supply
from rules.checklist import Seat, worst
from rules.findings import Flags, Indexes, Verdict, Verdicts

_Value = TypeVar("_Value")


@dataclass(frozen=True, eq=False)
class Candidates:
    """The variants that can fill one seat, with the accessories open to them."""

    seat: Seat
    rows: Indexes
    tables: tuple[Sourced, ...]
    has_doubt: bool
    # Set for a pair, by model.
    burden: Burden | None = None

    def only(self, keep: Flags | Indexes | slice) -> "Candidates":
        return Candidates(self.seat, self.rows[keep], self.tables, self.has_doubt, self.burden)


Layout = tuple[Candidates, ...]


class _Units(NamedTuple):
    seat: Seat
    rows: Indexes
    verdicts: Verdicts


class Screen:
    """Lives for one call. It remembers each group of verdicts, since guidance tries many variations."""

    def __init__(
        self, stock: Stock, shelves: Shelves, terms: Terms, call: Call, *, exact: bool = False
    ) -> None:
        self.stock, self.shelves, self.terms, self.call, self.exact = stock, shelves, terms, call, exact
        self._known: dict[Hashable, Any] = {}

    def once(self, key: Hashable, work: Callable[[], _Value]) -> _Value:
        found: _Value | None = self._known.get(key)
        if found is None:
            found = self._known[key] = work()
        return found

    def picks(self, station: Station) -> Picks:
        key = (station.models, station.owned_parts, station.makers, station.families, station.coil_volts)
        return self.once(key, lambda: picks_of(self.stock, station, exact=self.exact))

    def shelf(self, machine: Machine) -> Shelf:
        owned = tuple(part for s in machine.stations if s.owned_parts for part in self.picks(s).owned)
        slots = sum(
            2 if s.start_stop and s.start_stop.role is Role.CLUTCH_BRAKE else 1 for s in machine.stations
        )
        return self.shelves.shelf(self.terms, slots, owned, machine.limits)

    def duty_verdicts(self, station: Station, seat: Seat) -> Verdicts:
        """By model, with no partner."""
        checklist, count = self.stock.checklist, len(self.stock.catalog.models)
        key = ("duty", station.duty, station.side_load, station.ambient_c, seat)
        return self.once(key, lambda: worst([finding for _, finding in checklist.duty(station, seat)], count))

    def assume_fit(self, station: Station, verdicts: Callable[[Seat], Verdicts]) -> None:
        """For this one object, take the verdicts on shafts, keys and faces as given."""
        self._known["assumed fit", id(station)] = station, verdicts

    def _fit_verdicts(self, station: Station, seat: Seat) -> Verdicts:
        if assumed := self._known.get(("assumed fit", id(station))):
            verdicts: Verdicts = assumed[1](seat)
            return verdicts
        bore, mounting = self.picks(station).ordered_bore, station.mounting
        faces = mounting.nema_frame, mounting.output_nema_frame
        return self.once(
            ("fit", station.shaft, station.output_shaft, faces, bore, seat.role, seat.paired),
            lambda: worst(self.stock.checklist.fit(station, seat, None, bore), self.stock.count),
        )

    def _verdicts(self, station: Station, seat: Seat) -> Verdicts:
        """By variant: the worst verdict of every rule that concerns the unit alone."""
        stock = self.stock
        around = self.once(
            ("surroundings", station.mounting, station.ambient_c, station.side_load.thrust_n),
            lambda: worst(stock.checklist.surroundings(station), len(stock.catalog.models)),
        )
        by_model = np.maximum(self.duty_verdicts(station, seat), around)
        return np.maximum(by_model[stock.model], self._fit_verdicts(station, seat))

    def sources(
        self, station: Station, seat: Seat, supply: Supply, shelf: Shelf, level: Verdict
    ) -> tuple[Sourced, ...]:
        picks = self.picks(station)
        # An owned accessory serves whichever unit of a pair it fits. Alone, the unit must take it.
        named = picks.named_accessories if seat.paired else picks.named_accessories | picks.owned_accessories
        tables = self.stock.needs.tables(station, seat, supply)
        return tuple(shelf.source(table, level, named, picks.owned_accessories) for table in tables)

    def layouts(self, station: Station, supply: Supply, shelf: Shelf, level: Verdict) -> list[Layout]:
        """The layouts that can be filled with no verdict worse than `level`, leaving machine totals aside."""
        # A station is slow to hash. It is kept beside its layouts, so its id cannot pass to another.
        key = (id(station), supply.ac_volts, supply.dc_volts, shelf, level)
        return self.once(key, lambda: (station, self._layouts(station, supply, shelf, level)))[1]

    def _layouts(self, station: Station, supply: Supply, shelf: Shelf, level: Verdict) -> list[Layout]:
        key = ("units", id(station), shelf, level)
        found: list[Layout] = []
        for layout in self.once(key, lambda: [*self._units(station, shelf, level)]):
            seats = tuple(self._sourced(station, units, supply, shelf, level) for units in layout)
            if len(seats) == 2 and all(len(seat.rows) for seat in seats):
                seats = self._paired(station, seats, level)
            if all(len(seat.rows) for seat in seats):
                found.append(seats)
        return found

    def _units(self, station: Station, shelf: Shelf, level: Verdict) -> Iterator[list[_Units]]:
        """For each layout, the units that can be had and that pass on their own."""
        picks, stock = self.picks(station), self.stock
        for layout, pins in seated(stock, station, picks):
            masks, seats = allowed(stock, station, picks, layout, pins, exact=self.exact), []
            for seat, mask, pin in zip(layout, masks, pins, strict=True):
                available = ~shelf.excluded if pin and pin[0] in picks.owned else shelf.available
                verdicts = self._verdicts(station, seat)
                rows = (mask & available[: stock.count] & (verdicts <= int(level))).nonzero()[0]
                if not len(rows):
                    break
                seats.append(_Units(seat, rows, verdicts))
            if len(seats) == len(layout):
                yield seats

    def _sourced(
        self, station: Station, units: _Units, supply: Supply, shelf: Shelf, level: Verdict
    ) -> Candidates:
        """Those of the units whose every need can be met."""
        seat, rows, verdicts = units
        tables = self.sources(station, seat, supply, shelf, level)
        for table in tables:
            rows = rows if table.all_met else rows[table.met[rows]]
        doubt = level is Verdict.UNVERIFIED and (
            seat.paired or any(table.has_doubt for table in tables) or int(level) in verdicts[rows]
        )
        return Candidates(seat, rows, tables, doubt)

    def _paired(self, station: Station, seats: Layout, level: Verdict) -> Layout:
        """Keep the units that have at least one partner."""

        def with_burden(candidates: Candidates) -> Candidates:
            seat = candidates.seat
            found = self.once(
                ("burden", station.duty, station.side_load, station.ambient_c, seat, level),
                lambda: burden(
                    self.stock.checklist, station, seat, level, self.duty_verdicts(station, seat) <= level
                ),
            )
            return replace(candidates, burden=found)

        clutches, brakes = map(with_burden, seats)
        return clutches.only(self._has_partner(clutches, brakes)), brakes.only(
            self._has_partner(brakes, clutches)
        )

    def _has_partner(self, own: Candidates, other: Candidates) -> Flags:
        assert own.burden is not None
        assert other.burden is not None
        models, partners = self.stock.model[own.rows], self.stock.model[other.rows]
        # most[k] is the most that any partner bears, among the partners at place k or lighter. Place -1 is last.
        most = np.full(int(max(other.burden.adds.max(), own.burden.bears.max())) + 2, -1, dtype=np.intp)
        np.maximum.at(most, other.burden.adds[partners], other.burden.bears[partners])
        np.maximum.accumulate(most[:-1], out=most[:-1])
        flags: Flags = most[own.burden.bears[models]] >= own.burden.adds[models]
        return flags
