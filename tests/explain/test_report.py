"""The justification document in its four formats."""

import io
import re
import subprocess
import sys
from functools import cache
from html import unescape
from xml.etree import ElementTree

import docx
import pytest
from pypdf import PdfReader

import osnova
from engine.consultation import decide
from explain.language import Speaker, capitalised
from explain.report import prose
from explain.report.builder import full_report
from explain.report.model import Heading, Paragraph, Section
from explain.report.variants import by_reason
from explain.report.writers import FORMATS, write
from kb.base import knowledge
from kb.text import Source
from osnova.cli import main
from osnova.samples import examples
from tests.support import COLUMN, EXAMPLES, LOAM, LOESS, SAND, TOPSOIL, WALL, changed, project, write_project

ODD = r"""<b>#a $x$ "q" 'r' \n\ {y} *z* [l](u) | &lt;"""
TITLES = {"en": "Justification of the choice of foundation type", "uk": "Обґрунтування вибору типу фундаменту"}
STRENGTHENING = {
    "en": "Justification of the way to strengthen the foundations",
    "uk": "Обґрунтування рішення щодо підсилення фундаментів",
}


def consulted(data, *variants):
    return osnova.Result(decide(osnova.load(data), matcher="builtin", only=variants), "en")


@cache
def example(name):
    return osnova.consult(osnova.load(examples()[name]), matcher="builtin")


def plain(markup):
    """Without formulas and subscripts, which are in Latin letters in any language."""
    markup = re.sub(r"<(head|math|sub|tspan)\b.*?</\1>", " ", markup, flags=re.S)
    return unescape(re.sub(r"<[^>]+>", " ", re.sub(r"</?(strong|var|cite)\b[^>]*>", "", markup))).replace("\xa0", " ")


def text_of(content, file_format):
    if file_format == "pdf":
        return " ".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)
    if file_format == "docx":
        return "".join(docx.Document(io.BytesIO(content)).element.body.xpath("//w:t/text()"))
    return plain(content.decode()) if file_format == "html" else re.sub(r"\\(\W)", r"\1", content.decode())


def table(page, caption):
    """The cells of each table whose caption has these words."""
    found = re.findall(r"<caption>([^<]*)</caption>.*?<tbody>(.*?)</tbody>", page, re.S)
    return [
        [[plain(cell).strip() for cell in re.findall(r"<td.*?</td>", row)] for row in body.strip().split("\n")]
        for title, body in found
        if caption in unescape(title)
    ]


def shown(value):
    """Three digits, and never less than whole units; the JSON itself keeps six."""
    return pytest.approx(value, abs=min(0.5001, 0.00501 * abs(value)) + 5e-6 * abs(value) + 1e-9)


def numbers(text):
    return [float(found.replace("−", "-")) for found in re.findall(r"[−-]?\d+(?:\.\d+)?", text)]


def names_in(data):
    if isinstance(data, dict):
        return [data[key] for key in ("name", "city") if data.get(key)] + names_in(list(data.values()))
    return [name for item in data for name in names_in(item)] if isinstance(data, list | tuple) else []


@pytest.mark.parametrize("lang", ["en", "uk"])
@pytest.mark.parametrize("name", examples())
def test_every_example_gives_every_format(name, lang):
    result = example(name)
    files = {file_format: result.report(file_format, lang=lang) for file_format in FORMATS}
    title = (STRENGTHENING if name == "strengthening" else TITLES)[lang]
    assert title in PdfReader(io.BytesIO(files["pdf"])).pages[0].extract_text()
    assert docx.Document(io.BytesIO(files["docx"])).paragraphs[0].text == title
    assert files["md"].decode().startswith(f"# {title}")
    assert len(PdfReader(io.BytesIO(result.report("pdf", brief=True, lang=lang))).pages) == 1
    text = plain(files["html"].decode() + result.report("html", brief=True, lang=lang).decode())
    words = [word for own in names_in(osnova.load(examples()[name]).model_dump()) for word in re.findall(r"\w+", own)]
    assert not re.findall(r"\{\w+|\b(?:None|nan|inf)\b|\b[a-z]{3,}_[a-z_]+\b", text.replace("gamma_", "γ"))
    if lang == "uk":
        found = set(re.findall(r"\b[A-Za-z][a-z]{3,}\b", text))
        assert not {word for word in found if not any(own.startswith(word) for own in words)}


@pytest.mark.parametrize("name", examples())
def test_the_numbers_are_those_of_the_json(name):
    data, page = example(name).to_dict("en"), example(name).report("html", lang="en").decode()
    text = plain(page)
    for entry in data["variants"]:
        if entry["status"] in ("chosen", "rejected", "undecided"):
            reasons = [reason for reason in entry["reasons"] if entry["rank"] or reason["kind"] != "advice"]
            previous = ""
            for reason in reasons:
                whole = reason["text"].replace("\xa0", " ")
                size, _, rest = whole.partition(": ")
                # Only a size that an earlier reason has just named may be left out.
                forms = (whole, rest, capitalised(rest)) if rest and previous.startswith(size) else (whole,)
                assert any(form in text for form in forms), (entry["id"], whole)
                previous = whole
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
    workings = data["workings"] + chosen["workings"]
    for support in chosen["supports"]:
        assert support["size"] in text
        for rows in table(page, f"satisfied ({support['name']})") or table(page, "satisfied (The whole building)"):
            expected = [[shown(check["value"]), shown(check["limit"])] for check in support["checks"]]
            assert [numbers(row[1]) for row in rows] == expected
            workings += support["workings"]
    assert len(workings) > len(data["workings"] + chosen["workings"])
    assert not [working for working in workings if working["formula"] and shown(working["value"]) not in results]


