"""From a survey file to a consultation."""

import json

import pytest

import osnova
from engine.consultation import decide
from osnova.cli import main
from osnova.readers.findings import InputWarning
from tests.readers.tables import LAYERS, TABLE, as_text, as_xlsx, layers
from tests.support import COLUMN, EXAMPLES, SAND, changed, project, write_project

TWO = "Borehole;soil;h;Groundwater depth, m\nA;clay;9;3\nB;loam;12;"


def run(capsys, *arguments):
    status = main([str(argument) for argument in arguments])
    return status, *capsys.readouterr()


def with_table(tmp_path, content, **site):
    (tmp_path / "data").mkdir(exist_ok=True)
    (tmp_path / "data" / "soils.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    return write_project(tmp_path, {"site": site or {"layers": "data/soils.csv"}, "supports": [COLUMN]})


@pytest.mark.parametrize("content", [as_text(TABLE), as_xlsx(TABLE)], ids=["csv", "xlsx"])
def test_a_project_reads_its_table_in_place(tmp_path, content):
    assert osnova.load(with_table(tmp_path, content)) == osnova.load({"site": {"layers": LAYERS}, "supports": [COLUMN]})


def test_a_project_takes_all_the_boreholes_or_those_it_names(tmp_path):
    site = osnova.load(with_table(tmp_path, TWO)).site
    assert [(each.name, each.groundwater_depth_m) for each in site.boreholes] == [("A", 3), ("B", None)]
    site = osnova.load(with_table(tmp_path, TWO, layers={"file": "data\\soils.csv", "borehole": "a"})).site
    assert (site.layers[0].soil, site.groundwater_depth_m) == ("clay", 3)
    site = osnova.load(with_table(tmp_path, TWO, boreholes=[{"name": "B", "x_m": 4, "layers": "data/soils.csv"}])).site
    assert (site.boreholes[0].layers[0].soil, site.boreholes[0].x_m) == ("loam", 4)


def test_what_a_table_leaves_out_is_a_warning(tmp_path):
    with pytest.warns(InputWarning, match='"Colour" is not understood'):
        osnova.load(with_table(tmp_path, "soil;h;Colour\nclay;9;red"))
    with pytest.warns(InputWarning, match="differs from the project's"):
        path = with_table(tmp_path, TWO, layers={"file": "data/soils.csv", "borehole": "A"}, groundwater_depth_m=5)
        assert osnova.load(path).site.groundwater_depth_m == 5


@pytest.mark.parametrize(
    ("site", "message"),
    [
        ({"layers": "data/soils.csv"}, 'soils.csv:2: cell A2: the soil of "sand" cannot be told'),
        ({"layers": "soils.xlsx"}, "which is not a file"),
        ({"layers": {"file": "data/soils.csv", "borhole": 1}}, "Did you mean borehole?"),
        ({"layers": {"file": "data/soils.csv", "borehole": 1}}, "one borehole, with no name"),
    ],
)
def test_a_table_that_cannot_serve_exits_2(tmp_path, capsys, site, message):
    status, _, error = run(capsys, "consult", with_table(tmp_path, "soil;h\nsand;9", **site))
    assert status == 2
    assert message in error


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_import_writes_a_project_that_lacks_only_its_loads(tmp_path, capsys, lang):
    rows = [*TABLE[:3], ['no: "yes" #1 - пісок дрібний', *TABLE[3][1:]]]
    (table := tmp_path / "soils.xlsx").write_bytes(as_xlsx(rows))
    status, text, _ = run(capsys, "import", table, "-o", output := tmp_path / "project.yaml", "--lang", lang)
    assert status == 0
    assert all(header in text for header in TABLE[0])
    with pytest.raises(osnova.InputError) as caught:
        osnova.load(output)
    assert [problem.field for problem in caught.value.problems] == ["supports[0].kind", "supports[0].n_kn"]
    filled = output.read_text("utf-8").replace("kind: ", "kind: column").replace("n_kn: ", "n_kn: 900")
    output.write_text(filled, "utf-8")
    expected = osnova.load({"site": {"layers": layers(as_text(rows))}, "supports": [COLUMN]})
    assert osnova.load(output).site == expected.site
    assert run(capsys, "import", table, "-o", output)[0] == 2
    assert output.read_text("utf-8") == filled


def test_import_picks_a_borehole(tmp_path, capsys):
    (table := tmp_path / "soils.csv").write_text(TWO)
    assert run(capsys, "import", table, "--borehole", "B", "-o", output := tmp_path / "project.json")[0] == 0
    assert json.loads(output.read_text())["site"]["layers"] == [{"soil": "loam", "thickness_m": 12}]
    status, text, error = run(capsys, "import", table, "--borehole", "C")
    assert (status, text) == (2, "")
    assert "Choose from: A; B" in error


def test_init_writes_a_template(tmp_path, capsys):
    assert run(capsys, "init", tmp_path / "soils.xlsx")[0] == 0
    assert len(layers((tmp_path / "soils.xlsx").read_bytes())) == 3


def test_the_example_with_a_table_is_read_with_no_doubts(recwarn):
    loess = osnova.load(EXAMPLES / "survey" / "project.yaml").site.layers[1]
    assert (loess.origin, loess.w, loess.c_kpa, loess.saturated.c_kpa) == ("loess", 0.14, 24, 11)
    assert loess.collapse.strain == ((100, 0.008), (200, 0.026), (300, 0.041))
    assert not recwarn


def consulted(strata, trial=None):
    """The strata go through a table of depths, as a user's would."""
    keys = sorted({key for layer in strata for key in layer} - {"thickness_m"})
    rows, bottom = [["Bottom, m", *keys]], 0
    for layer in strata:
        rows.append([bottom := bottom + layer["thickness_m"], *map(layer.get, keys)])
    read = osnova.load(project(layers(as_text(rows)), [changed(COLUMN, trial=trial)]))
    return read, osnova.Result(decide(read, matcher="builtin", only=("pad", "driven_pile")), "en")


def variant(result, key):
    return next(each for each in result.to_dict()["variants"] if each["id"] == key)


def test_one_layer_works_and_nine_thin_ones_leave_no_sliver():
    _, whole = consulted([SAND])
    read, split = consulted([*[changed(SAND, thickness_m=0.2)] * 9, changed(SAND, thickness_m=28.2)])
    assert [layer.thickness_m for layer in read.site.layers] == [0.2] * 9 + [28.2]
    assert whole.chosen == split.chosen is not None
    assert variant(whole, "pad")["supports"][0]["checks"] == variant(split, "pad")["supports"][0]["checks"]


TRIAL = {"pad": {"b_m": 2.4, "l_m": 2.4, "depth_m": 1.8}}
TRIAL["driven_pile"] = {"side_m": 0.3, "cap_depth_m": 1.8, "tip_depth_m": 9}


def test_a_borehole_that_ends_too_soon_is_never_extended():
    _, result = consulted([changed(SAND, thickness_m=3)], TRIAL)
    assert {variant(result, key)["status"] for key in TRIAL} == {"undecided"}
    assert any("ends at 3 m; drill to at least" in question["text"] for question in result.to_dict()["questions"])
