"""The concrete under an estimated earthquake, and a slab under a column's moment."""

import pytest

from tests.support import COLUMN, SAND, changed, consult_only, design, project, working


@pytest.mark.parametrize("key", ["pad", "driven_pile", "raft"])
def test_the_estimated_seismic_weight_thickens_a_body(key):
    """0.9 × 2400 + (0.075 + 2 × 0.15 × 27 / 12) × 2000 = 3660 kN at intensity 8."""
    column, tall = changed(COLUMN, n_kn=2000, section_m=[0.5, 0.5]), {"height_m": 27}
    calm = consult_only(project([SAND], [column], tall), key)
    shaken = consult_only(project([SAND], [column], tall, microzoned_intensity=8, seismic_intensity=8), key)
    assert design(shaken, key)["thickness_m"] > design(calm, key)["thickness_m"]
    if key == "pad":
        assert working(shaken, key, "seismic_axial")["value"] == pytest.approx(3660)


def test_a_moment_thickens_a_raft_against_punching():
    """1.5 × 1.2 × 200 / (0.4 + 0.5) adds 400 kN to 1536."""
    columns = (changed(COLUMN, n_kn=1280, m_knm=m_knm, section_m=[0.4, 0.4]) for m_knm in (0, 200))
    plain, bent = (design(consult_only(project([SAND], [each]), "raft"), "raft")["thickness_m"] for each in columns)
    assert bent > plain
