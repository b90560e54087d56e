"""The groups of an AGS4 file, as records whose numbers know their units."""

import csv
import io
import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from kb.schema.base import Invalid
from kb.text import say
from osnova.errors import InputError, Problem, refusal
from osnova.readers.findings import Survey
from osnova.readers.text import is_unknown, tidy
from osnova.readers.units import Unit, in_unit, read_number, unit_named

MAX_RECORDS = 200_000
_MOST_BENDS = 200
_ABOUT_THE_FILE = frozenset(("PROJ", "TRAN", "ABBR", "TYPE", "UNIT", "DICT", "FILE", "SAMP", "STND"))


@dataclass(frozen=True, slots=True)
class Record:
    line: int
    values: dict[str, str]
    units: dict[str, str]

    def text(self, heading: str) -> str:
        return tidy(self.values.get(heading, ""))


@dataclass
class Groups:
    """Values that cannot be read become the survey's warnings; `units` remembers how each heading was read."""

    survey: Survey
    records: dict[str, dict[str, list[Record]]] = field(default_factory=dict)
    units: dict[str, Unit | None] = field(default_factory=dict)
    unread: Counter[str] = field(default_factory=Counter)  # the records of each group that is not read
    left_out: dict[tuple[str, str], set[int]] = field(default_factory=dict)  # lines, by heading and reason

    def at(self, group: str, location: str) -> list[Record]:
        return self.records.get(group, {}).get(location, [])

    def number(
        self, record: Record, heading: str, wanted: str, usual: str | None = None, unit_in: str = ""
    ) -> float | None:
        """`usual` is the format's own unit, for a file that gives none. `unit_in` is a heading that gives it by row."""
        text, spelling = record.text(heading), record.text(unit_in) or record.units.get(heading, "").strip()
        if text.startswith("#"):
            self.leave_out(record, heading, "assumed")
        if is_unknown(text) or text.startswith("#"):
            return None
        if text.startswith((">", "<")):
            self.warn(record, "survey.ags_bound", heading=heading, value=text[:40])
            text = text.lstrip("<>= ")
        spelling = "%" if spelling.startswith("%") else spelling
        spelling = (wanted if usual is None else usual) if is_unknown(spelling) else spelling
        unit, written = unit_named(spelling), read_number(text)
        try:
            if written is None or (spelling and unit is None):
                raise Invalid(say("input.invalid"))
            value = in_unit(written, wanted, None, None, unit)
        except Invalid:
            self.warn(record, "survey.unread_value", heading=heading, value=f"{text[:40]} {spelling[:20]}".strip())
            return None
        self.units.setdefault(heading, unit)
        return value

    def depth(self, record: Record, heading: str, along_m: float | None = None) -> float | None:
        """The file measures along the hole; HORN gives the angle of each part of it to the horizontal."""
        along_m = self.number(record, heading, "m") if along_m is None else along_m
        if along_m is None:
            return None
        depth_m = along_m
        for part in self.at("HORN", record.text("LOCA_ID"))[:_MOST_BENDS]:
            angle = self.number(part, "HORN_INCL", "deg")
            top_m, base_m = self.number(part, "HORN_TOP", "m") or 0.0, self.number(part, "HORN_BASE", "m") or math.inf
            if angle and abs(angle) != 90:
                depth_m -= max(0.0, min(along_m, base_m) - top_m) * (1 - abs(math.sin(math.radians(angle))))
        return along_m if depth_m == along_m else round(depth_m, 2)

    def meaning(self, record: Record, heading: str) -> str:
        """A code, with what the ABBR group says that it stands for."""
        return f"{record.text(heading)} {self._codes.get((heading, record.text(heading)), '')}".strip()

    @cached_property
    def _codes(self) -> dict[tuple[str, str], str]:
        return {
            (each.text("ABBR_HDNG"), each.text("ABBR_CODE")): each.text("ABBR_DESC") for each in self.at("ABBR", "")
        }

    def leave_out(self, record: Record, heading: str, reason: str) -> None:
        self.left_out.setdefault((heading, reason), set()).add(record.line)

    def omissions(self) -> Iterator[Problem]:
        file = self.survey.file
        for (heading, reason), lines in self.left_out.items():
            yield Problem(
                say("survey.ags_left_out", heading=heading, count=len(lines), why=say(f"survey.why.{reason}")),
                file,
                min(lines),
            )
        if self.unread:
            names = ", ".join(f"{group[:10]} ({count})" for group, count in list(self.unread.items())[:60])
            yield Problem(say("survey.ags_unread", names=names), file)

    def warn(self, record: Record, message: str, **values: object) -> None:
        location = record.text("LOCA_ID")[:100]
        place = say("input.borehole", name=location) if location else None
        self.survey.warnings.append(Problem(say(message, **values), self.survey.file, record.line, place=place))


