"""Real server processes for tests, on free loopback ports."""

import json
import os
import subprocess
import sys
import threading
import time
from contextlib import contextmanager

import psutil

PATIENCE_S = 120
SERVE = [sys.executable, "-c", "from configurator.cli.main import main; main()", "serve"]


def eventually(condition, what="the condition"):
    """The condition's value, once it is true."""
    deadline = time.monotonic() + PATIENCE_S
    while not (value := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.02)
    return value


def environment(added=None):
    """This process's variables without any of the server's settings, and with those added."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith("CONFIGURATOR_")}
    return kept | {name: str(value) for name, value in (added or {}).items()}


class Server:
    """`address` is HOST:PORT for gRPC. `http_url` has no slash at its end. `lines` is all that it printed."""

    def __init__(self, process):
        self.process = process
        self.lines = []
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    def _read(self):
        for line in self.process.stdout:
            self.lines.append(line.rstrip("\n"))

    @property
    def log(self):
        return "\n".join(self.lines)

    def events(self, event, **fields):
        """The log's lines of that event with those values, so far."""
        wanted = {"event": event, **fields}.items()
        return [e for line in self.lines[:] if line[:1] == "{" and wanted <= (e := json.loads(line)).items()]

    def wait_for(self, event, count=1, **fields):
        """The log's `count`th line of that event with those values."""

        def found():
            has_ended = not self._reader.is_alive()
            events = self.events(event, **fields)[count - 1 :]
            assert events or not has_ended, f"the server ended without {event!r}:\n{self.log}"
            return events

        return eventually(found, f"{event!r} in the log")[0]

    @property
    def workers(self):
        """The living workers, as psutil processes."""
        started = {event["worker"] for event in self.events("worker started")}
        return [child for child in psutil.Process(self.process.pid).children() if child.pid in started]

    def wait(self):
        """Its exit status, once it has ended and its log is complete."""
        status = self.process.wait(PATIENCE_S)
        self._reader.join(PATIENCE_S)
        return status


@contextmanager
def running_server(*flags, env=None, command=SERVE):
    """Run `configurator serve` with gRPC, HTTP and metrics ports, unless the flags choose their own."""
    ports = {f"CONFIGURATOR_{name}": 0 for name in ("PORT", "HTTP_PORT", "METRICS_PORT")}
    with subprocess.Popen(
        [*command, *map(str, flags)],
        env=environment(ports | (env or {})),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    ) as process:
        server = Server(process)
        try:
            serving = server.wait_for("serving")
            server.address = serving["address"]
            server.http_url = serving.get("http_url", "").rstrip("/")
            server.health_address = serving.get("health_address")
            server.metrics_url = serving.get("metrics_url")
            yield server
        finally:
            process.kill()
            server.wait()
