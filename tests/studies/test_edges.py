"""A choice that turns on a small change is shown to."""

from tests.studies.small import consulted, small
from tests.support import LOAM, SAND, TOPSOIL, changed


def test_thicknesses_scatter_by_default_but_not_the_topsoil_or_the_end_of_the_borehole():
    data = small()
    data["site"]["layers"] = [TOPSOIL, changed(LOAM, thickness_m=3), changed(LOAM, thickness_m=8, e_mpa=20), SAND]
    study = consulted(data).robustness(10)
    ranges = {each["key"]: (each["low"], each["high"]) for each in study.to_dict()["inputs"] if "thick" in each["key"]}
    assert ranges == {"site.layers[1].thickness_m": (2.7, 3.3), "site.layers[2].thickness_m": (7.5, 8.5)}
    drawn = {study.sample(number).site.layers[1].thickness_m for number in range(10)}
    assert len(drawn) == 10 and 2.7 <= min(drawn) <= max(drawn) <= 3.3


def test_a_map_warns_where_the_winner_changes_next_to_the_projects_point():
    result = consulted(small(900, keep=("pad", "driven_pile")))  # the given pad carries about 1000 kN
    near, far = (result.sweep({"supports.C1.n_kn": span}).to_dict() for span in ((700, 1100, 3), (850, 950, 3)))
    assert [cell["chosen"] for cell in near["cells"]] == ["pad", "pad", "driven_pile"]
    assert any("1100 kN" in note and "Driven piles" in note for note in near["notes"])
    assert not any("near an edge" in note for note in far["notes"])
