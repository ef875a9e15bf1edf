"""The optimum, the best few and the Pareto front are the oracle's: the same parts, totals and order."""

import pytest

from configurator.v1.selection_pb2 import OUTCOME_INFEASIBLE, OUTCOME_OPTIMAL
from tests.oracle.ranking import goals_of, ranked
from tests.properties import outlines, shops
from tests.properties.cases import run
from tests.properties.requests import random_goals, random_limits, random_machine

MOST_TRIES = 2500


def compare(case, request, assemblies):
    shop, case.request = case.shop, request
    expected = ranked(assemblies, request, bool(shop.book))
    response = shop.configure(request)
    found = [outlines.of_product(shop, assembly) for assembly in response.assemblies]
    assert found == [outlines.of_oracle(shop, assembly, request) for assembly in expected]
    assert response.outcome == (OUTCOME_OPTIMAL if expected else OUTCOME_INFEASIBLE)
    assert not response.truncated

    goals = goals_of(request, bool(shop.book))
    case.saw(
        feasible=expected,
        infeasible=not expected,
        long_front=len(goals) > 1 and len(expected) > 2,
        runners_up=len(goals) == 1 and len(expected) > 1,
        mixed=len({assembly.verified for assembly in expected}) > 1,
        **{f"by_{goal}": len(assemblies) > 1 for goal in goals},
    )
    for assembly in expected:
        case.saw(
            unverified=not assembly.verified,
            paired=any(len(units) == 2 for units in assembly.stations),
            module=any(unit.role == "clutch_brake" for unit in assembly.units),
            shared=any(coils > 1 for *_, coils in assembly.fittings),
            merged=max(assembly.counts.values()) > 1,
            geared=any(assembly.ratio_places),
            owned=assembly.bought != assembly.counts,
            on_request=shop.book and assembly.price.unknown,
            **{name: True for station in request["stations"] for name in station if name in DUTIES},
        )


DUTIES = ("continuous_slip", "torque_limit", "unwind", "rewind", "start_stop")


def agrees(case, machine):
    """One machine under several objectives, first free and then with limits that bite."""
    rng, shop, case.request = case.rng, case.shop, machine
    assemblies = list(shop.oracle.assemblies(machine, MOST_TRIES))
    for count in (rng.choice([0, 1]), 1, rng.choice([2, 2, 3])) if assemblies else (0,):
        compare(case, machine | random_goals(rng, shop, count), assemblies)
    if assemblies:
        limited = machine | {"limits": random_limits(rng, shop, assemblies)}
        within = list(shop.oracle.assemblies(limited, MOST_TRIES))
        case.saw(limits_bite=0 < len(within) < len(assemblies))
        for count in (rng.choice([0, 1]), 2):
            compare(case, limited | random_goals(rng, shop, count), within)


@pytest.mark.parametrize("catalogs", [shops.made_up, shops.wide, shops.subset, shops.built_in])
def test_one_station(catalogs):
    def one_station(case):
        agrees(case, random_machine(case.rng, case.shop, 1))

    run(one_station, catalogs, 48)


@pytest.mark.parametrize("catalogs", [shops.made_up, shops.subset])
@pytest.mark.parametrize("count", [2, 3])
def test_several_stations(catalogs, count):
    def several_stations(case):
        agrees(case, random_machine(case.rng, case.shop, count))

    run(several_stations, catalogs, 48)
