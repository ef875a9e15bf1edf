"""How a run ends: on bad input, on a fault of ours, and on a terminal or pipe that misbehaves."""

import os
import pty
import signal
import subprocess
import sys
import threading
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

import pytest

from configurator.engine import Configurator
from tests.servers import eventually

MAIN = "from configurator.cli.main import main; main()"
UNWIND = Path(__file__).parents[3] / "examples" / "unwind.yaml"
SLIP = {"role": "ROLE_BRAKE", "torque_nm": 35, "slip_speed_rpm": 65}


def process(*arguments, stdout=subprocess.PIPE, code=MAIN, **variables):
    command = [sys.executable, "-c", code, *map(str, arguments)]
    return subprocess.run(
        command, stdout=stdout, stderr=subprocess.PIPE, env=os.environ | variables, timeout=120
    )


def fields(done):
    return [line.split(": ")[0].strip() for line in done.err.splitlines()[1:]]


def test_version(run):
    assert run("--version") == (0, f"configurator {version('clutch-brake-configurator')}\n", "")


def test_help_names_every_command_and_loads_nothing_heavy():
    code = f"import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr)); {MAIN}"
    done = process("--help", code=code)
    commands = {line.split()[0] for line in done.stdout.decode().splitlines() if line.strip()}
    assert commands >= {"select", "verify", "options", "replacements", "catalog", "serve", "requote"}
    assert not {"ortools", "grpc", "numpy", "google.protobuf"} & set(done.stderr.decode().split())


def test_one_run_names_every_offending_field_once(run, request_file):
    unwind = {
        "tension": "5 furlongs",
        "line_speed_m_min": -3,
        "roll_diameter_mm": 100,
        "core_diameter_mm": 200,
    }
    done = run("select", request_file(unwind=unwind, makers=["warnr"], ambeint_c=20), "--json")
    assert (done.status, done.out) == (2, "")
    assert sorted(fields(done)) == [
        "stations[0].ambeint_c",
        "stations[0].makers[0]",
        "stations[0].unwind.core_diameter_mm",
        "stations[0].unwind.line_speed_m_min",
        "stations[0].unwind.tension_n",
    ]
    assert "did you mean 'warner'?" in done.err and "did you mean 'ambient_c'?" in done.err


def test_a_field_that_cannot_be_read_is_never_dropped_in_silence(run, request_file):
    done = run("select", request_file(continuous_slip=SLIP, ambient="warm"))
    assert (done.status, done.out, fields(done)) == (2, "", ["stations[0].ambient_c"])


def test_an_applications_faults_are_named_under_it(run, request_file):
    path = request_file(continuous_slip=SLIP | {"torque_nm": "much", "slip_speed_rpm": -1})
    done = run("replacements", "POB-5A", "--application", path)
    duty = "application.stations[0].continuous_slip"
    assert (done.status, fields(done)) == (2, [f"{duty}.torque_nm", f"{duty}.slip_speed_rpm"])


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("absent.yaml",), "absent.yaml: No such file"),
        (("examples",), "examples: "),
        ((UNWIND, "--prices", "absent.csv"), "absent.csv"),
        ((UNWIND, "--catalog", "absent"), "absent: not a folder"),
        ((UNWIND, "--units", "furlongs"), "furlongs"),
        ((UNWIND, "--json", "--units", "us"), "--units us cannot be used with --json"),
        ((UNWIND, "--json", "--rank", "2"), "--rank cannot be used with --json"),
        ((UNWIND, "--tls"), "--tls can only be used with --server"),
        ((UNWIND, "--api-key", "key"), "--api-key can only be used with --server"),
        ((UNWIND, "--server", "localhost"), "--server takes HOST:PORT"),
        ((UNWIND, "--server", ""), "--server takes HOST:PORT"),
    ],
)
def test_bad_arguments_are_named(run, arguments, words):
    done = run("select", *arguments)
    assert (done.status, done.out) == (2, "")
    assert words in done.err


def test_an_internal_error_is_one_line_and_not_a_no(run, monkeypatch):
    monkeypatch.setattr(Configurator, "configure", lambda *_: 1 / 0)
    done = run("select", UNWIND)
    assert (done.status, len(done.err.splitlines())) == (3, 1)
    assert "internal error (ZeroDivisionError" in done.err


def test_ctrl_c_stops_the_search(run, monkeypatch):
    stopped = []

    def endless_search(engine, request, call):
        signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)
        stopped.append(eventually(lambda: call.cancelled))

    monkeypatch.setattr(Configurator, "configure", endless_search)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        assert run("select", UNWIND) == (130, "", "")
    finally:
        signal.signal(signal.SIGINT, before)
    assert eventually(lambda: stopped) == [True]


def test_a_name_stays_text(run, request_file):
    name = "[red]a\x1b[2J\nb\u202e"
    answered = run("select", request_file(name=name, continuous_slip=SLIP))
    refused = run("select", request_file(continuous_slip=SLIP, makers=[name]))
    for text in (answered.out + answered.err, refused.err):
        assert "\x1b" not in text and "\u202e" not in text
    assert r"[red]a\x1b[2J\nb\u202e" in answered.out


def test_a_reader_that_has_gone_is_no_error():
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "wb") as pipe:
        done = process("select", UNWIND, stdout=pipe)
    assert (done.returncode, done.stderr) == (0, b"")


def test_output_that_cannot_be_written_is_an_error():
    with UNWIND.open("rb") as read_only:
        done = process("--version", stdout=read_only)
    assert done.returncode == 3
    assert done.stderr.startswith(b"Error: cannot write the output")


def test_an_ascii_terminal_gets_ascii(request_file):
    done = process("select", request_file(name="Bürste", continuous_slip=SLIP), PYTHONIOENCODING="ascii")
    assert (done.returncode, done.stderr) == (0, b"")
    text = done.stdout.decode("ascii")
    assert "N-m" in text and r"B\xfcrste" in text


@pytest.mark.parametrize(("no_color", "is_coloured"), [("", True), ("1", False)])
def test_a_terminal_gets_colour_unless_it_is_turned_off(no_color, is_coloured):
    ours, theirs = pty.openpty()
    command = [sys.executable, "-c", MAIN, "select", UNWIND]
    shown = b""
    with subprocess.Popen(command, stdout=theirs, env=os.environ | {"NO_COLOR": no_color}):
        os.close(theirs)
        # Linux ends a terminal whose other side has closed with an error.
        with suppress(OSError):
            while chunk := os.read(ours, 4096):
                shown += chunk
    os.close(ours)
    assert b"Bill of materials" in shown
    assert (b"\x1b[" in shown) == is_coloured


def test_closed_standard_input_is_bad_input(run, monkeypatch):
    monkeypatch.setattr(sys, "stdin", None)
    done = run("select", "-")
    assert done.status == 2
    assert "standard input: is closed" in done.err


def test_an_error_never_goes_among_the_answer(run, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", None)
        assert run("select", "absent.yaml")[:2] == (2, "")


def test_a_dash_is_not_taken_for_a_sheets_name(run):
    done = run("select", "examples/unwind.yaml", "--sheet", "-")
    assert (done.status, done.out) == (2, "")
    assert "--sheet needs a file's name" in done.err
