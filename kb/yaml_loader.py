"""YAML without its surprises: `no` and `010` stay text, `1e-3` is a number, and no key repeats or merges."""

import re
from typing import Any, ClassVar

import yaml

_SCALARS = (
    ("null", r"null|~|", ["n", "~", ""]),
    ("bool", r"true|false|True|False|TRUE|FALSE", "tfTF"),
    ("int", r"-?(0|[1-9][0-9]{0,17})", "-0123456789"),
    ("float", r"[-+]?((0|[1-9][0-9]*)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?", "-+.0123456789"),
)


class StrictLoader(yaml.CSafeLoader):
    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]


def _construct_mapping(loader: StrictLoader, node: yaml.MappingNode) -> dict[Any, Any]:
    for key, _ in node.value:
        if key.value == "<<":
            raise yaml.MarkedYAMLError(
                problem="merge keys are not read; write the keys out", problem_mark=key.start_mark
            )
    mapping = loader.construct_mapping(node, deep=True)
    if len(mapping) != len(node.value):
        raise yaml.MarkedYAMLError(problem="a key repeats in this mapping", problem_mark=node.start_mark)
    return mapping


for _tag, _pattern, _first in _SCALARS:
    StrictLoader.add_implicit_resolver(f"tag:yaml.org,2002:{_tag}", re.compile(f"(?:{_pattern})$"), _first)
StrictLoader.add_constructor("tag:yaml.org,2002:map", _construct_mapping)


def parse_yaml(text: str) -> Any:
    return yaml.load(text, StrictLoader)
