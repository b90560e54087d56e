"""Small rule files for the tests."""

import yaml

from osnova.readers.rules import check_own


def _meeting(test):
    if isinstance(test, list):
        return test[0] if test else "peat"
    if not isinstance(test, dict):
        return test
    low, high = test.get("above", test.get("at_least")), test.get("below", test.get("at_most"))
    return (low + high) / 2 if None not in (low, high) else low + 1 if high is None else high - 1


def rule(name, when, then="advise", **changes):
    """Its examples hold. A key given as None is left out."""
    when = when | {"building.heated": True}
    entry = {
        "id": f"office.{name}",
        "when": when,
        "then": then,
        "source": {"basis": "practice"},
        "because": {"en": "Because.", "uk": "Тому що."},
        "examples": {
            "fires": {fact: _meeting(test) for fact, test in when.items()},
            "holds": {"building.heated": False},
        },
    }
    return {key: value for key, value in (entry | changes).items() if value is not None}


def write(folder, *rules, **sections):
    folder.mkdir(exist_ok=True)
    text = yaml.safe_dump({"format": 1, **sections, "rules": list(rules)}, allow_unicode=True, sort_keys=False)
    (folder / "office.yaml").write_text(text, encoding="utf-8")
    return folder


def findings(folder, *rules, **sections):
    return [problem.message() for problem in check_own(write(folder, *rules, **sections))[1]]
