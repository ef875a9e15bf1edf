"""Mayr's built-in data, against figures that a model read from its catalog."""

import pytest


@pytest.fixture
def units(catalog):
    return {model.name: model.ratings for model in catalog.models if model.maker == "mayr"}


def test_four_sizes_in_two_ranges_need_no_power(units):
    assert list(units) == [f"{size}/150.{torque_range}00" for size in "1234" for torque_range in "12"]
    assert {(u.technology, u.roles, u.coils, u.heat_averaging) for u in units.values()} == {
        ("hysteresis", ("clutch", "brake"), (), "mean")
    }


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("1/150.100", (0.1, 0.4, 0.59, 0.034e-3, 0.237e-3)),
        ("1/150.200", (0.4, 0.8, 0.69, 0.043e-3, 0.27e-3)),
        ("2/150.100", (0.1, 0.8, 1.28, 0.165e-3, 0.644e-3)),
        ("2/150.200", (0.8, 1.6, 1.44, 0.193e-3, 0.735e-3)),
        ("3/150.100", (0.1, 1.5, 1.72, 0.384e-3, 1.31e-3)),
        ("3/150.200", (1.5, 3, 1.97, 0.474e-3, 1.5e-3)),
        ("4/150.100", (0.2, 3, 3.04, 1.181e-3, 3.725e-3)),
        ("4/150.200", (3, 6, 3.53, 1.448e-3, 4.361e-3)),
    ],
)
def test_torque_range_mass_and_inertia(units, name, expected):
    unit = units[name]
    figures = (unit.min_torque, unit.torque, unit.mass, unit.input_inertia, unit.inertia)
    assert tuple(figure.value for figure in figures) == expected


@pytest.mark.parametrize("torque_range", ["150.100", "150.200"])
@pytest.mark.parametrize(
    ("size", "watts", "speed", "slip_time", "radial", "axial", "outline"),
    [
        (1, (70, 59, 48), 4000, 30, 105, 70, (62, 83)),
        (2, (79, 67, 55), 3500, 25, 220, 145, (77, 98)),
        (3, (90, 76, 62), 3000, 20, 340, 230, (90, 110)),
        (4, (122, 103, 84), 3000, 15, 560, 375, (113, 129)),
    ],
)
def test_limits_of_each_size(units, torque_range, size, watts, speed, slip_time, radial, axial, outline):
    unit = units[f"{size}/{torque_range}"]
    assert [band.up_to.value for band in unit.heat_by_ambient] == [25, 35, 45]
    assert tuple(band.power.value for band in unit.heat_by_ambient) == watts
    assert (unit.min_ambient.value, unit.max_ambient.value) == (0, 45)
    assert (unit.max_speed.value, unit.max_slip_time.value) == (speed, slip_time)
    assert [(point.distance.value, point.load.value) for point in unit.overhung_load] == [(100, radial)]
    assert unit.thrust_load.value == axial
    assert (unit.diameter.value, unit.length.value) == outline


@pytest.mark.parametrize(
    ("size", "key", "smallest", "largest"),
    [
        (1, "6885-1", 10, 12),
        (1, "6885-3", 13, 14),
        (2, "6885-1", 12, 17),
        # The flat key starts above 12 mm.
        (2, "6885-3", 13, 20),
        (3, "6885-1", 15, 22),
        (3, "6885-3", 15, 25),
        (4, "6885-1", 18, 35),
        (4, "6885-3", 18, 38),
    ],
)
def test_whole_bores_on_offer_for_each_keyway(catalog, size, key, smallest, largest):
    offered = [bore for bore in range(5, 45) if catalog.find(f"{size}/150.200/{bore}/{key}")]
    assert offered == list(range(smallest, largest + 1))


@pytest.mark.parametrize("printed", ["1/150.100/12/6885-1", "4/150.200/38/6885-3"])
def test_each_of_mayrs_sample_order_codes_names_one_part(catalog, printed):
    assert [catalog.parts[position].order_code for position in catalog.find(printed)] == [printed]


def test_a_bore_between_whole_sizes_is_made_to_order(catalog):
    assert catalog.bore_in("2/150.100/15.875/6885-1") == 15.875
    assert catalog.bore_in("2/150.100/17.5/6885-1") is None


def test_slip_times_are_published_for_the_high_range_alone(units):
    bases = {(name[2:], unit.max_slip_time.basis.name) for name, unit in units.items()}
    assert bases == {("150.200", "PUBLISHED"), ("150.100", "ESTIMATED")}


def test_buyers_are_told_that_a_brake_needs_one_side_fixed(units):
    assert all("fix_one_side" in {notice.code for notice in unit.notices} for unit in units.values())
