"""Small pieces of text that several sections use."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from calculators.model.remarks import Remark
from engine.outcome import Decision, Reason, SupportDesign, VariantOutcome
from explain.language import Speaker, capitalised
from explain.report.maths import Symbol, quantity
from explain.report.model import Block, Bullets, Citation, Column, Inline, Line, Paragraph, inlines
from explain.report.mood import impersonal
from kb.text import Source

_MOST_BASES = 3
BOOKS = ("dbn", "shvets")


def cite(source: Source, speak: Speaker) -> Citation:
    return Citation(f"[{speak.source(source)}]", source)


def refer(source: Source, speak: Speaker, about: str = "") -> Citation:
    """By its number in the report's list. What no listed book holds is marked as engineering practice."""
    parts = [", ".join(filter(None, (str(BOOKS.index(source.doc) + 1), source.clause)))] if source.doc in BOOKS else []
    parts += [speak.say("report.practice_mark")] if source.basis == "practice" or not parts else []
    return Citation(f"[{'; '.join(parts)}]".replace(" ", "\N{NO-BREAK SPACE}"), source, about)


def stated(text: object, speak: Speaker) -> str:
    """Without what only the author of a project file needs, and with no orders to the reader."""
    kept = [each for each in sentences(speak(text)) if not re.search(r"`\S+`", each)]
    return impersonal(" ".join(kept) or speak(text), speak)


def sentences(text: str) -> list[str]:
    """A full stop inside a quoted name ends none."""
    return re.split(r"(?<=\.) (?=[A-ZА-ЯІЇЄ])(?![^«“]*[»”])", text)


def cited(reason: Reason, speak: Speaker) -> tuple[Inline, ...]:
    return (stated(reason.text, speak), " ", refer(reason.rule.source, speak))


def restated(block: Block, speak: Speaker) -> Block:
    """A block that was written for the screen too, in the manner of the report."""

    def line(parts: Line) -> Line:
        return [
            impersonal(part, speak)
            if isinstance(part, str)
            else refer(part.source, speak)
            if isinstance(part, Citation)
            else part
            for part in inlines(parts)
        ]

    if isinstance(block, Bullets):
        return Bullets(list(map(line, block.items)))
    return replace(block, line=line(block.line)) if isinstance(block, Paragraph) else block


def told(reasons: Iterable[Reason]) -> list[Reason]:
    """A paper's advice and the textbook's table of schemes decide nothing, and stay out of a document."""
    return [each for each in reasons if each.rule.source.basis != "paper" and not each.rule.id.startswith("scheme.")]


def all_cited(reasons: Iterable[Reason], speak: Speaker) -> list[Line]:
    return list(dict.fromkeys(cited(reason, speak) for reason in told(reasons)))


def joined(lines: Iterable[Line], between: str = " ") -> list[Inline]:
    return [part for line in lines for part in (between, *inlines(line))][1:]


def remarks(found: Iterable[Remark], speak: Speaker) -> list[str]:
    return list(dict.fromkeys(stated(remark.text, speak) for remark in found))


def some(names: Sequence[str], most: int, speak: Speaker) -> str:
    more = " " + speak.say("graph.more", count=len(names) - most) if len(names) > most else ""
    return "; ".join(names[:most]) + more


def lowered(name: str) -> str:
    """A name from the knowledge base, to stand inside a sentence; an abbreviation keeps its capitals."""
    return name[:1].lower() + name[1:] if name[1:2].islower() else name


def symbol_column(name: str, unit: str, speak: Speaker, share: float = 1.0) -> Column:
    return Column((Symbol.named(name), f", {speak.unit(unit).strip()}" if unit else ""), share, numeric=True)


def columns(speak: Speaker, **shares: float) -> list[Column]:
    """Columns of text, headed by the messages `report.column.<key>`."""
    return [Column(speak.say(f"report.column.{key}"), share) for key, share in shares.items()]


def number_columns(speak: Speaker, **shares: float) -> list[Column]:
    return [Column(column.head, column.share, numeric=True) for column in columns(speak, **shares)]


def support_name(design: SupportDesign, speak: Speaker) -> str:
    load = design.trial.load
    return speak.say("attempt.building") if load.kind == "building" else speak(load.names)


def fact_value(decision: Decision, key: str, value: object, speak: Speaker) -> str:
    fact = decision.base.facts[key]
    if isinstance(value, int | float) and not isinstance(value, bool):
        return quantity(value, fact.unit, speak)
    return speak.say(f"word.{value}") if fact.type == "word" else speak(value)


def variant_names(outcomes: Sequence[VariantOutcome], speak: Speaker) -> str:
    """Foundations that come on the same bases are named together, and those bases once."""
    bases: dict[str, list[str]] = {}
    natural = speak.say("report.natural_base")
    for outcome in outcomes:
        variant = outcome.variant
        base = speak(variant.treatment.phrase) if variant.treatment else natural
        bases.setdefault(lowered(speak(variant.foundation.name)), []).append(base)
    alike: dict[tuple[str, ...], list[str]] = {}
    for foundation, found in bases.items():
        alike.setdefault(tuple(found), []).append(foundation)
    parts = []
    for shared, foundations in alike.items():
        if len(shared) > _MOST_BASES:
            parts.append(speak.say("report.on_many_bases", names=", ".join(foundations), count=len(shared)))
            continue
        names, link = ", ".join(foundations), " " if len(shared) == len(foundations) == 1 else " — "
        parts.append(names if shared == (natural,) else names + link + ", ".join(shared))
    return capitalised("; ".join(parts))
