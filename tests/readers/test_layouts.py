"""However a site is laid out, it is read as the same project or refused with the cause."""

import random

import pytest

import osnova
from osnova.what_if import as_mapping
from tests.readers import layouts
from tests.readers.tables import read, refusal
from tests.support import COLUMN


def flat(value, path=""):
    if not isinstance(value, dict | list):
        return {path: value}
    parts = value.items() if isinstance(value, dict) else enumerate(value)
    return {key: leaf for name, part in parts for key, leaf in flat(part, f"{path}.{name}").items()}


def as_project(site):
    """Layers' names differ with the layout."""
    found = flat(as_mapping(osnova.load({"site": site, "supports": [COLUMN]})))
    return {key: value for key, value in found.items() if not (".layers." in key and key.endswith(".name"))}


@pytest.mark.parametrize("seed", range(12))
def test_one_site_in_many_layouts(seed):
    chance = random.Random(seed)
    site = layouts.random_site(chance)
    expected = {
        key: value if isinstance(value, str) else pytest.approx(value, rel=1e-3)
        for key, value in as_project(layouts.as_project_site(site)).items()
    }
    for _ in range(10):
        content, cause = layouts.written(site, chance)
        if cause:
            assert cause in refusal(content)
        else:
            assert as_project(read(content).site()) == expected
