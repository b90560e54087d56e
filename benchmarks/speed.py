"""Osnova's speed as ratios, measured in one run beside groundhog 0.15.

    pip install groundhog==0.15.0 numpy scipy pandas plotly matplotlib jinja2 pyproj requests
    python benchmarks/speed.py

groundhog is under the GPL; it is a yardstick here and never a dependency.
"""

import argparse
import copy
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import osnova
from kb.yaml_loader import parse_yaml

ROOT = Path(__file__).parent.parent
LOESS = ROOT / "examples" / "loess.yaml"
ROUNDS = 7


def seconds(*actions: Callable[[int], object], rounds: int = ROUNDS) -> list[float]:
    """The median of each, after one round to warm up. They take turns, so that a busy spell slows all alike.

    Each round gets its number, so that it can change its input.
    """
    times: list[list[float]] = [[] for _ in actions]
    for number in range(rounds + 1):
        for action, own in zip(actions, times, strict=True):
            start = time.perf_counter()
            action(number)
            own.append(time.perf_counter() - start)
    return [statistics.median(own[1:]) for own in times]


def groundhog_settlement(_: int) -> None:
    """A 2 × 2 m footing on three layers and 26 sublayers, set-up included."""
    from groundhog.general.soilprofile import SoilProfile
    from groundhog.shallowfoundations.settlement import SettlementCalculation

    columns = {
        "Depth from [m]": [0, 4, 8], "Depth to [m]": [4, 8, 13], "Soil type": ["CLAY"] * 3,
        "Total unit weight [kN/m3]": [17, 18, 19], "Cc [-]": [0.3, 0.2, 0.1], "Cr [-]": [0.05, 0.04, 0.02],
        "OCR [-]": [1, 1.5, 2],
    }  # fmt: skip
    calculation = SettlementCalculation(SoilProfile(columns))
    calculation.calculate_initial_state(waterlevel=2)
    calculation.set_foundation(width=2, length=2, shape="rectangular")
    calculation.create_grid(dz=0.5)
    calculation.calculate_foundation_stress(applied_stress=200)
    calculation.calculate()


def consulting(data: dict[str, Any]) -> Callable[[int], object]:
    def action(number: int) -> object:
        fresh = copy.deepcopy(data)
        fresh["supports"][0]["n_kn"] += number
        return osnova.consult(osnova.load(fresh)).to_text()

    return action


def started(*arguments: str) -> tuple[float, float]:
    """The seconds and megabytes of a new process."""
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL, cwd=ROOT)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{arguments} failed")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def building(data: dict[str, Any], supports: int, boreholes: int, layers: int) -> dict[str, Any]:
    """The loess example with columns that all differ, on boreholes that all differ."""
    dice, data = random.Random(1), copy.deepcopy(data)
    topsoil, loess, sand = data["site"].pop("layers")

    def parts(layer: dict[str, Any], count: int, total_m: float, e_mpa: float) -> list[dict[str, Any]]:
        return [
            layer
            | {
                "thickness_m": round(total_m / count * dice.uniform(0.85, 1.15), 2),
                "e_mpa": round(e_mpa * dice.uniform(0.9, 1.1), 1),
            }
            for _ in range(count)
        ]

    upper, along = (layers - 1) // 2 if layers > 6 else 2, 10 if supports <= 100 else 20
    data["site"]["boreholes"] = [
        {"layers": [topsoil, *parts(loess, upper, 6.4, 14), *parts(sand, layers - 1 - upper, 20, 32)]}
        for _ in range(boreholes)
    ]
    data["building"] |= {"length_m": 6 * (along - 1), "width_m": 6 * (supports // along - 1)}
    data["supports"] = [
        {
            "kind": "column",
            "n_kn": dice.randint(600, 2200),
            "m_knm": dice.randint(0, 140),
            "h_kn": dice.randint(0, 30),
            "count": 1,
            "spacing_m": 6,
        }
        for _ in range(supports)
    ]
    return data


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--large", action="store_true", help="also 200 supports on 20 boreholes of 30 layers")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    data = parse_yaml(LOESS.read_text(encoding="utf-8"))

    def show(measure: str, ours: float, base: float, target: str, megabytes: float = 0.0) -> None:
        memory = f", {megabytes:.0f} MB" * bool(megabytes)
        print(f"| {measure} | {ours / base:.2f}{memory} | {target} | {ours:.2f} s / {base:.3f} s |", flush=True)

    print("| Measure | Ratio | Target | Times |\n| --- | --- | --- | --- |")
    unit, warm = seconds(groundhog_settlement, consulting(data))
    show("The loess example, warm, to its screen", warm, unit, "0.75")
    cold, imported = seconds(
        lambda _: started("-m", "osnova", "consult", str(LOESS)),
        lambda _: started("-c", "import groundhog.shallowfoundations.settlement"),
        rounds=3,
    )
    show("The same from a cold start, to importing groundhog", cold, imported, "0.75")
    sampled, _ = started("-m", "osnova", "robustness", str(LOESS), "--samples", "200", "--workers", "1")
    show("Its robustness, 200 samples on one core", sampled, unit, "60")
    for size, target in [((60, 6, 6), "30, 300 MB"), ((200, 20, 30), "300, 1 GB")][: 1 + options.large]:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "building.json"
            path.write_text(json.dumps(building(data, *size)), encoding="utf-8")
            taken, megabytes = started("-m", "osnova", "consult", str(path))
        show("{} supports, {} boreholes of {} layers, cold".format(*size), taken, unit, target, megabytes)


if __name__ == "__main__":
    main()
