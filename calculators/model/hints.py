"""What a layer's name, its test at saturation and half its indices suggest, where the deciding test is missing."""

import math
import re
from functools import lru_cache

from calculators.model.records import Facts
from calculators.model.stratum import Stratum
from kb.norm_tables import table
from kb.schema.layer import Layer

_DENIED = r"(?:\bне[- ]?|\bбез |\bnon[- ]?|\bnot |\bno )(?:за)?$"
# Practice:
_SOFT_LIQUIDITY, _SOFT_MPA = 0.5, 10.0
_DRY_LIQUIDITY = 0.25
_LIGHT_KN_M3 = 17.0  # a mineral loam is lighter only if it is porous and dry
_FAT_PLASTICITY, _FAT_LIQUID_LIMIT, _FAT_PLASTIC_LIMIT = 0.25, 0.5, 0.25


@lru_cache(maxsize=256)
def _named(name: str) -> Facts:
    """A word that is denied, as in "non-swelling", outweighs any other."""
    facts: Facts = {}
    for row in table("name_hints"):
        starts = [found.start() for found in re.finditer(row["stems"], name)]
        if starts and not any(re.search(_DENIED, name[:start]) for start in starts):
            facts[f"layer.named_{row['condition']}"] = True
    return facts


def hints(layer: Layer) -> Facts:
    facts = dict(_named((layer.name or "").lower()))
    if layer.e_mpa and layer.saturated and layer.saturated.e_mpa:
        facts["layer.softening"] = round(layer.e_mpa / layer.saturated.e_mpa, 6)
    return facts


def signs(stratum: Stratum, water_m: float) -> Facts:
    """Of clayey soil. An index that cannot be worked out clears no suspicion."""
    layer, liquidity = stratum.layer, stratum.liquidity_index
    if liquidity is None:
        is_wet = stratum.saturation is not None or stratum.bottom_m > water_m
        is_soft = is_wet and stratum.e_mpa is not None and stratum.e_mpa <= _SOFT_MPA
    else:
        is_soft = liquidity > _SOFT_LIQUIDITY
    if stratum.plasticity_index is None:
        is_fat = (layer.w_l or 0) >= _FAT_LIQUID_LIMIT or (layer.w_p or 0) >= _FAT_PLASTIC_LIMIT
    else:
        is_fat = stratum.plasticity_index >= _FAT_PLASTICITY
    may_be_dry = stratum.saturation is None and (liquidity or 0.0) <= _DRY_LIQUIDITY
    lacks_indices = None in (stratum.void_ratio, layer.gamma_s_kn_m3, stratum.plasticity_index, liquidity)
    return {
        "layer.may_be_soft": is_soft or layer.c_u_kpa is not None,
        "layer.light_unscreened": may_be_dry and (layer.gamma_kn_m3 or math.inf) <= _LIGHT_KN_M3,
        "layer.fat_unscreened": lacks_indices and is_fat and not is_soft,
    }
