"""Conflicts are infeasible and minimal, and repairs solve and are tight, all by the oracle's word."""

from decimal import Context, Decimal

import pytest
from google.protobuf.json_format import MessageToDict

from configurator import InvalidRequestError
from configurator.v1.assembly_pb2 import VERDICT_FAIL, VERDICT_UNVERIFIED
from configurator.v1.selection_pb2 import OUTCOME_INFEASIBLE, OUTCOME_OPTIMAL
from tests.oracle.ranking import ranked
from tests.properties import outlines, paths, shops
from tests.properties.cases import Case, run
from tests.properties.machines import MOST_TRIES, enumerated, random_machine
from tests.properties.requests import random_limits, random_station, random_terms

_FOLLOWERS = {"tension_n": "min_tension_n", "line_speed_m_min": "min_line_speed_m_min"}


def is_feasible(case, request):
    return case.shop.oracle.is_feasible(request, MOST_TRIES)


def makes_sense(shop, request):
    try:
        shop.configure(request)
    except InvalidRequestError:
        return False
    return True


def infeasible_request(case):
    """Too hard a duty, too many wishes, or limits that no assembly meets."""
    rng, shop = case.rng, case.shop
    cause, count = rng.choice(["duty", "wishes", "limits"]), rng.choice([1, 1, 2])
    while True:
        if cause == "limits":
            request, assemblies = enumerated(rng, shop, random_machine(rng, shop, count), 300)
            for _ in range(4 if assemblies else 0):
                request["limits"] = request.get("limits", {}) | random_limits(rng, shop, assemblies)
                assemblies = list(shop.oracle.assemblies(request))
                if not assemblies:
                    break
        else:
            style = {"strain": rng.choice([2, 4, 10])} if cause == "duty" else {"fuss": 3}
            stations = [random_station(rng, shop.catalog, **style) for _ in range(count)]
            request = random_terms(rng, 2) | {"stations": stations}
        if not is_feasible(case, request):
            return request


def check_conflict(case, request, conflict):
    fields = list(conflict.fields)
    assert fields
    assert all(paths.value_at(request, path) is not None for path in fields)
    assert conflict.rules
    duties = {paths.duty_of(path) for path in fields}
    others = [p for p in paths.leaves(request) if p not in fields and not paths.is_context(request, p)]
    idle_duties = {paths.duty_of(path) for path in paths.leaves(request)} - duties - {""}
    core = paths.without(request, [*others, *sorted(idle_duties)])
    assert not is_feasible(case, core), f"{fields} can hold together"
    for path in fields:
        assert is_feasible(case, paths.without(core, [path])), f"{fields} does not need {path}"
    case.saw(
        long_conflict=len(fields) > 2,
        duty_conflict=any(duties),
        limit_conflict=any(path.startswith("limits.") for path in fields),
    )


def check_repair(case, request, repair):
    shop, repaired = case.shop, MessageToDict(repair.request, preserving_proto_field_name=True)
    every_path = {*paths.leaves(request), *paths.leaves(repaired)}
    changed = {path for path in every_path if paths.value_at(request, path) != paths.value_at(repaired, path)}
    assert changed == set(repair.fields)
    assert not any(path.endswith((*paths.SERVICE_FACTORS, "use_coefficient")) for path in changed)
    assert shop.configure(repaired).outcome == OUTCOME_OPTIMAL, repair.description
    assert is_feasible(case, repaired), repair.description
    # One supply stands in for another, and a lowest figure only follows its highest.
    for path in sorted(p for p in changed if not p.startswith("supply.") and ".min_" not in p):
        undone = paths.with_value(repaired, path, paths.value_at(request, path))
        assert not makes_sense(shop, undone) or not is_feasible(case, undone), f"{path} need not change"
    for limit in repair.limits:
        check_tight(case, request, repaired, limit)
    case.saw(repaired=True, several_changes=len(changed) > 1)
    return repaired


