"""AGS4 files."""

import pytest

from calculators.formulas import correlations
from tests.readers.tables import as_ags, layers, read, refusal, warnings_of
from tests.support import consult_only, project

GEOL = "LOCA_ID GEOL_TOP:m GEOL_BASE:m GEOL_DESC"
STRATA = [GEOL, ["A", "0.00", "0.40", "TOPSOIL"], ["A", "0.40", "6.00", "Firm CLAY"], ["A", "6.00", "15.00", "SAND"]]


def profile(content):
    return [(layer["soil"], layer["thickness_m"]) for layer in layers(content)]


def with_results(**groups):
    return layers(as_ags(GEOL=STRATA, **groups))


def test_strata_are_sorted_whatever_the_marks_and_line_breaks():
    strata = [GEOL, STRATA[3], STRATA[1], ["A", "0.40", "6.00", 'Firm "blue"\r\nCLAY,\nfissured']]
    assert profile(b"\xef\xbb\xbf" + as_ags(GEOL=strata)) == [("topsoil", 0.4), ("clay", 5.6), ("silty_sand", 9)]


def test_boreholes_have_coordinates_and_their_highest_water():
    content = as_ags(
        LOCA=["LOCA_ID LOCA_NATE:m LOCA_NATN:m", ["A", "100.5", "200"], ["B", "", ""], ["Probe", "1", "2"]],
        GEOL=[*STRATA, ["B", "0", "3", "Fibrous PEAT"]],
        WSTG=["LOCA_ID WSTG_DPTH:m", ["A", "4.20"]],
        WSTD=["LOCA_ID WSTG_DPTH:m WSTD_POST:m", ["A", "4.20", "3.10"]],
        ISPT=["LOCA_ID ISPT_TOP:m ISPT_NVAL", ["A", "2", ""]],
    )
    first, second = read(content).site()["boreholes"]
    assert (first["x_m"], first["y_m"], first["groundwater_depth_m"]) == (100.5, 200, 3.1)
    assert second == {"name": "B", "layers": [{"name": "Fibrous PEAT", "soil": "peat", "thickness_m": 3}]}
    assert "no strata are left out: Probe" in warnings_of(content)


def test_results_go_to_the_layer_of_their_sample():
    _, clay, sand = with_results(
        LNMC=["LOCA_ID SAMP_TOP:m LNMC_MC:%", ["A", "1", "20"], ["A", "3", "24"], ["A", "6.00", "11"]],
        LLPL=[
            "LOCA_ID SAMP_TOP:m LLPL_LL:% LLPL_PL:%",
            ["A", "1", "33", "18"],
            ["A", "2", "", ""],
            ["A", "7", "", "NP"],
        ],
        LDEN=["LOCA_ID SAMP_TOP:m LDEN_BDEN:Mg/m3", ["A", "1", "2.00"]],
        LPDN=["LOCA_ID SAMP_TOP:m LPDN_PDEN:Mg/m3", ["A", "1", "#2.65"]],
        TRIT=["LOCA_ID SAMP_TOP:m TRIT_CU:MPa", ["A", "1", "0.06"], ["A", "3", "0.045"]],
        CONS=["LOCA_ID SAMP_TOP:m CONS_INCF:kPa CONS_INMV:m2/MN"]
        + [["A", "1", *step] for step in (("50", "0.9"), ("200", "0.2"), ("400", "0.1"), ("100", "0.4"))],
    )
    # The cone's limit is (33 + 8.3) / 1.48 = 27.9 %, so IL = 4 / 9.9; E = 0.8 / 0.2.
    assert clay == {
        "name": "Firm CLAY", "soil": "loam", "thickness_m": 5.6, "gamma_kn_m3": 19.62, "w": 0.22, "w_l": 0.33,
        "w_p": 0.18, "liquidity_index": 0.4, "e_mpa": 4, "c_u_kpa": 45,
    }  # fmt: skip
    assert sand == {"name": "SAND", "soil": "silty_sand", "thickness_m": 9, "w": 0.11}


