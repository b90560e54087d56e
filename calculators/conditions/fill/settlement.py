"""Fill and hydraulic fill: age, self-compaction, decay, and the load on the soil beneath (DBN V.2.1-10-2009, 9.6)."""

from collections.abc import Iterator

from calculators.conditions.organic.bases import layer_sum_cm
from calculators.conditions.soft_ground import MADE, ORGANIC, PRELOADED, Bed, beds, loaded
from calculators.formulas.settlement import BETA
from calculators.model.case import Case
from calculators.model.design import AddedSettlement, Trial
from calculators.model.records import Check, Facts, Sheet
from calculators.model.remarks import Missing, Remark
from calculators.model.stratum import Stratum
from kb.norm_tables import table
from kb.schema.conditions.fill import Fill
from kb.text import say

UNSETTLED = "unsettled"
_COLUMN_OF_KIND = {"hydraulic": "spoil", "unknown": "dump"}  # table 9.1 has neither (practice)
_SELF_COMPACTION = {"coarse": 0.4, "sandy": 0.4, "clayey": 0.6}  # k_ss (Shvets et al. 2012, 7.7)
_DECAYING_SHARE = 0.75  # of the organic matter above the water (practice)
_NEGLIGIBLE_CM = 1.0  # an upper bound this small is counted instead of asking for tests


def _fill(stratum: Stratum) -> Fill:
    return stratum.layer.fill or Fill()


def material(stratum: Stratum) -> str:
    """Silty sand, and a material that is not stated, count as clayey: the slowest to settle."""
    if stated := _fill(stratum).material:
        return stated
    if stratum.soil == "coarse":
        return "coarse"
    return "sandy" if stratum.is_sand and stratum.soil != "silty_sand" else "clayey"


def settling_years(stratum: Stratum) -> float:
    """The upper end of the range in table 9.1."""
    row, kind = next(row for row in table("fill_settling") if row["material"] == material(stratum)), _fill(stratum).kind
    return float(row[_COLUMN_OF_KIND.get(kind, kind)])


def age(case: Case, sheet: Sheet) -> Facts:
    """Marks the fill that is still compacting under its own weight; one of unknown age may be."""

    def aged(stratum: Stratum) -> Stratum:
        if MADE not in stratum.marks:
            return stratum
        years = _fill(stratum).age_years
        needed = sheet.note("fill_settling_time", settling_years(stratum), (), stratum.name)
        if years is None:
            sheet.assumptions += stratum.questions("fill.age_years", "assume.fill_unsettled")
        elif stratum.soil == "fill" and _fill(stratum).material is None:
            sheet.assumptions += stratum.questions("fill.material", "assume.fill_clayey")
        return stratum if years is not None and years >= needed else stratum.but(marks=stratum.marks | {UNSETTLED})

    ground = case.ground.changed(aged)
    sheet.changes.append(dict(zip(case.ground.strata, ground.strata, strict=True)).__getitem__)
    hydraulic = ground.marked("hydraulic_fill")
    wet_m = sum(max(0.0, part.bottom_m - max(part.top_m, ground.water_m)) for part in hydraulic)
    return {
        "fill.thickness_m": round(sum(part.thickness_m for part in ground.marked(MADE)), 6),
        "fill.unsettled_m": round(sum(part.thickness_m for part in ground.marked(UNSETTLED)), 6),
        "fill.hydraulic_under_water_m": round(wet_m, 6),
        "fill.over_organic": any(part.top_m > ground.marked(MADE)[0].top_m for part in ground.marked(ORGANIC)),
    }


def description(trial: Trial) -> Iterator[Check]:
    """A fill that carries load must be known: its kind sets R, and a dump may rot."""
    parts = loaded(trial, MADE)
    trial.facts["variant.fill_loaded_m"] = round(sum(bottom - top for top, bottom, _ in parts), 2)
    needs: tuple[Remark, ...] = ()
    for _, _, stratum in parts:
        if stratum.e_mpa is None:
            needs += stratum.questions("e_mpa")
        if _fill(stratum).kind == "unknown":
            needs += stratum.questions("fill")
        elif _fill(stratum).kind == "dump" and stratum.layer.organic_content is None:
            needs += stratum.questions("organic_content")
    if needs:
        raise Missing(*needs)
    return iter(())


def _add(trial: Trial, key: str, rows: list[dict[str, float]], needs: tuple[Remark, ...] = ()) -> None:
    if rows:
        trial.sheet.note(f"{key}_settlement", layer_sum_cm(rows), rows, beta=BETA)
    if rows or needs:
        trial.added[key] = AddedSettlement(say(f"settlement.{key}"), layer_sum_cm(rows), needs)


