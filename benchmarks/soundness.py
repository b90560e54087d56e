"""Consult many seeded sites, and report every fault and every rule that never fired.

    python benchmarks/soundness.py --sites 10000 --workers 2 --log soundness.jsonl

Each finished site is a line of the log, so the same command resumes an interrupted run. Delete the log to start afresh.
`--show SEED` prints a site's project file. docs/verification.md says what is checked.
"""

import argparse
import gc
import json
import os
import signal
import sys
from collections import Counter
from functools import partial
from multiprocessing import Pool
from pathlib import Path

import yaml

sys.path.insert(0, str(Path(__file__).parent.parent))

from engine.collector import collecting_seldom
from kb.base import knowledge
from osnova.generator import generate
from tests.soundness import examine


def finished(log):
    """The log's records by seed; a line that an interruption cut short is dropped."""
    lines = log.read_text(encoding="utf-8").splitlines() if log.exists() else []
    records = {}
    for line in lines:
        try:
            record = json.loads(line)
        except json.JSONDecodeError:
            continue
        records[record["seed"]] = record
    return records


@collecting_seldom()
def run(seeds, workers, log, both_every):
    records = finished(log)
    waiting = [seed for seed in seeds if seed not in records]
    knowledge()
    gc.freeze()  # the collector need not walk the knowledge base in every worker
    with log.open("a", encoding="utf-8") as file, Pool(workers, signal.signal, (signal.SIGINT, signal.SIG_IGN)) as pool:
        for done, record in enumerate(pool.imap_unordered(partial(examine, both_every=both_every), waiting), 1):
            records[record["seed"]] = record
            print("\n" + json.dumps(record), end="", file=file, flush=True)
            if done % 100 == 0:
                print(f"{len(seeds) - len(waiting) + done} of {len(seeds)}", file=sys.stderr)
    return [records[seed] for seed in seeds]


def report(records):
    faults = [(record["seed"], fault) for record in records for fault in record["faults"]]
    fired = {rule for record in records for rule in record.get("fired", ())}
    rechecked = sum((Counter(record.get("rechecked", {})) for record in records), Counter())
    rules = [rule.id for rule in knowledge().rules]
    figures = {
        "Sites": len(records),
        "  with a chosen variant": sum(bool(record.get("chosen")) for record in records),
        "  through both matchers": sum(record.get("matchers") == 2 for record in records),
        "Feasible variants": sum(record.get("feasible", 0) for record in records),
        **{f"  rechecks of {check}": count for check, count in sorted(rechecked.items())},
        "  rechecks skipped for want of tested values": sum(record.get("skipped", 0) for record in records),
        "Rules that fired": f"{len(fired & set(rules))} of {len(rules)}",
        "Never fired": ", ".join(rule for rule in rules if rule not in fired) or "none",
        "Faults": len(faults),
    }
    print(*(f"{name}: {value}" for name, value in figures.items()), sep="\n")
    for seed, fault in faults:
        print(f"  seed {seed}: {fault}")
    return 1 if faults else 0


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--sites", type=int, default=10_000)
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--workers", type=int, default=os.cpu_count())
    parser.add_argument("--both-every", type=int, default=1, metavar="N", help="compare the matchers on one site in N")
    parser.add_argument("--log", type=Path, default=Path("soundness.jsonl"))
    parser.add_argument("--show", type=int, metavar="SEED")
    options = parser.parse_args()
    if options.show is not None:
        print(yaml.safe_dump(generate(options.show), allow_unicode=True, sort_keys=False, default_flow_style=None))
        return 0
    try:
        seeds = range(options.first, options.first + options.sites)
        return report(run(seeds, options.workers, options.log, options.both_every))
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
