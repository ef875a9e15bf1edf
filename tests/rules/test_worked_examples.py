"""The makers' own examples. The choices are theirs. Figures are worked again with exact constants."""

import pytest

from tests.rules.asking import (
    BOTH,
    BRAKE,
    CLUTCH,
    FAIL,
    PASS,
    UNVERIFIED,
    about,
    check,
    checks,
    configure,
    cycling,
    limiter,
    mains,
    models,
    reading,
    rewind,
    slip,
    unwind,
    verdict,
    verify,
)


def smallest(engine, duty, **only):
    return configure(engine, duty | only, supply=mains(200)).assemblies[0]


def test_sinfonia_steady_brake(engine):
    # 35 N·m × 6.807 rad/s. Size 5 has the torque, and on its headline 290 W would seem to have the cooling too.
    best = smallest(engine, slip(35, 65), makers=["sinfonia"], families=["POB"])
    assert (models(best), best.verified) == (["POB-10"], True)
    assert reading(best, "slip_power") == (PASS, about(238.2), about(270))


def test_sinfonia_unwind(engine):
    duty = unwind(140, 160, 900, 150, min_line_speed_m_min=85)
    best = smallest(engine, duty, makers=["sinfonia"], families=["POB"])
    assert (models(best), best.verified) == (["POB-20"], True)
    assert reading(best, "torque") == (PASS, about(63), 200)
    assert reading(best, "min_torque") == (PASS, about(10.5), about(6))
    assert reading(best, "max_speed") == (PASS, about(339.5), 1800)
    assert reading(best, "min_slip_speed") == (PASS, about(30.06), 30)
    # 140 N × 2.667 m/s, where the catalog's 0.0164 gives 367 W
    assert reading(best, "slip_power") == (PASS, about(373.3), about(430))


def test_sinfonia_rewind(engine):
    best = smallest(
        engine, rewind(120, 30, 650, 150, input_speed_rpm=94), makers=["sinfonia"], families=["POC"]
    )
    assert (models(best), best.verified) == (["POC-20"], True)
    assert [check(best, rule).required for rule in ("torque", "min_torque")] == about([39, 9])
    # 39 N·m × (94 − 14.69) rpm
    assert reading(best, "slip_power") == (PASS, about(323.9), about(430))


def test_sinfonia_torque_limiter(engine):
    best = smallest(engine, limiter(1.1, 1800, 1, 10), makers=["sinfonia"], families=["POC"])
    assert models(best) == ["POC-0.6A"]
    # 207.3 W × √0.1
    assert reading(best, "slip_power") == (PASS, about(65.57), 84)
    assert check(best, "min_torque").offered == about(0.18)


def test_mayr_foil_brake(engine):
    best = smallest(engine, unwind(20, 2 * 60, 200), makers=["mayr"], ambient_c=30)
    assert models(best) == ["3/150.200"]
    assert [check(best, rule).required for rule in ("torque", "max_speed")] == about([2, 191.0])
    assert reading(best, "slip_power") == (PASS, about(40), 76)


def test_mayr_capping_clutch(engine):
    best = smallest(engine, limiter(2.5, 300, 5, 10), makers=["mayr"], ambient_c=40)
    assert models(best) == ["3/150.200"]
    assert reading(best, "slip_power") == (PASS, about(39.27), 62)


def test_warner_smallest_sprocket(engine):
    # The example's brake is in no table, so this is its sum for POB-5, which takes 136 lb at 1.1 in:
    # 24 × 20 lb-ft × 1.5 / (1.2 × 136 lb) = 4.412 in, or 112.06 mm.
    for diameter, expected in ((112.1, PASS), (112.0, FAIL)):
        load = {"pitch_diameter_mm": diameter, "load_factor": 1.5, "distance_mm": 27.94}
        answer = verify(engine, "warner POB-5", slip(27.116, 600), side_load=load)
        assert verdict(answer, "overhung_load") == expected


def test_miki_clutch_on_a_motor(engine):
    duty = cycling(
        CLUTCH, 750, 0.0208, motor_power_kw=0.4, efficiency=0.9, start_time_s=0.5, cycles_per_min=20
    )
    assert models(smallest(engine, duty, makers=["miki"]))[0].startswith("101-10-")
    answer = verify(engine, "miki 101-10-13", duty)
    # Miki's 15.7 N·m leaves out the armature and its delay: 2 × (0.021478 × 78.54 / 0.475 + 4.584).
    assert reading(answer, "torque") == (PASS, about(16.27), 20)
    # ½ × 0.021478 × 78.54² × 20/15.416, every three seconds
    assert check(answer, "engagement_energy").required == about(85.94)
    assert reading(answer, "slip_power") == (UNVERIFIED, about(28.65), None)


