"""Hide part of the ground of seeded sites, and count how often the true winner is among the scenarios' winners.

    python benchmarks/scenarios.py --first 1000 --sites 120

Pairs of seeds take the ways of hiding in turn. The whole site gives the true winner; one with none is skipped.
"""

import argparse
import copy
import sys
import time
from collections import Counter, defaultdict
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))

import osnova
from engine.scenarios import Adviser
from osnova.generator import generate

STRENGTHS = ("phi_deg", "c_kpa", "e_mpa", "saturated")
IN_A_LOG = ("name", "soil", "origin", "thickness_m", "fill", "eluvium", "boulders")
NAMED_IN_A_LOG = ("swelling", "saline", "frozen")
CLOSE = 1.1


def without_strengths(site):
    site["layers"] = [{key: layer[key] for key in layer if key not in STRENGTHS} for layer in site["layers"]]


def log_only(site):
    """What a driller writes down: no number but the thickness."""
    site["layers"] = [
        {key: layer[key] for key in IN_A_LOG if key in layer} | {key: {} for key in NAMED_IN_A_LOG if key in layer}
        for layer in site["layers"]
    ]


def log_without_water(site):
    log_only(site)
    del site["groundwater_depth_m"]


def no_layers(site):
    del site["layers"]


HIDINGS = {each.__name__: each for each in (without_strengths, log_only, log_without_water, no_layers)}


def trial(seed, hide):
    """The true winner, the scenarios' winners, and what is counted of them."""
    adviser, data = Adviser(matcher="builtin"), generate(seed, plain=True)
    truth = adviser.decide(osnova.load(data))
    if truth.chosen is None:
        return None, [], Counter(skipped=1)
    hidden = copy.deepcopy(data)
    hide(hidden["site"])
    found, best = adviser.advise(osnova.load(hidden)), truth.chosen
    if chosen := getattr(found, "chosen", None):  # the norm's tables stood in, so there are no scenarios
        return best.variant.id, [chosen.variant.id], Counter(decided=1, decided_alike=chosen.variant is best.variant)
    outlook = getattr(found, "sketch", found).outlook
    winners = [winner.variant for winner in outlook.winners] if outlook else []
    real = [truth.outcome(variant.id) for variant in winners]
    counts = Counter(
        sites=1,
        winner=best.variant in winners,
        within_10_percent=any(each.is_feasible and each.cost <= CLOSE * best.cost for each in real),
        foundation=any(variant.foundation_id == best.variant.foundation_id for variant in winners),
        leaning_wins=bool(outlook) and outlook.leaning is best.variant,
    )
    return best.variant.id, [variant.id for variant in winners], counts


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--first", type=int, default=1000, help="the first seed")
    parser.add_argument("--sites", type=int, default=120)
    parser.add_argument("--minutes", type=float, default=600, help="begin no site after this long")
    parser.add_argument("--hide", nargs="+", choices=HIDINGS, default=list(HIDINGS))
    options, totals = parser.parse_args(), defaultdict(Counter)
    end = time.monotonic() + 60 * options.minutes
    for seed in range(options.first, options.first + options.sites):
        if time.monotonic() > end:
            break
        name = options.hide[seed // 2 % len(options.hide)]  # odd and even seeds differ in kind
        best, winners, counts = trial(seed, HIDINGS[name])
        print(
            seed, name, best, "in" if best in winners else "NOT in", winners, dict(+counts), file=sys.stderr, flush=True
        )
        for key in (name, "all"):
            totals[key].update(counts)
    for name in (*options.hide, "all"):
        print(f"{name}: " + ", ".join(f"{key} {count:d}" for key, count in sorted(totals[name].items())))


if __name__ == "__main__":
    main()
