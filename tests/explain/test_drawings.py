"""The plan and sections: true to the checked body, valid for CAD, and safe with users' text."""

import io
import math
from xml.etree import ElementTree

import ezdxf
import pytest
from pypdf import PdfReader

import osnova
from explain.drawings import album
from explain.drawings.dxf import plain
from explain.drawings.geology import joined
from explain.drawings.geometry import area, box, union_edges
from explain.drawings.solids import pieces
from explain.drawings.view import Circle, Dimension, Line
from explain.language import Speaker
from osnova.cli import main
from tests.explain.reports import ODD, SURVEYED, consulted, decided, example
from tests.support import COLUMN, LOAM, SAND, SOFT_CLAY, TOPSOIL, WALL, changed, ground, project, write_project

PAD = changed(COLUMN, trial={"pad": {"b_m": 2.1, "l_m": 2.7, "depth_m": 1.8}})
PILES = changed(COLUMN, trial={"driven_pile": {"side_m": 0.3, "cap_depth_m": 1.5, "tip_depth_m": 9.5, "count": 4}})


def views(data, variant):
    decision = decided(data, variant)
    return {view.name: view for view in album.views(decision, decision.chosen, Speaker("en"))}


def lengths(view):
    return {each.length_mm for each in view.entities if isinstance(each, Dimension)}


def outlines(view, layer):
    return [each.points for each in view.entities if isinstance(each, Line) and each.layer == layer]


def cad(result):
    return ezdxf.read(io.StringIO(result.drawing_file("dxf").decode()))


@pytest.mark.parametrize("name", SURVEYED)
def test_every_example_passes_the_audit_and_fits_its_page(name):
    result = example(name)
    if not result.chosen:
        with pytest.raises(osnova.InputError, match="no foundation to draw"):
            result.drawings()
        return
    document = cad(result)
    audit = document.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    assert {"AXES", "SOIL", "DIMENSIONS"} <= {entity.dxf.layer for entity in document.modelspace()}
    for drawing in result.drawings(lang="uk"):
        assert float(ElementTree.fromstring(drawing["svg"]).get("width")) <= 170 * 96 / 25.4


def test_a_pad_is_drawn_at_its_size_and_level():
    found = views(project(supports=[PAD], ground_level_m=96.4), "pad")
    assert {6000, 36000, 12000} <= lengths(found["plan"])
    assert sum(math.isclose(abs(area(shape)), 2.1 * 2.7) for shape in outlines(found["plan"], "foundation")) == 21
    assert {2100, 2700} <= lengths(found["mark-1"])
    assert outlines(found["mark-1"], "foundation")[0][:2] == [(-1.35, -1.8), (1.35, -1.8)]
    assert "−1.800 (94.60)" in [getattr(each, "text", "") for each in found["mark-1"].entities]


def test_every_pile_is_on_the_plan_and_reaches_its_toe():
    found = views(project(supports=[PILES]), "driven_pile")
    assert [abs(area(shape)) for shape in outlines(found["plan"], "piles")] == pytest.approx([0.09] * 84)
    assert 900 in lengths(found["mark-1"])  # three widths
    assert {min(y for _, y in shape) for shape in outlines(found["geology"], "piles")} == {-9.5}


@pytest.mark.parametrize(
    ("variant", "support"), [("pad", changed(COLUMN, n_kn=4000)), ("driven_pile", COLUMN), ("raft", COLUMN)]
)
def test_the_concrete_drawn_is_the_concrete_checked(variant, support):
    trial = decided(project(supports=[support]), variant).chosen.designs[0].trial
    solids = [solid for solid in pieces([trial])[0].solids if solid.layer == "foundation"]
    drawn_m3 = sum(math.prod(solid.size_m) * (solid.bottom_m - solid.top_m) for solid in solids)
    assert drawn_m3 == pytest.approx(trial.body.volume_m3(trial.buried_m))


def test_the_plan_keeps_the_coordinates_of_the_file():
    places = [[0, 0], [6, 0], [0, 9], [6, 9], [0, 20], [6, 20]]
    data = project(
        supports=[changed(COLUMN, count=None, spacing_m=None, at=places)], building={"length_m": 6, "width_m": 20}
    )
    space = cad(consulted(data, "pad")).modelspace()
    shapes = [list(each.vertices()) for each in space.query("LWPOLYLINE[layer=='FOUNDATION']")]
    centres = {tuple(round(sum(values) / 4) for values in zip(*shape, strict=True)) for shape in shapes}
    assert centres >= {(1000 * x, 1000 * y) for x, y in places}
    assert {6000, 9000, 11000, 20000} <= {round(each.get_measurement()) for each in space.query("DIMENSION")}


