import pytest

from catalog.loader import load_catalog
from catalog.proofreading import proofread
from tests.catalog.made_up_files import MadeUpFiles, write_file


def findings(files, folder, *overlays):
    return proofread(load_catalog([files.write(folder / "base"), *overlays], built_in=False))


def places(found):
    return {(finding.part, finding.field) for finding in found}


def coil(current="1 A", resistance="24 ohm"):
    return [{"volts": "24 V", "current": current, "resistance": resistance}]


def test_the_built_in_catalog_is_sound():
    assert proofread(load_catalog()) == []


def test_the_made_up_catalog_is_sound(tmp_path):
    assert findings(MadeUpFiles(), tmp_path) == []


# PB-1, PB-2 and PB-4 give 10, 20 and 40 N·m, and weigh 3, 6 and 12 kg. PB-2 draws 1 A through 24 Ω.
MISPRINTS = [
    ("PB-2", {"coils": coil(current="2.5 A")}, "coils", "V = I·R fails: 2.5 A × 24 Ω is 60 V"),
    ("PB-2", {"coils": coil(resistance="2.4 ohm")}, "coils", "V = I·R"),
    ("PB-2", {"coil_power": "28 W"}, "coil_power", "W = V·I"),
    ("PB-2", {"coils": [{"volts": "24 V", "resistance": "12 ohm"}]}, "coil_power", "is 48 W, not 24 W"),
    ("PB-2", {"hot_coil_power": "30 W", "cold_coil_factor": 1.2}, "hot_coil_power", "warming"),
    ("PB-2", {"hot_coil_power": "2 W", "cold_coil_factor": 1.2}, "hot_coil_power", "warming"),
    ("PB-2", {"torque": "2 Nm"}, "torque", "below the 10 N·m of PB-1"),
    ("PB-2", {"min_torque": "20 Nm"}, "min_torque", "not below torque"),
    ("PB-2", {"min_torque_share": "300 %"}, "min_torque_share", "not below"),
    ("PB-2", {"emergency_torque": "19 Nm"}, "emergency_torque", "below torque"),
    ("PB-2", {"min_slip_speed": "3000 rpm"}, "min_slip_speed", "not below max_speed"),
    ("PB-2", {"min_ambient": "40 °C", "max_ambient": "0 °C"}, "min_ambient", "not below"),
    ("PB-2", {"air_gap": "2 mm", "max_air_gap": "0.5 mm"}, "air_gap", "not below"),
    ("PB-2", {"energy_limit": "9 kJ", "wear_work": "2 J"}, "energy_limit", "not below"),
    ("PB-2", {"max_on_time": "800 %"}, "max_on_time", "all the time"),
    ("PB-2", {"min_service_factor": 0.2}, "min_service_factor", "below 1"),
    ("PB-2", {"max_speed": "18000 rpm"}, "max_speed", "above the 1900 rpm of the smaller PB-1"),
    ("PB-2", {"inertia": "0.0002 kg·m²"}, "inertia", "below the 0.001 kg·m² of the smaller PB-1"),
    ("PB-4", {"inertia": "0.04 kg·m²"}, "inertia", "too great a step"),
    # All of 12 kg on a rim of 180 mm gives 0.097 kg·m².
    ("PB-4", {"input_inertia": "0.1 kg·m²"}, "input_inertia", "implausible"),
    ("PB-1", {"input_inertia": "0.001 kg·cm²"}, "input_inertia", "implausible"),
    ("PB-2", {"mass": "0.6 kg"}, "mass", "below the 3 kg"),
    # Solid steel of 180 by 100 mm weighs 20 kg.
    ("PB-4", {"mass": "26.5 kg"}, "mass", "solid metal"),
    ("PB-2", {"heat_curve": [{"speed": 1000, "power": 20}]}, "heat_curve", "below the 100 W"),
    ("PB-4", {"heat_curve": [{"speed": 1000, "power": 4000}]}, "heat_curve", "too great a step"),
    ("PB-2", {"standstill_heat": "150 W"}, "standstill_heat", "when turning"),
    (
        "PB-2",
        {"overhung_load": [{"distance": 10, "load": 50}, {"distance": 30, "load": 400}]},
        "overhung_load",
        "rises with distance",
    ),
    (
        "PB-2",
        {"speed_coefficients": [{"speed": 50, "coefficient": 1}, {"speed": 100, "coefficient": 2}]},
        "speed_coefficients",
        "rises with speed",
    ),
    (
        "PB-2",
        {"heat_curve": None, "heat_by_ambient": [{"up_to": f"{n} °C", "power": n} for n in (25, 35)]},
        "heat_by_ambient",
        "rises with ambient",
    ),
    ("PB-2", {"shaft": [{"kind": "bore", "diameter": "20 in"}]}, "shaft", "outer diameter"),
    (
        "PB-2",
        {"shaft": [{"kind": "bore", "diameter": "20 mm", "up_to": "150 mm"}]},
        "shaft",
        "outer diameter",
    ),
    (
        "PB-2",
        {"shaft": [{"kind": "bore", "diameter": "0.625 in", "limits": ["0.6252 in", "6.260 in"]}]},
        "shaft",
        "a limit",
    ),
    ("PB-2", {"pilot": "500 mm"}, "pilot", "outer diameter"),
]


