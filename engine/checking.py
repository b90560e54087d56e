"""Running a calculator on a size, in the same way for the search and for the record."""

from collections.abc import Iterator, Sequence

from calculators.foundations.common.reserve import all_with_reserve, with_reserve
from calculators.model.design import Trial, resolve
from calculators.model.loads import Load
from calculators.model.records import Check, Facts, Sheet
from calculators.model.remarks import Unknown
from kb.entries import Calculator


def combinations(calculator: Calculator, mark: Load) -> Sequence[Load]:
    if not (calculator.combinations and mark.others):
        return (mark,)
    return [load for load in mark.combinations if calculator.combinations == "all" or load.state == "service"]


def checks_of(calculator: Calculator, trial: Trial) -> Iterator[Check]:
    """Of one foundation, under the combination in hand."""
    found: Iterator[Check] = resolve(calculator.run)(trial)
    return found if trial.case.project.method.max_utilisation == 1 else all_with_reserve(trial.case, found)


def checks_of_all(calculator: Calculator, trials: Sequence[Trial], sheet: Sheet) -> Iterator[tuple[Check, Trial]]:
    """Of the whole building, each with the foundation that it blames."""
    found: Iterator[tuple[Check, Trial]] = resolve(calculator.run)(trials, sheet)
    if trials[0].case.project.method.max_utilisation == 1:
        return found
    return ((each, trial) for check, trial in found for each in with_reserve(trial.case, check))


def severity(check: Check) -> tuple[bool, bool, float]:
    """A failure outweighs a doubt, and a doubt any pass."""
    return not check.passed, bool(check.needs), check.ratio


def worst_facts(trials: Sequence[Trial]) -> Facts:
    """Over the marks, an unknown governs, and then the largest value."""
    facts: Facts = {}
    for trial in trials:
        for fact, value in trial.facts.items():
            known = facts.setdefault(fact, value)
            if isinstance(value, Unknown) or (
                isinstance(value, int | float) and isinstance(known, int | float) and value > known
            ):
                facts[fact] = value
    return facts
