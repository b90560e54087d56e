"""The justification document in its four formats."""

import io
import re
import subprocess
import sys
from functools import cache, partial
from xml.etree import ElementTree

import docx
import pytest
from pypdf import PdfReader

import osnova
from explain.language import Speaker
from explain.report import prose
from explain.report.builder import full_report
from explain.report.model import Heading, Paragraph, Section
from explain.report.mood import impersonal
from explain.report.writers import FORMATS, write
from kb.base import knowledge
from kb.text import Source
from osnova.cli import main
from osnova.samples import examples
from tests.explain.reports import ODD, SURVEYED, consulted, decided, example, first_paragraph, plain, table, text_of
from tests.support import COLUMN, EXAMPLES, LOAM, LOESS, SAND, SOFT_CLAY, TOPSOIL, WALL, changed, project, write_project

TITLES = {"en": "Justification of the choice of foundation type", "uk": "Обґрунтування вибору типу фундаменту"}
STRENGTHENING = {
    "en": "Justification of the way to strengthen the foundations",
    "uk": "Обґрунтування рішення щодо підсилення фундаментів",
}


def shown(value):
    """Three digits, and never less than whole units; the JSON itself keeps six."""
    return pytest.approx(value, abs=min(0.5001, 0.00501 * abs(value)) + 5e-6 * abs(value) + 1e-9)


def numbers(text):
    return [float(found.replace("−", "-")) for found in re.findall(r"[−-]?\d+(?:\.\d+)?", text)]


def names_in(data):
    if isinstance(data, dict):
        return [data[key] for key in ("name", "city") if data.get(key)] + names_in(list(data.values()))
    return [name for item in data for name in names_in(item)] if isinstance(data, list | tuple) else []


@pytest.mark.parametrize("name", SURVEYED)
def test_the_body_takes_six_pages_at_most_and_the_brief_one(name):
    pages = PdfReader(io.BytesIO(example(name).report("pdf", lang="uk"))).pages
    assert (STRENGTHENING if name == "strengthening" else TITLES)["uk"] in pages[0].extract_text()
    assert any(page.extract_text().startswith("Додаток А.") for page in pages[3:7])
    assert len(PdfReader(io.BytesIO(example(name).report("pdf", brief=True, lang="uk"))).pages) == 1


@pytest.mark.parametrize("name", ["landslide", "loess", "peat", "strengthening"])
def test_word_and_markdown_of_an_example(name):
    title = (STRENGTHENING if name == "strengthening" else TITLES)["uk"]
    assert docx.Document(io.BytesIO(example(name).report("docx", lang="uk"))).paragraphs[0].text == title
    assert example(name).report("md", lang="uk").decode().startswith(f"# {title}")


@pytest.mark.parametrize("lang", ["en", "uk"])
@pytest.mark.parametrize("name", SURVEYED)
def test_every_example_reads_as_a_document(name, lang):
    text = plain("".join(example(name).report("html", brief, lang).decode() for brief in (False, True)))
    words = [word for own in names_in(osnova.load(examples()[name]).model_dump()) for word in re.findall(r"\w+", own)]
    assert not re.findall(r"\{\w+|\b(?:None|nan|inf)\b|\b[a-z]{3,}_[a-z_]+\b", text.replace("gamma_", "γ"))
    assert not re.findall(r"[Mm]anual [AB]|[Pp]aper|table 9\.1|посібник|[Сс]татт[яі]|For the first|`", text)
    assert not re.findall(r"(?i)\b(?:визначте|задайте|замовте|перевірте|уточніть|поглибте)\b", text)
    assert "2018" in text
    if lang == "uk":
        found = set(re.findall(r"\b[A-Za-z][a-z]{3,}\b", text))
        assert not {word for word in found if not any(own.startswith(word) for own in [*words, "arctg"])}


