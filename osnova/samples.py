"""The example projects, which a wheel carries inside the package."""

import json
import re
from pathlib import Path

from kb.base import knowledge
from kb.text import Lang


def examples() -> dict[str, Path]:
    here = Path(__file__).parent
    folder = here / "examples" if (here / "examples").is_dir() else here.parent / "examples"
    return {path.stem: path for path in sorted(folder.glob("*.yaml"))}


def example_text(key: str, lang: Lang) -> str:
    """The file, comments and all, with its names in that language."""
    text = examples()[key].read_text(encoding="utf-8")
    for message, name in knowledge().pack.messages.items():
        if message.startswith("example.") and name.of(lang) != name.en and name.en in text:
            whole_value = rf"""\b(name|support): (["']?){re.escape(name.en)}\2(?= *(?:[,}}]|#|$))"""
            text = re.sub(whole_value, rf"\1: {json.dumps(name.of(lang), ensure_ascii=False)}", text, flags=re.M)
    return text
