"""What must hold on one seeded site. benchmarks/soundness.py runs it on many."""

import json
import re
import traceback
from collections import Counter

import osnova
from engine.matchers import durable_is_available
from osnova.generator import conditions_of, generate
from tests.recheck import recheck

_UNFILLED = re.compile(r"\{[\w.]+[:|}]|\bNone\b|\b(nan|inf)\b")


def examine(seed, both_every=1):
    """A record of the site, whose `faults` should be empty. The two languages take turns.

    One seed in `both_every` goes through both matchers.
    """
    record = {"seed": seed, "conditions": conditions_of(seed), "faults": []}
    try:
        _examine(seed, "uk" if seed // 2 % 2 else "en", seed % both_every == 0, record)
    except Exception:
        record["faults"].append(f"crash: {traceback.format_exc(limit=-3)}")
    return record


def _examine(seed, lang, both_matchers, record):
    data, faults = generate(seed, lang=lang), record["faults"]
    project = osnova.load(data)
    result = osnova.consult(project, lang=lang, matcher="builtin").to_dict()
    written = _serialised(result)
    if both_matchers and durable_is_available():
        record["matchers"] = 2
        if _serialised(osnova.consult(project, lang=lang, matcher="durable").to_dict()) != written:
            faults.append("the matchers differ")
    if found := _UNFILLED.search(written):
        faults.append(f"unfilled wording: {written[max(0, found.start() - 150) : found.end() + 30]}")
    second = recheck(data, result)
    faults += [f"recheck: {comparison}" for comparison in second.made if comparison.fails]
    record |= {
        "chosen": result["chosen"],
        "feasible": sum(variant["status"] in ("chosen", "feasible") for variant in result["variants"]),
        "rechecked": Counter(each.check + ("" if each.whole else " in part") for each in second.made),
        "skipped": second.skipped,
        "fired": sorted({node["key"] for node in result["graph"]["nodes"] if node["kind"] == "rule"}),
    }


def _serialised(result):
    """As `to_json` writes it, but without the indentation, which is slow. A NaN or an infinity raises an error."""
    return json.dumps(result, ensure_ascii=False, allow_nan=False)
