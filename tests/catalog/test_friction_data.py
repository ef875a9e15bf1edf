"""KEB's and Miki Pulley's built-in data, against figures that a model read from their catalogs."""

from collections import Counter

import pytest

from catalog.figures import Basis

INCH_MM = 25.4
POUND_KG = 0.45359237


def ratings(catalog, name):
    (model,) = (model for model in catalog.models if model.name == name)
    return model.ratings


def variants(catalog, name):
    return [variant for variant in catalog.variants if variant.name == name]


def values(record, *fields):
    return tuple(getattr(record, field).value for field in fields)


def notices(record):
    return {notice.code for notice in record.notices}


def control(catalog, name):
    (accessory,) = (accessory for accessory in catalog.accessories if accessory.name == name)
    return accessory


def test_every_model_and_option_is_entered(catalog):
    models = [model for model in catalog.models if model.maker in ("keb", "miki")]
    counts = Counter(model.family for model in models)
    options = Counter(variant.model.family for variant in catalog.variants)
    assert {family: (count, options[family]) for family, count in counts.items()} == {
        # Ten designs in five sizes and three in size 11, each at five voltages.
        "Combibox 09": (53, 265),
        "Combibox 10": (53, 265),
        # Sizes 02 to 05 have 1, 1, 3 and 4 keyed bores, and 1, 1, 2 and 2 plain ones.
        # Types 13 and 15 give 9 each, type 11 gives 27, types 33 and 35 give 6 each, and type 31 gives 16.
        "102": (24, 73),
        "CYT": (5, 9),
        "112": (12, 22),
        "101": (12, 16),
        "111": (12, 20),
    }


@pytest.mark.parametrize(
    ("size", "torque", "watts", "heat", "delays", "gaps"),
    [
        ("06", 7, (15, 12), (81, 59), (0.050, 0.045), (0.20, 0.6)),
        ("07", 15, (20, 16), (114, 80), (0.090, 0.050), (0.30, 0.9)),
        ("08", 30, (28, 21), (161, 114), (0.100, 0.070), (0.35, 1.05)),
        ("09", 65, (35, 28), (228, 164), (0.200, 0.150), (0.35, 1.05)),
        ("10", 130, (50, 38), (323, 236), (0.250, 0.180), (0.40, 1.2)),
        ("11", 250, (68, 50), (458, 339), (0.280, 0.210), (0.50, 1.5)),
    ],
)
def test_combibox_ratings(catalog, size, torque, watts, heat, delays, gaps):
    module = ratings(catalog, f"{size}.10.370")
    assert module.roles == ("clutch_brake",)
    assert values(module, "torque", "max_speed", "min_service_factor") == (torque, 3000, 2)
    assert values(module, "coil_power", "brake_coil_power") == watts
    assert values(module, "heat", "brake_heat") == heat
    assert values(module, "delay", "brake_delay") == delays
    assert values(module, "air_gap", "max_air_gap") == gaps

    clutch = ratings(catalog, f"{size}.09.370")
    assert clutch.roles == ("clutch",)
    assert values(clutch, "torque", "coil_power", "heat", "delay") == (torque, watts[0], heat[0], delays[0])
    assert (clutch.brake_coil_power, clutch.brake_heat, clutch.brake_delay) == (None, None, None)


def test_combibox_figures_with_lost_exponents_are_estimates(catalog):
    module = ratings(catalog, "08.10.370")
    fields = ("inertia", "input_inertia", "energy_limit", "wear_work_per_tenth_mm")
    assert values(module, *fields) == (8.59e-4, 7.78e-4, 4800, 25.3e6)
    assert {getattr(module, field).basis for field in fields} == {Basis.ESTIMATED}


