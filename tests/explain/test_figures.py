"""The drawings are to scale, and every variant that has a size can be drawn."""

from xml.etree import ElementTree

import pytest

import osnova
from engine.consultation import decide
from explain.language import Speaker
from explain.pictures.soil import soil_column
from explain.pictures.svg import spread, ticks
from tests.support import COLUMN, LOAM, SAND, SOFT_CLAY, TOPSOIL, WALL, changed, ground, project

SVG = "{http://www.w3.org/2000/svg}"


def drawn(variant, size, name="section"):
    data = project([TOPSOIL, SAND], [changed(COLUMN, trial={variant: size})])
    result = osnova.Result(decide(osnova.load(data), matcher="builtin", only=[variant]), "en")
    return ElementTree.fromstring(result.figure(name, variant))


def concrete(svg):
    """Width, top and bottom of each part in metres, by the topsoil's 0.5 m."""
    topsoil = svg.findall(f"{SVG}rect")[1]
    surface, scale = float(topsoil.get("y")), float(topsoil.get("height")) / 0.5
    for shape in svg.findall(f"{SVG}polyline[@fill='#aab1ba']"):
        xs, ys = zip(*(map(float, point.split(",")) for point in shape.get("points").split()), strict=True)
        yield (max(xs) - min(xs)) / scale, (min(ys) - surface) / scale, (max(ys) - surface) / scale


def test_a_pad_is_to_scale():
    width_m, _, bottom_m = max(concrete(drawn("pad", {"b_m": 2.4, "l_m": 2.4, "depth_m": 1.8})))
    assert (width_m, bottom_m) == pytest.approx((2.4, 1.8), rel=0.01)


def test_piles_are_to_scale():
    parts = concrete(drawn("driven_pile", {"side_m": 0.3, "cap_depth_m": 1.5, "tip_depth_m": 9.5, "count": 4}))
    assert [part for part in parts if part[2] > 2] == [pytest.approx((0.3, 1.5, 9.5), rel=0.03)] * 2


def test_a_ring_is_cut_through_its_centre():
    tower = {"name": "T", "kind": "tower", "n_kn": 8000}
    data = project(supports=[tower], building={"structure": "chimney", "length_m": 10, "width_m": 10})
    result = osnova.Result(decide(osnova.load(data), matcher="builtin", only=["ring"]), "en")
    sizes = result.to_dict()["variants"][0]["supports"][0]["design"]
    slabs = sorted(concrete(ElementTree.fromstring(result.figure("section", "ring"))), key=lambda part: part[2])[-2:]
    assert [width_m for width_m, _, _ in slabs] == pytest.approx([sizes["b_m"]] * 2, rel=0.03)


def test_the_stresses_at_the_base():
    texts = list(drawn("pad", {"b_m": 2, "l_m": 2, "depth_m": 1.5}, "stresses").itertext())
    assert {"290", "26.5"} <= set(texts)  # 1000/4 + 20 × 1.5 + 10 on the floor, and 16 × 0.5 + 18.5 × 1


def test_a_column_needs_only_the_ground():
    layers = [changed(layer, thickness_m=0.2) for layer in [SAND, LOAM] * 50]
    texts = list(ElementTree.fromstring(soil_column(ground(*layers, water_m=3.0), Speaker("uk"))).itertext())
    assert "підземні води на глибині 3 м" in texts
    assert texts.count("Sand") + texts.count("Loam") == 14


@pytest.mark.parametrize("support", [COLUMN, WALL])
def test_every_variant_can_be_drawn(support):
    data = project([TOPSOIL, changed(SOFT_CLAY, thickness_m=3), SAND], [support])
    result = osnova.consult(osnova.load(data), matcher="builtin")
    for entry in result.to_dict()["variants"]:
        assert bool(list(concrete(ElementTree.fromstring(result.figure("section", entry["id"]))))) == bool(
            entry["supports"]
        )


def test_an_unknown_figure_is_refused():
    with pytest.raises(osnova.InputError, match="soil, section, stresses, costs, decision"):
        drawn("pad", {"b_m": 2, "l_m": 2, "depth_m": 1.5}, "plan")


def test_ticks_and_labels():
    assert ticks(7.3, 9) == [0, 1, 2, 3, 4, 5, 6, 7]
    assert spread([0, 2, 95], [10, 10, 10], 0, 100) == [0, 10, 90]
