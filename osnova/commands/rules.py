"""`osnova rules check`, `names` and `docs`."""

import argparse
from pathlib import Path

from explain.language import Speaker
from kb.base import KnowledgeError, knowledge
from kb.own import STAND_IN
from osnova.commands._options import Subcommands, add_command, add_rules_option, rules_from
from osnova.files import keep_copy, unwritable, write_output

STALE = FAULTY = 1


def register(subcommands: Subcommands) -> None:
    actions = subcommands.add_parser("rules", help="check and document the rule base").add_subparsers(
        metavar="ACTION", required=True
    )
    add_rules_option(add_command(actions, "check", "find faults in the built-in rules, or in your own", check))
    parser = add_command(actions, "names", "list the facts, measures and cost items that a rule may name", names)
    parser.add_argument("word", nargs="?", default="", help="list only the lines that hold this word")
    add_rules_option(parser)
    parser = add_command(actions, "docs", "write a page for each condition, in both languages", docs)
    add_rules_option(parser)
    parser.add_argument("-o", "--output", default="rules_docs", help="folder to write (default: rules_docs)")
    parser.add_argument("--check", action="store_true", help="write nothing; exit 1 if the folder is out of date")


def check(options: argparse.Namespace) -> int:
    from osnova.readers.rules import check_built_in, check_own

    try:
        base, problems = check_built_in() if options.rules is None else check_own(options.rules)
    except KnowledgeError as error:
        print(error)
        return FAULTY
    speak = Speaker(options.lang, base or knowledge())
    for problem in problems:
        where = ":".join(speak(str(part)) for part in (problem.file, problem.line) if part)
        what = " ".join(speak(part) for part in (problem.subject, problem.cause) if part)
        print(*filter(None, (where, speak(problem.place or ""), what)), sep=": ")
    if problems:
        print(speak.say("fault.total", count=len(problems)))
        return FAULTY
    written = [key for key in speak.base.own_rules if STAND_IN not in key]
    print(speak.say("fault.clean", count=len(speak.base.rules if options.rules is None else written)))
    return 0


def names(options: argparse.Namespace) -> None:
    from explain.rulebook.names import name_lists

    speak, blocks = Speaker(options.lang, rules_from(options) or knowledge()), []
    for heading, entries in name_lists(speak).items():
        lines = [f"  {name:<38} {meaning}" for name, meaning in entries]
        if wanted := [line for line in lines if options.word.casefold() in line.casefold()]:
            blocks.append("\n".join([heading, *wanted]))
    print("\n\n".join(blocks) or speak.say("own.nothing_listed", word=options.word))


def docs(options: argparse.Namespace) -> int:
    from explain.rulebook.folder import files

    folder, speak = Path(options.output), Speaker(options.lang)
    wanted = {folder / name: content for name, content in files(rules_from(options) or knowledge()).items()}
    if options.check:
        stale = [path for path, content in wanted.items() if not path.is_file() or path.read_bytes() != content]
        stale += [path for path in sorted(folder.rglob("*")) if path.suffix in (".md", ".svg") and path not in wanted]
        for path in stale:
            print(speak.say("book.stale", path=str(path)))
        return STALE if stale else 0
    index = folder / "README.md"
    ours = index.is_file() and b"`osnova rules docs`" in index.read_bytes()
    for path, content in wanted.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise unwritable(path, error) from None
        if not ours and (copy := keep_copy(path, unless=content)):
            print(speak.say("input.copy_kept", path=str(copy)))
        write_output(path, content)
    print(speak.say("screen.written", path=str(folder)))
    return 0
