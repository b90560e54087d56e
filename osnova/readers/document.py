"""A YAML or JSON file as plain data, with the line of every key."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import yaml

from kb.text import say
from kb.yaml_loader import StrictLoader
from osnova.errors import InputError, Problem, refusal
from osnova.files import PathLike, read_bytes
from osnova.readers.formats import COMPOUND, ZIP, refuse_foreign
from osnova.readers.text import decode

MAX_FILE_MB = 2
MAX_DEPTH = 20
MAX_VALUES = 200_000
KeyPath = tuple[str | int, ...]
Pair = tuple[yaml.Node, yaml.Node]
_SURROGATES = re.compile(r"(?<!\\)\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)
_HARD_SPACES = str.maketrans("\u00a0\u202f\u2007\u2009", "    ")


@dataclass
class Document:
    data: Any
    file: str | None = None
    lines: dict[KeyPath, int] = field(default_factory=dict)
    spellings: dict[KeyPath, str] = field(default_factory=dict)  # of decimals: 2.10 may be a name

    def line(self, path: KeyPath) -> int | None:
        """Of the key, or of the nearest one above it that the file has."""
        return next((self.lines[path[:end]] for end in range(len(path), -1, -1) if path[:end] in self.lines), None)


def read_document(path: PathLike) -> Document:
    content = read_bytes(path, MAX_FILE_MB)
    if content.startswith((ZIP, COMPOUND)) or str(path).lower().endswith((".csv", ".tsv", ".ags")):
        raise refusal("input.not_a_project", path)
    refuse_foreign(content, str(path))
    return parse_document(decode(content, str(path))[0], str(path))


def parse_document(text: str, file: str | None = None) -> Document:
    document = Document(None, file)
    text = text.translate(_HARD_SPACES)
    if text.lstrip().startswith("{"):  # JSON allows tabs and escaped surrogate pairs, and YAML does not
        text = _SURROGATES.sub(lambda pair: bytes.fromhex(pair[1] + pair[2]).decode("utf-16-be"), text)
        text = text.replace("\t", " ")
    try:
        _check_size(text, file)
        loader = StrictLoader(text)
        if (root := loader.get_single_node()) is not None:
            document.data = _Builder(loader, document).build(root, ())
    except yaml.YAMLError as error:
        raise InputError(_syntax_problem(error, text, file)) from None
    except UnicodeError:
        raise refusal("input.not_text_file", file or "") from None
    return document


def check_depth(data: object) -> None:
    """For data that came by another parser. Whatever walks it later may then recurse."""
    level = [data]
    for _ in range(MAX_DEPTH + 1):
        parts = (part.values() if isinstance(part, dict) else part for part in level if isinstance(part, dict | list))
        level = [item for items in parts for item in items]
    if level:
        raise _too_complex(None)


def _syntax_problem(error: yaml.YAMLError, text: str, file: str | None) -> Problem:
    if "nesting depth" in str(error):
        return _too_complex(file).problems[0]
    if isinstance(error, yaml.reader.ReaderError):
        return Problem(say("input.control_character"), file, text.encode()[: error.position].count(b"\n") + 1)
    mark = getattr(error, "problem_mark", None)
    if mark and re.match(r" *\t", "".join(text.split("\n")[mark.line : mark.line + 1])):
        return Problem(say("input.tab_indent"), file, mark.line + 1)
    return Problem(say("input.syntax", problem=getattr(error, "problem", None) or ""), file, mark and mark.line + 1)


def _too_complex(file: str | None) -> InputError:
    return refusal("input.too_complex", file or "", depth=MAX_DEPTH, values=MAX_VALUES)


def _check_size(text: str, file: str | None) -> None:
    """Before anything is built: the C composer would crash on deep nesting, and aliases can multiply a file."""
    count = 0
    sizes: dict[str | None, int] = {}
    opened: list[tuple[str | None, int]] = []
    for event in yaml.parse(text, StrictLoader):
        count += sizes.get(event.anchor, 1) if isinstance(event, yaml.AliasEvent) else 1
        if isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, count))
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = opened.pop()
            sizes[anchor] = count - start + 1
        if len(opened) > MAX_DEPTH or count > MAX_VALUES:
            raise _too_complex(file)


def _is_plain(node: yaml.Node, pattern: str) -> bool:
    return isinstance(node, yaml.ScalarNode) and not node.style and bool(re.fullmatch(pattern, node.value))


def _split_by_comma(left: yaml.Node, right: yaml.Node) -> bool:
    """Inside brackets YAML reads 0,6 as two entries."""
    touching = left.end_mark.line == right.start_mark.line and left.end_mark.column + 1 == right.start_mark.column
    return touching and _is_plain(left, r"[-+]?[0-9][0-9 ]*") and _is_plain(right, r"[0-9]+( ?[^0-9.].*)?")


def _rejoined(left: yaml.Node, right: yaml.Node) -> yaml.Node:
    return yaml.ScalarNode("tag:yaml.org,2002:str", f"{left.value},{right.value}", left.start_mark, right.end_mark, "'")


def _items(node: yaml.SequenceNode) -> list[yaml.Node]:
    """[100, 0,008] is two numbers; in [100,0] the only comma is the list's."""
    items: list[yaml.Node] = []
    for item in node.value:
        if items and _split_by_comma(items[-1], item):
            items[-1] = _rejoined(items[-1], item)
        else:
            items.append(item)
    spaced = any(right.start_mark.column - left.end_mark.column != 1 for left, right in pairwise(node.value))
    return items if spaced else list(node.value)