@cache
def oddly_named():
    layers = [TOPSOIL, changed(SAND, name=ODD)]
    return consulted(project(layers, [changed(COLUMN, name=ODD)]) | {"name": ODD}, "pad", "raft")


@pytest.mark.parametrize("brief", [False, True])
@pytest.mark.parametrize("file_format", FORMATS)
def test_a_name_stays_plain_text(file_format, brief):
    content = oddly_named().report(file_format, brief)
    assert re.sub(r"\s", "", text_of(content, file_format)).count(ODD.replace(" ", "")) >= (3 if brief else 8)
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
    assert headings[:2] == ["1 Conclusion", "2 Input data"]
    assert document.element.body.xpath("//m:oMath//m:f")
    assert len(document.inline_shapes) == 4


@pytest.mark.parametrize("file_format", FORMATS)
def test_the_same_project_gives_the_same_bytes(file_format):
    assert oddly_named.__wrapped__().report(file_format) == oddly_named().report(file_format)


def test_nothing_chosen():
    result = consulted(project([TOPSOIL, changed(LOESS, collapse=None), SAND]), "pad")
    for brief in (False, True):
        text = text_of(result.report("html", brief), "html")
        assert "No variant is proved feasible yet." in text
        assert result.to_dict()["questions"][0]["text"] in text
        assert "Chosen" not in text
    assert all(result.report(file_format) for file_format in FORMATS)
    for name in ("costs", "stresses"):
        with pytest.raises(osnova.InputError, match=f"no {name} to draw"):
            result.figure(name)


def test_a_raft_is_worked_once_for_all_supports():
    page = consulted(project(supports=[COLUMN, WALL]), "raft").report("html").decode()
    assert [row[0] for row in table(page, "Sizes of the foundations")[0]] == ["The whole building"]
    assert len(table(page, "Checks")) == 1


def test_many_supports_are_all_sized_and_six_are_worked():
    result = consulted(project(supports=[changed(COLUMN, name=f"C{n}", n_kn=900 + 20 * n) for n in range(8)]), "pad")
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


def test_practice_and_indicative_rates_are_marked():
    page = consulted(project(), "driven_pile").report("html").decode()
    assert re.search(r'<cite class="practice">\[[^<]*engineering practice\]', page)
    assert "Indicative cost" in page
    assert "Cost, " not in page


def test_variants_that_share_a_reason_are_named_together():
    decision = decide(osnova.load(project()), matcher="builtin", only=["strip", "strip+sand_cushion"])
    members, _ = by_reason(decision.variants, Speaker("en"))[0]
    name = knowledge().pack.foundations["strip"].name.en
    assert prose.variant_names(members, Speaker("en")) == f"{name} — on the natural base, on a sand cushion"


def test_an_extra_section_is_numbered_and_its_source_listed():
    speak, decision = Speaker("en"), decide(osnova.load(project()), matcher="builtin", only=["pad"])
    cited = prose.cite(Source(doc="dbn", clause="11.4", basis="norm"), speak)
    document = full_report(decision, speak, [Section("Strengthening", [Section("Jacket", [Paragraph([cited])])])])
    headings = [block.text for block in document.blocks if isinstance(block, Heading)]
    assert headings[-5:-2] == ["9 Strengthening", "9.1 Jacket", "10 Assumptions and open questions"]
    assert re.search(r"Cited: .*\b11\.4\b", write(document, "md").decode())


def test_the_command(tmp_path, capsys):
    source = str(write_project(tmp_path, project()))
    assert main(["report", source, "-o", str(tmp_path / "note.MD"), "--lang", "uk", "--brief"]) == 0
    assert "Прийнято варіант" in (tmp_path / "note.MD").read_text(encoding="utf-8")
    assert main(["report", source, "-o", str(tmp_path / "note.odt")]) == 2
    assert ".docx, .pdf, .html, .md" in capsys.readouterr().err


def test_heavy_writers_load_only_when_used():
    code = "import sys, osnova.cli, explain.report.builder, explain.report.writers.page; osnova.cli.build_parser()"
    code += "; sys.exit('docx' in sys.modules or 'typst' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=EXAMPLES.parent, check=False).returncode == 0


def test_a_size_that_fails_several_checks_is_named_once():
    decision = decide(osnova.load(EXAMPLES / "loess.yaml"), matcher="builtin", only=["rammed_pit"])
    [(_, lines)] = by_reason(decision.variants, Speaker("en"))
    assert ["at its best size" in line[0] for line in lines] == [True, False, False, False]