def test_piles_under_a_wall_are_no_farther_apart_than_designed():
    trial = (
        decided(project([TOPSOIL, changed(SOFT_CLAY, thickness_m=4), SAND], [WALL]), "driven_pile")
        .chosen.designs[0]
        .trial
    )
    xs = sorted({solid.centre[0] for solid in pieces([trial])[0].solids if solid.layer == "piles"})
    assert (xs[0], xs[-1]) == pytest.approx((0, 36))
    assert 0.9 * trial.step_m < xs[1] - xs[0] <= trial.step_m + 1e-9


def test_the_slope_with_its_circle_and_wall():
    data = project([TOPSOIL, LOAM], slope={"angle_deg": 35, "height_m": 12, "distance_m": 4, "past_slides": False})
    view = views(data, "pad")["slope"]
    assert {12000, 4000, round(12000 / math.tan(math.radians(35)))} <= lengths(view)
    [arc], [wall] = outlines(view, "hazard"), outlines(view, "works")
    assert arc[0][0] < 16 < arc[-1][0]  # the crest is 4 m past a building 12 m wide
    assert arc[0][1] == pytest.approx(0, abs=0.3)
    assert min(y for _, y in wall) < min(y for _, y in arc)


def test_the_sinkhole_the_neighbour_and_the_treated_zone():
    karst = views(project(karst={"sinkhole_diameter_m": 4, "sinkhole_depth_m": 2, "top_m": 25, "bottom_m": 28}), "raft")
    assert [
        each.radius_m for each in karst["plan"].entities if isinstance(each, Circle) and each.layer == "hazard"
    ] == [2]
    near = project(neighbours=[{"distance_m": 3.5, "foundation_depth_m": 2.2, "structure": "brick"}])
    view = views(near, "pad")["neighbour"]
    assert 3500 in lengths(view)
    assert min(y for shape in outlines(view, "existing") for _, y in shape) == -2.2
    size = {"b_m": 2.7, "l_m": 2.7, "depth_m": 1.5, "treated_m": 2}
    data = project(
        [TOPSOIL, changed(SOFT_CLAY, thickness_m=3), SAND], [changed(COLUMN, trial={"pad+sand_cushion": size})]
    )
    zone = outlines(views(data, "pad+sand_cushion")["mark-1"], "treated")
    assert {y for shape in zone for _, y in shape} == {-1.5, -3.5}


def test_a_stratum_of_one_borehole_wedges_out():
    left = ground(changed(LOAM, thickness_m=2), changed(SOFT_CLAY, thickness_m=3), changed(SAND, thickness_m=5))
    right = ground(changed(LOAM, thickness_m=4), changed(SAND, thickness_m=6))
    assert [(stratum.soil, abs(area(shape))) for stratum, shape in joined(left, right, 0, 10)] == [
        ("loam", 30), ("clay", 15), ("medium_sand", 55),
    ]  # fmt: skip


def test_strips_that_cross_have_one_outline():
    edges = list(union_edges([box(0, 2, 5, 3), box(2, 0, 3, 5)]))
    assert sum(math.dist(*edge) for edge in edges) == pytest.approx(20)


def test_a_name_stays_text():
    result = consulted(
        project([TOPSOIL, changed(SAND, name=ODD)], [changed(COLUMN, name=ODD)]) | {"name": "a\n  0\nEOF"}, "pad"
    )
    assert ODD in "".join(ElementTree.fromstring(result.drawing_file("svg")).itertext())
    assert "<b>#a" in PdfReader(io.BytesIO(result.drawing_file("pdf"))).pages[1].extract_text()
    texts = [each.dxf.text for each in cad(result).modelspace().query("TEXT")]
    assert any(ODD in text for text in texts)
    assert "a   0 EOF. Pads" in texts
    assert [plain(text) for text in ("%%c5", "5 %", r"\U+2205", "a^J")] == ["%%%%%%c5", "5 %", r"\U+005CU+2205", "a^ J"]


@pytest.mark.parametrize("file_format", album.FORMATS)
def test_the_same_project_gives_the_same_bytes(file_format):
    assert consulted(project(), "pad").drawing_file(file_format) == consulted(project(), "pad").drawing_file(
        file_format
    )


def test_the_command(tmp_path, capsys):
    source, target = str(write_project(tmp_path, project())), tmp_path / "plan.dxf"
    assert main(["draw", source, "-o", str(target), "--variant", "raft", "--lang", "uk"]) == 0
    assert any("Суцільна плита" in each.dxf.text for each in ezdxf.readfile(target).modelspace().query("TEXT"))
    assert main(["draw", source, "-o", str(tmp_path / "plan.dwg")]) == 2
    assert ".dxf, .svg, .pdf" in capsys.readouterr().err
