"""The figures of a decision by name, each as SVG that can stand inside a page."""

import re

from engine.outcome import Decision, VariantOutcome
from explain.language import Speaker
from explain.pictures.chain import chain
from explain.pictures.costs import cost_chart
from explain.pictures.overview import overview
from explain.pictures.soil import soil_column
from explain.pictures.stresses import stress_diagram
from explain.pictures.svg import FONT

FIGURES = ("soil", "section", "stresses", "costs", "decision")


def figure(decision: Decision, name: str, outcome: VariantOutcome | None, speak: Speaker) -> str | None:
    """For a variant, or else the chosen one; nothing where there is nothing to draw."""
    if name == "decision":
        return decision_graph(decision, speak, outcome)
    if name == "costs":
        return cost_chart(decision, speak) if decision.chosen else None
    outcome = outcome or decision.chosen
    trials = [design.trial for design in outcome.designs] if outcome and name != "soil" else []
    if name == "stresses":
        return stress_diagram(max(trials, key=lambda trial: trial.load.n_kn), speak) if trials else None
    return soil_column((trials[0] if trials else decision).case.ground, speak, trials)


def decision_graph(decision: Decision, speak: Speaker, outcome: VariantOutcome | None = None) -> str:
    drawing = chain(decision, outcome, speak) if outcome else overview(decision, speak)
    svg = drawing.render("svg").decode()
    svg = re.sub(r"<!--.*?-->\n?|<title>[^<]*</title>\n?", "", svg[svg.index("<svg") :])
    return re.sub(r'(<text [^>]*font-family=")[^"]*', rf"\g<1>{FONT}", svg)
