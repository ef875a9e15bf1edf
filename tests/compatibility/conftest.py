import shutil
from pathlib import Path

import pytest

from tests.servers import running_server


@pytest.fixture(scope="session")
def stored():
    """A file of each format as release 1.0 read it. These are never edited."""
    return Path(__file__).parent / "version-1"


@pytest.fixture
def copied(stored, tmp_path):
    return shutil.copytree(stored, tmp_path / "copy")


@pytest.fixture(scope="session")
def server(stored):
    with running_server(
        *("--catalog", stored / "catalog", "--api-keys-file", stored / "api-keys.txt"),
        *("--prices", f"list={stored / 'prices.csv'}", "--prices", f"dealer={stored / 'prices.xlsx'}"),
        *("--prices", "sample"),
    ) as server:
        yield server
