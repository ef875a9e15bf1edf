"""Which variants fit each value of a bore, key or NEMA frame. No duty bears on it, so it is kept between calls."""

from collections.abc import Hashable, Sequence
from functools import lru_cache
from itertools import groupby
from typing import Any

import numpy as np

from catalog.terms import Role
from configurator.guidance.fields import Path, changed
from configurator.selection.stock import Stock
from rules.application import Mounting, Shaft, Station
from rules.checklist import Seat, worst
from rules.findings import Verdicts


class FitIndex:
    def __init__(self, stock: Stock, path: Path, values: Sequence[Any]) -> None:
        self._stock, self._path, self._values = stock, path, values
        self._verdicts = lru_cache(maxsize=64)(self._build)

        def couplings(place: int) -> Hashable:
            return stock.needs.coupling_bore(values[place]) if path[-1] == "diameter_mm" else None

        # Runs of values that differ in nothing but the fit: they take the same accessories.
        runs = ([*run] for _, run in groupby(range(len(values)), couplings))
        self.alike = [slice(run[0], run[-1] + 1) for run in runs]

    def verdicts(self, station: Station, ordered_bore: float | None, seat: Seat) -> Verdicts:
        """Values by variants: the worst verdict on shafts, keys and faces, with that value in the station."""
        faces = station.mounting.nema_frame, station.mounting.output_nema_frame
        return self._verdicts(
            station.shaft, station.output_shaft, faces, ordered_bore, seat.role, seat.paired
        )

    def _build(
        self,
        shaft: Shaft,
        output_shaft: Shaft,
        faces: tuple[str, str],
        ordered_bore: float | None,
        role: Role | None,
        paired: bool,
    ) -> Verdicts:
        mounting = Mounting(nema_frame=faces[0], output_nema_frame=faces[1])
        station, seat = (
            Station(shaft=shaft, output_shaft=output_shaft, mounting=mounting),
            Seat(role, 1.0, paired),
        )
        trials = (changed(station, self._path, value) for value in self._values)
        checklist, count = self._stock.checklist, self._stock.count
        return np.array([worst(checklist.fit(trial, seat, None, ordered_bore), count) for trial in trials])
