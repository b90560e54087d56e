"""A variant's bill of quantities: its measures, its materials and their energy."""

from collections.abc import Iterable, Mapping, Sequence

from calculators.costs.scope import scope_quantities
from calculators.formulas import economy
from calculators.model.case import Case
from calculators.model.design import Placement, Quantities, Trial, add_up
from calculators.model.records import BLANK, Sheet
from kb.base import Variant, knowledge
from kb.norm_tables import rows

_MATERIALS = ("precast_m3", "cast_m3", "steel_kg", "stone_m3", "fuel_kg")
_FUEL_PER_RATE_KG = 60.0  # for an item with no listed materials, per unit of its indicative rate (practice)
_BROUGHT_ONCE = ("rig", "slurry_plant")


def of_foundations(trials: Sequence[Trial]) -> Quantities:
    """A rig comes to the site once, and a work that several supports need is built once, at its largest."""
    placed: dict[Placement, list[Trial]] = {}
    works: dict[str, Quantities] = {}
    for trial in trials:
        placed.setdefault(trial.placement, []).append(trial)
        for name, work in trial.works.items():
            works[name] = max(works.get(name, {}), work.quantities, key=lambda amounts: sum(amounts.values()))
    parts = [placement.quantities(own) for placement, own in placed.items()]
    if len(parts) > 1:
        once = {item: max(part.get(item, 0.0) for part in parts) for item in _BROUGHT_ONCE}
        parts = [add_up(parts) | once]
    return add_up([*parts, *works.values(), scope_quantities(trials)])


def of_measures(case: Case, variant: Variant, measures: Iterable[str]) -> Quantities:
    """Allowances by the plan. A measure that the variant's own treatment carries out is not paid again."""
    length_m, width_m = case.plan.size_m
    extent = {"area": width_m * length_m, "perimeter": 2 * (width_m + length_m)}
    entries = (case.base.pack.measures[key] for key in sorted(measures))
    return add_up(
        {item: amount * extent[entry.per] for item, amount in entry.cost.items()}
        for entry in entries
        if variant.treatment_id not in entry.done_by
    )


def materials(quantities: Mapping[str, float]) -> dict[str, float]:
    total = dict.fromkeys(_MATERIALS, 0.0)
    for item, amount in quantities.items():
        listed = rows("item_materials", item=item)
        per_unit = listed[0] if listed else {"fuel_kg": _FUEL_PER_RATE_KG * knowledge().pack.items[item].rate}
        for key in _MATERIALS:
            total[key] += amount * per_unit.get(key, 0.0)
    return total


def concrete_m3(quantities: Mapping[str, float]) -> float:
    used = materials(quantities)
    return used["cast_m3"] + used["precast_m3"]


def energy_mj(quantities: Mapping[str, float], sheet: Sheet = BLANK) -> float:
    used = materials(quantities)
    return sheet.note(
        "embodied_energy", economy.embodied_energy_mj(**used),
        E_cc=economy.PRECAST_KG_M3, V_cc=used["precast_m3"], E_c=economy.CAST_KG_M3, V_c=used["cast_m3"],
        E_m=economy.STEEL_KG_KG, m_s=used["steel_kg"], E_st=economy.STONE_KG_M3, V_st=used["stone_m3"],
        F=used["fuel_kg"],
    )  # fmt: skip
