"""Numbers and units as people write them."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache

from calculators.formulas.indices import GRAVITY
from kb.schema.base import Invalid
from kb.text import Phrase, say
from osnova.readers.text import fold, folded_pattern, tidy

TONNE_FORCE_KN = 9.80665
RUNNING_METRE = r"(п(ог)?\.? ?м|м\.? ?п(ог)?|l\.? ?m|m|м)"
_DAY_S, _YEAR_DAYS = 86_400, 365
_CUBED, _SQUARED = r"\^?[3?]", r"\^?[2?]"  # a code page with no superscripts saves them as question marks


@dataclass(frozen=True)
class Unit:
    name: str
    measures: str
    factor: float
    spellings: str

    @property
    def label(self) -> Phrase:
        return say(f"unit.{self.name or 'fraction'}")


# A spelling comes before any that it contains.
UNITS = {
    unit.name: unit
    for unit in (
        Unit("kN/m3", "weight", 1, rf"(k ?n|кн)[/_](m|м){_CUBED}"),
        Unit("tf/m3", "weight", GRAVITY, rf"(tf|тс)/(m|м){_CUBED}|(gf|гс)/(cm|см){_CUBED}"),
        Unit("kg/m3", "weight", GRAVITY / 1000, rf"(kgf?|кгс?)/(m|м){_CUBED}"),
        Unit(
            "t/m3", "weight", GRAVITY, rf"(t|т|mg|мг)/(m|м){_CUBED}|(g|гр?)/((cm|см){_CUBED}|cc|см\.? ?куб|куб\.? ?см)"
        ),
        Unit("m2/MN", "compressibility", 1, r"m2/mn|м2/мн"),
        Unit("1/MPa", "compressibility", 1, r"1/(mpa|мпа)|(mpa|мпа)\^?[-−]1"),
        Unit("kgf/cm2", "stress", 10 * TONNE_FORCE_KN, rf"(kgf?|кгс?)/(cm|см){_SQUARED}"),
        Unit("tf/m2", "stress", TONNE_FORCE_KN, rf"(tf?|тс?)/(m|м){_SQUARED}"),
        Unit("kPa", "stress", 1, rf"k ?pa|к ?па|кра|(kn|кн)/(m|м){_SQUARED}"),
        Unit("MPa", "stress", 1000, rf"m ?pa|м ?па|мра|(mn|мн)/(m|м){_SQUARED}|(n|н)/(mm|мм){_SQUARED}"),
        Unit("GPa", "stress", 1e6, "g ?pa|гпа"),
        Unit("Pa", "stress", 0.001, "pa|па"),
        Unit("kN·m", "moment", 1, "(kn|кн)[·⋅∙*×. -]?(m|м)"),
        Unit("MN·m", "moment", 1000, "(mn|мн)[·⋅∙*×. -]?(m|м)"),
        Unit("tf·m", "moment", TONNE_FORCE_KN, "(tf?|тс?)[·⋅∙*×. -]?(m|м)"),
        Unit("kN/m", "force per metre", 1, f"(kn|кн)/{RUNNING_METRE}"),
        Unit("tf/m", "force per metre", TONNE_FORCE_KN, rf"(tf?|тс?|тонн?\w?)/{RUNNING_METRE}"),
        Unit("kN", "force", 1, "kn|кн"),
        Unit("MN", "force", 1000, "mn|мн"),
        Unit("tf", "force", TONNE_FORCE_KN, "тонн?[аи]?|tonnes?|tf?|тс?"),
        Unit("m/day", "speed", 1, r"(m|м)/(d|day|доб[уа]?|сут(ки)?)\.?"),
        Unit("cm/s", "speed", _DAY_S / 100, "(cm|см)/(s|sec|с|сек)"),
        Unit("m/s", "speed", _DAY_S, "(m|м)/(s|sec|с|сек)"),
        Unit("m2/year", "consolidation", 1, "(m|м)2/(y|yr|year|рік)"),
        Unit("cm2/year", "consolidation", 1e-4, "(cm|см)2/(y|yr|year|рік)"),
        Unit("cm2/s", "consolidation", 1e-4 * _DAY_S * _YEAR_DAYS, "(cm|см)2/(s|с)"),
        Unit("mm/m", "gradient", 1, "mm/m|мм/м|‰"),
        Unit("1/m", "per metre", 1, "1/(m|м)"),
        Unit("m³", "volume", 1, r"(m|м)\^?3"),
        Unit("mm", "length", 0.001, "mm|мм"),
        Unit("cm", "length", 0.01, "cm|см"),
        Unit("km", "length", 1000, "km|км"),
        Unit("ft", "length", 0.3048, "ft|feet"),
        Unit("m", "length", 1, r"m|м|met(re|er)s?|метр(и|ів|ов|а|ах)?|m ?bgl"),
        Unit("°C", "temperature", 1, "° ?[cс]"),
        Unit("deg", "angle", 1, r"°|deg(rees?)?|град(ус\w*)?"),
        Unit("rad", "angle", 180 / math.pi, "rad|рад"),
        Unit("days", "time", 1, "days?|діб|доби|дні|днів|сут(ок)?"),
        Unit("years", "time", _YEAR_DAYS, "years?|рік|роки|років|лет|года"),
        Unit("%", "share", 0.01, r"%|per ?cent|відс(от\w+)?"),
        Unit("", "share", 1, r"(?!до\b)[дч]\.? ?(од?|ед?)|(дол|част)\w*\.? (од|ед)\w*|fraction"),
    )
}
_NUMBER = re.compile(
    r"(?P<sign>[-+−–]?)(?P<digits>[0-9]{1,3}(?:[ '’][0-9]{3})+(?:[.,][0-9]+)?|[0-9.,]*[0-9]\.?)"
    r"(?P<power>[eEеЕ][-+−]?[0-9]{1,3})? ?(?P<unit>(?:1/)?[^0-9.,/–—−+±*-].*)?"
)
_GROUPED = {",": re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?"), ".": re.compile(r"[1-9]\d{0,2}(\.\d{3})+,\d+")}


@dataclass(frozen=True)
class Written:
    """`values` has two readings where a comma may mark either decimals or thousands."""

    text: str
    values: tuple[float, ...]
    unit: str

    def one_value(self, convert: Callable[[float], float], low: float | None, high: float | None) -> float:
        """The only reading that can be real. With none, the first, for the range check to refuse."""
        values = [convert(value) for value in self.values]
        real = [value for value in values if (low is None or value >= low) and (high is None or value <= high)]
        if len(real) > 1:
            raise Invalid(say("input.comma_ambiguous", value=self.text, whole=f"{self.values[1]:.0f}"))
        return (real or values)[0]


@lru_cache(maxsize=8192)
def read_number(text: str) -> Written | None:
    """A number with whatever follows it, which should be a unit."""
    found = _NUMBER.fullmatch(text := tidy(text)) if len(text) <= 80 else None
    if found is None:
        return None
    digits = re.sub("[ '’]", "", found["digits"])
    spellings = [digits.replace(",", ".")] if digits.count(",") + digits.count(".") <= 1 else []
    for mark, grouped in _GROUPED.items():
        if grouped.fullmatch(found["digits"]):
            spellings.append(digits.replace(mark, "").replace(",", "."))
    power = "e" + found["power"][1:].replace("−", "-") if found["power"] else ""
    values = tuple(float(f"{'-' if found['sign'] not in ('', '+') else ''}{each}{power}") for each in spellings)
    return Written(text, values, found["unit"] or "") if values and all(map(math.isfinite, values)) else None


@cache
def unit_patterns() -> tuple[tuple[Unit, re.Pattern[str]], ...]:
    """Each finds its unit, standing apart from other letters, in folded text."""
    bare = r"(?<![^\W\d_])(?<!/)(?:{})(?![^\W_]|/)"
    signs = {"%": "%", "deg": r"°(?! ?[cс]\b)"}
    return tuple(
        (unit, folded_pattern("|".join(filter(None, (bare.format(unit.spellings), signs.get(unit.name))))))
        for unit in UNITS.values()
    )


@lru_cache(maxsize=1024)
def unit_named(text: str) -> Unit | None:
    spelling = re.sub(" ?/ ?", "/", fold(text)).rstrip(".")
    return next((unit for unit, pattern in unit_patterns() if pattern.fullmatch(spelling)), None)


def converted(value: float, unit: Unit, wanted: str) -> float:
    return float(f"{value * unit.factor / UNITS[wanted].factor:.12g}")


def fits(unit: Unit, wanted: str) -> bool:
    return wanted in UNITS and unit.measures == UNITS[wanted].measures


def wrong_unit(text: str, wanted: str, is_share: bool = True) -> Invalid:
    choices = tuple(unit.label for unit in UNITS.values() if fits(unit, wanted) and (wanted or is_share))
    return Invalid(say("input.wrong_unit" if choices else "input.number_alone", value=text[:60], choices=choices))


def in_unit(written: Written, wanted: str, low: float | None, high: float | None, given: Unit | None = None) -> float:
    """In the `wanted` unit. The number's own unit counts first, then the `given` one. Raises Invalid."""
    unit = unit_named(written.unit) if written.unit else given
    if unit is None and not written.unit:
        return written.one_value(float, low, high)
    if unit is None or not fits(unit, wanted):
        raise wrong_unit(written.text, wanted, is_share=high is None or high <= 1)
    return written.one_value(lambda value: converted(value, unit, wanted), low, high)
