"""A borehole's heights: levels told from depths, each layer's thickness, the ground's level and the water."""

from itertools import pairwise
from typing import Any

from kb.text import Phrase, say
from osnova.errors import InputError
from osnova.readers.findings import Survey
from osnova.readers.tables.body import DEPTHS
from osnova.readers.tables.columns import WATERS
from osnova.readers.tables.rows import Entry

_TOLERANCE_M = 0.011
_LEVELS_AGREE_M = 0.051
_THICKEST_TOP_LAYER_M = 60
_DEEPEST_M = 300
_WATER = "groundwater_depth_m"


class Heights:
    """`entries` are a borehole's layers, and `listed` its rows in catalogues."""

    def __init__(self, entries: list[Entry], listed: list[Entry], survey: Survey) -> None:
        self._listed, self._survey = listed, survey
        self.entries = entries
        if faults := [fault for entry in entries for fault in entry.depth_faults]:
            raise InputError(*dict.fromkeys(faults))
        self._read_plain_depths()
        self._tell_levels()
        self._read_plain_levels()
        self.level_m = self._ground_level()
        self._levels_to_depths()
        self.depth_m = self._set_thicknesses()

    def stated(self, key: str) -> list[tuple[Any, Entry]]:
        """Every value that the rows, their headings and the catalogues give."""
        rows = [(entry.values[key], entry) for entry in (*self.entries, *self._listed) if key in entry.values]
        first = {id(entry.heading): entry for entry in reversed(self.entries)}.values()
        said = [(entry.heading.values[key], entry) for entry in first if key in entry.heading.values]
        return rows + [(value, Entry(entry.grid, cell, entry.heading)) for (value, cell), entry in said]

    def _warn(self, entry: Entry, message: str, *keys: str, **values: object) -> None:
        self._survey.warnings.append(entry.problem(say(f"survey.{message}", **values), *keys))

    def _all(self, key: str) -> list[float]:
        """Empty unless every layer has it."""
        found = [entry.values[key] for entry in self.entries if key in entry.values]
        return found if len(found) == len(self.entries) else []

    def _rename(self, old: str, new: str) -> None:
        for entry in self.entries:
            if old in entry.values:
                entry.values.setdefault(new, entry.values.pop(old))
                if old in entry.cells:
                    entry.cells.setdefault(new, entry.cells.pop(old))

    def _read_plain_depths(self) -> None:
        """A column called just "depth" holds intervals, or tops if it starts at 0, or else bottoms."""
        for entry in self.entries:
            if isinstance(entry.values.get("depth"), tuple):
                entry.values["top"], entry.values["bottom"] = entry.values.pop("depth")
        single = [entry for entry in self.entries if "depth" in entry.values]
        end = "top" if any(entry.values["depth"] == 0 for entry in single) else "bottom"
        if single and not any(entry.values.keys() & {"top", "bottom"} for entry in single):
            self._warn(single[0], f"depth_as_{end}", "depth")
        self._rename("depth", end)

    def _tell_levels(self) -> None:
        """Depths grow downwards and start near zero. Figures that do neither are levels, whatever their header."""
        tops, bottoms, first = self._all("top"), self._all("bottom"), self.entries[0]
        ends = bottoms or tops
        if not ends or first.values.keys() & {"top_level", "bottom_level"}:
            return
        falling = len(ends) > 1 and all(upper > lower for upper, lower in pairwise(ends))
        key = "bottom" if bottoms else "top"
        if tops and bottoms:
            levels = all(top > bottom for top, bottom in zip(tops, bottoms, strict=True)) and min(bottoms) != 0
        elif min(ends) > _THICKEST_TOP_LAYER_M or (max(ends) <= 0 and min(ends) < 0):
            levels = True
        elif levels := falling and min(ends) != 0:
            thick, column = self._all("thickness_m"), first.cells[key][1]
            upwards = bool(thick) and abs(thick[-1] - ends[-1]) <= _TOLERANCE_M
            levels = not (upwards or "depth" in column.header.meanings or column.corrected)
        if levels:
            self._warn(first, "read_as_levels", key, "depth")
            self._rename("top", "top_level")
            self._rename("bottom", "bottom_level")

    def _read_plain_levels(self) -> None:
        """A column called just "level" is the ground's if it has one value, and else each layer's bottom or top."""
        for entry in self._listed:
            for key in ("level", "top_level"):
                if key in entry.values:
                    entry.values.setdefault("level_m", entry.values.pop(key))
        levels = [entry.values["level"] for entry in self.entries if "level" in entry.values]
        if not levels:
            return
        thick = self._all("thickness_m") or [b - a for a, b in pairwise([0.0, *self._all("bottom")])]
        drops = [upper - lower for upper, lower in pairwise(self._all("level"))]
        fitting = [
            name
            for name, steps in (("bottom_level", thick[1:]), ("top_level", thick[:-1]))
            if drops and len(steps) == len(drops)
            and all(abs(one - other) <= _LEVELS_AGREE_M for one, other in zip(steps, drops, strict=True))
        ]  # fmt: skip
        if len(set(levels)) == 1 and len(self.entries) > 1 and "level" in self.entries[0].values:
            fitting = ["level_m"]
        elif not thick and (ground := self.stated("level_m")):
            fitting = ["top_level" if abs(ground[0][0] - levels[0]) <= _TOLERANCE_M else "bottom_level"]
        if len(fitting) == 1:
            self._rename("level", fitting[0])
        else:
            self._warn(next(each for each in self.entries if "level" in each.values), "level_of_what", "level")

    def _ground_level(self) -> float | None:
        """As stated, or from any layer that has both a level and a depth. None if these disagree."""
        found = [(level, entry, "level_m") for level, entry in self.stated("level_m")]
        reached: float | None = 0.0
        for entry in self.entries:
            values = entry.values
            top = values.get("top", None if "bottom" in values else reached)
            thick = None if top is None or "thickness_m" not in values else top + values["thickness_m"]
            reached = values.get("bottom", thick)
            for key, depth in (("top_level", top), ("bottom_level", reached)):
                if key in values and depth is not None:
                    found.append((round(values[key] + depth, 3), entry, key))
        for level, entry, key in found:
            if abs(level - found[0][0]) > _LEVELS_AGREE_M:
                cause = say("survey.levels_disagree", value=level, other=found[0][0])
                if not self._has_depths():
                    raise InputError(entry.problem(cause, key))
                self._survey.warnings.append(entry.problem(cause, key))
                return None
        return float(found[0][0]) if found else None

    def _has_depths(self) -> bool:
        return all(entry.values.keys() & {"thickness_m", "bottom"} for entry in self.entries)

    def _levels_to_depths(self) -> None:
        """Levels that are all below zero, with no ground level, are taken from the surface."""
        levels = [
            each.values[key] for each in self.entries for key in ("top_level", "bottom_level") if key in each.values
        ]
        relative = bool(levels) and max(levels) <= 0 and not self.level_m
        ground_m = 0.0 if relative else self.level_m
        self.level_m = None if relative else self.level_m
        if not levels or self._has_depths():
            return
        if ground_m is None:
            raise InputError(self.entries[0].problem(say("survey.no_ground_level"), "bottom_level", "top_level"))
        for entry in self.entries:
            for end in ("top", "bottom"):
                if f"{end}_level" in entry.values:
                    entry.values.setdefault(end, round(ground_m - entry.values[f"{end}_level"], 6))

    def _set_thicknesses(self) -> float | None:
        """Also sorts the layers. Returns the borehole's depth."""
        entries = self.entries
        key = next((key for key in ("top", "bottom") if self._all(key)), None)
        self.entries = sorted(entries, key=lambda entry: entry.values[key]) if key else entries
        if self.entries != entries:
            self._warn(entries[0], "sorted")
        ends = [depth for depth, _ in self.stated("hole_depth")]
        ends += [each.values[key] for each in self._listed for key in ("depth", "bottom") if key in each.values]
        end_m = next((end for end in ends if isinstance(end, float)), None)
        reached: float | None = 0.0
        for entry, below in pairwise([*self.entries, None]):
            assert entry is not None
            reached = _place(entry, reached, below.values.get("top") if below else end_m)
        if reached is not None and end_m is not None and abs(reached - end_m) > _LEVELS_AGREE_M:
            self._warn(self.entries[-1], "other_depth", *DEPTHS, value=reached, other=end_m)
        return reached

    def water_m(self) -> float | str | None:
        """The highest that is given."""
        stated = [(value, entry, key) for key in WATERS for value, entry in self.stated(key)]
        figures = [each for each in stated if each[0] != "none"]
        zeros = [each for each in figures if each[0] == 0 and each[2] == _WATER]
        if zeros and len(zeros) < len(stated):
            self._warn(
                zeros[0][1],
                "zeros",
                cells=tuple(each[1].cells.get(_WATER, (each[1].first,))[0].address for each in zeros),
            )
            figures = [each for each in figures if each not in zeros]
        elif zeros:
            self._warn(zeros[0][1], "water_at_zero", _WATER)
        if any(key == _WATER for _, _, key in figures) and self.level_m is None:
            figures = [each for each in figures if each[2] == _WATER]
        depths = [self._water_depth(*each) for each in figures]
        return min(depths) if depths else "none" if stated else None

    def _water_depth(self, value: float, entry: Entry, key: str) -> float:
        log_m = self.depth_m or _THICKEST_TOP_LAYER_M
        as_level = None if self.level_m is None else round(self.level_m - value, 6)
        cell, column = entry.cells.get(key, (entry.first, None))
        said_depth = bool(column and ("depth" in column.header.meanings or column.header.exact or column.corrected))
        level_fits = as_level is not None and 0 <= as_level <= log_m

        def refused(message: str) -> InputError:
            cause: Phrase = say(f"survey.{message}", value=value, depth=log_m, other=as_level)
            return InputError(entry.problem(cause, key))

        if key == "water_level":
            if as_level is None or not -1 <= as_level <= _DEEPEST_M:
                raise refused("no_ground_level" if as_level is None else "water_off_ground")
            return max(as_level, 0.0)
        if cell.text.startswith((">", "≥")) and value <= _DEEPEST_M:
            return value
        if 0 <= value <= log_m + _TOLERANCE_M:
            if level_fits and not said_depth and as_level is not None and as_level < value - _TOLERANCE_M:
                raise refused("water_either_way")
            return value
        if level_fits and as_level is not None:
            self._warn(entry, "water_as_level", key, value=value, depth=as_level)
            return as_level
        if value < 0 or not said_depth or value > max(_THICKEST_TOP_LAYER_M, 2 * log_m):
            raise refused("water_negative" if value < 0 else "water_below_log")
        self._warn(entry, "water_deep", key, value=value, depth=log_m)
        return value


def _place(entry: Entry, reached: float | None, next_top: float | None) -> float | None:
    """Check the layer against the depth reached so far, set its thickness, and return its bottom."""
    top, thickness = entry.values.get("top", reached), entry.values.get("thickness_m")
    bottom = entry.values.get("bottom", next_top if thickness is None else None)
    if top is not None and reached is not None and abs(top - reached) > _TOLERANCE_M:
        cause = say("survey.gap" if top > reached else "survey.overlap", top=top, reached=reached)
        raise InputError(entry.problem(cause, "top", "top_level", *DEPTHS))
    if top is None or bottom is None:
        return bottom if top is None or thickness is None else round(top + thickness, 6)
    between = round(bottom - (top if reached is None else reached), 6)
    if between < 0.01:
        raise InputError(entry.problem(say("survey.upside_down", top=top, bottom=bottom), "bottom", *DEPTHS))
    if thickness is not None and abs(thickness - between) > _TOLERANCE_M:
        raise InputError(entry.problem(say("survey.disagrees", value=thickness, top=top, bottom=bottom), "thickness_m"))
    entry.values["thickness_m"] = between
    return float(bottom)
