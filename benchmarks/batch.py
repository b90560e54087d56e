"""The memory of a batch's processes, and its speed on two cores against one. Linux only.

    python benchmarks/batch.py [--count N] [--alone N] [--format jsonl|csv|xlsx]

The projects are the loess example under different loads. Each run is the whole command, its start included.
The last peak of the command includes loading the XLSX writer.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import yaml

ROOT = Path(__file__).parent.parent


@dataclass
class Run:
    """Peak memory in MB so far, at each look: of the command itself, and of its largest worker."""

    seconds: float
    command_mb: list[float]
    worker_mb: list[float]


def write_projects(folder: Path, count: int) -> None:
    data = yaml.safe_load((ROOT / "examples" / "loess.yaml").read_text(encoding="utf-8"))
    for number in range(count):
        varied = data | {"supports": [data["supports"][0] | {"n_kn": 800 + number * 7919 % 80_000 / 100}]}
        (folder / f"{number:06}.json").write_text(json.dumps(varied), encoding="utf-8")


def peak_mb(pid: int | str) -> float:
    return int(Path(f"/proc/{pid}/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024


def children(pid: int) -> list[str]:
    found = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            if int(path.read_text().rpartition(")")[2].split()[1]) == pid:
                found.append(path.parent.name)
    return found


def run(folder: Path, output: Path, workers: int) -> Run:
    arguments = ["batch", str(folder), "-o", str(output), "--workers", str(workers), "--json"]
    found, start = Run(0.0, [], []), time.perf_counter()
    with subprocess.Popen([sys.executable, "-m", "osnova", *arguments], cwd=ROOT, stdout=subprocess.PIPE) as process:
        pids: list[str] = []
        while process.poll() is None:
            pids = pids if len(pids) == workers else children(process.pid)
            with suppress(OSError, IndexError, ValueError):  # a process may end while it is being read
                found.command_mb.append(peak_mb(process.pid))
                found.worker_mb.append(max(map(peak_mb, pids)))
            time.sleep(0.1)
        found.seconds = time.perf_counter() - start
        if process.returncode or json.loads(process.communicate()[0])["errors"]:
            sys.exit("The batch failed.")
    return found


def run_batch(count: int, workers: int, ending: str) -> Run:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name) / "projects"
        folder.mkdir()
        write_projects(folder, count)
        return run(folder, Path(name) / f"results.{ending}", workers)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--count", type=int, default=200, help="projects in the batch (default: 200)")
    parser.add_argument("--format", choices=("jsonl", "csv", "xlsx"), default="xlsx", help="default: xlsx")
    parser.add_argument("--alone", type=int, help="how many of them one worker runs, for comparison (default: all)")
    options = parser.parse_args()
    alone = options.alone or options.count
    one, two = run_batch(alone, 1, options.format), run_batch(options.count, 2, options.format)
    print(f"A batch of {options.count}\n\n| Measure | Result | Target |\n| --- | --- | --- |")
    gain = (one.seconds / alone) / (two.seconds / options.count)
    times = f"{alone} in {one.seconds:.1f} s / {options.count} in {two.seconds:.1f} s"
    print(f"| Time for a project, one worker / two | {gain:.2f} ({times}) | ≥ 1.7 |")
    for label, peaks, target in (("A worker", two.worker_mb, "flat, < 250 MB"), ("The command", two.command_mb, "")):
        early, last = peaks[len(peaks) // 5], peaks[-1]
        print(f"| {label}: peak after a fifth, and at the end | {early:.0f} MB, {last:.0f} MB | {target} |")


if __name__ == "__main__":
    main()
