"""Every variant can be had and can be lost, and the choice among them makes sense."""

import pytest

from kb.base import knowledge
from tests.foundations.scenarios import scenario
from tests.support import (
    COLUMN,
    PASSING,
    SAND,
    SOFT_CLAY,
    TOPSOIL,
    WALL,
    changed,
    consult,
    consult_only,
    project,
    statuses,
    variant,
)

NEW = {key for key, entry in knowledge().variants.items() if entry.foundation.purpose == "new"}
SUITED = {
    "thin loess": ["columns", "chimney"],
    "loose sand": ["heavy walls", "mixed", "frames"],
    "buried peat": ["chimney", "mixed"],
    "thick loess": ["walls", "mixed", "columns"],
    "swelling": ["walls", "columns", "mixed", "chimney"],
    "loose gravel": ["pylon", "walls", "mixed"],
    "soft clay": ["frames", "mixed"],
    "karst": ["heavy columns", "walls", "mixed"],
    "soft lens": ["walls"],
    "loam": ["columns", "house", "tall"],
    "dry loam": ["house"],
    "shaken": ["columns"],
    "peat": ["walls"],
}
UNSUITED = {
    "thick loess": ["pylon", "mixed", "heavy columns", "frames", "heavy walls"],
    "thick soft clay": ["heavy walls"],
    "loose gravel": ["frames", "walls", "mixed"],
    "soft lens": ["heavy columns"],
    "buried peat": ["heavy columns", "heavy walls"],
    "swelling": ["pylon"],
    "shaken": ["columns"],
    "karst": ["heavy walls"],
    "soft clay": ["mixed"],
    "loam": ["chimney"],
    "thick peat": ["chimney", "house"],
}
OVERLOADED = {
    "thick loess": ["heavy columns", "mixed", "walls"],
    "loose gravel": ["mixed", "walls", "pylon"],
    "swelling": ["mixed", "frames", "chimney"],
    "karst": ["columns", "walls", "mixed"],
    "buried peat": ["mixed", "chimney"],
    "soft clay": ["mixed"],
    "shaken": ["columns"],
    "loam": ["tall"],
}
CRUSHED = {"swelling": ["walls"], "loose gravel": ["mixed"], "loam": ["chimney"]}


def never(wanted, variants, scenarios, overload=1):
    """The variants that get none of the wanted statuses in any of the scenarios."""
    for ground, buildings in scenarios.items():
        for building in buildings:
            found = statuses(consult_only(scenario(ground, building, overload), *variants)) if variants else {}
            variants = {key for key in variants if found[key] not in wanted}
    return variants


def test_every_variant_is_feasible_somewhere():
    assert never(PASSING, NEW, SUITED) == set()


def test_every_variant_is_rejected_somewhere():
    left = never(["rejected"], never(["rejected"], NEW, UNSUITED), OVERLOADED, 25)
    assert never(["rejected"], left, CRUSHED, 100) == set()


def test_a_house_on_good_sand_gets_a_strip_and_never_a_caisson():
    result = consult(project(supports=[changed(WALL, n_kn=90)], building={"structure": "brick", "height_m": 6}))
    assert result["chosen"] == "strip"
    assert variant(result, "open_caisson")["status"] == "not_applicable"


@pytest.mark.parametrize("n_kn", [2000, 4000])
def test_heavy_columns_on_thick_soft_clay_get_piles(n_kn):
    layers = [TOPSOIL, changed(SOFT_CLAY, thickness_m=14), SAND]
    result = consult(project(layers, [changed(COLUMN, n_kn=n_kn)], groundwater_depth_m=2))
    assert result["chosen"] in ("driven_pile", "jacked_pile", "bored_pile")
