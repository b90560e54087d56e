"""The groundwater of an AGS4 location: strikes, their rise, and standpipes."""

import re
from collections.abc import Iterator

from osnova.readers.ags.groups import Groups, Record

HEADINGS = ("WSTG_DPTH", "WSTD_POST", "MOND_RDNG")
_DEEPEST_M = 300
_DRY = re.compile(
    r"^\W*((bore)?hole |pit |trial pit )?(was |remained )?dry\b|\bno (ground ?)?water\b|\bno (water )?strikes?\b"
    r"|\b(not|none) (encountered|met|observed|struck|recorded)|^\W*none\b",
    re.IGNORECASE,
)
_WET = re.compile(r"surface|ground level|flood|artesian|standing|seep|inflow|ingress|rose|rising", re.IGNORECASE)


def water_m(groups: Groups, location: str, level_m: float | None) -> float | None:
    """The highest level met. Neither a dry hole nor the lack of a record proves that there is none."""
    depths = (*_strikes(groups, location), *(_reading(groups, each, level_m) for each in groups.at("MOND", location)))
    return min((max(depth, 0.0) for depth in depths if depth is not None and depth <= _DEEPEST_M), default=None)


def _strikes(groups: Groups, location: str) -> Iterator[float | None]:
    """The depth is a key of the record, so 0.00 is often written only to carry a remark."""
    idle = set()
    for heading in HEADINGS[:2]:
        for record in groups.at(heading[:4], location):
            depth_m, remark = groups.depth(record, heading), record.text(f"{heading[:4]}_REM")
            dry = _DRY.search(remark) and (not depth_m or not _WET.search(remark))
            if dry or (depth_m == 0 and remark and not _WET.search(remark)):
                groups.warn(record, "survey.no_strike", remark=remark[:120])
                idle |= {record.text("WSTG_DPTH")} if heading == "WSTG_DPTH" else set()
            elif depth_m or record.text("WSTG_DPTH") not in idle:
                if depth_m == 0:
                    groups.warn(record, "survey.strike_at_zero")
                yield depth_m


def _reading(groups: Groups, record: Record, level_m: float | None) -> float | None:
    """WDEP is the depth to the water, WHD its head above the instrument, and WLEV its level."""
    kind = record.text("MOND_TYPE").upper()
    if kind not in ("WDEP", "WHD", "WLEV"):
        groups.leave_out(record, "MOND_RDNG", "other_quantity")
        return None
    if any(_DRY.search(record.text(heading)) for heading in ("MOND_RDNG", "MOND_REM")):
        groups.leave_out(record, "MOND_RDNG", "dry")
        return None
    unit_in = "" if kind == "WLEV" else "MOND_UNIT"
    if (reading_m := groups.number(record, "MOND_RDNG", "m", unit_in=unit_in)) is None or kind == "WDEP":
        return None if reading_m is None else groups.depth(record, "MOND_RDNG", reading_m)
    datum_m = level_m if kind == "WLEV" else groups.depth(record, "MONG_DIS")
    if datum_m is None or (kind == "WHD" and reading_m <= 0):
        groups.leave_out(record, "MOND_RDNG", "no_datum" if datum_m is None else "dry")
        return None
    return round(datum_m - reading_m, 3)
