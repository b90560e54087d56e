"""What a soil's name or description says, in Ukrainian, Russian or English."""

import re
from functools import cache, lru_cache
from typing import get_args

from kb.schema.soil_values import Soil
from osnova.readers.findings import LayerData
from osnova.readers.text import as_key, fold, folded_pattern

SAND = "sand"  # of no stated size, which the norm cannot use
_MAN_MADE = (
    r"насип\w*|насыпн\w*|техноген\w*|асфальт\w*|бетон\w*|смітт\w*|мусор\w*"
    r"|made ground|fill|backfill|tipped|hardcore|concrete|tarmac\w*|bitmac|asphalt|bricks?|brickwork|paving|sub-?base"
)
_NOUNS = {
    "fill": _MAN_MADE,
    "topsoil": r"рослинн\w*|растительн\w*|чорнозем\w*|чернозем\w*|грш|прс|почва|top ?soil|turf|grass",
    "sandy_loam": r"супіс[оьк]\w*|супес[ьиея]\b|sandy loam|silts?",
    "loam": r"суглин[оки]к?[аиу]?|loams?",
    "clay": r"глин[аи]|clays?",
    SAND: r"піс(ок|ки)|пес(ок|ки)|sands?",
    "coarse": r"гравій|гравійн\w+|галька|галечник\w*|щебінь|щебень|щебенев\w+|жорства|дресва|дресвяный ґрунт|валуни"
    r"|(велико|крупно)(уламков|обломочн)\w+|(щебенист|жорств'?ян|гальков|валунн)\w+ ґрунт"
    r"|gravels?|cobbles|boulders?|coarse soil",
    "peat": r"торф|peat",
    "mud": r"мул|ил|mud|ooze",
    "sapropel": r"сапропель|sapropel|gyttja",
    "rock": r"(напів|полу)?ск[еа]льн\w+|скеля|скала|граніт|гнейс|мігматит|базальт"
    r"|вапняк|известняк|пісковик|песчаник|крейда"
    r"|мел|мергель|аргіліт|аргиллит|алевроліт|сланець|доломіт|кварцит|(bed)?rock|chalk|marl|shale|slate|granite|basalt"
    r"|gneiss|schist|dolerite|greywacke|coal|(lime|sand|silt|mud|clay)stone",
    "loess": r"лес|лесс|loess|brickearth",
}
_SAND_SIZES = {  # the finest that is named counts
    "silty_sand": r"пилуват\w+|пылеват\w+|(?<!slightly )(silty|clayey)",
    "fine_sand": r"дрібн\w+|мілк\w+|мелк\w+|fine",
    "medium_sand": r"(середньої|средней|сер\.|ср\.) ?(крупн|зернист)\w*|(середньо|средне)(зернист|крупн)\w+"
    r"|(середній|средний)|medium(?![ -]dense)",
    "coarse_sand": r"крупн(ий|і|ые|озернист\w+)|coarse",
    "gravelly_sand": r"граві(юват|ст)\w+|гравелист\w+|(?<!slightly )gravelly",
}
_ORIGINS = {  # those that bring a hazard come first
    "loess": r"лесс?(ов\w+|оподібн\w+)?|loess\w*|brickearth",
    "biogenic": r"\w*заторфован\w+|торф'?янист\w+|біогенн\w+|\w*органі[чк]\w+|мулист\w+|илист\w+"
    r"|торф[ауо]м?|peaty|(of|with)( \w+){0,2} peat|(?<!slightly )organic",
    "eluvial": r"елюві\w+|(сильно ?)(вивітр|выветр)\w+|eluvi\w+|residual"
    r"|(highly|completely) weathered|structureless|putty",
    "alluvial": r"алл?юві\w+|alluvi\w+",
    "deluvial": r"делюві\w+|[dc][eo]ll?uvi\w+",
    "lacustrine": r"озерн\w+|lacustrine",
    "fluvioglacial": r"флювіогляц\w+|водно-?(льодовик|ледник)\w+|fluvio-?glacial|glacio-?fluvial",
    "moraine": r"морен\w+|morain\w+|till|boulder clay",
    "jurassic": r"юрсь?к\w+|jurassic",
    "marine": r"морсь?к\w+|marine",
    "aeolian": r"еолов\w+|a?eolian",
    "proluvial": r"пролюві\w+|proluvi\w+",
}
_HAZARDS = {
    "collapse": r"просід\w+|просад\w+|collaps\w+",
    "swelling": r"набух\w+|набряк\w+|swelling|expansive",
    "saline": r"засолен\w+|загіпсован\w+|saline",
    "frozen": r"мерзл\w+|frozen|permafrost",
}
_DEGREE = r"(?:слабк?о|середньо|средне|сильно|багаторічно|многолетне|вічно|вечно)?"
_NOT = r"не ?|non-?|not "
_INCLUSIONS = r"з|із|зі|с|со|with|containing|overlying|and occasional"
_SENTENCE_END = re.compile(r"[.;] +(?=[A-ZА-ЯІЇЄҐ])")
_MADE_GROUND = "made ground"
_CAPITALS = re.compile(r"\b[A-Z]{3,}\b")  # a British log puts the principal soil in capitals
_HYDRAULIC = r"нам(ив|ит)\w+|hydraulic fill"
_BOULDERS = r"валун\w*|boulders?"


