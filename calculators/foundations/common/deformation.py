"""Checks by deformation that every kind of foundation shares (DBN V.2.1-10-2009, 7.6, annexes Д and И)."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calculators.formulas.settlement import BETA
from calculators.formulas.stress import alpha_of_neighbours
from calculators.foundations.common import soil_resistance
from calculators.model.compression import Compression, Footprint, compress
from calculators.model.design import Trial
from calculators.model.ground import Ground
from calculators.model.records import Check, Missing, Sheet
from kb.text import say


def weak_layer(trial: Trial) -> Iterator[Check]:
    return soil_resistance.weak_layer(
        trial.case, trial.ground, trial.footprint, trial.compression.bottom_m, trial.sheet
    )


def settlement(trial: Trial) -> Iterator[Check]:
    """Under the foundation's own load, with the parts that special ground adds."""
    yield _against_limit("settlement", trial, trial.compression)


def mutual_settlement(trial: Trial) -> Iterator[Check]:
    """The same with the stress from the nearest equal foundations (Д.6), and from the pit's backfill (7.2.5)."""
    area, load = trial.footprint, trial.load
    # A wall's `count` may be its lines or its pieces, so it is given a neighbour on each side.
    neighbours = 2 if load.is_wall else load.count - 1
    backfilled = area.pit_m is not None and not trial.case.basement_m and load.kind != "building"
    if neighbours or backfilled:
        grid = load.spacing_m, neighbours, backfilled
        together = trial.case.once(_compress_together, trial.ground, area, trial.compression.bottom_m, *grid)
        yield _against_limit("mutual_settlement", trial, together)


def _compress_together(
    ground: Ground, area: Footprint, least_bottom_m: float, spacing_m: float, neighbours: int, backfilled: bool
) -> Compression:
    """In a backfilled pit, only the soil that the bases displace stays removed."""
    area = replace(area, relief_kpa=0.0, pit_m=(area.b_m, area.l_m) if backfilled else area.pit_m)
    net_kpa = max(0.0, area.pressure_kpa - ground.overburden_kpa(area.depth_m)) if backfilled else area.pressure_kpa
    share = alpha_of_neighbours(area.b_m, area.l_m, spacing_m, neighbours)
    return compress(ground, area, least_bottom_m, lambda z_m: net_kpa * share(z_m))


def differential(trials: Sequence[Trial], sheet: Sheet) -> Iterator[tuple[Check, Trial]]:
    """Between each support and the one that settles least, taken as neighbours; the blamed trial comes with it."""
    limit = trials[0].case.limits.known().differential
    if limit is None or len(trials) < 2:
        return
    if needs := tuple(need for trial in trials for need in trial.compression.needs):
        raise Missing(*needs)
    least = min(trials, key=lambda trial: trial.compression.settlement_cm)

    def distance_m(trial: Trial) -> float:
        return min(trial.load.spacing_m, least.load.spacing_m)

    def slope(trial: Trial) -> float:
        return (trial.compression.settlement_cm - least.compression.settlement_cm) / 100 / distance_m(trial)

    worst = max(trials, key=slope)
    s_1, s_2 = worst.compression.settlement_cm, least.compression.settlement_cm
    sheet.note("differential_settlement", slope(worst), s_1=s_1, s_2=s_2, L=distance_m(worst))
    details = {"other": least.load.names[0], "own_cm": s_1, "other_cm": s_2}
    yield Check("differential_settlement", slope(worst), limit, details), worst


def uneven_ground(trial: Trial) -> Iterator[Check]:
    """Against the same foundation at a stiffer borehole; a slab or a tower tilts instead (7.8.3)."""
    other, limits = trial.case.stiffer.get(trial.load.field), trial.case.limits.known()
    limit = (limits.tilt if trial.load.kind in ("building", "tower") else None) or limits.differential or limits.tilt
    if other is None or limit is None:
        return
    own_cm = trial.compression.settlement_cm
    slope = max(0.0, own_cm - other.settlement_cm) / 100 / other.distance_m
    if slope:
        trial.sheet.note("differential_settlement", slope, s_1=own_cm, s_2=other.settlement_cm, L=other.distance_m)
    details = {"own_cm": own_cm, "other_cm": other.settlement_cm, "other": other.borehole, "distance": other.distance_m}
    yield Check("uneven_ground", slope, limit, details, trial.compression.needs)


def settlement_limit_cm(trial: Trial) -> float:
    limits = trial.case.limits.known()
    on_slab = trial.placement.sizer.variant.foundation.traits.get("slab")
    return limits.settlement_cm * (limits.raft_factor if on_slab else 1.0)


def _against_limit(check: str, trial: Trial, compression: Compression) -> Check:
    added = [part for part in trial.added.values() if part.value_cm > 0]
    own_cm, added_cm = compression.settlement_cm, sum(part.value_cm for part in added)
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
    depth_m, rows = trial.footprint.depth_m, []
    for part in compression.sublayers:
        if part.stratum.e_mpa is not None:
            h_m = part.bottom_m - part.top_m
            rows.append(
                {
                    "z": part.bottom_m - depth_m, "h": h_m, "sigma_zg": trial.ground.overburden_kpa(part.bottom_m),
                    "sigma_zp": part.load_kpa, "sigma_zgamma": part.unloading_kpa,
                    "sigma": part.settlement_m * 1000 * part.stratum.e_mpa / (BETA * h_m), "E": part.stratum.e_mpa,
                }
            )  # fmt: skip
    trial.sheet.note(formula, compression.settlement_cm, rows, beta=BETA, H_c=compression.bottom_m - depth_m)
