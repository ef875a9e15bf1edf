import pytest

from tests.rules.asking import (
    BOTH,
    BRAKE,
    CLUTCH,
    DIN_1,
    PASS,
    about,
    codes,
    configure,
    cycling,
    mains,
    models,
    note,
    slip,
    verdict,
    verify,
)

STOP, START = cycling(BRAKE, 400, 0.0001), cycling(CLUTCH, 400, 0.0001)
TEN = {"diameter_mm": 10, "key_standard": DIN_1}


@pytest.mark.parametrize(
    ("units", "duty", "station", "supply", "missing"),
    [
        ("sinfonia POB-5A", slip(5, 100), {}, 230, None),
        ("miki 112-05-11", STOP, {}, 200, "shaft.diameter_mm"),
        # 10 mm comes with either keyway, and 8 mm with only one.
        ("miki 112-04-11", STOP, {"shaft": {"diameter_mm": 10}}, 200, "shaft.key_standard"),
        ("miki 112-04-11", STOP, {"shaft": {"diameter_mm": 8}}, 200, None),
        ("miki 112-04-11", STOP, {"shaft": TEN}, 200, None),
        ("miki 102-05-11", START, {"shaft": TEN}, 200, "output_shaft.diameter_mm"),
        ("miki 102-05-11", START, {"shaft": TEN, "output_shaft": TEN}, 200, None),
        ("mayr 3/150.200", slip(2, 100), {}, None, "shaft.diameter_mm"),
        ("mayr 3/150.200", slip(2, 100), {"shaft": {"diameter_mm": 20}}, None, "shaft.key_standard"),
        ("mayr 3/150.200", slip(2, 100), {"shaft": {"diameter_mm": 24}}, None, None),
        ("mayr 3/150.200/20/6885-1", slip(2, 100), {}, None, None),
        ("keb 06.10.370", STOP, {}, None, "supply"),
        ("keb 06.10.370", STOP, {}, 230, None),
    ],
)
def test_an_assembly_is_orderable_only_when_every_option_is_settled(
    engine, units, duty, station, supply, missing
):
    answer = verify(engine, units, duty, supply and mains(supply), **station)
    assert (answer.assembly.verified, answer.assembly.orderable) == (True, missing is None)
    assert missing in note(answer, "not_orderable") if missing else "not_orderable" not in codes(answer)


def test_a_c_face_is_not_ordered_for_a_motor_nobody_named(engine):
    station = cycling(BOTH, 1750, motor_power_kw=1.5) | {"models": ["08.*.440"]}
    assert not configure(engine, station, supply=mains(230)).assemblies[0].orderable
    assert (
        configure(engine, station | {"mounting": {"nema_frame": "145TC"}}, supply=mains(230))
        .assemblies[0]
        .orderable
    )


def test_a_failing_assembly_is_not_orderable(engine):
    assert not verify(engine, "sinfonia POB-5A", slip(60, 100), mains(230)).assembly.orderable


def test_a_line_states_the_coil_voltage_that_its_order_code_leaves_out(engine):
    line = verify(engine, "keb 08.10.370", STOP, mains(230), coil_volts=95).assembly.lines[0]
    assert (line.order_code, line.part_id) == ("08.10.370", "keb:08.10.370:95V")
    assert "95 V" in line.description


def test_a_module_is_one_unit_with_checks_for_both_roles(engine):
    answer = verify(engine, "keb 08.10.370", cycling(BOTH, 400, 0.01), mains(230))
    assert (models(answer.assembly), answer.assembly.size_nm) == (["08.10.370"], 30)
    assert verdict(answer, "torque", CLUTCH) == verdict(answer, "torque", BRAKE) == PASS
    # 16.5 lb
    assert answer.assembly.mass_kg == about(7.484)
