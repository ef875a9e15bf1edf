"""Running a property over numbered, seeded cases, and counting what kinds of case they turned out to be.

PROPERTY_ROUNDS=20 runs twenty times as many cases. PROPERTY_CASE=137 runs only the case that a failure named.
"""

import json
import os
from collections import Counter
from random import Random

from tests.oracle.assemblies import TooManyError

_ROUNDS = int(os.environ.get("PROPERTY_ROUNDS", "1"))
_ONLY = os.environ.get("PROPERTY_CASE")
_CASES_A_SHOP = 6
_MOST_FAILURES = 5


class Case:
    def __init__(self, seed, shop):
        self.rng, self.shop = Random(seed), shop
        # The request under test, for the report of a failure.
        self.request = None
        self.traits = set()

    def saw(self, **traits):
        self.traits.update(name for name, holds in traits.items() if holds)


def run(check, shops, count, **least_shares):
    """Call `check(case)` for each case. Each trait named must show in at least that share of the cases."""
    numbers = [int(_ONLY)] if _ONLY else range(count * _ROUNDS)
    seen, failures = Counter(), []
    for number in numbers:
        case = Case(f"{check.__name__} {shops.__name__} {number}", shops(number // _CASES_A_SHOP))
        try:
            check(case)
        except TooManyError:
            case.saw(too_large=True)
        except Exception as error:
            error.add_note(f"PROPERTY_CASE={number}, shops.{case.shop.name}\n{json.dumps(case.request)}")
            failures.append(error)
            if len(failures) == _MOST_FAILURES:
                break
        seen.update(case.traits)
    if failures:
        raise failures[0] if len(failures) == 1 else ExceptionGroup("several cases fail", failures)
    shares = {trait: round(cases / len(numbers), 3) for trait, cases in sorted(seen.items())}
    print(f"{len(numbers)} cases: {shares}")
    # A deep run only adds cases, so it is held to the usual run's numbers.
    scarce = [trait for trait, least in least_shares.items() if round(seen[trait] / count, 3) < least]
    assert _ONLY or not scarce, f"too few cases are {scarce}: {shares}"
