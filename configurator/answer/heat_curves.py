"""A unit's heat rating against speed, with its duty's corners, for drawing."""

import math
from collections.abc import Iterator

import numpy as np

from configurator.answer import wire
from configurator.answer.recheck import partner_inertia
from configurator.selection.problem import Placement
from configurator.selection.screen import Screen
from rules import slip_power
from rules.application import Station
from rules.duties import StartStop
from rules.slipping import slip_demand


def heat_curves(screen: Screen, station: Station, placements: tuple[Placement, ...]) -> Iterator[wire.Fields]:
    stock, duty = screen.stock, station.duty
    for position, (seat, variant) in enumerate(placements):
        ratings, model = stock.variant(variant).model.ratings, stock.model[np.array([variant])]
        partner = partner_inertia(screen, placements, position)
        for role, finding in stock.checklist.duty(station, seat, model, partner):
            if finding.rule != "slip_power" or not finding.verdicts[0] or duty is None:
                continue
            watts = finding.check(0).required
            if isinstance(duty, StartStop):
                corners = [
                    (slip_power.mean_speed(stock.checklist.motions(duty, seat, model, partner)[0]), watts)
                ]
            else:
                slip = slip_demand(duty, role, seat.ratio)
                corners = [(slip.cooling_speed or 0.0, watts), *slip.other_corners]
            points = slip_power.curve(ratings, role, station.ambient)
            top = ratings.max_speed.value if ratings.max_speed else max(rpm for rpm, _ in corners)
            if points and top > points[-1][0]:
                points.append((top, points[-1][1]))
            yield {
                "role": wire.ROLES[role],
                "capacity": [
                    {"speed_rpm": rpm, "power_w": heat.value, "basis": wire.BASES[heat.basis]}
                    for rpm, heat in points
                ],
                "duty": [
                    {"speed_rpm": rpm, "power_w": heat}
                    for rpm, heat in dict.fromkeys(corners)
                    if heat is not None and math.isfinite(heat)
                ],
            }
