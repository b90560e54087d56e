"""Text as people save and type it: encodings, look-alike letters and words for "unknown"."""

import codecs
import re
import unicodedata
from functools import lru_cache

from osnova.errors import refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"), (codecs.BOM_UTF8, "utf-8"),
)  # fmt: skip
_CYRILLIC_PAGES = ("cp1251", "cp866", "koi8-u")
_LONGEST = 2000
_COMMONEST = frozenset("оаниівретсклу")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\u00ad]")
_FOREIGN = re.compile("[^А-яЁёІіЇїЄєҐґ№°«»–—’‘“”„…·±µ‰•\u00a0]")
_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)
_WIDE_DIGITS = str.maketrans("０１２３４５６７８９．，", "0123456789.,")
_TO_CYRILLIC = str.maketrans("abcehikmoptxyï", "авсенікмортхуї")
_TO_LATIN = str.maketrans("асеіиорхукмнт", "aceiiopxykmht")
_ONE_SPELLING = str.maketrans("іїыйєэёґ", "ииииееег", "ъ'’ʼ`")
_MIXED_WORD = re.compile(r"\b(?=[^\W\d_]*[а-яіїєґ])(?=[^\W\d_]*[a-zï])[^\W\d_]{3,}")
_UNKNOWN = re.compile(
    r"[-–—−_?.…:]*|n/?[adp]|n\.[adp]\.?|nan|null|unknown|no data|not tested|-9999?([.,]0*)?"
    r"|н ?[/.]? ?[дво]\.?|невидомо|неизвестно|(немае|нет) данн?их|не (визн|опр)\w*\.?"
)


def decode(content: bytes, file: str) -> tuple[str, str]:
    """The text, with plain line ends, and the name of its encoding."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        raise refusal("input.not_text_file", file) from None
    text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text.rstrip("\x1a\0")))
    if "\0" in text:
        raise refusal("input.not_text_file", file)
    if not text.strip():
        raise refusal("input.empty_file", file)
    text = re.sub("\r\r?\n?", "\n", text)
    return (_FENCE.sub("", text) if text.lstrip().startswith("```") else text), encoding


def _unmarked(content: bytes) -> str:
    """UTF-8 where nothing else fits: decoding then refuses the file."""
    if content.rstrip(b"\0").count(0) > len(content) // 20:
        return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    loose = content.decode("utf-8", "replace")
    if len(re.findall("[À-ÿА-яіїє]", loose)) >= 2 * loose.count("\ufffd"):
        return "utf-8"
    high = b"".join(re.findall(rb"[\x80-\xff]+", content))[:100_000]
    accents = re.findall(rb"(?<=[A-Za-z])[\x80-\xff]|[\x80-\xff](?=[A-Za-z])", content)
    if 2 * len(accents) > len(high) and not re.search(rb"[\x80-\xff]{4}", content):
        return "cp1252"
    texts = {page: high.decode(page, "replace") for page in _CYRILLIC_PAGES}
    best = max(texts, key=lambda page: _likeness(texts[page]))
    return best if len(_FOREIGN.findall(texts[best])) <= len(high) // 20 else "utf-8"


def _likeness(text: str) -> float:
    """To Ukrainian or Russian. One page's capitals are another's small letters, so case counts for little."""
    return sum(letter in _COMMONEST for letter in text.lower()) + 0.15 * sum(map(str.islower, text))


def tidy(text: str) -> str:
    """On one line, with single spaces and plain digits."""
    text = text.translate(_WIDE_DIGITS)
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """One spelling for comparison: lower case, no Latin letters in Cyrillic words, no і/и or ґ/г."""
    text = unicodedata.normalize("NFKC", tidy(text[:_LONGEST]).replace("º", "°").replace("˚", "°")).lower()
    return _MIXED_WORD.sub(lambda word: word[0].translate(_TO_CYRILLIC), text).translate(_ONE_SPELLING)


def folded_pattern(pattern: str) -> re.Pattern[str]:
    """A pattern in ordinary spelling, to search folded text with."""
    return re.compile(pattern.translate(_ONE_SPELLING))


def latin(text: str) -> str:
    """Lower-case Cyrillic letters that stand for Latin ones, as in a symbol or a key."""
    return text.translate(_TO_LATIN)


def as_key(text: str) -> str:
    return re.sub("[ -]", "_", latin(tidy(text).lower()))


@lru_cache(maxsize=8192)
def is_unknown(text: str) -> bool:
    return len(text) < 30 and bool(_UNKNOWN.fullmatch(fold(text)))
