"""--server, against real server processes."""

import socket

import pytest

from tests.certificates import write_certificates
from tests.servers import running_server

pytestmark = pytest.mark.xdist_group("command line against a server")

KEY = "a-key-for-these-tests-only"
UNWIND = "examples/unwind.yaml"


@pytest.fixture(scope="module")
def server():
    with running_server("--prices", "sample", env={"CONFIGURATOR_API_KEYS": f"tests {KEY}"}) as running:
        yield ("--server", running.address, "--api-key", KEY)


@pytest.fixture
def closed_port():
    """Bound and never listening, so nothing else can be there."""
    with socket.socket() as holder:
        holder.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{holder.getsockname()[1]}"


@pytest.mark.parametrize(
    ("command", "status"),
    [
        (("select", UNWIND), 0),
        (("select", "examples/machine.yaml", "--json"), 0),
        (("select", "examples/infeasible.yaml", "--units", "us"), 1),
        (("verify", "examples/verify.yaml"), 1),
        (("verify", UNWIND), 2),
        (("options", "examples/options.yaml"), 0),
        (("replacements", "POB-5A", "--application", "examples/verify.yaml"), 0),
        (("catalog", "list", "--maker", "keb"), 0),
        (("catalog", "show", "POB-5A"), 0),
        (("catalog", "show", "POB-5AA"), 2),
    ],
    ids=lambda value: " ".join(value) if isinstance(value, tuple) else None,
)
def test_a_server_gives_the_same_output_and_status(run, server, command, status):
    remote = run(*command, *server)
    assert remote.status == status
    assert remote == run(*command, "--prices", "sample")


def test_the_servers_faults_are_merged_with_the_readers(run, server, request_file):
    path = request_file(unwind={"tension": "5 furlongs", "line_speed_m_min": -3}, makers=["warnr"])
    remote = run("select", path, *server)
    assert remote == run("select", path)
    assert all(word in remote.err for word in ("furlongs", "line_speed_m_min", "roll_diameter_mm", "warnr"))


def test_a_servers_answer_makes_the_same_sheet(run, server, tmp_path):
    run("select", UNWIND, "--sheet", tmp_path / "remote.html", *server)
    run("select", UNWIND, "--sheet", tmp_path / "local.html", "--prices", "sample")
    assert (tmp_path / "remote.html").read_bytes() == (tmp_path / "local.html").read_bytes()


def test_the_key_comes_from_its_variable(run, server, monkeypatch):
    monkeypatch.setenv("CONFIGURATOR_API_KEY", KEY)
    assert run("select", UNWIND, *server[:2]).status == 0


@pytest.mark.parametrize("key", [(), ("--api-key", "not-the-key-at-all"), ("--api-key", "schlüssel")])
def test_a_missing_or_wrong_key_is_bad_input_and_is_not_echoed(run, server, key):
    done = run("select", UNWIND, *server[:2], *key)
    assert (done.status, done.out) == (2, "")
    assert "API key" in done.err and not any(word in done.err for word in key[1:])


@pytest.mark.parametrize("flag", [("--prices", "sample"), ("--catalog", "examples/catalog")])
def test_a_local_flag_is_refused_and_not_ignored(run, server, flag):
    done = run("select", UNWIND, *server, *flag)
    assert (done.status, done.out) == (2, "")
    assert f"{flag[0]} cannot be used with --server" in done.err


def test_an_unreachable_server_is_not_a_no(run, closed_port):
    done = run("select", UNWIND, "--server", closed_port)
    assert (done.status, done.out, len(done.err.splitlines())) == (3, "", 1)
    assert f"cannot reach a server at {closed_port}" in done.err


def test_the_files_own_faults_are_named_even_with_no_server(run, closed_port, request_file):
    done = run("select", request_file(ambeint_c=20), "--server", closed_port)
    assert done.status == 2
    assert "cannot reach" in done.err and "ambeint_c" in done.err


def test_mutual_tls(run, tmp_path):
    files = write_certificates(tmp_path)
    ca, client = files.ca, files.client_cert
    serving = ("--tls-cert", files.server_cert, "--tls-key", files.server_key, "--tls-client-ca", ca)
    with running_server(*serving) as server:
        select = ("select", UNWIND, "--server", server.address)
        trusting = (*select, "--ca-cert", ca)
        mutual = run(*trusting, "--client-cert", client, "--client-key", files.client_key)
        assert mutual == run("select", UNWIND)
        assert [run(*flags).status for flags in (select, (*select, "--tls"), trusting)] == [3, 3, 3]
        assert "go together" in run(*trusting, "--client-cert", client).err
        assert "--ca-cert: examples/unwind.yaml holds no certificate" in run(*select, "--ca-cert", UNWIND).err