def test_miki_brake_behind_a_belt(engine):
    fast = [{"inertia_kg_m2": inertia, "speed_rpm": 1800} for inertia in (0.00205, 0.00075)]
    more = {"load_torque_nm": 5, "service_factor": 2.4, "stop_time_s": 0.5, "control_lag_s": 0.05}
    duty = cycling(BRAKE, 900, 0.05, bodies=[*fast, {"inertia_kg_m2": 0.00243}], **more)
    assert models(smallest(engine, duty, makers=["miki"]))[0].startswith("111-12-")
    answer = verify(engine, "miki 111-12-11", duty)
    # ½ × 0.06544 × 94.25² × 40/45, and 0.05 + 0.027 + 0.06544 × 94.25 / 45
    assert check(answer, "engagement_energy").required == about(258.3)
    assert reading(answer, "response_time") == (PASS, 0.5, about(0.2141))


def test_miki_clutch_and_brake_where_life_decides(engine):
    slow = [{"inertia_kg_m2": inertia, "speed_rpm": 100} for inertia in (0.01668, 0.5075)]
    more = {"load_torque_nm": 14.7, "start_time_s": 0.3, "stop_time_s": 0.3, "cycles_per_min": 30}
    duty = cycling(BOTH, 150, 0.00195, bodies=slow, life_cycles=8.1e6, **more)
    assert [model[:6] for model in models(smallest(engine, duty, makers=["miki"]))] == ["101-16", "111-12"]

    # J = 0.2349 + 0.0063 + 0.000663, so ½·J·ω² = 29.84 J: × 80/65.3 to start and × 20/34.7 to stop.
    first_try = verify(engine, "miki 101-16-15 111-10-11", duty)
    assert [each.required for each in checks(first_try, "engagement_energy")] == about([36.56, 17.20])
    assert verdict(first_try, "torque", BRAKE) == PASS
    assert reading(first_try, "air_gap_life", CLUTCH) == (PASS, 8.1e6, about(12.86e6))
    assert reading(first_try, "air_gap_life", BRAKE) == (FAIL, 8.1e6, about(7.558e6))
    # 250 MJ / (29.98 J × 40/54.7)
    second_try = verify(engine, "miki 101-16-15 111-12-11", duty)
    assert reading(second_try, "air_gap_life", BRAKE) == (PASS, 8.1e6, about(11.40e6))


def test_miki_feed_roll_brake(engine):
    bodies = [*[{"inertia_kg_m2": 0.0133}] * 2, {"inertia_kg_m2": 0.000025 + 0.000475, "speed_rpm": 200}]
    more = {"load_torque_nm": 8, "control_lag_s": 0.05, "life_cycles": 1.3e6, "stop_accuracy_deg": 5}
    answer = verify(engine, "miki 111-12-12", cycling(BRAKE, 50, 0.005375, bodies=bodies, **more))
    # ½ × 0.041785 × 5.236² × 40/48
    assert check(answer, "engagement_energy").required == about(0.4773)
    assert check(answer, "air_gap_life").offered == about(523.8e6)
    # It stops while torque rises, in 0.02935 s: 0.15 × 6 × 50 × (0.05 + 0.027 + ⅔ × 0.02935)
    assert reading(answer, "stop_accuracy") == (PASS, 5, about(4.346))


@pytest.mark.parametrize(("initial", "final", "joules"), [(0, 1500, 40.10), (1500, 200, 20.08)])
def test_miki_feed_roll_two_speed_clutches(engine, initial, final, joules):
    # ½ × 0.0026 × 157.08² × 10/8 going up, and ½ × 0.0026 × 136.14² × 10/12 coming down
    duty = cycling(CLUTCH, final, 0.0026, initial_speed_rpm=initial, load_torque_nm=2, life_cycles=1.3e6)
    answer = verify(engine, "miki 101-08-13", duty)
    assert check(answer, "engagement_energy").required == about(joules)
    assert check(answer, "air_gap_life").offered == about(60e6 / joules)