@pytest.mark.parametrize("name", SURVEYED)
def test_the_numbers_are_those_of_the_json(name):
    data, page = example(name).to_dict("en"), example(name).report("html", lang="en").decode()
    text = plain(page)
    feasible = [entry for entry in data["variants"] if entry["rank"]]
    if not feasible:
        assert not table(page, "pass every check")
        return
    for entry, row in zip(feasible, table(page, "pass every check")[0], strict=True):
        assert row[1].startswith(entry["name"])
        assert numbers(" ".join(row[3:6])) == [
            *map(shown, (entry["cost"], entry["energy_mj"] / 1e3, entry["concrete_m3"]))
        ]
    chosen = feasible[0]
    amounts = [numbers(row[1])[0] for row in table(page, "Bill of quantities")[0][:-1]]
    assert amounts == [shown(amount) for amount in chosen["quantities"].values()]
    equations = re.findall(r'<div class="wide equation">.*?</div>', page)
    results = [numbers(re.findall(r"<mn>(.*?)</mn>", equation)[-1])[0] for equation in equations]
    for support in chosen["supports"]:
        assert support["size"] in text
    for number, design in enumerate(example(name)._decision.chosen.designs, 1):
        for rows in table(page, f"Checks of F{number}:"):
            expected = [[shown(check.value), shown(check.limit)] for check in design.checks]
            assert [[numbers(cell.rpartition("=")[2])[0] for cell in row[1:3]] for row in rows] == expected
    worked = [each for each in chosen["supports"][0]["workings"] + chosen["workings"] if each["basis"] != "paper"]
    assert not [each["id"] for each in worked if each["formula"] and shown(each["value"]) not in results]


@pytest.mark.parametrize("name", SURVEYED)
def test_the_first_paragraph_has_the_hazard_the_choice_and_every_condition(name):
    data, paragraph = example(name).to_dict("en"), first_paragraph(example(name)).lower()
    assert all(hazard["name"].lower() in paragraph for hazard in data["hazards"])
    if data["chosen"]:
        chosen = data["variants"][0]
        assert f"adopted: {chosen['name'].lower()}." in paragraph
        assert all(measure["name"].lower() in paragraph for measure in chosen["measure_details"])
        assert len(re.findall(r"\(\d+\) ", paragraph)) == len(chosen["conditions"]) * (len(chosen["conditions"]) > 1)


def test_a_slope_that_fails_is_in_the_conclusion():
    data = project([TOPSOIL, LOAM], slope={"angle_deg": 35, "height_m": 12, "distance_m": 4, "past_slides": False})
    paragraph = first_paragraph(consulted(data, "pad"))
    assert "The decision holds on" in paragraph
    assert "1.28" in paragraph  # 1.15 / 0.9


def test_the_alternatives_are_of_different_families():
    result = consulted(
        project([TOPSOIL, LOAM]), "pad", "cross_strip", "raft", "driven_pile", "jacked_pile", "bored_pile"
    )
    names = [row[1].partition(":")[0] for row in table(result.report("html").decode(), "its alternatives")[0]]
    assert sorted(names) == ["Bored piles", "Driven piles", "Pads", "Raft"]
    screen = result.to_text().partition("Alternatives to compare")[2].partition("Other variants")[0]
    assert [name in screen for name in (*names, "Jacked")] == [False, True, True, True, False]


def test_the_designer_adopts_a_dearer_variant():
    data = project() | {"adopt": {"variant": "raft", "reason": "The client wants a slab"}}
    result = consulted(data, "pad", "raft")
    found = result.to_dict()
    pad, raft = (entry["cost"] for entry in found["variants"])
    assert (found["chosen"], found["adopted"]) == ("pad", "raft")
    paragraph = first_paragraph(result)
    assert "Adopted: raft." in paragraph
    assert "The client wants a slab." in paragraph
    assert f"{100 * (raft / pad - 1):.0f} % higher than that of the most economical feasible variant" in paragraph
    assert "Adopted by the designer: Raft" in result.to_text()
    assert "whole building" in result.drawings()[1]["title"]
    assert "slab" not in first_paragraph(result, variant="pad")


@pytest.mark.parametrize("in_the_file", [False, True])
@pytest.mark.parametrize(
    ("layer", "status"),
    [(changed(SOFT_CLAY, thickness_m=30), "rejected"), (changed(LOESS, collapse=None), "undecided")],
)
def test_a_variant_that_is_not_feasible_is_refused_with_its_reason(layer, status, in_the_file):
    result = consulted(project([TOPSOIL, layer, SAND]) | ({"adopt": {"variant": "pad"}} if in_the_file else {}), "pad")
    for make in (partial(result.report, "md"), result.drawings):
        with pytest.raises(osnova.InputError, match=f"“{status}”") as refused:
            make(variant=None if in_the_file else "pad")
        assert result.to_dict()["variants"][0]["reasons"][0]["text"] in str(refused.value)
    assert result.to_dict()["adopted"] is None


