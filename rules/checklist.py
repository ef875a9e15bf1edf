"""The one place that lists the rules, and says which shaft meets which side of a unit."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from catalog.parts import Catalog
from catalog.terms import Role
from rules import (
    air_gap_life,
    ambient,
    coil_on_time,
    cycle_time,
    engagement_energy,
    keyway,
    mounting,
    overhung_load,
    response_time,
    shaft_fit,
    slip_power,
    speed,
    stop_accuracy,
    technology,
    torque,
)
from rules.application import Shaft, Station
from rules.duties import StartStop
from rules.findings import Finding, Floats, Indexes, Verdicts
from rules.motion import Motion
from rules.slipping import slip_demand
from rules.tables import Ends, Units

NO_SHAFT = Shaft()


@dataclass(frozen=True, slots=True)
class Seat:
    """A place for one unit at a station: alone, or as one of a pair. With no duty yet, it has no role."""

    role: Role | None
    ratio: float = 1.0
    paired: bool = False

    @property
    def roles(self) -> tuple[Role, ...]:
        if self.role is Role.CLUTCH_BRAKE:
            return Role.CLUTCH, Role.BRAKE
        return (self.role,) if self.role else ()


def layouts(station: Station) -> list[tuple[Seat, ...]]:
    """Every way to fill a station: for each ratio one unit, or for a clutch-brake also a pair."""
    duty = station.duty
    roles = [duty.role] if duty and duty.role else [Role.CLUTCH, Role.BRAKE] if duty else [None]
    found: list[tuple[Seat, ...]] = []
    for ratio in dict.fromkeys(station.ratios or (1.0,)):
        found += [(Seat(role, ratio),) for role in roles]
        if roles == [Role.CLUTCH_BRAKE]:
            found.append((Seat(Role.CLUTCH, ratio, True), Seat(Role.BRAKE, ratio, True)))
    return found


def worst(findings: Sequence[Finding], count: int) -> Verdicts:
    verdicts = [finding.verdicts for finding in findings]
    return reduce(np.maximum, verdicts) if verdicts else np.ones(count, dtype=np.int8)


class Checklist:
    """Applies the rules to a catalog. `rows` picks models or variants; None is all of them."""

    def __init__(self, catalog: Catalog) -> None:
        self._units = {role: Units(catalog.models, role) for role in (Role.CLUTCH, Role.BRAKE)}
        variants = catalog.variants
        published = [variant.model.ratings.shaft_tolerances_published for variant in variants]
        self._first = Ends([variant.shaft for variant in variants], published)
        self._second = Ends([variant.output_shaft for variant in variants], published)
        # A module's brake acts on its output shaft.
        self._braked = Ends(
            [v.output_shaft if Role.CLUTCH_BRAKE in v.model.ratings.roles else v.shaft for v in variants],
            published,
        )
        idle = [v.shaft if Role.CLUTCH_BRAKE in v.model.ratings.roles else None for v in variants]
        self._idle = Ends(idle, published) if any(end and end.up_to for end in idle) else None

    def units(self, role: Role | None = None, rows: Indexes | None = None) -> Units:
        units = self._units[Role.BRAKE if role is Role.BRAKE else Role.CLUTCH]
        return units if rows is None else units.take(rows)

    def motions(
        self, duty: StartStop, seat: Seat, rows: Indexes | None, partner: Floats | float
    ) -> list[Motion]:
        return [Motion(duty, role, seat.ratio, self.units(role, rows), partner) for role in seat.roles]

    def duty(
        self, station: Station, seat: Seat, rows: Indexes | None = None, partner: Floats | float = 0.0
    ) -> Iterator[tuple[Role, Finding]]:
        """Findings on models for the station's duty. More `partner` inertia never betters a verdict."""
        duty, load = station.duty, station.side_load
        found: list[tuple[Role, Finding | None]] = []
        if isinstance(duty, StartStop):
            motions = self.motions(duty, seat, rows, partner)
            for motion in motions:
                found += [
                    (motion.role, finding)
                    for finding in (
                        technology.for_cycling(motion),
                        torque.to_start_or_stop(motion),
                        speed.while_cycling(motion),
                        engagement_energy.check(motion),
                        slip_power.while_cycling(motion, station.ambient),
                        response_time.check(motion),
                        air_gap_life.check(motion, motions),
                        stop_accuracy.check(motion),
                        coil_on_time.check(motion),
                        overhung_load.while_cycling(load, motion),
                        technology.fail_safe(motion),
                    )
                ]
            if seat.role:
                found.append((seat.role, cycle_time.check(motions, paired=seat.paired)))
        elif duty and seat.role:
            slip, units = slip_demand(duty, seat.role, seat.ratio), self.units(seat.role, rows)
            found += [
                (seat.role, finding)
                for finding in (
                    technology.for_slipping(slip, units),
                    torque.while_slipping(slip, units),
                    torque.lowest(slip, units),
                    slip_power.while_slipping(slip, units, station.ambient),
                    speed.while_slipping(slip, units),
                    speed.slowest_slip(slip, units),
                    overhung_load.radial(load, slip.torque, slip.cooling_speed, units),
                )
            ]
        return ((role, finding) for role, finding in found if finding)

    def surroundings(self, station: Station, rows: Indexes | None = None) -> list[Finding]:
        """Findings on models that hold whatever the duty."""
        units = self.units(None, rows)
        thrust = overhung_load.axial(station.side_load, units)
        found = [*mounting.housing(station.mounting, units), ambient.check(station.ambient, units)]
        return [thrust, *found] if thrust else found

    def joints(self, station: Station, seat: Seat) -> list[tuple[Shaft, Ends]]:
        """The machine's shafts, each with the side of the unit that meets it."""
        if seat.role is not Role.BRAKE:
            return [(station.shaft, self._first), (station.output_shaft, self._second)]
        on_output = seat.paired and station.output_shaft != NO_SHAFT
        return [(station.output_shaft if on_output else station.shaft, self._braked)]

    def fit(
        self, station: Station, seat: Seat, rows: Indexes | None = None, ordered_bore: float | None = None
    ) -> list[Finding]:
        """Findings on variants: shafts, keys and NEMA faces."""

        def taken(ends: Ends) -> Ends:
            return ends if rows is None else ends.take(rows)

        found: list[Finding | None] = []
        for position, (shaft, ends) in enumerate(self.joints(station, seat)):
            side = taken(ends)
            found.append(shaft_fit.check(shaft, side, joins=position > 0, ordered_bore=ordered_bore))
            found.append(keyway.check(shaft, side))
        if self._idle and seat.role is Role.BRAKE and station.shaft.diameter_mm and not ordered_bore:
            found.append(shaft_fit.idle_bore(station.shaft.diameter_mm, taken(self._idle)))
        if frame := station.mounting.nema_frame:
            reachable = seat.role is not Role.BRAKE
            found.append(mounting.nema_face(frame, "input", taken(self._first), reachable=reachable))
        if frame := station.mounting.output_nema_frame:
            found.append(mounting.nema_face(frame, "output", taken(self._second)))
        return [finding for finding in found if finding]

    def life(self, station: Station, seat: Seat, rows: Indexes, partner: Floats | float = 0.0) -> Floats:
        """Air-gap life of models. Infinite where nothing wears or the request gives no inertia."""
        if station.start_stop and seat.role:
            motions = self.motions(station.start_stop, seat, rows, partner)
            if motions[0].has_inertia:
                return air_gap_life.cycles(motions)
        return np.full(len(rows), np.inf)