def check_tight(case, request, repaired, limit):
    """The request stands at the limit, and one step past it nothing fits."""
    side, name = limit.WhichOneof("bound"), limit.field.rpartition(".")[2]
    bound, stands_at = getattr(limit, side), paths.value_at(repaired, limit.field)
    if name == "budget":
        assert float(stands_at["amount"]) == bound
        past = {"amount": case.shop.amount(Decimal(stands_at["amount"]) / Decimal(case.shop.amount(1)) - 1)}
    else:
        assert stands_at == bound
        past = _one_step_past(name, bound, 1 if side == "at_most" else -1)
    beyond = paths.with_value(repaired, limit.field, past)
    if name in _FOLLOWERS:
        follower = limit.field.removesuffix(name) + _FOLLOWERS[name]
        if lowest := paths.value_at(request, follower):
            beyond = paths.with_value(beyond, follower, min(lowest, past))
    if not makes_sense(case.shop, beyond):
        # The limit is where the field meets another, as a roll meets its core.
        return
    assert not is_feasible(case, beyond), f"{limit.description}, yet {past} holds"
    case.saw(tight_total=limit.field.startswith("limits."), tight_figure=limit.field.startswith("stations"))


def _one_step_past(name, bound, direction):
    if name in ("ambient_c", "max_lead_time_days"):
        return round(bound) + direction
    if name == "max_mass_kg":
        return round(bound + direction / 1000, 3)
    three_digits, value = Context(prec=3), Decimal(str(bound))
    return float(three_digits.next_plus(value) if direction > 0 else three_digits.next_minus(value))


@pytest.mark.parametrize(("catalogs", "cases"), [(shops.tiny, 42), (shops.subset, 30), (shops.built_in, 12)])
def test_every_no_is_explained(catalogs, cases):
    def why_not(case):
        shop = case.shop
        request = case.request = infeasible_request(case)
        response = shop.configure(request, explain=True)
        assert response.outcome == OUTCOME_INFEASIBLE
        assert not response.assemblies
        short = (VERDICT_FAIL, VERDICT_UNVERIFIED) if request.get("require_verified") else (VERDICT_FAIL,)
        for miss in response.near_misses:
            checks = [*miss.checks, *(check for station in miss.stations for check in station.checks)]
            assert any(check.verdict in short for check in checks)
        moves_duty = [any(map(paths.duty_of, repair.fields)) for repair in response.repairs]
        assert moves_duty == sorted(moves_duty)
        assert len({repair.request.SerializeToString() for repair in response.repairs}) == len(moves_duty)

        check_conflict(case, request, response.conflict)
        repaired = [check_repair(case, request, repair) for repair in response.repairs]
        for each, repair in zip(repaired, response.repairs, strict=True):
            best = ranked(list(shop.oracle.assemblies(each, MOST_TRIES // 4)), each, bool(shop.book))[0]
            assert outlines.of_product(shop, repair.assembly) == outlines.of_oracle(shop, best, each)
            case.saw(best_repair=True)

    coverage = {"duty_conflict": 0.2, "limit_conflict": 0.1, "long_conflict": 0.15, "tight_figure": 0.25}
    run(why_not, catalogs, cases, repaired=0.7, best_repair=0.5, **coverage)


def test_a_load_that_is_lowered_still_helps_the_brake():
    # The module has 15 N·m, so with a factor of 2 its clutch takes a load of 7.5. With that much helping,
    # it stops 4.53 N·m·s of momentum in 0.05 + 4.53 / 15 = 0.35 s. With no load at all it would need 0.65 s.
    duty = {"speed_rpm": 474, "inertia_kg_m2": 0.091, "load_torque_nm": 10, "stop_time_s": 0.4}
    station = {"start_stop": {"role": "ROLE_CLUTCH_BRAKE", **duty}, "models": ["07.10.370"]}
    case, request = Case("", shops.built_in(0)), {"stations": [station]}
    repairs = case.shop.configure(request, explain=True).repairs
    assert ["stations[0].start_stop.load_torque_nm"] in [list(repair.fields) for repair in repairs]
    for repair in repairs:
        check_repair(case, request, repair)