def test_a_doubt_is_told_without_the_conditions_of_its_rule():
    result = consulted(project([TOPSOIL, changed(SOFT_CLAY, thickness_m=5)]), "bored_pile", "micropile")
    texts = [reason["text"] for entry in result.to_dict()["variants"] for reason in entry["reasons"]]
    assert any("borehole" in text for text in texts)
    assert not [text for text in texts if re.search(r"condition:|: soil:| [<>] \d", text)]


def test_a_misspelt_variant_is_refused():
    with pytest.raises(osnova.InputError, match="raft\\?"):
        osnova.load(project() | {"adopt": {"variant": "rafts"}})
    with pytest.raises(osnova.InputError, match="pad\\?"):
        consulted(project(), "pad").report("md", variant="pads")


@pytest.mark.parametrize("file_format", FORMATS)
def test_the_title_block_and_the_reason_are_the_users_own_text(file_format):
    stamp = {key: f"{key}{ODD}" for key in ("code", "client", "organisation", "author", "checker", "date")}
    content = consulted(project() | {"document": stamp}, "pad").report(file_format, reason=f"reason{ODD}")
    text = re.sub(r"[\s\xad]", "", text_of(content, file_format))
    assert all(f"{key}{ODD}".replace(" ", "") in text for key in (*stamp, "reason"))
    assert "Contents" in text


def test_table_values_under_the_foundation_are_told_on_the_screen():
    untested = changed(SAND, name="Grey", e_mpa=None)
    assert "“Grey” (E)" in consulted(project([TOPSOIL, untested]), "pad").to_text(width=200)
    assert "tests of" not in consulted(project([TOPSOIL, SAND, untested]), "pad").to_text(width=200)


@pytest.mark.parametrize(
    ("lang", "asked", "stated"),
    [
        ("uk", "Визначте вологість шару «Визначте це».", "Потрібно визначити вологість шару «Визначте це»."),
        ("uk", "Мілко; поглибте її й перевірте шар.", "Мілко; потрібно поглибити її й перевірити шар."),
        ("en", "Test piles settle. Test the soil.", "Test piles settle. It is necessary to test the soil."),
    ],
)
def test_a_report_states_and_does_not_order(lang, asked, stated):
    assert impersonal(asked, Speaker(lang)) == stated


@cache
def oddly_named():
    layers = [TOPSOIL, changed(SAND, name=ODD)]
    return consulted(project(layers, [changed(COLUMN, name=ODD)]) | {"name": ODD}, "pad", "raft")


@pytest.mark.parametrize("brief", [False, True])
@pytest.mark.parametrize("file_format", FORMATS)
def test_a_name_stays_plain_text(file_format, brief):
    content = oddly_named().report(file_format, brief)
    assert re.sub(r"\s", "", text_of(content, file_format)).count(ODD.replace(" ", "")) >= (2 if brief else 8)
    if file_format in ("html", "md"):
        assert b"<b>" not in content
    if file_format == "md":
        assert not re.search(r"(?<!\\)(\$x|\*z|\[l|#a)", content.decode().partition("\n[figure-1]:")[0])


@pytest.mark.parametrize("name", ["soil", "section", "decision"])
def test_a_name_stays_plain_text_in_a_figure(name):
    drawn = ElementTree.fromstring(oddly_named().figure(name))
    assert ODD.replace(" ", "") in re.sub(r"\s", "", "".join(drawn.itertext()))


def test_word_has_heading_styles_and_native_equations():
    document = docx.Document(io.BytesIO(oddly_named().report("docx")))
    headings = [paragraph.text for paragraph in document.paragraphs if paragraph.style.name == "Heading 1"]
    assert headings[:2] == ["1 Conclusion", "2 The building and the ground"]
    assert document.element.body.xpath("//m:oMath//m:f")
    assert len(document.inline_shapes) == 6  # geology, alternatives, stresses, plan, section and graph


@pytest.mark.parametrize("file_format", FORMATS)
def test_the_same_project_gives_the_same_bytes(file_format):
    assert oddly_named.__wrapped__().report(file_format) == oddly_named().report(file_format)


