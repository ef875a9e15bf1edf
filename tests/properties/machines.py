"""Random machines whose stations can each be filled, cut down until the oracle can try every assembly."""

from catalog.parts import OPEN_BORE
from tests.oracle.assemblies import TooManyError
from tests.properties.requests import random_station, random_terms

MOST_TRIES = 2000
_DRAWS = 6


def random_machine(rng, shop, count, **style):
    """`style` is passed on to `random_station`. Now and then a station is left that nothing fills."""
    terms = random_terms(rng)
    # Friction units are the ones that share supplies and form pairs.
    style.setdefault("friction", count > 1 and rng.random() < 0.5)
    stations = []
    while len(stations) < count:
        for _ in range(_DRAWS if rng.random() < 0.97 else 1):
            station = random_station(rng, shop.catalog, **style)
            if shop.oracle.is_feasible(terms | {"stations": [station]}):
                break
        # Like stations compete for the same parts, which merges lines and reaches quantity breaks.
        stations.append(dict(rng.choice(stations)) if stations and rng.random() < 0.25 else station)
    return terms | {"stations": stations}


def enumerated(rng, shop, machine, most=MOST_TRIES):
    """The machine and all its assemblies. If there are too many, its stations name ever fewer models."""
    for keep in (8, 4, 2, 1):
        try:
            return machine, list(shop.oracle.assemblies(machine, most))
        except TooManyError:
            stations = [
                _narrowed(rng, shop, machine, place, keep) for place in range(len(machine["stations"]))
            ]
            machine = machine | {"stations": stations}
    return machine, list(shop.oracle.assemblies(machine, most))


def _narrowed(rng, shop, machine, place, keep):
    fillings = shop.oracle.fillings(machine, place)
    kept = rng.sample(fillings, min(keep, len(fillings)))
    names = {unit.part_id if keep < 4 else unit.variant.name for units in kept for unit in units}
    return machine["stations"][place] | {"models": sorted(names)}


def owning(rng, machine, assembly):
    """The same machine, with some of the parts of one of its assemblies already owned."""
    stations = []
    for station, units in zip(machine["stations"], assembly.stations, strict=True):
        parts = [unit.variant for unit in units if OPEN_BORE not in unit.variant.part_id]
        parts += [rng.choice(list(need.options)) for unit in units for need in unit.needs]
        owned = [part.part_id for part in parts if rng.random() < 0.4]
        stations.append(station | {"owned_parts": owned} if owned else station)
    return machine | {"stations": stations}
