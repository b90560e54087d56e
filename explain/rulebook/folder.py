"""The pages as a folder of Markdown and SVG files, in both languages."""

import re
from dataclasses import replace

from explain.language import Speaker
from explain.report.model import Figure
from explain.report.writers import markdown
from explain.rulebook.pages import page, page_titles
from kb.base import KnowledgeBase, knowledge
from kb.text import LANGUAGES

_ESCAPED, _BACKSLASHED = re.compile(r"[\\`*_\[\]<>&$]"), r"\\\g<0>"


def files(base: KnowledgeBase | None = None) -> dict[str, bytes]:
    """By relative path; the Ukrainian pages are under `uk/`."""
    found = {}
    for speak in (Speaker(lang, base or knowledge()) for lang in LANGUAGES):
        folder, titles = "" if speak.lang == "en" else f"{speak.lang}/", page_titles(speak)
        links = "".join(f"- [{_ESCAPED.sub(_BACKSLASHED, title)}]({key}.md)\n" for key, title in titles.items())
        found[f"{folder}README.md"] = (
            f"# {speak.say('book.title')}\n\n{speak.say('book.generated')}\n\n{links}".encode()
        )
        for key in titles:
            document = page(key, speak)
            text = markdown.write(replace(document, blocks=[b for b in document.blocks if not isinstance(b, Figure)]))
            opening, heading, body = text.partition(b"\n\n## ")
            for figure in (block for block in document.blocks if isinstance(block, Figure)):
                found[f"{folder}{key}.svg"] = figure.svg.encode()
                opening += f"\n\n![{figure.caption}]({key}.svg)".encode()
            found[f"{folder}{key}.md"] = opening + heading + body
    return found
