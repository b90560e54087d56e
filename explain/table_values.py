"""Where the norm's tables stand in for tests under a foundation."""

from engine.outcome import VariantOutcome
from kb.text import Phrase, say

_SYMBOLS = {"phi_deg": "φ", "c_kpa": "c", "e_mpa": "E"}


def table_values(outcome: VariantOutcome) -> list[Phrase]:
    """One sentence, or none: of the layers from its underside down through its compressible zone, in any borehole."""
    layers: dict[object, dict[str, None]] = {}
    for trial in (design.trial for design in outcome.designs):
        top_m = trial.placement.underside_m + trial.dimensions().get("treated_m", 0.0)
        for case in dict.fromkeys(each.case for each in (trial, *trial.elsewhere)):
            for _, _, stratum in case.ground.between(top_m, trial.compression.bottom_m):
                for key, symbol in _SYMBOLS.items():
                    if getattr(stratum, key) is not None and getattr(stratum.layer, key) is None:
                        layers.setdefault(stratum.name, {})[symbol] = None
    parts = tuple(say("screen.table_layer", layer=name, values=", ".join(found)) for name, found in layers.items())
    return [say("screen.table_values", layers=parts, count=len(parts))] if parts else []
