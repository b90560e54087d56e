"""Soil layers whose weight, water content and limits agree with one another."""

from calculators.formulas.indices import GAMMA_WATER
from kb.text import Lang
from osnova.generator.dice import Data, Dice, templates

# How a test's strain grows with pressure, as a share of the strain that is drawn.
_GROWING = ((50, 0.15), (100, 0.4), (200, 0.75), (300, 1.0), (450, 1.25), (700, 1.5))
_FALLING = ((0.2, 0.5), (0.4, 0.3), (0.75, 0.08))  # a share of the swelling pressure, and of the free strain
_COLLAPSE_STRAIN = 0.01


def draw_layer(dice: Dice, recipe: Data, lang: Lang) -> Data:
    """`recipe` names its `kind` in soils.yaml; its other keys replace that kind's, and `without` drops some."""
    layer: Data = dice.draw(templates("soils")[recipe["kind"]]) | recipe
    layer["name"] = layer["name"][lang]
    for key in ("kind", *layer.pop("without", ())):
        del layer[key]
    return layer


def finish_layer(layer: Data, submerged: bool) -> Data:
    """Turn the drawn indices into what a laboratory reports."""
    layer = dict(layer)
    if "saturation" in layer:
        _weigh(layer, submerged)
    if "softening" in layer:
        share = layer.pop("softening")
        layer["saturated"] = _weakened(layer, share) | {"e_mpa": round(layer["e_mpa"] * share, 1)}
        if "saline" in layer:
            layer["saline"] = layer["saline"] | {"leached": _weakened(layer, 0.8 * share)}
    for test in ("collapse", "saline", "swelling"):
        if isinstance(layer.get(test), dict):
            layer[test] = _with_curve(test, dict(layer[test]))
    first = ("name", "soil", "origin", "thickness_m", "gamma_kn_m3", "gamma_s_kn_m3", "w", "w_l", "w_p")
    return {key: layer[key] for key in first if key in layer} | layer


def _weigh(layer: Data, submerged: bool) -> None:
    saturation, e, particles = layer.pop("saturation"), layer.pop("void_ratio"), layer["gamma_s_kn_m3"]
    w = layer["w"] = round((max(saturation, 0.96) if submerged else saturation) * e * GAMMA_WATER / particles, 2)
    layer["gamma_kn_m3"] = round(particles * (1 + w) / (1 + e), 1)
    if "plasticity" in layer:
        plasticity = layer.pop("plasticity")
        layer["w_p"] = round(w - layer.pop("liquidity") * plasticity, 2)
        layer["w_l"] = round(layer["w_p"] + plasticity, 2)


def _weakened(layer: Data, share: float) -> Data:
    return {"phi_deg": round(layer["phi_deg"] * (0.55 + 0.45 * share)), "c_kpa": round(layer["c_kpa"] * share)}


def _with_curve(test: str, values: Data) -> Data:
    if values.pop("curve", False):
        pressure, free = values["p_sw_kpa"], values["free_strain"]
        values["strain"] = [[round(pressure * at), round(free * share, 3)] for at, share in _FALLING]
    if (strain := values.pop("strain_at_300_kpa", None)) is None:
        return values
    points = _GROWING[: values.pop("points", len(_GROWING))]
    curve = values["strain"] = [[pressure, round(strain * share, 3)] for pressure, share in points]
    for (low_kpa, low), (high_kpa, high) in zip([[0, 0], *curve], curve, strict=False):
        if test == "collapse" and low < _COLLAPSE_STRAIN <= high:
            values["p_sl_kpa"] = round(low_kpa + (high_kpa - low_kpa) * (_COLLAPSE_STRAIN - low) / (high - low))
    return values
