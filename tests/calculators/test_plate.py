"""A slab on the ground, between its two limits."""

import numpy as np
from pytest import approx

from calculators.formulas.stress import rectangle_share
from calculators.model import plate
from calculators.model.compression import Footprint, compress
from tests.support import COLUMN, LOAM, TOPSOIL, changed, check, consult_only, design, ground, project

POINTS = np.array([(x, y) for x in (-8.75, 0.0, 8.75) for y in (-8.75, 0.0, 8.75)])  # the centres of cells


def bowl_cm(thickness_m):
    compression = compress(ground(changed(LOAM, thickness_m=60)), Footprint(25, 25, 1, 100))
    found = plate.flexure(plate.layered((25, 25), compression), (25, 25), thickness_m, POINTS, np.zeros(9), 100)[0]
    return found[4] - found[0], compression.bottom_m - 1


def test_a_thin_slab_settles_as_a_flexible_load():
    found_cm, zone_m = bowl_cm(0.02)
    z_m = (np.arange(400) + 0.5) * zone_m / 400
    shares = rectangle_share(0.0, 0.0, 25, 25, z_m) - rectangle_share(8.75, 8.75, 25, 25, z_m)
    assert found_cm == approx(100 * 0.8 * 100 * shares.mean() * zone_m / 16_000, rel=0.1)


def test_a_thick_slab_stays_plane():
    assert bowl_cm(15)[0] < 0.01 * bowl_cm(0.02)[0]


def test_a_slab_under_unequal_columns_is_thickened_until_they_settle_evenly():
    columns = [changed(COLUMN, n_kn=3000, count=9), changed(COLUMN, name="C2", n_kn=500, count=16)]
    soft, stiff = (
        consult_only(project([TOPSOIL, changed(LOAM, e_mpa=e_mpa)], columns, {"length_m": 24, "width_m": 24}), "raft")
        for e_mpa in (10, 40)
    )
    assert 0.001 < check(soft, "raft", "differential_settlement")["value"] <= 0.002
    assert design(soft, "raft")["thickness_m"] > design(stiff, "raft")["thickness_m"]
