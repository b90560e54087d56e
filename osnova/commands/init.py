"""`osnova init`."""

import argparse
import json
from collections.abc import Iterator
from pathlib import Path

from explain.language import Speaker
from osnova.commands._options import Subcommands, add_command
from osnova.errors import refusal
from osnova.files import file_format, write_output
from osnova.readers.document import parse_document
from osnova.samples import example_text, examples

_MORE_KEYS = {
    "site": {"ground_level_m": "96.4", "planned_level_m": "97.0"},
    "building": {"storeys": "5", "use": "dwelling", "grid": "{x_m: [6, 6, 6], y_m: [6, 6]}", "floor_load_kpa": "10"},
    "supports": {
        "at": "[[0, 0], [6, 0]]",
        "section_m": "[0.4, 0.4]",
        "combinations": "[{state: service, n_kn: 300, m_knm: -140, h_kn: 25}]",
    },
}
_LABEL_COLUMN = 40


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "init", "write a commented project, or a table of layers, to start from", run)
    parser.add_argument(
        "file", nargs="?", default="project.yaml", help="project, or .xlsx table (default: project.yaml)"
    )
    parser.add_argument("-o", "--output", help="the same as FILE")
    parser.add_argument("--example", choices=list(examples()), default="loess", help="example to copy (default: loess)")
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")


def run(options: argparse.Namespace) -> None:
    path = options.output or options.file
    if Path(path).exists() and not options.force:
        raise refusal("input.exists", path)
    write_output(path, _content(path, options), over_project=True)
    print(Speaker(options.lang).say("screen.written", path=path))


def _content(path: str, options: argparse.Namespace) -> bytes:
    example = example_text(options.example, options.lang)
    ending = file_format(path, ("yaml", "yml", "json", "xlsx")) if Path(path).suffix else "yaml"
    if ending == "xlsx":
        from osnova.readers.template import template_xlsx

        return template_xlsx(options.lang)
    if ending == "json":
        return json.dumps(parse_document(example).data, ensure_ascii=False, indent=2).encode() + b"\n"
    return "\n".join((example.rstrip(), "", *_more_keys(Speaker(options.lang)), "")).encode()


def _more_keys(speak: Speaker) -> Iterator[str]:
    yield f"# {speak.say('input.more_keys')}"
    for section, samples in _MORE_KEYS.items():
        yield f"# {section}:"
        for key, sample in samples.items():
            label = speak.base.pack.fields[f"{section.removesuffix('s')}.{key}"].label
            yield f"#   {key}: {sample}".ljust(_LABEL_COLUMN) + f"  # {speak(label)}"
