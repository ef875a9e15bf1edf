import math

import pytest

from configurator.v1 import selection_pb2
from tests.rules.asking import (
    BOTH,
    BRAKE,
    CLUTCH,
    configure,
    cycling,
    limiter,
    mains,
    named,
    refusal,
    rewind,
    slip,
    unwind,
    verify_machine,
)

GOOD = slip(10, 100)


@pytest.mark.parametrize("value", [math.nan, math.inf, -math.inf, -1, 1e300, 1e-300])
@pytest.mark.parametrize(
    ("station", "path"),
    [
        (lambda x: slip(x, 100), "continuous_slip.torque_nm"),
        (lambda x: limiter(1, 100, x, 10), "torque_limit.slip_time_s"),
        (lambda x: unwind(100, 50, 500, min_line_speed_m_min=x), "unwind.min_line_speed_m_min"),
        (lambda x: rewind(100, 50, 500, x), "rewind.core_diameter_mm"),
        (lambda x: cycling(BRAKE, 100, x), "start_stop.inertia_kg_m2"),
        (lambda x: cycling(BRAKE, 100, 1, load_torque_nm=x), "start_stop.load_torque_nm"),
        (lambda x: cycling(BRAKE, 100, bodies=[{"inertia_kg_m2": x}]), "start_stop.bodies[0].inertia_kg_m2"),
        (lambda x: GOOD | {"shaft": {"diameter_mm": x}}, "shaft.diameter_mm"),
        (lambda x: GOOD | {"side_load": {"thrust_n": x}}, "side_load.thrust_n"),
        (lambda x: GOOD | {"ratios": [1, x]}, "ratios[1]"),
    ],
)
def test_a_number_that_cannot_be_meant_is_refused_by_its_path(engine, station, path, value):
    assert list(refusal(configure, engine, station(value))) == [f"stations[0].{path}"]


@pytest.mark.parametrize(
    ("station", "path", "cause"),
    [
        ({}, "duty", "required"),
        (slip(None, 100), "continuous_slip.torque_nm", "required"),
        (slip(10, 100, None), "continuous_slip.role", "required"),
        (slip(0, 100), "continuous_slip.torque_nm", "above 0"),
        (slip(10, 100, BOTH), "continuous_slip.role", "own station"),
        (slip(10, 100, 9), "continuous_slip.role", "ROLE_BRAKE"),
        (slip(10, 100, service_factor=0.9), "continuous_slip.service_factor", "at least 1"),
        (slip(10, 100, input_speed_rpm=500), "continuous_slip.input_speed_rpm", "brake"),
        (limiter(1, 100, 11, 10), "torque_limit.slip_time_s", "cycle_time_s"),
        (unwind(100, 50, 150, 900), "unwind.core_diameter_mm", "roll_diameter_mm"),
        (unwind(100, 50, 500, min_tension_n=101), "unwind.min_tension_n", "tension_n"),
        (unwind(100, 50, 500, min_line_speed_m_min=51), "unwind.min_line_speed_m_min", "line_speed_m_min"),
        # 30 m/min / (π × 0.15 m)
        (rewind(120, 30, 650, 150, input_speed_rpm=63), "rewind.input_speed_rpm", "63.7 rpm"),
        (cycling(BRAKE, 100), "start_stop", "inertia_kg_m2"),
        (cycling(BRAKE, 100, 1, start_time_s=1), "start_stop.start_time_s", "clutch"),
        (cycling(CLUTCH, 100, 1, stop_accuracy_deg=1), "start_stop.stop_accuracy_deg", "brake"),
        (cycling(BRAKE, 100, 1, overhauling=True), "start_stop.overhauling", "load_torque_nm"),
        (cycling(CLUTCH, 100, 1, engaged_at_rest=True), "start_stop.engaged_at_rest", "motor_power_kw"),
        (cycling(CLUTCH, 100, motor_power_kw=1, efficiency=90), "start_stop.efficiency", "at most 1"),
        (
            cycling(BOTH, 100, 1, clutch_on_percent=80, brake_on_percent=80),
            "start_stop.brake_on_percent",
            "100",
        ),
        (cycling(BRAKE, 100, bodies=[{"name": "roll"}]), "start_stop.bodies[0]", "cylinder"),
        (
            cycling(BRAKE, 100, bodies=[{"cylinder": {"diameter_mm": 9}}]),
            "start_stop.bodies[0].cylinder",
            "mass_kg",
        ),
        (GOOD | {"ambient_c": math.nan}, "ambient_c", "finite"),
        (GOOD | {"ambient_c": -300}, "ambient_c", "-273"),
        (GOOD | {"shaft": {"tolerance": "H6"}}, "shaft.tolerance", "'h6'"),
        (GOOD | {"output_shaft": {"diameter_mm": 20}}, "output_shaft", "one shaft"),
        (GOOD | {"side_load": {"load_factor": 2}}, "side_load", "pitch_diameter_mm"),
        (GOOD | {"mounting": {"nema_frame": "145T"}}, "mounting.nema_frame", "did you mean '145TC'"),
        (GOOD | {"makers": ["sinfona"]}, "makers[0]", "did you mean 'sinfonia'"),
        (GOOD | {"families": ["PRBH"]}, "families[0]", "did you mean 'PRB-H'"),
        (GOOD | {"models": ["POB-10", "POB-5AA"]}, "models[1]", "did you mean 'POB-5A'"),
        (GOOD | {"models": ["XYZ-*"]}, "models[0]", "XYZ-*"),
        (GOOD | {"owned_parts": ["POB-5AA"]}, "owned_parts[0]", "did you mean 'POB-5A'"),
        (GOOD | {"name": "x" * 201}, "name", "200"),
        (GOOD | {"models": ["POB-10"] * 101}, "models", "100"),
        (GOOD | {"ratios": range(1, 18)}, "ratios", "16"),
    ],
)
def test_a_station_that_makes_no_sense_is_refused_with_its_cause(engine, station, path, cause):
    causes = refusal(configure, engine, station)
    assert list(causes) == [f"stations[0].{path}"]
    assert cause in causes[f"stations[0].{path}"]


