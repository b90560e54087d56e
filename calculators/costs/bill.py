"""A variant's bill of quantities: its measures, its materials and their energy."""

from collections.abc import Iterable, Mapping

from calculators.formulas import economy
from calculators.model.case import Case
from calculators.model.design import Quantities, add_up
from calculators.model.records import BLANK, Sheet
from kb.base import knowledge
from kb.norm_tables import rows

_MATERIALS = ("precast_m3", "cast_m3", "steel_kg", "stone_m3", "fuel_kg")
_FUEL_PER_RATE_KG = 60.0  # for an item with no listed materials, per unit of its indicative rate (practice)
_WIDEST_BAY_M = 12.0


def measure_quantities(case: Case, measures: Iterable[str]) -> Quantities:
    """Without a plan, the building is as large as its supports' spacings make it."""
    bays_m2 = sum(load.amount * min(load.spacing_m, _WIDEST_BAY_M) ** (1 if load.is_wall else 2) for load in case.loads)
    width_m, length_m = case.plan_m or (bays_m2**0.5, bays_m2**0.5)
    extent = {"area": width_m * length_m, "perimeter": 2 * (width_m + length_m)}
    entries = (case.base.pack.measures[key] for key in measures)
    return add_up({item: amount * extent[entry.per] for item, amount in entry.cost.items()} for entry in entries)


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
