"""The catalog as columns, so that a rule is one expression over every model. NaN is a missing figure."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from catalog.figures import Basis, Figure
from catalog.parts import Model
from catalog.schema import End, Ratings
from catalog.terms import NEMA_FACES, EndKind, KeyStandard, MountingStyle, Role, Technology
from rules.findings import Flags, Floats, Indexes

KEYS = list(KeyStandard)
FACES = sorted(set(NEMA_FACES.values()))


def _values(figures: Iterable[Figure | None]) -> Floats:
    return np.array([figure.value if figure else math.nan for figure in figures], dtype=np.float64)


def _flags(flags: Iterable[object]) -> Flags:
    return np.array([bool(flag) for flag in flags], dtype=np.bool_)


@dataclass(frozen=True)
class Curves:
    """One polyline for each row, level before its first point and after its last."""

    first: Floats
    starts: Floats
    widths: Floats
    slopes: Floats

    @classmethod
    def through(cls, curves: Sequence[Sequence[tuple[float, float]]]) -> Self:
        shape = (max(map(len, curves), default=0) or 1) - 1, len(curves)
        starts, widths, slopes = np.zeros(shape), np.zeros(shape), np.zeros(shape)
        for row, points in enumerate(curves):
            for k in range(len(points) - 1):
                (x0, y0), (x1, y1) = points[k : k + 2]
                starts[k, row], widths[k, row], slopes[k, row] = x0, x1 - x0, (y1 - y0) / (x1 - x0)
        return cls(
            np.array([points[0][1] if points else math.nan for points in curves]), starts, widths, slopes
        )

    def __getitem__(self, rows: Indexes) -> "Curves":
        return Curves(self.first[rows], self.starts[:, rows], self.widths[:, rows], self.slopes[:, rows])

    def at(self, x: Floats | float) -> Floats:
        run = np.minimum(np.maximum(x - self.starts, 0.0), self.widths)
        values: Floats = self.first + (run * self.slopes).sum(axis=0)
        return values


def heat_points(ratings: Ratings, role: Role) -> list[tuple[float, Figure]]:
    """Heat shed against speed. Below the lowest published point it falls to half the headline at rest."""
    if flat := (role is Role.BRAKE and ratings.brake_heat) or ratings.heat:
        return [(0.0, flat)]
    if not ratings.heat_curve:
        return []
    headline = ratings.heat_curve[-1].power
    at_rest = ratings.standstill_heat or replace(
        headline,
        value=min(headline.value / 2, ratings.heat_curve[0].power.value),
        basis=Basis.ESTIMATED,
        reason="below the lowest published speed, a straight line to half the headline figure at standstill",
    )
    return [(0.0, at_rest), *((point.speed.value, point.power) for point in ratings.heat_curve)]


def delay(ratings: Ratings, role: Role) -> Figure | None:
    return (role is Role.BRAKE and ratings.brake_delay) or ratings.delay


def min_torque(ratings: Ratings) -> Figure | None:
    share, torque = ratings.min_torque_share, ratings.torque
    if ratings.min_torque or not (share and torque):
        return ratings.min_torque
    return replace(
        share, value=torque.value * share.value / 100, unit=torque.unit, basis=max(share.basis, torque.basis)
    )


def wear_work(ratings: Ratings) -> Figure | None:
    """Friction work until the air gap must be reset: printed, or (X_n − X) / 0.1 mm × W_R0.1."""
    per_tenth, gap, widest = ratings.wear_work_per_tenth_mm, ratings.air_gap, ratings.max_air_gap
    if ratings.wear_work or not (per_tenth and gap and widest):
        return ratings.wear_work
    return replace(per_tenth, value=(widest.value - gap.value) / 0.1 * per_tenth.value)


class Columns:
    """Arrays of equal length. A subset gathers each column the first time a rule reads it."""

    def take(self, rows: Indexes) -> Self:
        subset = object.__new__(type(self))
        subset.__dict__.update(_whole=self, _rows=rows)
        return subset

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        column = self.__dict__[name] = getattr(self._whole, name)[self._rows]
        return column


class Units(Columns):
    """Every model, with the figures that hold when it works as a clutch, or as a brake."""

    def __init__(self, models: Sequence[Model], role: Role) -> None:
        ratings = [model.ratings for model in models]

        def column(figure: Callable[[Ratings], Figure | None], missing: float = math.nan) -> Floats:
            return np.nan_to_num(_values(map(figure, ratings)), nan=missing)

        self.ratings: Sequence[Ratings] = _objects(ratings)
        self.is_particle = _flags(r.technology is Technology.PARTICLE for r in ratings)
        self.is_friction = _flags(r.technology is Technology.FRICTION for r in ratings)
        self.is_hysteresis = _flags(r.technology is Technology.HYSTERESIS for r in ratings)
        self.is_module = _flags(Role.CLUTCH_BRAKE in r.roles for r in ratings)
        self.has_role = self.is_module | _flags(role in r.roles for r in ratings)

        self.torque = column(lambda r: r.torque)
        self.emergency_torque = column(lambda r: r.emergency_torque or r.torque)
        self.min_torque = column(min_torque)
        self.min_service_factor = column(lambda r: r.min_service_factor, 1)
        self.max_speed = column(lambda r: r.max_speed)
        self.min_slip_speed = column(lambda r: r.min_slip_speed)
        self.inertia = column(lambda r: r.inertia)

        self.heat = Curves.through([[(rpm, f.value) for rpm, f in heat_points(r, role)] for r in ratings])
        self.has_bands = _flags(r.heat_by_ambient for r in ratings)
        most = max((len(r.heat_by_ambient) for r in ratings), default=0) or 1
        self.band_tops, self.band_heat = (
            np.full((len(ratings), most), math.inf),
            np.zeros((len(ratings), most)),
        )
        for row, r in enumerate(ratings):
            for k, band in enumerate(r.heat_by_ambient):
                self.band_heat[row, k:] = band.power.value
                self.band_tops[row, k] = band.up_to.value if k + 1 < len(r.heat_by_ambient) else math.inf
        self.averages_rms = _flags(r.heat_averaging == "rms" for r in ratings)
        self.max_slip_time = column(lambda r: r.max_slip_time, LONGEST_SLIP_S)

        self.energy_limit = column(lambda r: r.energy_limit)
        self.wear_work = column(wear_work)
        self.engagements_per_cycle = column(lambda r: r.engagements_per_cycle, 1)
        self.delay = column(lambda r: delay(r, role), 0)
        self.delay_unknown = _flags(delay(r, role) is None for r in ratings)
        self.rise_time = column(lambda r: r.rise_time, 0)
        self.max_on_time = column(lambda r: r.max_on_time)

        # A shaft is a lever, so it is 1/load that runs straight between the points. A chord would be unsafe.
        loads = [[(point.distance.value, 1 / point.load.value) for point in r.overhung_load] for r in ratings]
        self.inverse_overhung_load = Curves.through(loads)
        self.farthest_load = np.array([points[-1][0] if points else math.nan for points in loads])
        self.has_coefficients = _flags(r.speed_coefficients for r in ratings)
        self.speed_coefficient = Curves.through(
            [
                [(p.speed.value, p.coefficient.value) for p in r.speed_coefficients] or [(0, 1)]
                for r in ratings
            ]
        )
        self.thrust_load = column(lambda r: r.thrust_load)

        self.styles = np.array(
            [
                [any(mount.style is style for mount in r.mountings) for style in MountingStyle]
                for r in ratings
            ],
            dtype=np.bool_,
        ).reshape(len(ratings), len(MountingStyle))
        self.horizontal_only = _flags(r.horizontal_only for r in ratings)
        self.washdown = _flags(r.washdown for r in ratings)
        self.min_ambient = column(lambda r: r.min_ambient)
        self.max_ambient = column(lambda r: r.max_ambient)
        self.diameter = column(lambda r: r.diameter)
        self.length = column(lambda r: r.length)


# Where a maker sets no limit on one slip, a longer one than this counts as continuous.
LONGEST_SLIP_S = 60.0


class Ends(Columns):
    """One side of every variant. A brake has no second side, so there it is None."""

    def __init__(self, ends: Sequence[End | None], tolerances_published: Iterable[bool]) -> None:
        self.ends: Sequence[End | None] = _objects(ends)
        self.tolerances_published = _flags(tolerances_published)
        self.is_bore = _flags(end and end.kind is EndKind.BORE for end in ends)
        self.is_shaft = _flags(end and end.kind is EndKind.SHAFT for end in ends)
        self.is_range = _flags(end and end.up_to for end in ends)
        self.diameter = _values(end.diameter if end and not end.up_to else None for end in ends)
        self.size_unknown = (self.is_bore | self.is_shaft) & ~self.is_range & np.isnan(self.diameter)
        self.range_start = _values((end.diameter or end.over) if end and end.up_to else None for end in ends)
        self.range_end = _values(end.up_to if end else None for end in ends)
        self.key = np.array([KEYS.index(end.key) if end and end.key else -1 for end in ends], dtype=np.int8)
        self.face = np.array(
            [FACES.index(NEMA_FACES[end.nema_frame]) if end and end.nema_frame else -1 for end in ends],
            dtype=np.int8,
        )


def _objects(items: Sequence[object]) -> Any:
    column = np.empty(len(items), dtype=object)
    for row, item in enumerate(items):
        column[row] = item
    return column