@pytest.mark.parametrize(
    ("fields", "path"),
    [
        ({"supply": mains(0)}, "supply.ac_volts"),
        ({"max_results": 0}, "max_results"),
        ({"max_results": 101}, "max_results"),
        ({"time_limit_s": math.nan}, "time_limit_s"),
        ({"objectives": ["OBJECTIVE_MASS"] * 2}, "objectives"),
        ({"objectives": ["OBJECTIVE_UNSPECIFIED"]}, "objectives[0]"),
        ({"limits": {"budget": {"amount": "NaN"}}}, "limits.budget.amount"),
        ({"limits": {"budget": {"amount": "10.001"}}}, "limits.budget.amount"),
        ({"limits": {"budget": {"amount": "10", "currency": "EUR"}}}, "limits.budget.currency"),
        ({"limits": {"exclude_parts": ["POB-5AA"]}}, "limits.exclude_parts[0]"),
        ({"pricing": {"date": "03/04/2027"}}, "pricing.date"),
        ({"pricing": {"machine_quantity": 0}}, "pricing.machine_quantity"),
        ({"pricing": {"price_book": "dealer"}}, "pricing.price_book"),
    ],
)
def test_the_rest_of_the_request_is_checked_too(shop, fields, path):
    assert list(refusal(configure, shop, GOOD, **fields)) == [path]


def test_what_needs_prices_is_refused_without_them(engine):
    fields = {
        "objectives": ["OBJECTIVE_PRICE"],
        "limits": {"budget": {"amount": "9"}, "max_lead_time_days": 0},
    }
    causes = refusal(configure, engine, GOOD, **fields)
    assert set(causes) == {"objectives[0]", "limits.budget", "limits.max_lead_time_days"}


def test_a_machine_has_from_1_to_32_stations(engine):
    station = GOOD | {"models": ["POB-5A"]}
    assert list(refusal(configure, engine)) == ["stations"]
    assert "32" in refusal(configure, engine, *[station] * 33)["stations"]
    assert len(configure(engine, *[station] * 32, max_results=1).assemblies[0].stations) == 32


def test_every_offending_field_is_named_at_once(engine):
    first = slip(math.nan, -1, None) | {"name": "a", "makers": ["sinfona"]}
    third = unwind(None, 50, 100, 200) | {"name": "a", "shaft": {"diameter_mm": 0}}
    assert set(refusal(configure, engine, first, {}, third, supply=mains(-230))) == {
        "stations[0].continuous_slip.role",
        "stations[0].continuous_slip.torque_nm",
        "stations[0].continuous_slip.slip_speed_rpm",
        "stations[0].makers[0]",
        "stations[1].duty",
        "stations[2].name",
        "stations[2].unwind.tension_n",
        "stations[2].unwind.core_diameter_mm",
        "stations[2].shaft.diameter_mm",
        "supply.ac_volts",
    }


def test_a_field_from_a_newer_client_is_refused_and_not_ignored(engine):
    request = selection_pb2.ConfigureRequest(stations=[GOOD])
    # Field 99, a varint of 1
    request.stations[0].mounting.MergeFromString(b"\x98\x06\x01")
    assert "99" in refusal(engine.configure, request)["stations[0].mounting"]


@pytest.mark.parametrize(
    ("station", "cause"),
    [
        (GOOD, "required"),
        (GOOD | {"models": ["POB-10"]}, "sinfonia:POB-10, warner:POB-10"),
        (named("sinfonia POB-*", GOOD), "name one"),
        (named("sinfonia POB-5A POB-10", GOOD), "one unit"),
        (named("warner POB-5A", GOOD), "sinfonia"),
        (named("keb 08.09.370", cycling(BOTH, 100, 1)), "both a clutch and a brake"),
    ],
)
def test_verify_never_guesses_which_unit_is_meant(engine, station, cause):
    ((field, text),) = refusal(verify_machine, engine, station).items()
    assert field.startswith("stations[0].models")
    assert cause in text