def _pairs(node: yaml.MappingNode) -> list[Pair]:
    pairs: list[Pair] = []
    for key, value in node.value:
        if pairs and _is_plain(value, "") and _split_by_comma(pairs[-1][1], key):
            pairs[-1] = pairs[-1][0], _rejoined(pairs[-1][1], key)
        else:
            pairs.append((key, value))
    return pairs


class _Builder:
    def __init__(self, loader: StrictLoader, document: Document) -> None:
        self._loader = loader
        self._document = document
        self._values = 0

    def build(self, node: yaml.Node, path: KeyPath) -> Any:
        self._count(len(path))
        self._document.lines.setdefault(path, node.start_mark.line + 1)
        if isinstance(node, yaml.SequenceNode):
            return [self.build(item, (*path, index)) for index, item in enumerate(_items(node))]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, path)
        try:
            value = self._loader.construct_object(node, deep=True)
        except (ValueError, LookupError, AttributeError):  # an explicit tag that does not fit its value
            return node.value
        if isinstance(value, float):
            self._document.spellings[path] = node.value
        return value

    def _count(self, depth: int) -> None:
        self._values += 1
        if self._values > MAX_VALUES or depth > MAX_DEPTH:
            raise _too_complex(self._document.file)

    def _mapping(self, node: yaml.MappingNode, path: KeyPath) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key, line, value in self._entries(node, len(path)):
            if key not in mapping:
                self._document.lines[*path, key] = line
                mapping[key] = self.build(value, (*path, key))
        return mapping

    def _entries(self, node: yaml.MappingNode, depth: int) -> Iterator[tuple[str, int, yaml.Node]]:
        """A mapping's own keys, and then those that `<<` merges in."""
        self._count(depth)
        seen: set[str] = set()
        merged: list[yaml.Node] = []
        for key_node, value in _pairs(node):
            self._count(depth)
            key, line = key_node.value if isinstance(key_node, yaml.ScalarNode) else "?", key_node.start_mark.line + 1
            if key in seen:
                raise InputError(Problem(say("input.repeated_key", key=key[:60]), self._document.file, line))
            seen.add(key)
            if not _is_plain(key_node, "<<"):
                yield key, line, value
                continue
            merged = value.value if isinstance(value, yaml.SequenceNode) else [value]
            if not all(isinstance(source, yaml.MappingNode) for source in merged):
                raise InputError(Problem(say("input.bad_merge"), self._document.file, line))
        for source in merged:
            if isinstance(source, yaml.MappingNode):
                yield from self._entries(source, depth + 1)