def self_compaction(trial: Trial) -> Iterator[Check]:
    """The stress k_ss sigma_zg through all the unsettled fill under the base."""
    ground, rows = trial.ground, []
    needs: tuple[Remark, ...] = ()
    for top_m, bottom_m, stratum in ground.between(trial.footprint.depth_m, ground.bottom_m):
        if UNSETTLED not in stratum.marks:
            continue
        if stratum.e_mpa is None:
            needs += stratum.questions("e_mpa")
            continue
        k_ss = _SELF_COMPACTION[material(stratum)]
        water = [ground.water_m] if top_m < ground.water_m < bottom_m else []
        own_rows = []
        for top, bottom in zip([top_m, *water], [*water, bottom_m], strict=True):
            own_kpa = ground.effective_kpa((top + bottom) / 2)
            row = {"z": bottom, "h": bottom - top, "sigma_zg": own_kpa, "k_ss": k_ss}
            own_rows.append(row | {"sigma": k_ss * own_kpa, "E": stratum.e_mpa})
        if _fill(stratum).age_years is None and layer_sum_cm(own_rows) > _NEGLIGIBLE_CM:
            needs += stratum.questions("fill.age_years", "need.fill_age")
        else:
            rows += own_rows
    _add(trial, "self_compaction", rows, needs)
    return iter(())


def decay(trial: Trial) -> Iterator[Check]:
    """The volume of the organic matter that rots in the fill between the base and the water."""
    rows = [
        {"z": bottom_m, "h": bottom_m - top_m, "I_r": stratum.need("organic_content"), "e": stratum.need("void_ratio")}
        for top_m, bottom_m, stratum in trial.ground.between(trial.footprint.depth_m, trial.ground.water_m)
        if "decaying" in stratum.marks and stratum.layer.organic_content
    ]
    if rows:
        value_cm = 100 * _DECAYING_SHARE * sum(row["I_r"] * row["h"] / (1 + row["e"]) for row in rows)
        trial.sheet.note("decay_settlement", value_cm, rows, eta=_DECAYING_SHARE)
        trial.added["decay"] = AddedSettlement(say("settlement.decay"), value_cm)
    return iter(())


def fills_above(case: Case, depth_m: float) -> list[tuple[float, Stratum]]:
    """Each fill above a depth, with its effective weight in kPa."""
    ground = case.ground
    return [
        (ground.effective_kpa(part.bottom_m) - ground.effective_kpa(part.top_m), part)
        for part in ground.marked(MADE)
        if part.bottom_m <= depth_m + 1e-6 and not part.planned  # new fill is in the stress field
    ]


def _unconsolidated_kpa(fills: list[tuple[float, Stratum]], bed: Bed) -> float:
    """The part of the fills' weight that the pore water of a bed still carries."""
    total_kpa = 0.0
    for weight_kpa, stratum in fills:
        if (years := _fill(stratum).age_years) is None:
            raise Missing(*stratum.questions("fill.age_years", "need.fill_age"))
        total_kpa += weight_kpa * (1 - bed.degree(years) if years else 1.0)
    return total_kpa


def weight_on_subsoil(trial: Trial) -> Iterator[Check]:
    """Organic soil at any depth goes on settling under a fill; mineral soil counts within the compressible zone."""
    ground, depth_m, rows = trial.ground, trial.footprint.depth_m, []
    needs: tuple[Remark, ...] = ()
    bed_of = {stratum: bed for bed in beds(ground) for stratum in bed.strata if PRELOADED not in stratum.marks}
    for top_m, bottom_m, stratum in ground.between(depth_m, ground.bottom_m):
        fills = fills_above(trial.case, top_m) if stratum in bed_of or top_m < trial.compression.bottom_m else []
        if stratum in bed_of and fills:
            row = {"z": bottom_m, "h": bottom_m - top_m, "sigma": sum(weight for weight, _ in fills)}
            try:
                row["E"] = stratum.need("e_mpa")
                row["sigma"] = _unconsolidated_kpa(fills, bed_of[stratum])
            except Missing as lack:
                if "E" not in row or layer_sum_cm([row]) > _NEGLIGIBLE_CM:
                    needs += lack.needs
                    continue
            rows.append(row)
        elif stratum.fields and stratum.e_mpa and not stratum.marks & {UNSETTLED, PRELOADED}:
            end_m = min(bottom_m, trial.compression.bottom_m)
            if fresh_kpa := sum(weight for weight, fill in fills if UNSETTLED in fill.marks):
                rows.append({"z": end_m, "h": end_m - top_m, "sigma": fresh_kpa, "E": stratum.e_mpa})
    _add(trial, "fill_weight", rows, needs)
    return iter(())
