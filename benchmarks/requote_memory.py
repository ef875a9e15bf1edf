"""Peak memory of `configurator requote` and its workers, on a small and a large file of quotes."""

import argparse
import csv
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import count, islice
from pathlib import Path

import psutil

_REQUOTE = [sys.executable, "-c", "from configurator.cli.main import main; main()", "requote"]
_SAMPLE_EVERY_S = 0.1
_MB = 1_000_000
# Flat means that ten times the rows take no more than this much more memory.
_FLAT = 1.10

_Cells = dict[str, str | float]

_SLIP: _Cells = {"duty": "continuous slip", "role": "brake"}
_LIMIT: _Cells = {"duty": "torque limit", "slip_time_s": 5, "cycle_time_s": 10, "shaft_diameter_mm": 20}
_INDEX: _Cells = {"duty": "start stop", "role": "clutch brake", "cycles_per_min": 10}
_ROLL: _Cells = {"roll_diameter_mm": 650, "core_diameter_mm": 150}
# A station, and the codes that it was once quoted with.
_STATIONS: tuple[tuple[_Cells, str], ...] = (
    (_SLIP | {"torque_nm": 35, "slip_speed_rpm": 60}, "sinfonia:POB-10"),
    (_SLIP | {"torque_nm": 35, "slip_speed_rpm": 65, "makers": "sinfonia"}, "PTB-5BL3"),
    (_LIMIT | {"torque_nm": 2.5, "slip_speed_rpm": 300}, "3/150.200/20/6885-1"),
    (_ROLL | {"duty": "unwind", "tension_n": 140, "line_speed_m_min": 160}, "sinfonia:PTB-10BL3"),
    (_ROLL | {"duty": "unwind", "tension_n": 40, "line_speed_m_min": 60}, "POB-2.5A"),
    (_ROLL | {"duty": "rewind", "tension_n": 120, "line_speed_m_min": 30}, "sinfonia:POC-20"),
    (_INDEX | {"speed_rpm": 1750, "inertia_kg_m2": 0.005, "nema_frame": "56C"}, "06.10.440; 02.91.010-0019"),
    (_INDEX | {"speed_rpm": 900, "inertia_kg_m2": 0.05, "shaft_diameter_mm": 24}, "08.10.570"),
)
_VARIED = ("torque_nm", "slip_speed_rpm", "tension_n", "line_speed_m_min", "speed_rpm")
_COLUMNS = (
    *("id", "customer"),
    *dict.fromkeys(name for station, _ in _STATIONS for name in station),
    *("ac_volts", "machine_quantity", "old_order_codes", "old_total"),
)


def write_quotes(path: Path, rows: int, seed: int = 0) -> None:
    """A CSV file for `--prices sample`: every duty, old and new quotes, machines, and a few bad rows."""
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, _COLUMNS)
        writer.writeheader()
        writer.writerows(islice(_rows(random.Random(seed)), rows))


def _rows(chance: random.Random) -> Iterator[_Cells]:
    for number in count(1):
        quote: _Cells = {
            "id": f"Q-{number}",
            "customer": f"Customer {chance.randrange(10_000)}",
            "ac_volts": 230,
            "machine_quantity": chance.choice((1, 1, 1, 2, 10, 50)),
        }
        is_old = chance.random() < 0.7
        if is_old:
            quote["old_total"] = f"{chance.uniform(400, 9000):.2f} USD"
        for station, codes in chance.sample(_STATIONS, chance.choices((1, 2, 3), (90, 7, 3))[0]):
            row = quote | station | {"old_order_codes": codes if is_old else ""}
            # Some duties have outgrown their old parts, and a few the whole catalog.
            growth = chance.choices((1, 2, 10), (92, 7, 1))[0]
            for name in _VARIED:
                if name in row:
                    row[name] = f"{float(row[name]) * growth * chance.uniform(0.7, 1.15):.2f}"
            if chance.random() < 0.01:
                row["duty"] = "to be decided"
            yield row


@dataclass(frozen=True)
class Peaks:
    """Resident bytes. Pages that processes share count once for each, so `tree` errs high."""

    tree: int
    parent: int
    worker: int
    seconds: float


def measure(rows: int, workers: int) -> Peaks:
    with tempfile.TemporaryDirectory() as folder:
        source, output = Path(folder, "quotes.csv"), Path(folder, "results.csv")
        write_quotes(source, rows)
        command = [*_REQUOTE, str(source), "-o", str(output), "--prices", "sample", f"--workers={workers}"]
        tree = parent = worker = 0
        started = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.DEVNULL) as run:
            process = psutil.Process(run.pid)
            while run.poll() is None:
                with suppress(psutil.NoSuchProcess):
                    own, *others = (p.memory_info().rss for p in (process, *process.children(recursive=True)))
                    tree, parent = max(tree, own + sum(others)), max(parent, own)
                    worker = max([worker, *others])
                time.sleep(_SAMPLE_EVERY_S)
        seconds = time.perf_counter() - started
        if run.returncode:
            sys.exit(f"requote exited with status {run.returncode}")
        _check_results(output, rows)
    return Peaks(tree, parent, worker, seconds)


def _check_results(output: Path, rows: int) -> None:
    """A run that refused its rows would be flat for the wrong reason."""
    with output.open(encoding="utf-8-sig", newline="") as file:
        priced = [bool(row["new_total"]) for row in csv.DictReader(file)]
    if len(priced) != rows or sum(priced) < 0.9 * rows:
        sys.exit(f"of {rows:,} rows, {len(priced):,} came back and {sum(priced):,} have a total")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.requote_memory", description=__doc__)
    parser.add_argument("--rows", type=int, nargs=2, default=(10_000, 100_000), metavar=("SMALL", "LARGE"))
    parser.add_argument("--workers", type=int, default=2)
    arguments = parser.parse_args()
    if min(*arguments.rows, arguments.workers) < 1:
        parser.error("--rows and --workers must be at least 1")
    print(f"{'rows':>9}{'all, MB':>10}{'parent, MB':>12}{'worker, MB':>12}{'rows/s':>9}")
    trees = []
    for rows in arguments.rows:
        peaks = measure(rows, arguments.workers)
        trees.append(peaks.tree)
        memory = f"{peaks.tree / _MB:>10.0f}{peaks.parent / _MB:>12.0f}{peaks.worker / _MB:>12.0f}"
        print(f"{rows:>9,}{memory}{rows / peaks.seconds:>9.0f}", flush=True)
    growth = trees[1] / trees[0]
    print(
        f"The large file takes {growth:.2f} times the memory of the small one; flat is at most {_FLAT:.2f}."
    )
    sys.exit(growth > _FLAT)


if __name__ == "__main__":
    main()