@pytest.mark.parametrize(
    ("name", "input_side", "output_side", "inches", "style", "pounds"),
    [
        ("06.10.360", ("shaft", None), ("shaft", None), 0.5, "flange", 5.7),
        ("08.10.370", ("shaft", None), ("shaft", None), 0.875, "foot", 16.5),
        ("06.10.440", ("bore", "56C"), ("shaft", None), 0.625, "flange", 6.2),
        ("10.09.490", ("shaft", None), ("bore", "215TC"), 1.375, "flange", 50.6),
        ("09.10.520", ("bore", "182TC"), ("bore", "182TC"), 1.125, "flange", 30.8),
        ("07.10.570", ("shaft", None), ("shaft", "56C"), 0.625, "flange", 8.8),
        ("08.09.580", ("shaft", None), ("shaft", "145TC"), 0.875, "foot", 18.0),
        ("06.10.620", ("shaft", None), ("bore", None), 0.5, "flange", 5.2),
        ("09.10.630", ("shaft", None), ("bore", None), 1.125, "foot", 27.5),
        ("08.10.670", ("bore", "145TC"), ("shaft", "145TC"), 0.875, "flange", 19.1),
    ],
)
def test_combibox_designs(catalog, name, input_side, output_side, inches, style, pounds):
    module = ratings(catalog, name)
    ends = (*module.shaft, *module.output_shaft)
    assert [(end.kind, end.nema_frame) for end in ends] == [input_side, output_side]
    assert [end.diameter.value for end in ends] == pytest.approx([inches * INCH_MM] * 2)
    assert {end.key for end in ends} == {"ansi"}
    assert [mount.style for mount in module.mountings] == [style]
    assert module.mass.value == pytest.approx(pounds * POUND_KG)


def test_every_combibox_bore_clears_its_shaft_by_under_two_thousandths(catalog):
    modules = [model.ratings for model in catalog.models if model.maker == "keb"]
    bores = [end for each in modules for end in (*each.shaft, *each.output_shaft) if end.kind == "bore"]
    # Seven bored sides in five sizes, and size 11's design 670, in two types.
    assert len(bores) == (7 * 5 + 1) * 2
    for bore in bores:
        low, high = (limit.value for limit in bore.limits)
        assert bore.diameter.value < low < high < bore.diameter.value + 0.002 * INCH_MM


def test_combibox_size_11_has_no_made_up_mass_or_size(catalog):
    module = ratings(catalog, "11.10.670")
    assert (module.mass, module.length, module.diameter) == (None, None, None)
    assert module.shaft[0].nema_frame == "254TC"
    assert values(module, "pilot", "bolt_circle") == pytest.approx((8.5 * INCH_MM, 7.25 * INCH_MM))


def test_combibox_order_code_leaves_out_the_voltage_and_says_so(catalog):
    options = variants(catalog, "08.10.370")
    assert [option.coil.volts.value for option in options] == [6, 12, 24, 48, 95]
    assert {option.order_code for option in options} == {"08.10.370"}
    assert "state_coil_voltage" in notices(options[0].model.ratings)


AT_95_VOLTS = {(size, 95) for size in ("06", "07", "08", "09", "10", "11")}