@cache
def _word(pattern: str) -> re.Pattern[str]:
    return folded_pattern(rf"(?<!\w)(?:{pattern})(?!\w)")


def _first_named(patterns: dict[str, str], text: str) -> str | None:
    return next((key for key, pattern in patterns.items() if _word(pattern).search(text)), None)


def _noun(text: str) -> str | None:
    """The first in the text, but topsoil and fill wherever they stand, and loess only where no other is named."""
    found = {soil: hit.start() for soil, pattern in _NOUNS.items() if (hit := _word(pattern).search(text))}
    soil = min(found, key=lambda soil: (soil == "loess", soil != "fill", soil != "topsoil", found[soil]), default=None)
    return "loam" if soil == "loess" else soil


@lru_cache(maxsize=2048)
def soil_of(text: str) -> str | None:
    """A soil of the project file, or SAND. The first sentence that names one counts, up to its inclusions."""
    text = text[:1000]
    if (key := as_key(text)) in get_args(Soil):
        return key
    for sentence in _SENTENCE_END.split(text)[:3]:
        main = _word(_INCLUSIONS).split(fold(sentence))[0]
        stressed = " ".join(word for word in _CAPITALS.findall(sentence) if word.lower() in main)
        soil = "fill" if _word(_MADE_GROUND).search(main) else _noun(stressed.lower()) or _noun(main)
        if soil == SAND:
            said_later = re.search(r"sand is ([^.]*)", fold(text))
            return _first_named(_SAND_SIZES, f"{main} {said_later[1] if said_later else ''}") or SAND
        if soil:
            return soil
    return "fill" if _word(_HYDRAULIC).search(fold(text)) else None


def traits_of(text: str, soil: str | None) -> LayerData:
    """The origin, and an empty key for each hazard that the words name, so that its tests are asked for."""
    folded = fold(text[:1000])
    affirmed = _word(rf"(?:{_NOT}|без |no )\w+").sub("", folded)
    traits: LayerData = {}
    if _word(_HYDRAULIC).search(folded):
        traits["fill"] = {"kind": "hydraulic"}
    elif soil not in ("fill", "topsoil") and (origin := _first_named(_ORIGINS, affirmed)):
        traits["origin"] = origin
    for key, pattern in _HAZARDS.items():
        if _word(f"{_DEGREE}(?:{pattern})").search(affirmed):
            traits[key] = {}
        elif _word(f"(?:{_NOT})(?:{pattern})").search(folded):
            traits[key] = "none"
    return traits | ({"boulders": True} if _word(_BOULDERS).search(affirmed) else {})
