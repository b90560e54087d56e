"""The groups of an AGS4 file, as records whose numbers know their units."""

import csv
import io
import re
from dataclasses import dataclass, field

from kb.schema.base import Invalid
from kb.text import say
from osnova.errors import InputError, Problem, refusal
from osnova.readers.findings import Survey
from osnova.readers.text import is_unknown, tidy
from osnova.readers.units import Unit, in_unit, read_number, unit_named

MAX_RECORDS = 200_000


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

    def at(self, group: str, location: str) -> list[Record]:
        return self.records.get(group, {}).get(location, [])

    def number(self, record: Record, heading: str, wanted: str, usual: str | None = None) -> float | None:
        """`usual` is the format's own unit, for a file that gives none. A value marked # was assumed, not measured."""
        text, spelling = record.text(heading), record.units.get(heading, "").strip()
        if is_unknown(text) or text.startswith("#"):
            return None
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

    def warn(self, record: Record, message: str, **values: object) -> None:
        location = record.text("LOCA_ID")[:100]
        place = say("input.borehole", name=location) if location else None
        self.survey.warnings.append(Problem(say(message, **values), self.survey.file, record.line, place=place))


def read_groups(text: str, survey: Survey, wanted: frozenset[str]) -> Groups:
    groups = Groups(survey)
    separator = re.search(r'GROUP"?[ ]*([,;\t])', text, re.IGNORECASE)
    reader = csv.reader(io.StringIO(text), delimiter=separator[1] if separator else ",", skipinitialspace=True)
    group, headings, units, line = "", list[str](), dict[str, str](), 1
    try:
        for count, row in enumerate(reader):
            if count > MAX_RECORDS:
                raise refusal("survey.too_many_records", survey.file, bound=MAX_RECORDS)
            kind, fields = (row[0].strip().upper(), row[1:]) if row else ("", [])
            if kind == "GROUP":
                group, headings, units = "".join(fields).strip().upper(), [], {}
            elif group not in wanted or kind == "TYPE" or kind.startswith("#") or not "".join(row).strip():
                pass
            elif kind == "HEADING":
                headings = [heading.strip().upper() for heading in fields]
            elif kind not in ("UNIT", "DATA") or not _fits(fields, headings):
                raise InputError(Problem(say("survey.broken_record", group=group), survey.file, line))
            elif kind == "UNIT":
                units.update(zip(headings, fields, strict=False))
            else:
                record = Record(line, dict(zip(headings, fields, strict=False)), units)
                groups.records.setdefault(group, {}).setdefault(record.text("LOCA_ID"), []).append(record)
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(Problem(say("survey.open_quote"), survey.file, line)) from None
    return groups


def _fits(fields: list[str], headings: list[str]) -> bool:
    """A spreadsheet pads every row to one length."""
    return len(fields) >= len([*filter(None, headings)]) > 0 and not "".join(fields[len(headings) :]).strip()
