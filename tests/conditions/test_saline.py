"""Saline soil. A strain that is the same at every pressure lets the sums be done by hand."""

import math

import pytest

from tests.conditions.asking import consult
from tests.invariants import assert_sound
from tests.support import (
    COLUMN,
    LOAM,
    LOESS,
    SAND,
    changed,
    check,
    design,
    fields,
    project,
    rules,
    variant,
    working,
)

TEST = {"salt_content": 0.1, "strain": [[5, 0.02], [600, 0.02]], "leached": {"phi_deg": 16, "c_kpa": 12}}
WET = {"phi_deg": 18, "c_kpa": 18, "e_mpa": 10}
SALINE = changed(LOAM, thickness_m=4.5, w=0.16, gamma_kn_m3=18, saturated=WET, saline=TEST)
PAD = {"b_m": 3.0, "l_m": 3.0, "depth_m": 1.5}
PILE = {"side_m": 0.3, "cap_depth_m": 1.5, "tip_depth_m": 9.5}


def site(trial=None, layer=SALINE, **keys):
    return consult(project([layer, SAND], [changed(COLUMN, trial=trial or {"pad": PAD})], **keys))


def workings(result, key):
    return [entry["id"] for entry in variant(result, key)["supports"][0]["workings"]]


@pytest.mark.parametrize(
    ("soil", "salt", "found"), [(LOAM, 0.049, False), (LOAM, 0.05, True), (SAND, 0.004, False), (SAND, 0.005, True)]
)
def test_salt_thresholds(soil, salt, found):
    result = site(layer=changed(soil, thickness_m=4.5, saline={"salt_content": salt}))
    assert [entry["id"] for entry in result["hazards"]] == ["saline"] * found


def test_suffusion_adds_to_the_settlement_of_soaked_and_leached_soil():
    result = site()
    same_but_sweet = site(
        layer=changed(SALINE, saline=None, saturated=None, e_mpa=10, phi_deg=16, c_kpa=12, liquidity_index=0.51)
    )
    assert working(result, "pad", "suffusion")["value"] == pytest.approx(0.02 * 300)
    plain_cm = check(same_but_sweet, "pad", "settlement")["value"]
    assert check(result, "pad", "settlement")["value"] == pytest.approx(plain_cm + 6, abs=0.01)
    assert check(result, "pad", "pressure")["limit"] == pytest.approx(check(same_but_sweet, "pad", "pressure")["limit"])
    assert_sound(result)


def test_the_strain_is_read_at_the_total_stress():
    """0.2 m under a wide base: 1000 / 9 + 20 x 1.5 from the pad and 18 x 1.6 from the soil."""
    result = site(layer=changed(SALINE, thickness_m=1.7, saline=TEST | {"strain": [[400, 0.04]]}))
    assert working(result, "pad", "suffusion")["value"] == pytest.approx(20 * 1e-4 * (141.1 + 28.8), rel=0.005)


@pytest.mark.parametrize(
    ("keys", "leaches"),
    [
        ({"leaching": "excluded"}, False),
        ({"wetting": "excluded"}, False),
        ({"wetting": "excluded", "leaching": "possible"}, True),
        ({"wetting": "excluded", "groundwater_depth_m": 4}, True),
    ],
)
def test_suffusion_needs_seepage(keys, leaches):
    assert ("suffusion" in workings(site(**keys), "pad")) is leaches


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"saline": {}}, "saline.strain"),
        ({"saline": TEST | {"strain": [[100, 0.005]]}}, "saline.strain"),
        ({"saline": changed(TEST, leached=None, strain=[[600, 0.01]])}, "saline.leached"),
        ({"saturated": None}, "saturated"),
    ],
)
def test_missing_numbers_leave_a_pad_undecided(changes, key):
    result = site(layer=changed(SALINE, **changes))
    assert variant(result, "pad")["status"] == "undecided"
    assert f"site.layers[0].{key}" in fields(result["questions"])


def test_treatments_remove_only_what_they_dig_out():
    treated = PAD | {"treated_m": 2.0}
    result = site({f"pad+{key}": treated for key in ("soil_cushion", "sand_cushion", "heavy_tamping")})
    assert working(result, "pad+soil_cushion", "suffusion")["value"] == pytest.approx(2.0)
    assert working(result, "pad+heavy_tamping", "suffusion")["value"] == pytest.approx(6.0)
    assert "saline.sand-cushion-leaks" in rules(result, "pad+sand_cushion")


def test_tamping_that_cures_collapse_cures_suffusion():
    result = site({"pad+heavy_tamping": PAD | {"treated_m": 2.0}}, changed(LOESS, thickness_m=4.5, saline=TEST))
    assert working(result, "pad+heavy_tamping", "suffusion")["value"] == pytest.approx(2.0)


@pytest.mark.parametrize(("strain", "hangs"), [(0.0166, False), (0.0167, True)])
def test_soil_hangs_on_piles_past_five_centimetres(strain, hangs):
    result = site({"driven_pile": PILE}, changed(SALINE, saline=TEST | {"strain": [[5, strain], [600, strain]]}))
    drag_kn = 1.2 * 3 * (0.7 * 18 * 3 * math.tan(math.radians(16)) + 12)
    assert design(result, "driven_pile").get("drag_kn", 0) == pytest.approx(drag_kn * hangs, rel=0.005)
    assert min(row["z"] for row in working(result, "driven_pile", "shaft_by_table")["rows"]) > 4.5
