"""The published JSON Schema."""

import pytest

import osnova
from tests.support import example


def fields(node, path=""):
    for key, part in node.get("properties", {}).items():
        yield f"{path}.{key}", part
        yield from fields(part, f"{path}.{key}")
    for inner in (node.get("items"), node.get("additionalProperties")):
        yield from fields(inner, path) if isinstance(inner, dict) else ()


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_every_field_says_what_to_enter_where_to_get_it_and_what_it_affects(lang):
    found = dict(fields(osnova.project_schema(lang)))
    assert {f".site.layers.{key}" for key in example("loess")["site"]["layers"][1]} <= found.keys()
    helped = [key for key, node in found.items() if all(map(node.get("x-help", {}).get, ("enter", "where", "affects")))]
    assert helped == list(found)