@pytest.mark.parametrize(
    ("name", "function", "mains", "coils"),
    [
        ("01.91.010-0019", "on_off", [120], AT_95_VOLTS),
        ("02.91.010-0019", "on_off", [230], AT_95_VOLTS),
        ("05.91.010-0009", "adjustable", [120], AT_95_VOLTS),
        ("33.94", "rapid", [], {("06", 12), ("07", 12), ("08", 12)}),
        ("32.94", "rapid", [], {("06", 12), ("07", 12), ("08", 24), ("09", 24), ("10", 24), ("11", 24)}),
    ],
)
def test_keb_controls_serve_the_listed_coils(catalog, name, function, mains, coils):
    accessory = control(catalog, name)
    paired = filter(accessory.is_paired_with, catalog.variants)
    assert {(variant.name[:2], variant.coil.volts.value) for variant in paired} == coils
    assert accessory.entry.function == function
    assert [volts.value for volts in accessory.entry.ac_volts] == mains
    assert accessory.capacity(95) is None


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("102-02-13", (0.4, 6, 10000, 6.75e-7, 1500, 2e6, 0.009, 0.010, 0.075, 80)),
        ("102-03-15", (0.6, 6, 500, 1.95e-6, 2300, 3e6, 0.009, 0.013, 0.105, 80)),
        ("102-04-33", (1.2, 8, 500, 4.38e-6, 4500, 6e6, 0.011, 0.017, 0.183, 80)),
        ("102-05-11", (2.4, 10, 10000, 1.38e-5, 9000, 9e6, 0.012, 0.019, 0.325, 80)),
        ("102-05-31", (2.4, 10, 500, 1.38e-5, 9000, 9e6, 0.012, 0.019, 0.336, 80)),
        ("CYT-025-33B", (0.4, 4.5, 3600, 1.00e-6, 800, 1e6, 0.014, 0.014, 0.07, 50)),
        ("CYT-03-33M", (0.5, 5.5, 500, 1.30e-6, 900, 1.5e6, 0.015, 0.015, 0.11, 50)),
        ("CYT-04-33B", (1.0, 5.9, 3600, 5.15e-6, 1900, 2e6, 0.030, 0.010, 0.26, 50)),
        ("112-02-12", (0.4, 6, 10000, 1.00e-6, 1500, 2e6, 0.004, 0.006, 0.057, 80)),
        ("112-05-13", (2.4, 10, 10000, 9.08e-6, 9000, 9e6, 0.010, 0.013, 0.200, 80)),
    ],
)
def test_miki_micro_ratings(catalog, name, expected):
    fields = ("torque", "coil_power", "max_speed", "inertia", "energy_limit", "wear_work")
    assert values(ratings(catalog, name), *fields, "delay", "rise_time", "mass", "max_on_time") == expected


def test_miki_rotor_inertia_with_a_damaged_exponent_is_corrected(catalog):
    rotor = ratings(catalog, "102-02-13").input_inertia
    assert (rotor.value, rotor.basis) == (2.45e-6, Basis.CORRECTED)


def test_every_miki_unit_has_the_makers_method_and_no_heat_rating(catalog):
    units = [model.ratings for model in catalog.models if model.maker == "miki"]
    assert {values(unit, "min_service_factor", "min_ambient", "max_ambient") for unit in units} == {
        (1.5, -10, 40)
    }
    assert {(unit.heat, unit.shaft_tolerances_published) for unit in units} == {(None, True)}


@pytest.mark.parametrize(
    "printed",
    [
        "102-03-13 24V 6 DIN",
        "102-03-15 24V R6DIN A6",
        "102-03-11 24V R 6 DIN A 6 DIN",
        "102-03-33 24V 6",
        "102-03-35 24V R 6 A 6",
        "CYT-025-33B 24V 6",
        "112-03-12 24V 6 DIN",
        "112-03-11 24V 6 DIN",
    ],
)
def test_each_of_mikis_sample_order_codes_names_one_part(catalog, printed):
    (position,) = catalog.find(printed)
    part = catalog.parts[position]
    assert part.name == printed.split()[0]
    assert "confirm_order_code" not in notices(part.model.ratings)


@pytest.mark.parametrize("name", ["102-03-31", "112-03-13", "CYT-03-33B", "CYT-04-33M"])
def test_an_order_code_with_no_printed_sample_asks_to_be_confirmed(catalog, name):
    assert "confirm_order_code" in notices(ratings(catalog, name))


@pytest.mark.parametrize(
    ("name", "endings"),
    [
        ("102-02-13", ["5"]),
        ("102-04-13", ["8DIN", "10DIN", "10JIS"]),
        ("102-05-35", ["R10 A10", "R15 A15"]),
        ("112-05-11", ["10DIN", "10JIS", "15DIN", "15JIS"]),
        ("CYT-04-33M", ["8", "10"]),
    ],
)
def test_miki_bores_and_keyways(catalog, name, endings):
    assert [option.order_code for option in variants(catalog, name)] == [f"{name} 24V {e}" for e in endings]