@pytest.mark.parametrize(("model", "misprint", "field", "words"), MISPRINTS)
def test_a_planted_misprint_is_found(tmp_path, model, misprint, field, words):
    found = findings(MadeUpFiles().change(model, **misprint), tmp_path)
    prefix = f"{tmp_path / 'base' / 'brakes.yaml'}: {model}: {field}: "
    assert [line for line in map(str, found) if line.startswith(prefix) and words in line], found


EVERY_BRAKE = ("PB-1", "PB-2", "PB-4")
GAPS = [
    ("DRIVE", {"function": "on_off"}, EVERY_BRAKE, "coils"),
    ("DRIVE", {"output_volts": ["90 V"]}, EVERY_BRAKE, "coils"),
    ("DRIVE", {"withdrawn": True}, EVERY_BRAKE, "coils"),
    ("DRIVE", {"capacity": "24 W"}, ["PB-4"], "coils"),
    ("DRIVE", {"capacity": None, "current": "0.5 A"}, ["PB-2", "PB-4"], "coils"),
    ("DRIVE", {"capacity": None, "fits": [{"models": ["PB-1"]}]}, ["PB-2", "PB-4"], "coils"),
    ("DRIVE", {"capacity": "24 W", "fits": [{"models": ["PB-4"]}]}, ["PB-4"], "coils"),
    ("*", {"technology": "friction"}, EVERY_BRAKE, "coils"),
    ("FOOT", {"fits": [{"models": ["PB-1", "PB-4"]}]}, ["PB-2"], "mountings"),
    ("FOOT", {"kind": "torque_arm"}, EVERY_BRAKE, "mountings"),
    ("JAW", {"torque": "39 Nm"}, ["PB-4"], "shaft"),
    ("JAW", {"max_bore": "19 mm"}, ["PB-2", "PB-4"], "shaft"),
    ("JAW", {"fits": [{"models": ["PB-2", "PB-4"]}]}, ["PB-1"], "shaft"),
]


@pytest.mark.parametrize(("part", "change", "models", "field"), GAPS)
def test_a_unit_that_cannot_be_completed_is_found(tmp_path, part, change, models, field):
    found = findings(MadeUpFiles().change(part, **change), tmp_path)
    assert places(found) == {(model, field) for model in models}


def test_a_withdrawn_unit_needs_no_control(tmp_path):
    files = MadeUpFiles().change("DRIVE", capacity="24 W").change("PB-4", withdrawn=True)
    assert findings(files, tmp_path) == []


def test_rounding_and_equal_ratings_are_no_faults(tmp_path):
    files = MadeUpFiles().change("PB-2", coils=coil(resistance="25 ohm"), mass="3 kg", max_speed="1900 rpm")
    assert findings(files, tmp_path) == []


def test_a_figure_marked_as_printed_is_a_documented_exception(tmp_path):
    light = {"value": "2.5 kg", "reason": "as printed; this size alone has an aluminium housing"}
    assert findings(MadeUpFiles().change("PB-2", mass=light), tmp_path) == []


@pytest.mark.parametrize("basis", ["published", "corrected", "estimated"])
def test_any_other_reason_excuses_nothing(tmp_path, basis):
    light = {"value": "2.5 kg", "basis": basis, "reason": "taken from a drawing"}
    assert places(findings(MadeUpFiles().change("PB-2", mass=light), tmp_path)) == {("PB-2", "mass")}


def test_sizes_are_compared_only_within_a_series(tmp_path):
    files = MadeUpFiles().change("PB-2", mass="2.5 kg", series="aluminium")
    assert findings(files, tmp_path) == []


def test_a_model_added_to_a_family_need_not_be_its_largest(tmp_path):
    added = MadeUpFiles()
    rows = added.table["rows"]
    added.brakes["models"] = ["PB-1S"]
    added.table["rows"] = {"PB-1S": rows["*"] | rows["PB-1"]}
    overlay = write_file(tmp_path / "overlay" / "added.yaml", added.brakes)
    assert findings(MadeUpFiles(), tmp_path, overlay) == []


# What the makers really printed, laid back over the built-in catalog.
@pytest.mark.parametrize(
    ("maker", "model", "printed", "field"),
    [
        ("warner", "POB-5", {"inertia": "0.0249 lb·ft²"}, "inertia"),
        (
            "warner",
            "MPC25-1",
            {"coils": [{"volts": "90 V", "current": "0.533 A", "resistance": "430 ohm"}]},
            "coils",
        ),
        ("warner", "POB-0.3", {"heat_curve": [{"speed": "1000 rpm", "power": "105 W"}]}, "heat_curve"),
        ("sinfonia", "PMC-10A3", {"inertia": "0.7 kg·m²"}, "inertia"),
    ],
)
def test_the_makers_own_misprints_are_found(tmp_path, maker, model, printed, field):
    table = {"source": "as printed", "rows": {model: printed}}
    overlay = write_file(tmp_path / "printed.yaml", {"format_version": 1, "maker": maker, "tables": [table]})
    found = proofread(load_catalog([overlay]))
    assert [finding for finding in found if finding.field == field and model in str(finding)], found
