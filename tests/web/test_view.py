"""What the Consult page is given agrees with the result, and every chain hangs together."""

import networkx as nx
import pytest

import osnova
from osnova.samples import examples


@pytest.mark.parametrize("name", ["karst", "loess_undermined"])
def test_the_view_tells_the_result(client, name):
    view = client.post("/api/page/view", json=client.get(f"/api/examples/{name}").json()).json()
    result = osnova.consult(osnova.load(examples()[name])).to_dict()
    for shown, variant in zip(view["variants"], result["variants"], strict=True):
        assert all(shown[key] == variant[key] for key in ("id", "status", "rank", "reasons"))
        boxes = {box["id"]: box for box in shown["chain"]["boxes"]}
        chain = nx.DiGraph(map(tuple, shown["chain"]["arrows"]))
        assert nx.ancestors(chain, f"variant:{variant['id']}") == boxes.keys()
        details = [view["details"][box["detail"]] for box in boxes.values()]
        told = {rule["rule"] for detail in details for rule in detail.get("rules", [])}
        assert {reason["rule"] for reason in variant["reasons"]} <= told
        if variant["rank"]:
            assert shown["governing"]["passed"]
            assert {detail.get("status") for detail in details} <= {None, "feasible"}
