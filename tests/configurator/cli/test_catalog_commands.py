import pytest

from tests.catalog.made_up_files import MadeUpFiles


def test_list_follows_every_page(run, catalog):
    done = run("catalog", "list", "--json")
    assert len(catalog.parts) > 500
    assert [part["part_id"] for part in done.json["parts"]] == sorted(part.part_id for part in catalog.parts)
    assert done.json["next_page_token"] == ""


def test_list_filters(run):
    # 30 lb-ft is 40.7 N·m, so of Sinfonia's POB only the 50 and 100 N·m sizes are in range.
    limits = ("--min-torque", "30 lb-ft", "--max-torque", "100 Nm")
    done = run(
        "catalog", "list", "POB-*", "--maker", "sinfonia", "--role", "brake", "--kind", "unit", *limits
    )
    assert done.status == 0
    assert "2 parts." in done.out
    assert "sinfonia:POB-10:24V POB-10 100 N·m sinfonia:POB-5A:24V POB-5A 50 N·m" in done.prose


def test_an_empty_list_is_a_no(run):
    assert run("catalog", "list", "--maker", "mayr", "--kind", "control").status == 1


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("list", "--maker", "warnr"), "did you mean 'warner'?"),
        (("list", "--min-torque", "5"), "has no unit"),
        (("show", "POB-5AA"), "did you mean 'POB-5A'?"),
        (("show", "POB-10"), "sinfonia:POB-10:24V, warner:POB-10:24V"),
        (("check", "--catalog", ""), "--catalog was given an empty name"),
        (("list", "--prices", ""), "a price book was given an empty name"),
        (("check", "--catalog", "absent"), "absent: not a folder"),
    ],
)
def test_bad_input_is_named(run, arguments, words):
    done = run("catalog", *arguments)
    assert (done.status, done.out) == (2, "")
    assert words in done.err


def test_show_gives_ratings_with_their_basis_and_source(run):
    done = run("catalog", "show", "warner:POB-5:24V", "--units", "us")
    assert done.status == 0
    assert "torque 36 lb·ft" in done.prose
    assert "inertia 0.249 lb·ft² corrected" in done.prose
    assert "Shaft shaft, 0.9843 in, old JIS key" in done.prose
    assert "[1] Warner Electric" in done.prose


def test_choices_are_read_in_any_letter_case(run):
    typed = run("catalog", "list", "PMC-*", "--role", "Brake", "--kind", "Unit", "--units", "US")
    assert typed.status == 0
    assert typed == run("catalog", "list", "PMC-*", "--role", "brake", "--kind", "unit", "--units", "us")


def test_check_passes_the_built_in_catalog(run):
    done = run("catalog", "check")
    assert (done.status, len(done.out.splitlines())) == (0, 1)
    assert "no faults" in done.out


def test_check_names_a_misprint_in_an_overlay(run, tmp_path):
    MadeUpFiles().change("PB-2", coil_power="28 W").write(tmp_path)
    done = run("catalog", "check", "--catalog", tmp_path)
    assert done.status == 1
    assert done.out.startswith(f"{tmp_path / 'brakes.yaml'}: PB-2: coil_power: W = V·I fails")
    assert "1 fault in" in done.out
