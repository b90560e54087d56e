"""However a file is damaged, a reader gives a result or an InputError."""

import io
import json
import os
import random
import re
import zipfile
from pathlib import Path

import pytest
import yaml

import osnova
from osnova.readers.draft import draft_data, draft_yaml
from osnova.readers.survey import read_survey
from tests.readers.tables import TABLE, as_ags, as_docx, as_ods, as_text, as_xlsx
from tests.readers.test_ags import STRATA
from tests.support import COLUMN, EXAMPLES

ROUNDS = int(os.environ.get("OSNOVA_FUZZ", "1"))
PIECES = [
    *"\n\t;,\"'-:#&*!|{}[]%?\0 ", "", "<<: ", "&a ", "*a", "!!binary ", "!!set ", "!!float ", "!!timestamp ",
    "1e999", "1e308", "-0", "0", "9" * 400, "-5", "0,5", "1-2", "\\ud800", "МПа", "%", "Свердловина 1",
    "none", "NP", "торф", "εsl", "e", "{file: 1}", "a.csv", "!!str ", "!!pairs ", "!x ", "---",
    "Глибина", "top", "ІГЕ", "²", "٣", "=1/0", "#N/A", "collapse", "fill.kind", "tg φ", "x", "РГВ",
]  # fmt: skip
LOESS = (EXAMPLES / "loess.yaml").read_text("utf-8")
LAB = ["LOCA_ID SAMP_TOP:m LLPL_LL:% LLPL_PL:%", ["A", "1", "33", "18"]]
GRADING = ["LOCA_ID SAMP_TOP:m GRAT_SIZE:mm GRAT_PERP:%", ["A", "7", "0.06", "9"], ["A", "7", "2", "90"]]
SURVEYS = {
    "csv": (EXAMPLES / "survey" / "soils.csv").read_text("utf-8"),
    "commas": as_text(zip(*TABLE, strict=True), ",", ".").decode(),
    "depths": "Св.\tІГЕ\tҐрунт\tВід\tДо\th\tРГВ\n"
    "1\t1\tглина\t0\t2\t2\t3\n1\t2\tторф\t2\t5\t3\t\n2\t1\tмул\t0\t4\t4\t\n",
    "ags": as_ags(GEOL=STRATA, LLPL=LAB, GRAT=GRADING, LNMC=["LOCA_ID SAMP_TOP:m LNMC_MC:%", ["A", 2, 25]]).decode(),
}
DOCUMENTS = {
    "yaml": (LOESS, osnova.load),
    "json": (json.dumps(yaml.safe_load(LOESS)), osnova.load),
    "rates": (
        "currency: UAH\nrates: {concrete_m3: 4200}\nbreakdown:\n  rammed_pit_m3: {wages: 90}\n",
        osnova.load_rates,
    ),
}


def mangled(text, chance):
    parts = re.findall(r"[\w.]+|\W", text)
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(parts))
        parts[at : at + chance.choice((0, 1, 1, 1, 6))] = [chance.choice(chance.choice((PIECES, parts)))]
    return "".join(parts).encode()


def flipped(content, chance):
    content = bytearray(content)
    for _ in range(chance.randint(1, 6)):
        content[chance.randrange(len(content))] = chance.randrange(256)
    return bytes(content[: chance.choice((None, None, None, chance.randrange(len(content))))])


def repacked(content, chance):
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(packed := io.BytesIO(), "w") as target:
        for name in source.namelist():
            part = source.read(name)
            target.writestr(
                name, mangled(part.decode(), chance) if re.search("sheet1|content.xml|document.xml$", name) else part
            )
    return packed.getvalue()


def ends_well(read, *arguments):
    """Whether it gave a result. An error must be fit to show in both languages."""
    try:
        read(*arguments)
    except osnova.InputError as error:
        assert error.message("en") and error.message("uk")
        return False
    return True


def imported(content):
    """Whatever a survey gives must survive being written as a project, and load if it lacks nothing."""
    survey = read_survey(content, "soils")
    json.dumps([survey.to_dict("en"), survey.to_dict("uk")], allow_nan=False)
    assert (
        yaml.load(draft_yaml(survey.site(), "en"), yaml.CSafeLoader)["site"].keys()
        == draft_data(survey.site())["site"].keys()
    )
    if not any(log.lacks for log in survey.boreholes):
        assert ends_well(osnova.load, {"site": survey.site(), "supports": [COLUMN]}), content


@pytest.mark.parametrize("kind", DOCUMENTS)
def test_documents(kind, tmp_path):
    (text, read), chance, path, outcomes = DOCUMENTS[kind], random.Random(kind), tmp_path / "file.yaml", set()
    for number in range(200 * ROUNDS):
        path.write_bytes(mangled(text, chance) if number % 5 else flipped(text.encode(), chance))
        outcomes.add(ends_well(read, path))
    assert outcomes == {True, False}


@pytest.mark.parametrize("kind", SURVEYS)
def test_text_surveys(kind):
    text, chance = SURVEYS[kind], random.Random(kind)
    files = (mangled(text, chance) if number % 5 else flipped(text.encode(), chance) for number in range(100 * ROUNDS))
    assert {ends_well(imported, content) for content in files} == {True, False}


@pytest.mark.parametrize(("kind", "count"), [("xlsx", 30), ("ods", 6), ("xls", 10), ("docx", 12)])
def test_workbooks(kind, count):
    chance = random.Random(kind)
    saved = {
        "docx": as_docx,
        "xlsx": as_xlsx,
        "ods": as_ods,
        "xls": lambda _: (Path(__file__).parent / "soils.xls").read_bytes(),
    }
    content = saved[kind](TABLE)
    damage = (flipped,) if kind == "xls" else (flipped, repacked, repacked)
    assert False in {ends_well(imported, chance.choice(damage)(content, chance)) for _ in range(count * ROUNDS)}