def test_nothing_chosen():
    result = consulted(project([TOPSOIL, changed(LOESS, collapse=None), SAND]), "pad")
    for brief in (False, True):
        text = text_of(result.report("html", brief), "html")
        assert "No variant is proved feasible yet." in text
        assert impersonal(result.to_dict()["questions"][0]["text"], Speaker("en")) in text
        assert "Adopted" not in text
    assert all(result.report(file_format) for file_format in FORMATS)
    for name in ("costs", "stresses"):
        with pytest.raises(osnova.InputError, match=f"no {name} to draw"):
            result.figure(name)


def test_a_raft_is_worked_once_for_all_supports():
    page = consulted(project(supports=[COLUMN, WALL]), "raft").report("html").decode()
    assert [row[1] for row in table(page, "Sizes of the foundations")[0]] == ["The whole building"]
    assert len(table(page, "Checks")) == 1


def test_many_supports_are_all_sized_and_six_are_worked():
    result = consulted(
        project(supports=[changed(COLUMN, name=f"C{n}", n_kn=900 + 20 * n, count=2) for n in range(8)]), "pad"
    )
    page = result.report("html").decode()
    assert len(table(page, "Sizes of the foundations")[0]) == 8
    assert len(table(page, "Checks")) == 6


def test_each_borehole_has_its_table():
    holes = [{"name": "A", "layers": [TOPSOIL, SAND]}, {"name": "B", "layers": [TOPSOIL, LOAM]}]
    data = project(boreholes=holes)
    del data["site"]["layers"]
    result = consulted(data, "pad")
    page = result.report("html").decode()
    assert [table(page, f"borehole “{name}”")[0][1][1].split()[0] for name in "AB"] == ["Sand", "Loam"]
    assert f"“{result.to_dict()['governing_borehole']}” governs" in page


def test_fill_that_raises_the_site_is_in_the_table_of_each_borehole_under_it():
    holes = [{"name": name, "level_m": level, "layers": [SAND]} for name, level in (("A", 99), ("B", 100), ("C", 98.5))]
    data = project(boreholes=holes, planned_level_m=100)
    del data["site"]["layers"]
    page = consulted(data, "driven_pile").report("html").decode()
    assert [table(page, f"borehole “{name}”")[0][0][2] for name in "ABC"] == ["0–1", "0–30", "0–1.5"]


def test_practice_and_indicative_rates_are_marked():
    page = consulted(project(), "driven_pile").report("html").decode()
    assert re.search(r'<cite class="practice">\[[^<]*EP\]', page)
    assert "[EP] marks engineering practice" in page
    assert "Indicative cost" in page
    assert "Cost, " not in page


def test_variants_that_share_a_reason_are_named_together():
    members = decided(project(), "strip", "strip+sand_cushion").variants
    name = knowledge().pack.foundations["strip"].name.en
    assert prose.variant_names(members, Speaker("en")) == f"{name} — on the natural base, on a sand cushion"


def test_an_extra_section_is_numbered_and_its_source_listed():
    speak, decision = Speaker("en"), decided(project(), "pad")
    cited = prose.refer(Source(doc="shvets", clause="8.2", basis="textbook"), speak)
    document = full_report(decision, speak, [Section("Strengthening", [Section("Jacket", [Paragraph([cited])])])])
    headings = [block.text for block in document.blocks if isinstance(block, Heading)]
    assert headings[5:9] == ["6 Strengthening", "6.1 Jacket", "7 Sources", "Annex A. Input data and assumptions"]
    assert cited.text == "[2,\xa08.2]"
    assert "[2] Shvets" in text_of(write(document, "md"), "md")


def test_the_command(tmp_path, capsys):
    source = str(write_project(tmp_path, project()))
    assert (
        main(["report", source, "-o", str(tmp_path / "note.MD"), "--lang", "uk", "--brief", "--variant", "raft"]) == 0
    )
    assert "Прийнято варіант: суцільна плита" in (tmp_path / "note.MD").read_text(encoding="utf-8")
    assert main(["report", source, "-o", str(tmp_path / "note.odt")]) == 2
    assert ".docx, .pdf, .html, .md" in capsys.readouterr().err


def test_heavy_writers_load_only_when_used():
    code = "import sys, osnova.cli, explain.report.builder, explain.report.writers.page; osnova.cli.build_parser()"
    code += "; sys.exit(bool({'docx', 'typst', 'ezdxf'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], cwd=EXAMPLES.parent, check=False).returncode == 0
