"""The HTTP API."""

import copy
import io
import json
import re
from concurrent.futures import ThreadPoolExecutor

import docx
import pytest
import yaml

import osnova
from kb.base import knowledge
from osnova.samples import examples
from osnova.web.app import STATIC

SMALL = {
    "site": {
        "frost_depth_m": 0.8,
        "groundwater_depth_m": "none",
        "layers": [
            {
                "name": "Sand",
                "soil": "medium_sand",
                "thickness_m": 15,
                "gamma_kn_m3": 19,
                "gamma_s_kn_m3": 26.6,
                "w": 0.1,
            }
        ],
    },
    "building": {"structure": "rc_frame"},
    "supports": [{"name": "C1", "kind": "column", "n_kn": 800, "count": 12, "spacing_m": 6}],
}


def small(**layer):
    project = copy.deepcopy(SMALL)
    project["site"]["layers"][0] |= layer
    return project


def test_thirty_clients_at_once_each_get_their_own_answer(client):
    def task(number):
        project = small() | {"name": f"Client {number}"}
        project["supports"][0]["n_kn"] = 300 + 100 * number
        return project, ("en", "uk")[number % 2]

    tasks = [task(number) for number in range(30)]
    with ThreadPoolExecutor(len(tasks)) as pool:
        answers = list(pool.map(lambda task: client.post(f"/api/consult?lang={task[1]}", json=task[0]), tasks))
    for (project, lang), answer in zip(tasks, answers, strict=True):
        result = answer.json()
        (pad,) = next(variant["supports"] for variant in result["variants"] if variant["id"] == "pad")
        size, pressure = pad["design"], next(check["value"] for check in pad["checks"] if check["id"] == "pressure")
        own_kpa = project["supports"][0]["n_kn"] / (size["b_m"] * size["l_m"]) + 20 * size["depth_m"] + 10  # 8.1.3
        assert (result["name"], result["lang"], pressure) == (project["name"], lang, pytest.approx(own_kpa, rel=1e-5))
    for (project, lang), answer in zip(tasks[::13], answers[::13], strict=True):
        assert answer.json() == osnova.consult(osnova.load(project), lang=lang).to_dict()


@pytest.mark.parametrize(("lang", "unit"), [("en", "MPa"), ("uk", "МПа")])
def test_bad_input_names_its_field_and_cause(client, lang, unit):
    answer = client.post(f"/api/consult?lang={lang}", json=small(c_kpa=0.021))
    (fault,) = answer.json()["detail"]
    assert (answer.status_code, fault["field"]) == (422, "site.layers[0].c_kpa")
    assert unit in fault["cause"]
    assert "Sand" in fault["message"]


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"{",
        b"[]",
        b"\xff\xfe\x00",
        b"[" * 100_000,
        b'{"site": 1, "site": 2}',
        b'{"\\ud800": 1}',
        b'{"format": ' + b"9" * 5000 + b"}",
        json.dumps(small(w=float("nan"))).encode(),
    ],
    ids=lambda body: repr(body[:12]),
)
def test_a_malformed_body_is_refused_with_a_cause(client, body):
    answer = client.post("/api/consult", content=body)
    assert answer.status_code == 422
    assert all(fault["cause"] for fault in answer.json()["detail"])


def test_a_wrong_option_is_named(client):
    answer = client.post("/api/report?format=exe", json=SMALL)
    assert (answer.status_code, answer.json()["detail"][0]["field"]) == (422, "format")


def test_a_file_that_a_request_names_is_not_opened(client, tmp_path):
    project, table = tmp_path / "project.yaml", tmp_path / "soil.csv"
    project.write_text(json.dumps(SMALL))
    table.write_text("name,soil,thickness_m,gamma_kn_m3\nPrivate,clay,15,19\n")
    for body in (str(project), SMALL | {"site": {"layers": str(table)}}, SMALL | {"site": {"boreholes": str(table)}}):
        assert client.post("/api/consult", json=body).status_code == 422
        assert "Private" not in client.post("/api/page/save", json=body).text
    assert "Private" not in client.post("/api/page/open", content=f"site: {{layers: '{table}'}}").text
    assert client.post("/api/page/open", params={"name": str(project)}).status_code == 422
    assert client.get("/api/examples/project").status_code == 422
    assert client.get("/static/%2e%2e/app.py").status_code == 404


def test_a_report_is_a_download(client):
    answer = client.post("/api/report?format=docx&brief=true", json=SMALL)
    assert "attachment" in answer.headers["content-disposition"]
    assert "C1" in "".join(paragraph.text for paragraph in docx.Document(io.BytesIO(answer.content)).paragraphs)


@pytest.mark.parametrize("name", examples())
def test_an_example_survives_saving_and_opening(client, name):
    saved = client.post("/api/page/save", json=client.get(f"/api/examples/{name}").json()).content
    assert osnova.load(client.post("/api/page/open", content=saved).json()) == osnova.load(examples()[name])


@pytest.mark.parametrize("name", examples())
def test_an_example_is_sound_in_ukrainian_too(client, name):
    project = osnova.load(client.get(f"/api/examples/{name}?lang=uk").json())
    assert len(project.supports) == len(osnova.load(examples()[name]).supports)
    assert not re.search("[a-z]", project.name), "add its names to kb/wording/example_names.yaml"


def test_an_unfinished_project_is_saved_as_typed(client):
    unfinished = small(w="about a tenth")
    assert yaml.safe_load(client.post("/api/page/save", json=unfinished).text) == unfinished


def test_a_study_streams_its_progress_and_then_what_the_library_finds(client):
    answer = client.post("/api/page/study", params={"vary": "supports[0].n_kn=500:900:2"}, json=SMALL)
    first, *_, last = map(json.loads, answer.text.splitlines())
    assert first.keys() == {"done", "total"}
    assert last["found"].pop("figure").startswith("<svg")
    assert last["found"] == osnova.consult(osnova.load(SMALL)).sweep({"supports[0].n_kn": (500, 900, 2)}).to_dict()


@pytest.mark.parametrize(
    "query", [{"samples": 201}, {"vary": ["supports[0].n_kn=500:900:15", "site.layers[0].thickness_m=10:20:14"]}]
)
def test_a_study_past_the_cap_is_refused(client, query):
    assert client.post("/api/report", params=query, json=SMALL).status_code == 422


def test_openapi_is_whole(client):
    answer = client.get("/openapi.json")
    assert "requestBody" in answer.json()["paths"]["/api/consult"]["post"]
    referred = set(re.findall(r'"#/components/schemas/([^"]+)"', answer.text))
    assert {"Project", "Refusal"} <= referred <= answer.json()["components"]["schemas"].keys()


def test_the_scripts_name_only_texts_that_exist_and_write_no_markup():
    scripts = "".join(path.read_text(encoding="utf-8") for path in STATIC.rglob("*.js"))
    assert (
        set(re.findall(r'"((?:web|teach|word)\.(?!css)[\w.]+)"', scripts)) - knowledge().pack.messages.keys() == set()
    )
    assert not re.search("innerHTML|insertAdjacentHTML|https://", scripts)
