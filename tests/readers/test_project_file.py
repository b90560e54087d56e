"""Project files as people type and save them."""

import json

import pytest
import yaml

import osnova
from kb.base import knowledge
from osnova.cli import main
from osnova.readers.units import UNITS
from tests.support import COLUMN, LOAM, WALL, changed, project

TEXT = """\
name: Школа
site:
  groundwater_depth_m: none
  layers:
    - {name: Ґрунт, soil: topsoil, thickness_m: 0.6, gamma_kn_m3: 16}
    - name: Суглинок лесовий
      soil: loam
      thickness_m: 16.4
      gamma_kn_m3: 16.8
      w_l: 0.29
      w_p: 0.19
      c_kpa: 21
      collapse: {strain: [[100, 0.008], [200, 0.026]]}
building: {heated: true, consequence_class: CC2}
supports:
  - {name: "2.10", kind: column, n_kn: 1200, m_knm: 80.5}
"""
CLEAN = osnova.load(yaml.safe_load(TEXT))


@pytest.fixture
def saved(tmp_path):
    def save(content, name="site.yaml"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return save


def refusal(source):
    with pytest.raises(osnova.InputError) as caught:
        osnova.load(source)
    assert caught.value.message("uk") != caught.value.message("en")
    return str(caught.value)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "koi8-u"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends(saved, encoding, line_end):
    assert osnova.load(saved(TEXT.replace("\n", line_end).encode(encoding))) == CLEAN


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("c_kpa: 21", "c_kpa: 0.021 MPa"),
        ("c_kpa: 21", "C_kPa: 0,021МПа"),
        ("c_kpa: 21", "с_kpa: 21 кН/м²"),  # a Cyrillic letter in the key
        ("w_l: 0.29", "wL: 29 %"),
        ("thickness_m: 16.4", "Thickness M: 1640 см"),
        ("thickness_m: 0.6", "thickness_m: 0,6"),
        ("[100, 0.008], [200, 0.026]", "[0,1 MPa, 0,008], [200, 2,6 %]"),
        ("[100, 0.008]", "[100,0.008]"),
        ("m_knm: 80.5", "m_knm: 80,5"),
        ("n_kn: 1200", "n_kn: 1 200"),
        ("n_kn: 1200", "n_kn: 1.2 MN"),
        ('"2.10"', "2.10"),
        ("soil: loam", "soil: Loam"),
        ("soil: loam", "soil: суглинок"),
        ("heated: true", "heated: Так"),
        ("CC2", "СС2"),
        ("none", "None"),
        ("site:", "SITE:"),
        ("      w_p: 0.19", "\u00a0" * 6 + "w_p:\u00a00.19"),
        ("      w_p: 0.19", "      w_p: 0.19\n      e_mpa: н/д"),
    ],
)
def test_other_spellings_mean_the_same(saved, clean, typed):
    assert clean in TEXT
    assert osnova.load(saved(TEXT.replace(clean, typed))) == CLEAN


def test_density_and_tonne_force_are_converted():
    layer = changed(LOAM, gamma_kn_m3="2 г/см3", c_kpa="0,2 кгс/см2", permeability_m_day="1e-4 cm/s")
    read = osnova.load(project([layer], [changed(COLUMN, n_kn="100 тс"), changed(WALL, n_kn="10 tf/m")]))
    layer = read.site.layers[0]
    assert (layer.gamma_kn_m3, layer.c_kpa, layer.permeability_m_day) == (19.62, 19.6133, 0.0864)
    assert [support.n_kn for support in read.supports] == [980.665, 98.0665]


def test_every_unit_has_a_wording():
    assert {unit.label.wording for unit in UNITS.values()} <= set(knowledge().pack.messages)


def test_json_with_tabs_and_escapes(saved):
    data = yaml.safe_load(TEXT) | {"name": "Школа 🏫"}
    assert osnova.load(saved(json.dumps(data, indent="\t"), "site.json")) == osnova.load(data)


