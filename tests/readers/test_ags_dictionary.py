"""AGS4 headings mean what the format's dictionary says."""

import pytest

from tests.readers.tables import as_ags, layers, read, refusal, warnings_of

GEOL = "LOCA_ID GEOL_TOP:m GEOL_BASE:m GEOL_DESC"
CLAY = [GEOL, ["A", 0, 10, "Stiff CLAY"]]
SAMPLE = "LOCA_ID SAMP_TOP:m"


def site(**groups):
    return read(as_ags(**{"GEOL": CLAY} | groups)).site()


@pytest.mark.parametrize(("code", "soil"), [("Made Ground", "fill"), ("X1", "fill"), ("MGR", "fill"), ("TILL", "clay")])
def test_the_geology_code_marks_made_ground(code, soil):
    codes = ["ABBR_HDNG ABBR_CODE ABBR_DESC", ["GEOL_GEOL", "X1", "Embankment fill"]]
    assert site(GEOL=[f"{GEOL} GEOL_GEOL", [*CLAY[1], code]], ABBR=codes)["layers"][0]["soil"] == soil


@pytest.mark.parametrize(
    ("depth", "remark", "water"),
    [
        ("0.00", "No groundwater seen", None),
        ("0.00", "Flush added", None),
        ("10.00", "Dry", None),
        ("0.00", "Standing at surface", 0),
        ("3.00", "No rise", 3),
    ],
)
def test_a_strike_is_read_with_its_remark(depth, remark, water):
    strike = ["LOCA_ID WSTG_DPTH:m WSTG_REM", ["A", depth, remark]]
    assert site(WSTG=strike).get("groundwater_depth_m") == water
    assert (remark in warnings_of(as_ags(GEOL=CLAY, WSTG=strike))) == (water is None)


@pytest.mark.parametrize(
    ("reading", "water"),
    [(["WDEP", "2.5", "-"], 2.5), (["WDEP", "250", "cm"], 2.5), (["WHD", "5", "m"], 2), (["WDEP", "Dry", "m"], None)],
)
def test_standpipes(reading, water):
    readings = ["LOCA_ID MONG_DIS:m MOND_TYPE MOND_RDNG MOND_UNIT", ["A", 7, *reading]]
    assert site(MOND=readings).get("groundwater_depth_m") == water


@pytest.mark.parametrize(
    ("group", "headings", "rows", "key", "value"),
    [
        (
            "GCHM",
            "GCHM_CODE GCHM_RESL GCHM_UNIT",
            [["OGM", 14, "% dry mass"], ["LOI", 30, "%"]],
            "organic_content",
            0.14,
        ),
        ("GCHM", "GCHM_CODE GCHM_RESL GCHM_UNIT", [["LOI", 30, "%"], ["PH", 7, ""]], "organic_content", 0.3),
        ("TRIT", "TRIT_DEVF:kPa TRIT_CU:kPa", [[50, ""], [20, 40]], "c_u_kpa", 25),
        ("CONG", "CONG_IVR", [["0.72"]], "void_ratio", 0.72),
        ("IDEN", "IDEN_IDEN:Mg/m3", [[2]], "gamma_kn_m3", 19.62),
        ("LNMC", "LNMC_MC:% LNMC_ISNT", [[26, "Y"], [8, "N"]], "w", 0.26),
        # 200 kPa is the first loading only by the steps' numbers; E = 0.8 / 0.1.
        ("CONS", "CONS_INCN CONS_INCF:kPa CONS_INMV:m2/MN", [[3, 100, 0.5], [2, 400, 0.05], [1, 200, 0.1]], "e_mpa", 8),
    ],
)
def test_results(group, headings, rows, key, value):
    assert site(**{group: [f"{SAMPLE} {headings}", *(["A", 2, *row] for row in rows)]})["layers"][0][key] == value


def test_a_limit_by_the_norms_cone_is_not_converted():
    def layer(cone):
        limits = [f"{SAMPLE} LLPL_LL:% LLPL_PL:% LLPL_CONE", ["A", 2, 40, 20, cone]]
        return site(LNMC=[f"{SAMPLE} LNMC_MC:%", ["A", 2, 28]], LLPL=limits)["layers"][0]

    assert "liquidity_index" not in layer("76g/30deg")
    assert layer("80g/30deg")["liquidity_index"] > 0.4


def test_lengths_along_an_inclined_hole_become_depths():
    bends = ["LOCA_ID HORN_TOP:m HORN_BASE:m HORN_INCL:deg", ["A", 0, 4, 90], ["A", 4, 10, 30]]
    found = site(HORN=bends, WSTG=["LOCA_ID WSTG_DPTH:m", ["A", 6]])
    assert (found["layers"][0]["thickness_m"], found["groundwater_depth_m"]) == (7, 5)


@pytest.mark.parametrize(
    ("below", "hazard"),
    [("LIMESTONE", {"karst": {"top_m": 10}}), ("COAL", {"undermining": {"old_workings_depth_m": 10}})],
)
def test_a_void_raises_a_hazard(below, hazard):
    assert site(GEOL=[*CLAY, ["A", 10, 11, "VOID"], ["A", 11, 14, below]]).items() >= hazard.items()


def test_the_ground_level_is_carried():
    assert site(LOCA=["LOCA_ID LOCA_GL:m", ["A", "41.25"]])["ground_level_m"] == 41.25


def test_what_is_not_used_is_named():
    shear = [f"{SAMPLE} SHBG_PHI:deg SHBG_PCOH:kPa", ["A", 1, 30, 2], ["A", 2, 17, 28]]
    text = warnings_of(
        as_ags(
            GEOL=CLAY, SHBG=shear, ISPT=["LOCA_ID ISPT_NVAL", ["A", 9]], LPDN=[f"{SAMPLE} LPDN_PDEN", ["A", 1, "#2.7"]]
        )
    )
    assert all(part in text for part in ("ISPT (1)", "1 value of LPDN_PDEN left out", "come from different tests"))


def test_a_heading_given_twice_is_refused():
    assert "GEOL_TOP stands twice" in refusal(as_ags(GEOL=[f"{GEOL} GEOL_TOP:m", [*CLAY[1], 1]]))


def test_a_lone_quote_costs_nothing():
    content = as_ags(LOCA=["LOCA_ID LOCA_LAT LOCA_LON", ["A", "49°1'2\"", "31°3'4\""]], GEOL=CLAY).replace(
        b'"""', b'""'
    )
    assert layers(content)[0]["thickness_m"] == 10
    assert "latitudes and longitudes are not read" in warnings_of(content)


def test_a_rock_with_a_consistency_is_eluvial_soil():
    (layer,) = site(GEOL=[GEOL, ["A", 0, 5, "Firm white putty CHALK"]])["layers"]
    assert (layer["soil"], layer["origin"]) == ("sandy_loam", "eluvial")
