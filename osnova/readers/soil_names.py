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
    r"|made ground|fill|backfill|tipped|hardcore|concrete|tarmac\w*|bitmac|asphalt|bricks?(?![ -]red)|brickwork|paving"
    r"|sub-?base"
)
_WASTE = (  # wherever these stand in a description, people put the ground there
    r"смітт\w*|мусор\w*|шлак\w*|(будівельн|строительн|побутов|бытов)\w+ (відход|отход|уламк|обломк|решт)\w+"
    r"|цегл(а|и|ою)|кирпич(а|ом)?|техноген\w*|насипн\w+|насыпн\w+|перекопан\w+|засипка|засыпка"
    r"|made ground|backfill\w*|\(\W*(possible |probable )?fill\W*\)|clinker|slag"
    r"|(fragments?|pieces?|gravel|cobbles?) (of|is|are)( [\w,-]+){0,8} (brick|concrete|glass|tarmac|plastic)"
    r"|(brick|concrete) (fragments?|rubble)"
)
_NOUNS = {
    "fill": _MAN_MADE,
    "topsoil": r"(рослинн|растительн)\w*\b(?! (залиш|решт|остат|детрит|корін|корн|волок))"
    r"|ґрунтовий шар|чорнозем\w*|чернозем\w*|грш|прс|почва|top ?soil|turf|grass",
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
    r"|торф[ауо]м?|peaty|(of|with)( \w+){0,2} peat|(?<!slightly )(?<!low )(?<!trace )(?<!non-)organic",
    "eluvial": r"елюві\w+|(сильно ?)(вивітр|выветр)\w+|eluvi\w+|residual"
    r"|(highly|completely) weathered|structureless|putty|кора вивітрювання|кора выветривания",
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
_BOULDERS = r"валун\w*|boulders?(?! clay)"
_ALTERED = r"(вивітр|выветр|зруйнов|разруш)\w+ до( стану| состояния)?|recovered as|weathered to|composed of|comprising"
_ALTERED_NOUNS = {  # in the genitive
    "coarse": r"жорств\w+|дресв\w+|щеб[еі]?н\w+|брил\w*|глыб\w*", "sandy_loam": r"супіск\w|супеси",
    "loam": r"суглинк\w", SAND: r"піску|песка",
}  # fmt: skip
_WEAK_ROCKS = r"крейда|мел|мергель|аргіліт|аргиллит|алевроліт|chalk|marl|shale|(silt|mud|clay)stone"
_CONSISTENCY = r"\w*пластичн\w+|текуч\w+|(напів|полу)?тверд(ий|а|ая|ої|ой)|soft|firm|stiff|putty"
_SIZE_OF_STONES = r"(\w+ (to|and|та|і) )?\w+ (граві[йює]\w?|гальк\w+|щеб\w+|жорств\w+|дресв\w+|gravel)"
_ABSENT = r"(відсутн\w+|отсутств\w+|не (виявл|прояв|обнаруж|обладае|волод|має|имее|встановл)\w*|немає|нет|absent)"
_PROPERTIES = r"(властив|свойств|явищ|явлен|речовин|веществ|домішк|примес|деформац|propert|matter)\w*"
_DENIED = (
    rf"\w+ {_PROPERTIES} {_ABSENT}|{_ABSENT} \w+ {_PROPERTIES}|\w+(ння|ість|ость|ние|ка|ття|ни) {_ABSENT}"
    rf"|(без|no)( (ознак|признаков|signs? of|домішок|примеси|включень|\w+(ого|их)))* \w+|({_NOT})\w+"
)
_VOID = r"voids?|cavity|cavern|open workings?|(карстов\w+ )?(порожнина|полость|пустота)|каверна|катакомб\w+"
_MINED = r"workings?|mine[ds]?|mining|coal|seam|goaf|шахт\w*|вироб\w+|выработ\w+|катакомб\w+|вугіл\w+"
HAZARD_ORIGINS = ("loess", "biogenic", "eluvial")


@cache
def _word(pattern: str) -> re.Pattern[str]:
    return folded_pattern(rf"(?<!\w)(?:{pattern})(?!\w)")


def _first_named(patterns: dict[str, str], text: str) -> str | None:
    return next((key for key, pattern in patterns.items() if _word(pattern).search(text)), None)


def _noun(text: str) -> str | None:
    """The first in the text, but topsoil and fill wherever they stand, and loess only where no other is named.

    In English a noun just before another only qualifies it, and peat counts where it shares the first place.
    """
    hits = sorted((hit.span(), soil) for soil, pattern in _NOUNS.items() for hit in _word(pattern).finditer(text))
    starts = {start for (start, _), _ in hits}
    found: dict[str, int] = {}
    for (start, end), soil in hits:
        qualifies = text[start:end].isascii() and text[end : end + 1] == " " and end + 1 in starts
        if not qualifies or soil in ("fill", "topsoil", "peat"):
            found.setdefault(soil, start)
    main = min(found, key=lambda soil: (soil == "loess", soil != "fill", soil != "topsoil", found[soil]), default=None)
    if main not in ("fill", "topsoil") and "peat" in found and _word(r"\w+ ?(and|і|та|/) ?(peat|торф)").search(text):
        return "peat"
    return "loam" if main == "loess" else main


def _principal(sentence: str) -> tuple[str | None, str]:
    """With the words that describe it, which end where its inclusions start."""
    main, *inclusions = _word(_INCLUSIONS).split(fold(sentence))
    capitals = [word.lower() for word in _CAPITALS.findall(sentence)]
    stressed = " , ".join(word for word in capitals if word in main)
    if _word(_MADE_GROUND).search(main):
        return "fill", main
    soil, plain = _noun(stressed), _noun(_affirmed(main))
    if soil is None and plain is None and inclusions and _noun(" ".join(capitals)):  # "fine with medium SAND"
        return _noun(" , ".join(capitals)), fold(sentence)
    if soil == "rock" and plain == "coarse":  # "SANDSTONE boulder"
        return plain, main
    if "peat" in stressed.split() and soil not in ("fill", "topsoil"):
        return "peat", main
    return soil or plain, main


def _altered(folded: str) -> tuple[str | None, str]:
    """What a rock has turned into, if the text says."""
    if not (hit := _word(_ALTERED).search(folded)):
        return None, ""
    after = _word(_INCLUSIONS).split(folded[hit.end() :].split(". ")[0])[0]
    soil = _noun(after) or _first_named(_ALTERED_NOUNS, after)
    return (None if soil == "rock" else soil), after


def _affirmed(folded: str) -> str:
    return _word(_DENIED).sub("", folded)


@lru_cache(maxsize=2048)
def soil_of(text: str) -> str | None:
    """A soil of the project file, or SAND. The first sentence that names one counts, up to its inclusions.

    A weak rock that is given a consistency is neither rock nor a known soil.
    """
    text = text[:1000]
    if (key := as_key(text)) in get_args(Soil):
        return key
    folded = fold(text)
    for sentence in _SENTENCE_END.split(text)[:3]:
        soil, main = _principal(sentence)
        if soil not in (None, "topsoil") and _word(_WASTE).search(_affirmed(folded)):
            return "fill"
        if soil == "rock" and (altered := _altered(folded))[0]:
            soil, main = altered
        elif soil == "rock" and _word(_WEAK_ROCKS).search(main) and _word(_CONSISTENCY).search(main):
            return None
        if soil == SAND:
            said_later = re.search(r"sand is ([^.]*)", folded)
            sizes = _word(_SIZE_OF_STONES).sub(_without_its_size, f"{main} {said_later[1] if said_later else ''}")
            return _first_named(_SAND_SIZES, sizes) or SAND
        if soil:
            return soil
    return "fill" if _word(_HYDRAULIC).search(folded) or void_of(text) else None


def _without_its_size(stones: re.Match[str]) -> str:
    """A word before "gravel" is the gravel's, unless it is the sand itself."""
    return stones[0] if _word(_NOUNS[SAND]).search(stones[0]) else ""


def softened_rock(text: str) -> str | None:
    """The soil that a weak rock with a consistency is nearest to."""
    rock = _word(_WEAK_ROCKS).search(fold(text[:1000]))
    return None if rock is None else "sandy_loam" if rock[0] in ("chalk", "siltstone") else "clay"


def void_of(text: str, around: str = "") -> str | None:
    """The site's key for the hazard that a stratum with no ground in it shows. `around` describes its neighbours."""
    soil, main = _principal(_SENTENCE_END.split(text[:1000])[0])
    hit = _word(_VOID).search(_affirmed(main))
    if not hit or (soil and _noun(_affirmed(main)[: hit.start()]) and "VOID" not in text):
        return None
    return "undermining" if _word(_MINED).search(fold(f"{text[:1000]} {around}")) else "karst"


def traits_of(text: str, soil: str | None) -> LayerData:
    """The origin, and an empty key for each hazard that the words name, so that its tests are asked for."""
    folded = fold(text[:1000])
    affirmed = _affirmed(folded)
    traits: LayerData = {}
    natural = soil not in ("fill", "topsoil")
    if _word(_HYDRAULIC).search(folded):
        traits["fill"] = {"kind": "hydraulic"}
    elif natural and soil_of(text) == "fill":
        traits["fill"] = {}
    elif natural and (origin := _first_named(_ORIGINS, affirmed)) in HAZARD_ORIGINS:
        traits["origin"] = origin
    elif natural and soil != "rock" and _word(_NOUNS["rock"]).search(folded) and _is_altered(folded):
        traits["origin"] = "eluvial"
    elif natural and origin:
        traits["origin"] = origin
    for key, pattern in _HAZARDS.items():
        if _word(f"{_DEGREE}(?:{pattern})").search(affirmed):
            traits[key] = {}
        elif _word(f"(?:{_NOT})?(?:{pattern})").search(folded):
            traits[key] = "none"
    return traits | ({"boulders": True} if _word(_BOULDERS).search(affirmed) else {})


def _is_altered(folded: str) -> bool:
    hit = _word(_ALTERED).search(folded)
    return bool(hit and _noun(folded[: hit.start()]) == "rock" and _altered(folded)[0])