@pytest.mark.parametrize(
    ("clean", "typed", "line", "cause", "remedy"),
    [
        ("thickness_m: 16.4", "thicknes_m: 16.4", 8, "thicknes_m is not a known key", "Did you mean thickness_m?"),
        ("thickness_m: 16.4", "thickness_m: -16.4", 8, "thickness_m is -16.4", "Check the sign"),
        ("gamma_kn_m3: 16.8", "gamma_kn_m3: 2", 9, "looks like a density", "Write the unit weight, 19.62"),
        ("w_l: 0.29", "w_l: 0.15", 10, "liquid limit must be above the plastic limit", "whether the two are swapped"),
        ("c_kpa: 21", "C_KPA: 0.021", 12, "c_kpa is 0.021, which looks like MPa", "Write 21, or `0.021 MPa`"),
        ("c_kpa: 21", "c_kpa: 21 m", 12, "not a number in a unit that fits", "kPa, MPa"),
        ("c_kpa: 21", "c_kpa: 18-21", 12, 'c_kpa is "18-21"', "Write one number"),
        ("w_l: 0.29", "w_l: 29", 10, "looks like per cent", "Write 0.29"),
        ("c_kpa: 21", "c_kpa: 21\n      C_kpa: 12", 13, "C_kpa repeats c_kpa", "Keep one"),
        ("[100, 0.008]", "[100,0,008]", 13, "has 3 values instead of 2", "Put a space"),
    ],
)
def test_a_fault_in_a_layer_exits_2_with_file_line_cause_and_remedy(saved, capsys, clean, typed, line, cause, remedy):
    path = saved(TEXT.replace(clean, typed))
    assert main(["consult", str(path)]) == 2
    printed = capsys.readouterr()
    assert printed.err.startswith(f'{path}:{line}: layer 2 "Суглинок лесовий": ')
    assert cause in printed.err and remedy in printed.err
    assert (printed.out, printed.err.count("\n")) == ("", 1)


@pytest.mark.parametrize(
    ("load", "message"),
    [("1,200", "decimals or thousands"), ("1.200", "decimals or thousands"), ("200 kN/m", "only a wall")],
)
def test_an_ambiguous_load_is_refused(saved, load, message):
    assert message in refusal(saved(TEXT.replace("n_kn: 1200", f"n_kn: {load}")))


def test_merge_keys_work_and_own_keys_win(saved):
    text = TEXT.replace("- {name: Ґрунт", "- &top {name: Ґрунт").replace("- name: Суг", "- &loam\n      name: Суг")
    text = text.replace("building:", "    - {thickness_m: 3, <<: [*loam, *top]}\nbuilding:")
    *_, second, third = osnova.load(saved(text)).site.layers
    assert third == second.model_copy(update={"thickness_m": 3})
    assert "<< must be followed by an alias" in refusal(saved(TEXT.replace("c_kpa: 21", "<<: loam")))


ALIASES = "a0: &a0 {x: 1}\n" + "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(9))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("#" * (2 * 2**20 + 1), "limit of 2 MB"),
        ("[" * 100_000, "deeper than 20 levels"),
        (ALIASES, "over 200000 values"),
        ("a: &a {<<: *a}", "deeper than 20 levels"),
        (json.dumps(project([LOAM] * 501)), "The limit is 500"),
        (json.dumps(project(supports=[COLUMN] * 201)), "The limit is 200"),
        (TEXT.replace("      w_p", "\tw_p"), "indented with a tab"),
        (TEXT.replace("loam", "lo\x07am"), ":7: this line holds a control character"),
        (TEXT.encode().replace(b"loam", b"lo\xffam"), "encoding is damaged"),
        (b"PK\x03\x04", "osnova import"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_limits_and_unreadable_files_are_named(saved, content, message):
    assert message in refusal(saved(content))


@pytest.mark.parametrize("layers", ["soils.csv", {"file": "soils.csv"}])
def test_a_mapping_never_opens_a_file(saved, tmp_path, monkeypatch, layers):
    saved("soil,thickness_m\nloam,20\n", "soils.csv")
    monkeypatch.chdir(tmp_path)
    for site in ({"layers": layers}, {"boreholes": [{"layers": layers}]}):
        assert "names a file" in refusal({"site": site, "supports": [COLUMN]})
