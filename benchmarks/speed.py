"""Osnova's speed as ratios, measured in one run beside groundhog 0.15.

    pip install groundhog==0.15.0 numpy scipy pandas plotly matplotlib jinja2 pyproj requests
    python benchmarks/speed.py

groundhog is under the GPL; it is a yardstick here and never a dependency.
"""

import argparse
import copy
import statistics
import subprocess
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any
from unittest.mock import patch

import osnova
from engine.search import Search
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


def consulting(data: dict[str, Any], matcher: Any = None) -> Callable[[int], object]:
    def action(number: int) -> object:
        fresh = copy.deepcopy(data)
        fresh["supports"][0]["n_kn"] += number
        return osnova.consult(osnova.load(fresh), matcher=matcher)

    return action


def share_outside_search(action: Callable[[int], object]) -> float:
    """Of the action's time: what would be left if the search for sizes took none."""
    searching, best = 0.0, Search.best

    def timed(*arguments: Any) -> object:
        nonlocal searching
        start = time.perf_counter()
        try:
            return best(*arguments)
        finally:
            searching += time.perf_counter() - start

    start = time.perf_counter()
    with patch.object(Search, "best", timed):
        for number in range(ROUNDS):
            action(number)
    return 1 - searching / (time.perf_counter() - start)


def starting(*arguments: str) -> Callable[[int], object]:
    return lambda _: subprocess.run([sys.executable, *arguments], check=True, capture_output=True, cwd=ROOT)


def multiplied(data: dict[str, Any], part: str, times: int) -> dict[str, Any]:
    """The copies differ a little, so that none is merged with another."""
    data = copy.deepcopy(data)
    layers = data["site"]["layers"]

    def nudged(layer: dict[str, Any], number: int, share: float = 1.0) -> dict[str, Any]:
        return layer | {"gamma_kn_m3": layer["gamma_kn_m3"] - number / 500, "thickness_m": layer["thickness_m"] * share}

    if part == "layers":
        data["site"]["layers"] = [nudged(layer, n, 1 / times) for layer in layers for n in range(times)]
    elif part == "supports":
        column = data["supports"][0]
        data["supports"] = [column | {"name": f"C{n}", "n_kn": 1200 - n, "count": 20 // times} for n in range(times)]
    else:
        del data["site"]["layers"]
        data["site"]["boreholes"] = [{"layers": [nudged(layer, n) for layer in layers]} for n in range(2 * times)]
    return data


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.parse_args()
    warnings.simplefilter("ignore")
    data = parse_yaml(LOESS.read_text(encoding="utf-8"))

    def show(measure: str, ours: float, base: float, target: str) -> None:
        print(f"| {measure} | {ours / base:.2f} | {target} | {ours:.3f} s / {base:.3f} s |", flush=True)

    print("| Measure | Ratio | Target | Times |\n| --- | --- | --- | --- |")
    settlement, usual, builtin = seconds(groundhog_settlement, consulting(data), consulting(data, "builtin"), rounds=21)
    show("Consultation / one groundhog settlement", usual, settlement, "≤ 0.75")
    show("The same with the built-in matcher", builtin, settlement, "≤ 0.3")
    for matcher, whole in ((None, usual), ("builtin", builtin)):
        rest = whole * share_outside_search(consulting(data, matcher))
        show(f"Without the search for sizes, {matcher or 'default'} matcher", rest, settlement, "")
    cold, imported = seconds(
        starting("-m", "osnova", "consult", str(LOESS)),
        starting("-c", "import groundhog.shallowfoundations.settlement"),
    )
    show("Cold `osnova consult` / importing groundhog", cold, imported, "≤ 0.75")
    for part in ("layers", "supports", "boreholes"):
        few, many = seconds(*(consulting(multiplied(data, part, times)) for times in (1, 10)), rounds=3)
        show(f"Ten times the {part}", many, few, "≤ 12")


if __name__ == "__main__":
    main()
