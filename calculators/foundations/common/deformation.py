"""Checks of one mark by deformation, which every kind of foundation shares (DBN V.2.1-10-2009, 7.6, annex Д)."""

import math
from collections.abc import Iterator

from calculators.formulas import settlement as formulas
from calculators.foundations.common import soil_resistance
from calculators.foundations.common.relief import bared_m
from calculators.model.compression import Compression
from calculators.model.design import Trial
from calculators.model.records import Check
from calculators.model.remarks import Missing
from kb.text import say


def weak_layer(trial: Trial) -> Iterator[Check]:
    return soil_resistance.weak_layer(trial.case, trial.compression, trial.sheet, bared_m(trial.placement.sizer))


def mutual_settlement(trial: Trial) -> Iterator[Check]:
    """Of the support that settles most under the whole building (Д.6), with the parts that special ground adds."""
    yield _against_limit("mutual_settlement", trial, trial.compression)


def settlement(trial: Trial) -> Iterator[Check]:
    """The same for the foundation by itself (Д.1)."""
    yield _against_limit("settlement", trial, trial.alone)


def own_tilt(trial: Trial) -> float:
    """Formula (Д.12), under the moments of the combination in hand."""
    if not (terms := trial.tilt_terms()):
        return 0.0
    compression = trial.alone
    if compression.needs:
        raise Missing(*compression.needs)
    parts = [(part, part.bottom_m - part.top_m) for part in compression.sublayers if part.stratum.e_mpa]
    if not parts:
        return 0.0
    e_mpa = sum(part.load_kpa * h for part, h in parts) / sum(
        part.load_kpa * h / part.stratum.need("e_mpa") for part, h in parts
    )
    nu = sum((part.stratum.poisson_ratio or 0.27) * h for part, h in parts) / sum(h for _, h in parts)
    tilts = []
    for moment_knm, side_m, k_e in terms:
        value = formulas.tilt(moment_knm, side_m, k_e, e_mpa, nu)
        tilts.append(trial.sheet.note("tilt", value, nu=nu, E=e_mpa, k_e=k_e, M=moment_knm, a=side_m))
    return math.hypot(*tilts)


def greatest_tilt(trial: Trial) -> float:
    return max(own_tilt(trial.under(load)) for load in trial.mark.combinations if load.state == "service")


def tilt(trial: Trial) -> Iterator[Check]:
    """Where annex И limits it. A slab that tilts under a frame settles its columns unevenly."""
    limits = trial.case.limits.known()
    limit = limits.tilt or (limits.differential if trial.load.is_whole else None)
    if (limit is not None or trial.sheet.recording) and (value := own_tilt(trial)) and limit is not None:
        yield Check("tilt", value, limit)


def settlement_limit_cm(trial: Trial) -> float:
    limits = trial.case.limits.known()
    on_slab = trial.placement.sizer.variant.foundation.traits.get("slab")
    return limits.settlement_cm * (limits.raft_factor if on_slab else 1.0)


def _against_limit(check: str, trial: Trial, compression: Compression) -> Check:
    added = [part for part in trial.added.values() if part.value_cm > 0]
    own_cm, added_cm = compression.settlement_cm, trial.added_cm
    needs = compression.needs + tuple(need for part in trial.added.values() for need in part.needs)
    details = {}
    if trial.sheet.recording:
        _record(check, trial, compression)
        if added:
            trial.sheet.note("total_settlement", own_cm + added_cm, s=own_cm, s_add=added_cm)
        parts = tuple(say("settlement.part", value=part.value_cm, name=part.name) for part in added)
        details = {
            "parts": say("settlement.of_which", parts=parts) if parts else "",
            "bound": say("settlement.at_least") if needs else "",
        }
    try:
        return Check(check, own_cm + added_cm, settlement_limit_cm(trial), details, needs)
    except Missing as lack:
        raise Missing(*lack.needs, *needs) from None


def _record(formula: str, trial: Trial, compression: Compression) -> None:
    depth_m, rows, beta = trial.footprint.depth_m, [], formulas.BETA
    for part in compression.sublayers:
        if part.stratum.e_mpa is not None:
            h_m = part.bottom_m - part.top_m
            rows.append(
                {
                    "z": part.bottom_m - depth_m, "h": h_m, "sigma_zg": trial.ground.overburden_kpa(part.bottom_m),
                    "sigma_zp": part.load_kpa, "sigma_zgamma": part.unloading_kpa,
                    "sigma": part.settlement_m * 1000 * part.stratum.e_mpa / (beta * h_m), "E": part.stratum.e_mpa,
                }
            )  # fmt: skip
    trial.sheet.note(formula, compression.settlement_cm, rows, beta=beta, H_c=compression.governing_bottom_m - depth_m)
