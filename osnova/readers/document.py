"""A YAML or JSON file as plain data, with the line of every key."""

from dataclasses import dataclass, field
from typing import Any

import yaml

from kb.text import say
from kb.yaml_loader import StrictLoader
from osnova.errors import InputError, Problem, refusal
from osnova.files import PathLike, read_bytes

MAX_FILE_MB = 2
MAX_DEPTH = 20
MAX_VALUES = 200_000
KeyPath = tuple[str | int, ...]


@dataclass
class Document:
    data: Any
    file: str | None = None
    lines: dict[KeyPath, int] = field(default_factory=dict)

    def line(self, path: KeyPath) -> int | None:
        """Of the key, or of the nearest one above it that the file has."""
        return next((self.lines[path[:end]] for end in range(len(path), -1, -1) if path[:end] in self.lines), None)


def read_document(path: PathLike) -> Document:
    try:
        text = read_bytes(path, MAX_FILE_MB).decode("utf-8-sig")
    except UnicodeDecodeError:
        raise refusal("input.not_utf8", path) from None
    return parse_document(text, str(path))


def parse_document(text: str, file: str | None = None) -> Document:
    document = Document(None, file)
    try:
        _refuse_deep_nesting(text, file)
        loader = StrictLoader(text)
        if (root := loader.get_single_node()) is not None:
            document.data = _Builder(loader, document).build(root, ())
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = say("input.syntax", problem=getattr(error, "problem", None) or getattr(error, "reason", ""))
        raise InputError(Problem(cause, file, mark and mark.line + 1)) from None
    return document


def _too_complex(file: str | None) -> InputError:
    return refusal("input.too_complex", file or "", depth=MAX_DEPTH, values=MAX_VALUES)


def _refuse_deep_nesting(text: str, file: str | None) -> None:
    """The C composer recurses, and would crash on a deep enough file."""
    depth = 0
    for event in yaml.parse(text, StrictLoader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > MAX_DEPTH:
            raise _too_complex(file)


class _Builder:
    def __init__(self, loader: StrictLoader, document: Document) -> None:
        self._loader = loader
        self._document = document
        self._values = 0

    def build(self, node: yaml.Node, path: KeyPath) -> Any:
        self._values += 1
        if self._values > MAX_VALUES or len(path) > MAX_DEPTH:
            raise _too_complex(self._document.file)
        self._document.lines.setdefault(path, node.start_mark.line + 1)
        if isinstance(node, yaml.SequenceNode):
            return [self.build(item, (*path, index)) for index, item in enumerate(node.value)]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, path)
        try:
            return self._loader.construct_object(node)
        except (ValueError, KeyError, AttributeError):  # an explicit tag that does not fit its value
            return node.value

    def _mapping(self, node: yaml.MappingNode, path: KeyPath) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key_node, value_node in node.value:
            key, line = key_node.value if isinstance(key_node, yaml.ScalarNode) else "?", key_node.start_mark.line + 1
            if key in mapping:
                raise InputError(Problem(say("input.repeated_key", key=key), self._document.file, line))
            self._document.lines[*path, key] = line
            mapping[key] = self.build(value_node, (*path, key))
        return mapping
