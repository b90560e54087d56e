"""What to ask next: the outline of the building, what sharpens the first advice, and what can change the choice."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

from calculators.model.remarks import Remark
from engine.outcome import Decision
from kb.schema.soil_values import CLAYEY, SANDS
from osnova.interview.draft import Draft, shape_at
from osnova.readers.document import KeyPath
from osnova.what_if import key_parts

LAYERS, SUPPORTS = ("site", "layers"), ("supports",)
# What is asked of each entry of a list. A default for any of these could hide a hazard or shrink a foundation.
_OF_AN_ENTRY = {
    "layers": ("soil", "thickness_m", "origin"),
    "supports": ("kind", "n_kn", "m_knm", "h_kn", "count", "length_m", "spacing_m"),
    "neighbours": ("distance_m", "foundation_depth_m", "structure"),
}
_OUTLINE = (("site", "city"), *(("building", key) for key in ("structure", "use", "storeys", "length_m", "width_m")))
_WITHOUT_A_SURVEY = (("site", "landform"), ("building", "basement_depth_m"), ("site", "groundwater_depth_m"))
_OF_THE_BUILDING = ("structure", "length_m", "width_m", "basement_depth_m", "heated")
_NOT_ASKED_OF = {
    "wall": ("count", "spacing_m"), "tower": ("count", "length_m", "spacing_m"), "column": ("length_m",),
    "thrust": ("length_m",), "topsoil": ("origin",), "fill": ("origin",), "peat": ("origin",), "rock": ("origin",),
}  # fmt: skip
# The keys that can supply a missing value, measured ones first.
_SUPPLIED_BY = {
    "void_ratio": ("gamma_kn_m3", "gamma_s_kn_m3", "w", "void_ratio"),
    "saturation": ("w", "gamma_s_kn_m3", "gamma_kn_m3", "void_ratio"),
    "liquidity_index": ("w", "w_l", "w_p", "liquidity_index"),
    "plasticity_index": ("w_l", "w_p"),
    "w_l": ("w_l", "w_p", "gamma_s_kn_m3"),
    "frost_depth_m": ("city", "frost_depth_m"),
    "height_m": ("height_m", "distance_m"),
    "sinkhole_diameter_m": ("sinkhole_diameter_m", "tilt_mm_m"),
}
_TABULATED = ("phi_deg", "c_kpa", "e_mpa")
_MOST_PARTS = 3  # the main results of a test are its first keys


@dataclass(frozen=True)
class Query:
    """It asks for a `value`, whether a thing is `present`, or whether a list has `more`.

    `need` is the consultation's question that it serves.
    """

    path: KeyPath
    kind: Literal["value", "present", "more"] = "value"
    need: Remark | None = None


def outline(draft: Draft) -> list[Query]:
    """The plain questions from whose answers loads are estimated."""
    told = {("building", "length_m"), ("building", "width_m")} if draft.get(("building", "grid")) else set()
    told |= {("site", "city")} if draft.get(("site", "frost_depth_m")) is not None else set()
    return [] if draft.get(SUPPORTS) else [Query(path) for path in _OUTLINE if draft.lacks(path) and path not in told]


def next_query(draft: Draft, consult: Callable[[], Decision], fresh: bool) -> Query | None:
    """A `fresh` project is described in full first; one that is continued starts with what is most decisive."""

    def queries() -> Iterator[Query]:
        yield from _begun(draft)
        yield from outline(draft)
        if not draft.has_ground:
            yield from (Query(path) for path in _WITHOUT_A_SURVEY if draft.lacks(path))
            yield from [Query(LAYERS, "more")] if draft.lacks(LAYERS) else ()
        yield from [Query(SUPPORTS, "more")] if draft.lacks(SUPPORTS) else ()
        if not draft.has_ground:
            return
        yield from _described(draft) if fresh else ()
        decision = consult()
        for need in decision.questions:
            yield from _supplying(draft, need) if need.field in decision.decisive else ()
        yield from _described(draft)

    return next(queries(), None)


def _begun(draft: Draft) -> Iterator[Query]:
    for path in reversed(draft.open):
        if entries := draft.get(path):
            yield from _of_entry(draft, (*path, len(entries) - 1))
        yield Query(path, "more")
    yield from map(Query, draft.required())


def _of_entry(draft: Draft, path: KeyPath) -> Iterator[Query]:
    entry = draft.get(path)
    idle = _NOT_ASKED_OF.get(entry.get("kind") or entry.get("soil"), ())
    keys = (key for key in _OF_AN_ENTRY[str(path[-2])] if key not in idle)
    return (Query((*path, key)) for key in keys if draft.lacks((*path, key)))


def _described(draft: Draft) -> Iterator[Query]:
    yield from (Query(("building", key)) for key in _OF_THE_BUILDING if draft.lacks(("building", key)))
    for index in range(len(draft.get(SUPPORTS) or ())):
        yield from _of_entry(draft, (*SUPPORTS, index))


def _supplying(draft: Draft, need: Remark) -> Iterator[Query]:
    """A question that no key of the file can answer, such as an expert's opinion, is left for the summary."""
    *parents, last = path = tuple(int(part) if part.isdecimal() else part for part in key_parts(need.field))
    if last == "layers":
        if str(need.text.wording).startswith("need.") and path not in draft.settled:
            yield Query(path, "more", need)
        return
    if any(isinstance(part, int) and draft.get(path[: at + 1]) is None for at, part in enumerate(path)):
        return
    for key in _SUPPLIED_BY.get(str(last), (last,)):
        yield from _of_key(draft, (*parents, key), need)
    if last in _TABULATED and parents[-2:-1] == ["layers"]:
        for key in _table_keys(draft.get(tuple(parents))):
            yield from _of_key(draft, (*parents, key), need)


def _table_keys(layer: dict[str, object]) -> tuple[str, ...]:
    """What the norm's tables need to stand in for a test that was not made."""
    if layer.get("origin") in ("loess", "eluvial") or layer["soil"] not in (*SANDS, *CLAYEY):
        return ()
    return _SUPPLIED_BY["void_ratio"][:-1] + (("w_l", "w_p") if layer["soil"] in CLAYEY else ())


def _of_key(draft: Draft, path: KeyPath, need: Remark) -> Iterator[Query]:
    shape, value = shape_at(path), draft.get(path)
    if shape is None or path in draft.settled or value == "none":
        return
    is_curve = shape.kind == "list" and shape.items[0].kind == "row"
    if shape.kind not in ("object", "list", "map") or is_curve:
        yield from [Query(path, "value", need)] if value is None else ()
    elif value is None and shape.takes_none and (shape.kind == "object" or path[-1] in _OF_AN_ENTRY):
        yield Query(path, "present", need)
    elif shape.kind == "object" and "layers" in path:
        for key in list(shape.keys)[:_MOST_PARTS]:
            yield from _of_key(draft, (*path, key), need)
