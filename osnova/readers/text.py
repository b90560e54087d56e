"""Text as people save and type it: encodings, look-alike letters and words for "unknown"."""

import codecs
import re
import unicodedata

from osnova.errors import refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"), (codecs.BOM_UTF8, "utf-8"),
)  # fmt: skip
_CYRILLIC_PAGES = ("cp1251", "cp866", "koi8-u")
_COMMONEST = frozenset("оаниівретсклу")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\u00ad"))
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
    text = text.rstrip("\x1a\0").translate(_INVISIBLE)
    if "\0" in text:
        raise refusal("input.not_text_file", file)
    return re.sub("\r+\n|\r", "\n", text), encoding


def _unmarked(content: bytes) -> str:
    if content.rstrip(b"\0").count(0) > len(content) // 20:
        return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    loose = content.decode("utf-8", "replace")
    broken = loose.count("\ufffd")
    if not broken or len(re.findall("[а-яіїє]", loose)) > 2 * broken:  # damaged UTF-8 is refused, not reread
        return "utf-8"
    words = b" ".join(re.findall(rb"[\x80-\xff]{3,}", content[:200_000]))
    if not words:  # accents and degree signs stand alone; Cyrillic letters come in runs
        return "cp1252"
    return max(_CYRILLIC_PAGES, key=lambda page: sum(letter in _COMMONEST for letter in words.decode(page, "replace")))


def tidy(text: str) -> str:
    """On one line, with single spaces."""
    return " ".join(unicodedata.normalize("NFC", text).translate(_INVISIBLE).split())


def fold(text: str) -> str:
    """One spelling for comparison: lower case, no Latin letters in Cyrillic words, no і/и or ґ/г."""
    text = unicodedata.normalize("NFKC", tidy(text).replace("º", "°").replace("˚", "°")).lower()
    return _MIXED_WORD.sub(lambda word: word[0].translate(_TO_CYRILLIC), text).translate(_ONE_SPELLING)


def folded_pattern(pattern: str) -> re.Pattern[str]:
    """A pattern in ordinary spelling, to search folded text with."""
    return re.compile(pattern.translate(_ONE_SPELLING))


def latin(text: str) -> str:
    """Lower-case Cyrillic letters that stand for Latin ones, as in a symbol or a key."""
    return text.translate(_TO_LATIN)


def as_key(text: str) -> str:
    return re.sub("[ -]", "_", latin(tidy(text).lower()))


def is_unknown(text: str) -> bool:
    return len(text) < 30 and bool(_UNKNOWN.fullmatch(fold(text)))
