"""The HTTP API."""

import osnova
from osnova.samples import examples


def test_a_consultation_is_the_same_as_from_python(client):
    answer = client.post("/api/consult?lang=uk", json=client.get("/api/examples/loess").json())
    assert answer.json() == osnova.consult(osnova.load(examples()["loess"]), lang="uk").to_dict()


def test_bad_input_names_its_field_and_cause(client):
    project = client.get("/api/examples/loess").json()
    project["site"]["layers"][1]["c_kpa"] = 0.021
    answer = client.post("/api/consult", json=project)
    (fault,) = answer.json()["detail"]
    assert (answer.status_code, fault["field"]) == (422, "site.layers[1].c_kpa")
    assert "MPa" in fault["cause"]
    assert "Loess loam" in fault["message"]


def test_openapi_describes_the_project(client):
    description = client.get("/openapi.json").json()
    assert "requestBody" in description["paths"]["/api/consult"]["post"]
    assert {"Project", "Layer", "Refusal"} <= description["components"]["schemas"].keys()
