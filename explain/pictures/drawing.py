"""Boxes and arrows in DOT, and their rendering with the bundled Graphviz port."""

import errno
import shutil
import subprocess
import sysconfig
import textwrap
from collections.abc import Iterable
from contextlib import suppress
from importlib import metadata
from itertools import pairwise
from pathlib import Path

import graphviz

FORMATS = ("svg", "png", "dot")
STATUS_COLOURS = {
    "chosen": ("#1e7a46", "#bfe8cf"), "feasible": ("#3f8f62", "#e6f5ec"), "undecided": ("#a87400", "#fff3d1"),
    "rejected": ("#b23b3b", "#fbe4e2"), "not_applicable": ("#8a8f98", "#f1f2f4"),
}  # fmt: skip
KIND_COLOURS = {
    "input": ("#5b6470", "#f4f1ea"), "fact": ("#8a8f98", "#ffffff"), "rule": ("#6b5ca5", "#f1eefa"),
    "hazard": ("#b3591b", "#fde6d2"), "calculator": ("#2f6aa3", "#e3eefa"), "sizing": ("#2f6aa3", "#ffffff"),
    "measure": ("#2b7f86", "#e0f3f4"),
}  # fmt: skip
_FONT_PT = 12
_LONGEST_TEXT = 420


def _wrapped(line: str, width: int) -> list[str]:
    indent = "\u00a0\u00a0" if line.startswith("•") else ""
    return textwrap.wrap(textwrap.shorten(line, _LONGEST_TEXT), width, subsequent_indent=indent, break_on_hyphens=False)


class Drawing:
    """Names of nodes never reach the DOT text, and labels are escaped, so users' text stays text."""

    def __init__(self, direction: str = "LR") -> None:
        self.dot = graphviz.Digraph(
            graph_attr={"rankdir": direction, "nodesep": "0.14", "ranksep": "0.55", "pad": "0.2", "bgcolor": "white"},
            node_attr={"shape": "box", "style": "rounded,filled", "fontname": "Arial", "fontsize": str(_FONT_PT)},
            edge_attr={"color": "#9aa1ab", "arrowsize": "0.6"},
        )
        self._ids: dict[str, str] = {}
        self._widths: dict[str, float] = {}
        self._edges: set[tuple[str, str]] = set()

    def __contains__(self, name: str) -> bool:
        return name in self._ids

    def box(
        self, name: str, lines: Iterable[str], colours: tuple[str, str], wrap: int = 30, bold: bool = False
    ) -> None:
        wrapped = [part for line in lines for part in _wrapped(line, wrap)]
        # The renderer has no widths for Cyrillic letters, so the box is sized here.
        em = max((sum(0.78 if letter.isupper() else 0.56 for letter in line) for line in wrapped), default=1)
        escaped = (line.replace("\\", "\\\\").replace("&", "&amp;") for line in wrapped)
        node_id = self._ids.setdefault(name, f"n{len(self._ids)}")
        self._widths[node_id] = em * _FONT_PT / 72 + 0.25
        self.dot.node(
            node_id,
            graphviz.nohtml("".join(f"{line}\\l" for line in escaped) if len(wrapped) > 1 else "".join(escaped)),
            color=colours[0],
            fillcolor=colours[1],
            width=f"{self._widths[node_id]:.2f}",
            height="0.3",
            penwidth="2.4" if bold else "1",
        )

    def arrow(self, source: str, target: str, colour: str | None = None) -> None:
        if source in self and target in self and source != target and (source, target) not in self._edges:
            self._edges.add((source, target))
            self.dot.edge(self._ids[source], self._ids[target], color=colour)

    def same_column(self, names: Iterable[str]) -> None:
        """Stacked in this order, and equally wide."""
        ids = [self._ids[name] for name in names]
        with self.dot.subgraph(graph_attr={"rank": "same"}) as column:
            for node_id in ids:
                column.node(node_id, width=f"{max(self._widths[other] for other in ids):.2f}")
            for upper, lower in pairwise(ids):
                column.edge(upper, lower, style="invis")

    def render(self, file_format: str) -> bytes:
        source: bytes = self.dot.source.encode()
        if file_format == "dot":
            return source
        options = ["-Gdpi=130"] if file_format == "png" else []
        command = [_program(), f"-T{file_format}", *options]
        return subprocess.run(command, input=source, capture_output=True, check=True, timeout=120).stdout


def _program() -> str:
    """After `pip install --user` it is neither among the interpreter's scripts nor on the PATH."""
    folders = [sysconfig.get_path("scripts")]
    with suppress(metadata.PackageNotFoundError):
        files = metadata.files("graphviz-pure") or ()
        folders += [str(Path(str(file.locate())).parent) for file in files if file.stem == "graphviz-pure"]
    for folder in (*folders, None):
        if program := shutil.which("graphviz-pure", path=folder):
            return program
    raise FileNotFoundError(errno.ENOENT, "No such program", "graphviz-pure")
