"""From the project's layers to the ground: indices, and table values where tests are missing."""

import math
from collections.abc import Sequence

from calculators.formulas import indices, soil_tables
from calculators.model.ground import Ground
from calculators.model.hints import hints
from calculators.model.levels import PLANNED_FILL
from calculators.model.records import Sheet
from calculators.model.stratum import Stratum
from kb.schema.layer import Layer
from kb.schema.soil_values import CLAYEY, SANDS
from kb.text import say

TOPSOIL_UNIT_WEIGHT = 15.0
_NEARLY_EQUAL = 0.005  # closer than any test can tell
TABLE_KEYS = ("phi_deg", "c_kpa", "e_mpa")
_UNTABULATED_ORIGINS = ("loess", "eluvial", "technogenic", "biogenic")
_MODULUS_ORIGINS = {None: "alluvial", "deluvial": "alluvial", "lacustrine": "alluvial"}


def read_ground(
    layers: Sequence[Layer],
    water_m: float | None,
    field: str,
    sheet: Sheet,
    raised_m: float = 0.0,
    datum_m: float = 0.0,
) -> Ground:
    """`raised_m` is new fill over the layers, or a cut where it is negative; `datum_m` is that of the pile tables."""
    strata: list[Stratum] = []
    if raised_m > 0:
        fields = ("site.planned_level_m",)
        strata.append(Stratum(say("layer.planned_fill"), fields, PLANNED_FILL, "fill", 0.0, raised_m, planned=True))
    bottom_m = raised_m
    for index, layer in enumerate(layers):
        top_m, bottom_m = max(0.0, bottom_m), round(bottom_m + layer.thickness_m, 6)
        name = layer.name or f"№{index + 1}"
        if strata and _same_soil(strata[-1].layer, layer):
            last = strata[-1]
            joined = last.name if name in str(last.name).split(" / ") else f"{last.name} / {name}"
            layer = _mean(last.layer, layer, last.thickness_m / (bottom_m - last.top_m))
            strata[-1] = last.but(
                layer=layer, name=joined, fields=(*last.fields, f"{field}[{index}]"), bottom_m=bottom_m
            )
        elif bottom_m > 0:
            strata.append(Stratum(name, (f"{field}[{index}]",), layer, layer.soil, top_m, bottom_m))
    strata = [read_stratum(stratum.but(table_datum_m=datum_m), sheet) for stratum in strata]
    return Ground(strata, math.inf if water_m is None else water_m, field)


def read_stratum(bare: Stratum, sheet: Sheet) -> Stratum:
    """Fill in a stratum from its layer."""
    return _with_strength(_with_indices(bare, sheet), sheet)


def _same_soil(upper: Layer, lower: Layer) -> bool:
    def same(ours: object, theirs: object) -> bool:
        if isinstance(ours, float) and isinstance(theirs, float):
            return math.isclose(ours, theirs, rel_tol=_NEARLY_EQUAL)
        return ours == theirs

    keys = upper.model_fields_set | lower.model_fields_set
    return hints(upper) == hints(lower) and all(
        upper.states(key) == lower.states(key) and same(getattr(upper, key), getattr(lower, key))
        for key in keys - {"name", "thickness_m"}
    )


def _mean(upper: Layer, lower: Layer, upper_share: float) -> Layer:
    differing = (
        key for key in upper.model_fields_set - {"name", "thickness_m"} if getattr(upper, key) != getattr(lower, key)
    )
    means = {key: upper_share * getattr(upper, key) + (1 - upper_share) * getattr(lower, key) for key in differing}
    return upper.model_copy(update={key: round(value, 6) for key, value in means.items()}) if means else upper