@pytest.mark.parametrize(
    ("name", "style", "needs", "ends"),
    [
        ("102-04-13", "flange", None, {("bore", "flange")}),
        ("102-04-11", "flange", None, {("bore", "bore")}),
        ("102-04-35", "shaft", "torque_arm", {("bore", "flange")}),
        ("102-04-31", "shaft", "torque_arm", {("bore", "bore")}),
        ("CYT-03-33B", "shaft", "torque_arm", {("bore", "flange")}),
        ("112-04-12", "flange", None, {("bore", None)}),
        ("112-04-13", "flange", None, {("flange", None)}),
        ("111-10-13", "flange", None, {("flange", None)}),
    ],
)
def test_how_miki_types_meet_the_machine(catalog, name, style, needs, ends):
    assert [(mount.style, mount.needs) for mount in ratings(catalog, name).mountings] == [(style, needs)]
    options = variants(catalog, name)
    assert {(each.shaft.kind, each.output_shaft and each.output_shaft.kind) for each in options} == ends


@pytest.mark.parametrize(
    ("name", "expected", "inertia", "bores"),
    [
        ("101-08-13", (10, 60e6, 0.023, 0.028), None, [15, 20]),
        ("101-10-13", (20, 130e6, 0.025, 0.038), 6.78e-4, [20, 25]),
        ("101-12-11", (40, 250e6, 0.040, 0.075), None, [None]),
        ("101-16-15", (80, 470e6, 0.050, 0.110), 6.3e-3, [30]),
        ("111-10-11", (20, 130e6, 0.018, 0.038), 6.63e-4, [20, 25]),
        ("111-12-12", (40, 250e6, 0.027, 0.063), 1.81e-3, [25, 30]),
        ("111-16-11", (80, 470e6, 0.035, 0.092), None, [30, 40]),
    ],
)
def test_miki_standard_sizes_have_only_what_the_catalog_gives(catalog, name, expected, inertia, bores):
    unit = ratings(catalog, name)
    assert values(unit, "torque", "wear_work", "delay", "rise_time") == expected
    assert (unit.inertia and unit.inertia.value) == inertia
    assert [end.diameter and end.diameter.value for end in unit.shaft] == bores
    assert {end.key for end in unit.shaft} == {None}
    assert (unit.mass, unit.max_speed, unit.coil_power, unit.energy_limit) == (None, None, None, None)
    assert "state_bore" in notices(unit)


@pytest.mark.parametrize(
    ("kind", "notice"), [("BE", "switching_relay_needed"), ("BER", "switching_relay_included")]
)
@pytest.mark.parametrize(
    ("size", "watts", "unit_sizes"),
    [("05", 25, {"02", "025", "03", "04", "05", "08", "10"}), ("10", 50, {"12", "16"}), ("20", 100, set())],
)
def test_miki_supplies(catalog, kind, notice, size, watts, unit_sizes):
    supply = control(catalog, f"{kind}-{size}")
    assert supply.capacity(24).value == watts
    assert [volts.value for volts in supply.entry.ac_volts] == [100, 200]
    assert notices(supply.entry) == {notice}
    assert {unit.name.split("-")[1] for unit in filter(supply.is_paired_with, catalog.variants)} == unit_sizes


def test_miki_fits_that_its_table_of_tolerances_does_not_cover_are_told(catalog):
    def told(code):
        return {model.name for model in catalog.models if code in notices(model.ratings)}

    assert told("press_fit") == {"102-02-13", "102-02-15", "102-02-11", "112-02-12"}
    assert told("armature_seat") == {f"102-0{size}-{kind}" for size in "2345" for kind in (15, 35)}


def test_every_miki_order_code_has_the_voltage_or_asks_for_it(catalog):
    bare = [part for part in catalog.variants if part.maker == "miki" and "24V" not in part.order_code]
    assert {part.model.family for part in bare} == {"101", "111"}
    assert all(any("24 V" in notice.text for notice in part.model.ratings.notices) for part in bare)
