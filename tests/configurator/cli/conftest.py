import json
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml

from configurator.cli.main import main
from configurator.engine import Configurator

ROOT = Path(__file__).parents[3]


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def prose(self):
        """The output without its line breaks and padding."""
        return " ".join(self.out.split())


@pytest.fixture
def run(capsys, monkeypatch, engine, priced):
    """Runs the command in this process, from the root of the checkout."""
    monkeypatch.chdir(ROOT)
    monkeypatch.delenv("CONFIGURATOR_API_KEY", raising=False)
    load, loaded = Configurator.load, {((), ()): engine, ((), ("sample",)): priced}

    # Loading is most of a run's time, and an engine never changes.
    def load_once(catalogs, prices):
        return loaded.get((tuple(catalogs), tuple(prices))) or load(catalogs, prices)

    monkeypatch.setattr(Configurator, "load", load_once)

    def run_command(*arguments):
        with pytest.raises(SystemExit) as end:
            main([str(argument) for argument in arguments])
        return Run(end.value.code, *capsys.readouterr())

    return run_command


@pytest.fixture
def request_file(tmp_path):
    """Writes a request of one station, with any fields of the whole request in `whole`."""

    def write(whole=(), **station):
        path = tmp_path / "request.yaml"
        request = {"stations": [station], "supply": {"ac_volts": 230}, **dict(whole)}
        path.write_text(yaml.safe_dump(request, sort_keys=False), encoding="utf-8")
        return path

    return write
