"""Engineers' own words for the choices of a project file."""

import re
from functools import cache

from osnova.readers.text import fold, folded_pattern

NO_WATER = folded_pattern(
    r"((ґрунтов|підземн|подземн)\w+ )?(вод[аиу]? )?"
    r"(не ?(зустр|встр|виявл|вскр|розкр|обнаруж)\w+\.?|нет|немає|відсутн\w+|отсутств\w+|сух[оа]\w?)"
    r"|dry|no (ground ?)?water|not (encountered|met|found|struck)"
)
_FRAME, _BELTS = r"каркас\w*|frame\w*|рам[аин]\w*", r"пояс\w*|belt\w*"
_CONCRETE = r"залізобетон\w*|железобетон\w*|[зж][/.]?б\.?|моноліт\w*|збірн\w+|сборн\w+|concrete|rc"
_STEEL = r"стал[еь]\w+|метал\w+|steel"
_MASONRY = r"цегл\w+|кирпич\w*|кладк\w|(велико|крупно)блочн\w+|brick\w*|masonry"
_BARE = r"без ?каркас\w*|бескаркас\w*|(без|не|un|without|no) ?(армов|армув|армир|пояс|reinforc|belt)\w*"
# A key's choices, each with the words that must all be there. The first that fits is taken.
_CHOICES = {
    "structure": (
        ("steel_frame_belted", _STEEL, _FRAME, _BELTS),
        ("steel_frame", _STEEL, _FRAME),
        ("steel_frame", r"металокаркас\w*|металлокаркас\w*"),
        ("rc_frame_belted", _CONCRETE, _FRAME, _BELTS),
        ("rc_frame", _CONCRETE, _FRAME),
        ("timber", r"дерев\w+|зруб|сруб|timber|wood\w*"),
        (None, _FRAME),
        ("chimney", r"(димов|дымов)\w+|димар|chimney"),
        ("silo", r"силос\w*|елеватор\w*|silos?"),
        ("tank", r"резервуар\w*|tanks?"),
        ("tower", r"башт\w+|башн\w|веж[аі]|towers?"),
        ("aerated_block", r"(газо|піно|пено)(бетон|блок)\w*|aerated"),
        ("brick_reinforced", _MASONRY, rf"армов\w+|армув\w+|армир\w+|\w*{_BELTS}|reinforced"),
        ("brick", _MASONRY),
        ("panel", r"(велико|крупно)?панел\w+|panels?"),
        ("monolithic", r"моноліт\w*|monolithic"),
    ),
    "kind": (("wall", r"стін[аи]|стен[аы]|walls"), ("column", r"колон+[аи]|стовп|столб|стійка|стойка|columns")),
    "use": (
        ("dwelling", r"житлов\w+|жил[оа]\w+|residential"), ("office", r"офіс\w*|адмін\w+"),
        ("school", r"школа"), ("shop", r"магазин|торг\w+"), ("warehouse", r"склад\w*"),
        ("industrial", r"промислов\w+|промышл\w+|виробнич\w+|цех"), ("parking", r"паркінг|гараж|стоянка"),
    ),
    "state": (
        ("service", r"експлуатац\w+|норматив\w+|sls"), ("design", r"граничн\w+|розрахунков\w+|расчетн\w+|uls"),
        ("accidental", r"аварійн\w+|особлив\w+|особое"),
    ),
}  # fmt: skip
_COUNTED = folded_pattern(r" ?(бал\w*|points?|msk(-64)?|шт\.?|pcs\.?|пов(ерх\w*|\.)|етаж\w*|store?y\w*|floors?)$")
_ROMAN = ("v", "vi", "vii", "viii", "ix", "x")
_TOWN = re.compile(r"^(?:(?:м|г|смт|с|пгт)\. ?|(?:місто|город|смт) )", re.IGNORECASE)


@cache
def _word(pattern: str) -> re.Pattern[str]:
    return folded_pattern(rf"(?<!\w)(?:{pattern})(?!\w)")


def choice_of(help_key: str, text: str) -> str | None:
    folded = _word(_BARE).sub("", fold(text[:200]))
    options = _CHOICES.get(help_key.partition(".")[2], ())
    return next((choice for choice, *words in options if all(_word(each).search(folded) for each in words)), None)


def without_counted(text: str) -> str:
    """A count without the word for what is counted. An intensity may be in Roman numerals."""
    bare = _COUNTED.sub("", fold(text))
    return str(_ROMAN.index(bare) + 5) if bare in _ROMAN else bare


def town(text: str) -> str:
    return _TOWN.sub("", text.strip())