def test_remoulded_samples_give_strength_only_for_want_of_others():
    shear = ["LOCA_ID SAMP_TOP:m SHBG_COND SHBG_PCOH:kPa SHBG_PHI:deg", ["A", "1", "REMOULDED", "5", "20"]]
    assert "remoulded samples" in warnings_of(as_ags(GEOL=STRATA, SHBG=shear))
    assert with_results(SHBG=shear)[1]["phi_deg"] == 20
    assert with_results(SHBG=[*shear, ["A", "2", "UNDISTURBED", "9", "24"]])[1]["phi_deg"] == 24


def test_very_wet_peat_is_kept_and_an_impossible_value_is_not():
    content = as_ags(
        GEOL=[GEOL, ["A", "0", "2", "PEAT"], ["A", "2", "5", "CLAY"]],
        LNMC=["LOCA_ID SAMP_TOP:m LNMC_MC:%", ["A", "1", "354"], ["A", "3", "354"], ["A", "30", "20"]],
    )
    assert [layer.get("w") for layer in layers(content)] == [3.54, None]
    assert "w = 3.54, which cannot be right" in warnings_of(content)
    assert "at 30 m is outside the strata" in warnings_of(content)


@pytest.mark.parametrize(
    ("passing", "name"),
    [
        ((5, 10, 20, 49), "coarse"), ((5, 10, 20, 50), "gravelly_sand"), ((5, 10, 49, 75), "coarse_sand"),
        ((5, 49, 50, 90), "medium_sand"), ((25, 50, 80, 95), "fine_sand"), ((26, 60, 80, 95), "silty_sand"),
    ],
)  # fmt: skip
def test_a_sand_is_named_by_its_grading(passing, name):
    curve = list(zip((0.1, 0.25, 0.5, 2), passing, strict=True))
    assert correlations.sand_name([(size, share / 100) for size, share in curve]) == name
    grading = ["LOCA_ID SAMP_TOP:m GRAT_SIZE:mm GRAT_PERP:%", *(["A", "7", *point] for point in curve)]
    assert with_results(GRAT=grading)[2]["soil"] == ("silty_sand" if name == "coarse" else name)


def test_gaps_and_overlaps_are_reported_and_no_layer_is_stretched():
    content = as_ags(GEOL=[GEOL, ["A", 0, 2, "CLAY"], ["A", 2.5, 8, "GRAVEL"], ["A", 4, 4.5, "PEAT"]])
    assert profile(content) == [("clay", 2), ("fill", 0.5), ("coarse", 1.5), ("peat", 0.5), ("coarse", 3.5)]
    assert 'soils:6: borehole "A": there is a gap from 2 to 2.5 m' in warnings_of(content)
    assert "overlap from 4 to 4.5 m" in warnings_of(content)


def test_two_logs_under_one_name_are_two_boreholes():
    content = as_ags(GEOL=[*STRATA, ["A", 0, 3, "PEAT"], ["A", 3, 5, "SILT"]])
    found = {log.name: [layer["thickness_m"] for layer in log.layers] for log in read(content).boreholes}
    assert found == {"A": [0.4, 5.6, 9], "A (2)": [3, 2]}
    assert "strata overlap" in warnings_of(content)


def test_what_the_file_lacks_becomes_questions():
    result = consult_only(project(layers(as_ags(GEOL=STRATA))), "pad")
    assert result["chosen"] is None
    assert any(question["field"].startswith("site.layers[1].") for question in result["questions"])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b'"**PROJ"\r\n"*PROJ_ID"\r\n"<UNITS>"\r\n"20\xb0"\r\n', "AGS3"),
        (as_ags(LOCA=["LOCA_ID", ["A"]]), "no strata"),
        (as_ags(GEOL=STRATA)[:-20], "soils:7: this row of the group GEOL does not match"),
        (as_ags(GEOL=[GEOL, *(["A", n, n + 1, "CLAY"] for n in range(501))]), "500 layers"),
    ],
    ids=["AGS3", "no strata", "cut short", "too many layers"],
)
def test_one_clear_refusal(content, message):
    assert message in refusal(content)
    assert "\n" not in refusal(content)
