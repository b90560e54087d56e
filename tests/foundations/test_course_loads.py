"""The 45 loads of course manual B, table 4, on three profiles."""

import csv
from pathlib import Path

import pytest

import osnova
from engine.consultation import decide
from tests.conditions.soft_sites import PEAT
from tests.support import COLUMN, LOAM, LOESS, SAND, TOPSOIL, WALL, changed, consult_only, project

with (Path(__file__).parent / "course_loads.csv").open(encoding="utf-8") as file:
    LOADS = list(csv.DictReader(file))
RIVALS = (
    "strip", "pad", "strip+soil_piles", "pad+soil_piles", "strip+replacement", "pad+replacement", "driven_pile",
)  # fmt: skip
DEEP_SAND = changed(SAND, thickness_m=50, e_mpa=40)
PROFILES = {
    "ordinary": ([TOPSOIL, changed(LOAM, thickness_m=5, e_mpa=20), DEEP_SAND], 9),
    "loess": ([TOPSOIL, LOESS, DEEP_SAND], "none"),
    "peat": ([TOPSOIL, changed(LOAM, thickness_m=1.5), changed(PEAT, thickness_m=4), DEEP_SAND], 4),
}


def task(row, profile):
    """The manual counts the basement and the ground level from the ground floor."""
    n_kn, mx, my, level_m, basement_m = (float(value) for value in list(row.values())[2:])
    support = changed(COLUMN, n_kn=n_kn, m_knm=mx, m_cross_knm=my)
    if row["support"] == "brick":
        support = changed(WALL, n_kn=n_kn, m_knm=my)
    structure = {"brick": "brick_reinforced", "rc": "rc_frame", "steel": "steel_frame"}[row["support"]]
    building = {"structure": structure, "basement_depth_m": round(max(0, basement_m + level_m), 2)}
    layers, water_m = PROFILES[profile]
    return project(layers, [support], building, groundwater_depth_m=water_m)


def chosen(row, profile):
    best = decide(osnova.load(task(row, profile)), matcher="builtin", only=RIVALS).variants[0]
    assert best.status == "chosen"
    return best.variant


@pytest.mark.parametrize("row", LOADS, ids=lambda row: row["variant"])
def test_each_load_stands_on_ordinary_ground(row):
    kind = "strip" if row["support"] == "brick" else "pad"
    if float(row["n_kn"]) < 8000:
        assert consult_only(task(row, "ordinary"), kind)["chosen"] == kind
    else:  # pads 6 m apart nearly touch
        assert consult_only(task(row, "ordinary"), "raft", "driven_pile")["chosen"]


@pytest.mark.parametrize("row", LOADS[::11], ids=lambda row: row["variant"])
def test_the_choice_follows_the_ground(row):
    ordinary, loess, peat = (chosen(row, profile) for profile in PROFILES)
    assert ordinary.foundation_id == ("strip" if row["support"] == "brick" else "pad")
    assert ordinary.treatment_id is None
    assert loess.treatment_id == "soil_piles" or loess.id == "driven_pile"
    assert peat.treatment_id == "replacement" or peat.id == "driven_pile"