def _with_indices(stratum: Stratum, sheet: Sheet) -> Stratum:
    layer, name = stratum.layer, stratum.name
    gamma, gamma_s, w, e = layer.gamma_kn_m3, layer.gamma_s_kn_m3, layer.w, layer.void_ratio
    if gamma is None and layer.soil == "topsoil":
        gamma = TOPSOIL_UNIT_WEIGHT
        sheet.assumptions += stratum.questions("gamma_kn_m3", "assume.topsoil_weight", value=gamma)
    if e is None and gamma and gamma_s and w is not None:
        e = sheet.note("void_ratio", indices.void_ratio(gamma, gamma_s, w), (), name, gamma=gamma, gamma_s=gamma_s, w=w)
    saturation = plasticity = None
    if e and gamma_s and w is not None:
        saturation = sheet.note("saturation", indices.saturation(w, gamma_s, e), (), name, w=w, gamma_s=gamma_s, e=e)
    liquidity = layer.liquidity_index
    if layer.w_l is not None and layer.w_p is not None:
        limits = {"w_L": layer.w_l, "w_P": layer.w_p}
        plasticity = sheet.note("plasticity_index", layer.w_l - layer.w_p, (), name, **limits)
        if liquidity is None and w is not None:
            liquidity = indices.liquidity_index(w, layer.w_l, layer.w_p)
            sheet.note("liquidity_index", liquidity, (), name, w=w, **limits)
    buoyant = indices.buoyant_unit_weight(gamma_s, e) if gamma_s and e else gamma and gamma - indices.GAMMA_WATER
    e, saturation, liquidity, plasticity = (
        None if value is None else round(value, 9) for value in (e, saturation, liquidity, plasticity)
    )
    tight = layer.soil in ("clay", "loam") and layer.origin != "loess" and liquidity is not None and liquidity <= 0.25
    return stratum.but(
        gamma_kn_m3=gamma,
        gamma_buoyant_kn_m3=None if gamma is None or buoyant is None else max(buoyant, 0.1),
        void_ratio=e,
        saturation=saturation,
        liquidity_index=None if layer.soil in SANDS else liquidity,
        plasticity_index=plasticity,
        density=indices.sand_density(layer.soil, e) if e and layer.soil in SANDS else None,
        poisson_ratio=layer.poisson_ratio or soil_tables.poisson_ratio(layer.soil),
        aquiclude=tight if layer.aquiclude is None else layer.aquiclude,
    )


def _with_strength(stratum: Stratum, sheet: Sheet) -> Stratum:
    values = {key: getattr(stratum.layer, key) for key in TABLE_KEYS}
    tested = values["phi_deg"] is not None and values["c_kpa"] is not None
    for key in TABLE_KEYS:
        if values[key] is None and (value := table_value(stratum, key)) is not None:
            values[key] = sheet.note(f"table_{key}", value, (), stratum.name, e=stratum.need("void_ratio"))
            sheet.assumptions += stratum.questions(key, f"assume.table_{key}", value=value)
            if key == "e_mpa" and stratum.is_clayey and stratum.layer.origin is None:
                sheet.assumptions += stratum.questions("origin", "assume.alluvial")
    if stratum.soil == "coarse" and stratum.liquidity_index is None:
        sheet.assumptions += stratum.questions("liquidity_index", "assume.sand_filler")
    if (r0_kpa := tabulated_resistance_kpa(stratum)) is not None:
        sheet.note("table_r0", r0_kpa, (), stratum.name, e=stratum.need("void_ratio"))
    return stratum.but(strength_tested=tested, **values)


def _tables_apply(stratum: Stratum) -> bool:
    layer = stratum.layer
    special = layer.origin in _UNTABULATED_ORIGINS or layer.collapse is not None or (layer.organic_content or 0) > 0.05
    return stratum.soil in SANDS + CLAYEY and not special


def table_value(stratum: Stratum, key: str) -> float | None:
    e, liquidity, origin = stratum.void_ratio, stratum.liquidity_index, stratum.layer.origin
    if e is None or not _tables_apply(stratum):
        return None
    if stratum.is_sand:
        return soil_tables.sand_property(key, stratum.soil, e)
    if liquidity is None:
        return None
    if key == "e_mpa":
        return soil_tables.clayey_modulus_mpa(stratum.soil, _MODULUS_ORIGINS.get(origin, str(origin)), e, liquidity)
    return soil_tables.clayey_strength(key, stratum.soil, e, liquidity)


def tabulated_resistance_kpa(stratum: Stratum) -> float | None:
    """R0, which is shown for reference: sizes are checked against R."""
    e, saturation, layer = stratum.void_ratio, stratum.saturation, stratum.layer
    if e and layer.origin == "loess" and layer.gamma_s_kn_m3 and saturation is not None:
        return soil_tables.r0_collapsible_kpa(stratum.soil, layer.gamma_s_kn_m3 / (1 + e) / indices.GRAVITY, saturation)
    if e is None or not _tables_apply(stratum):
        return None
    if stratum.density:
        moisture = indices.sand_moisture(1.0 if saturation is None else saturation)
        return soil_tables.r0_sand_kpa(stratum.soil, stratum.density, moisture)
    return (
        None if stratum.liquidity_index is None else soil_tables.r0_clayey_kpa(stratum.soil, e, stratum.liquidity_index)
    )
