"""The questions that cost most, for which there is no target."""

from functools import partial
from typing import Any

from benchmarks import workload
from benchmarks.latency import Track, asking, with_answers
from benchmarks.timing import Times, heading, row
from configurator import Call
from configurator.v1.application_pb2 import OBJECTIVE_DISTINCT_PARTS, OBJECTIVE_MASS, OBJECTIVE_PRICE
from configurator.v1.selection_pb2 import OUTCOME_INCOMPLETE, ConfigureRequest, ListOptionsRequest

_LIMIT_S = 10.0
_MACHINES = 5
_CASES: dict[str, tuple[int, dict[str, Any]]] = {
    "32, cheapest": (32, {"max_results": 1}),
    "32, cheapest for 25 machines": (32, {"max_results": 1, "pricing": {"machine_quantity": 25}}),
    "8, fewest part numbers": (8, {"max_results": 1, "objectives": [OBJECTIVE_DISTINCT_PARTS]}),
    "32, fewest part numbers": (32, {"max_results": 1, "objectives": [OBJECTIVE_DISTINCT_PARTS]}),
    "8, price and mass front": (8, {"objectives": [OBJECTIVE_PRICE, OBJECTIVE_MASS]}),
}


def _machines(track: Track, stations: int) -> list[ConfigureRequest]:
    """Machines of only such stations as have an answer, since few large ones would have one otherwise."""

    def fillable(machine: ConfigureRequest) -> ConfigureRequest:
        alone = (ConfigureRequest(stations=[each], supply=machine.supply) for each in machine.stations)
        kept = [one.stations[0] for one in with_answers(track.engine, alone)]
        return ConfigureRequest(stations=kept[:stations], supply=machine.supply)

    return [fillable(machine) for machine in workload.machines(track.seed, _MACHINES, 2 * stations)]


def measure(track: Track) -> None:
    heading(f"Large machines, by stations, stopped at {_LIMIT_S:g} s")
    for name, (stations, fields) in _CASES.items():
        times, gap = Times(), 0.0
        for request in asking(_machines(track, stations), **fields):
            answer = times.of(partial(track.engine.configure, request, Call(_LIMIT_S)))
            times.unfinished += answer.outcome == OUTCOME_INCOMPLETE
            gap = max(gap, answer.gap)
        row(name, times, f"widest gap {gap:.1%}" if times.unfinished else "")
    times = Times()
    for machine in _machines(track, 5):
        form = ListOptionsRequest(stations=machine.stations, supply=machine.supply)
        options = times.of(partial(track.engine.list_options, form, Call(_LIMIT_S)))
        times.unfinished += options.outcome == OUTCOME_INCOMPLETE
    row("5, ListOptions", times)