def read_groups(text: str, survey: Survey, wanted: frozenset[str]) -> Groups:
    groups = Groups(survey)
    separator = re.search(r'GROUP"?[ ]*([,;\t])', text, re.IGNORECASE)
    reader = csv.reader(_with_quotes_doubled(text), delimiter=separator[1] if separator else ",", skipinitialspace=True)
    group, headings, units, line = "", list[str](), dict[str, str](), 1
    try:
        for count, row in enumerate(reader):
            if count > MAX_RECORDS:
                raise refusal("survey.too_many_records", survey.file, bound=MAX_RECORDS)
            kind, fields = (row[0].strip().upper(), row[1:]) if row else ("", [])
            if kind == "GROUP":
                group, headings, units = "".join(fields).strip().upper(), [], {}
            elif group not in wanted:
                groups.unread.update([group] * (kind == "DATA" and group not in _ABOUT_THE_FILE))
            elif kind == "TYPE" or kind.startswith("#") or not "".join(row).strip():
                pass
            elif kind == "HEADING":
                headings = [heading.strip().upper() for heading in fields]
            elif kind not in ("UNIT", "DATA") or not _fits(fields, headings):
                if group != "ABBR":
                    raise InputError(Problem(say("survey.broken_record", group=group), survey.file, line))
            elif twice := _given_twice(headings, fields):
                raise InputError(Problem(say("survey.heading_twice", heading=twice[:40]), survey.file, line))
            elif kind == "UNIT":
                units.update(zip(headings, fields, strict=False))
            else:
                record = Record(line, dict(zip(headings, fields, strict=False)), units)
                groups.records.setdefault(group, {}).setdefault(record.text("LOCA_ID"), []).append(record)
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(Problem(say("survey.open_quote"), survey.file, line)) from None
    return groups


def _with_quotes_doubled(text: str) -> Iterator[str]:
    """The format doubles a quote inside a field. A lone one, as for seconds, is mended where the row allows."""
    count = 0
    for line, following in pairwise([*io.StringIO(text), ""]):
        fields = line.strip()[1:-1].split('","')
        if fields[0] == "HEADING":
            count = len(fields)
        whole = fields[0] == "DATA" and len(fields) == count and line.rstrip().endswith('"')
        goes_on = following.strip() and not following.startswith(('"DATA"', '"GROUP"'))
        if whole and not goes_on and any('"' in each.replace('""', "") for each in fields):
            line = ",".join('"' + re.sub('""?', '""', each) + '"' for each in fields) + "\n"
        yield line


def _given_twice(headings: list[str], fields: list[str]) -> str | None:
    """A heading that repeats, with another value."""
    if len(set(headings)) == len(headings):
        return None
    last = dict(zip(headings, fields, strict=False))
    return next((name for name, value in zip(headings, fields, strict=False) if name and last[name] != value), None)


def _fits(fields: list[str], headings: list[str]) -> bool:
    """A spreadsheet pads every row to one length."""
    return len(fields) >= len([*filter(None, headings)]) > 0 and not "".join(fields[len(headings) :]).strip()
