"""FUZZ_SEED picks other inputs, and FUZZ_DEPTH multiplies their number."""

import os
import random
import traceback
from contextlib import contextmanager

import pytest

SEED = os.environ.get("FUZZ_SEED", "1")
DEPTH = int(os.environ.get("FUZZ_DEPTH", "1"))


class Fuzz:
    """Runs on past a fault, so that one deep run reports every kind, each with its shortest input."""

    def __init__(self, name):
        self._name = name
        self.faults = {}

    def rounds(self, count):
        """A generator for each round, so that no round depends on those before it."""
        return (random.Random(f"{SEED} {self._name} {number}") for number in range(count * DEPTH))

    def report(self, kind, detail, given):
        entry = f"{detail}\ninput: {given!r:.6000}"
        self.faults[kind] = min(self.faults.get(kind, entry), entry, key=len)

    @contextmanager
    def trying(self, given, refusal=()):
        """Any error but `refusal` is a fault, and so is a refusal that gives no cause."""
        try:
            yield
        except refusal as error:
            if not str(error).strip():
                self.report("no cause", "refused without a cause", given)
        except Exception as error:
            last = traceback.extract_tb(error.__traceback__)[-1]
            self.report((type(error), last.filename, last.lineno), traceback.format_exc(limit=-6), given)

    def check(self):
        if self.faults:
            pytest.fail("\n\n".join([f"FUZZ_SEED={SEED}", *self.faults.values()]), pytrace=False)


@pytest.fixture
def fuzz(request):
    # pytest-xdist adds a test's group to its name.
    return Fuzz(request.node.name.partition("@")[0])
