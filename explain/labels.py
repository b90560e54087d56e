"""What each node of the decision graph says."""

from calculators.model.loads import Load
from calculators.model.records import Check
from calculators.model.stratum import Stratum
from engine.graph import Node
from engine.outcome import Decision, HazardFound, SupportDesign
from engine.reasons import verdict
from explain.language import Speaker, capitalised


def hazard_title(hazard: HazardFound, speak: Speaker) -> str:
    entry = speak.base.pack.hazards[hazard.id]
    return speak(entry.name) + (f", {speak(entry.classes[hazard.hazard_class])}" if hazard.hazard_class else "")


def check_line(check: Check, speak: Speaker) -> str:
    entry = speak.base.pack.checks[check.id]
    sign = ">" if not check.passed else "?" if check.needs else "≤"
    return f"{speak(entry.name)}: {speak(check.value)} {sign} {speak.quantity(check.limit, entry.unit)}"


def utilised_checks(design: SupportDesign) -> list[Check]:
    """The most utilised check that sizes the foundation, and the greatest settlement."""
    checks = [check for check in design.checks if check.id != "founding_depth"]
    shown = sorted(checks, key=lambda check: -check.ratio)[:1]
    settlements = (check for check in checks if check.id in ("settlement", "mutual_settlement"))
    return shown + [check for check in sorted(settlements, key=lambda check: check.value)[-1:] if check not in shown]


def _input_label(node: Node, speak: Speaker) -> str:
    record = node.record
    if isinstance(record, Stratum):
        return speak.say("graph.layer", name=record.name, top=record.top_m, bottom=record.bottom_m)
    if isinstance(record, Load):
        return speak.say("graph.wall_load" if record.is_wall else "graph.load", name=record.names[0], n=record.n_kn)
    return speak.say(f"graph.{node.key}")


def node_label(decision: Decision, node: Node, speak: Speaker) -> str:
    pack, record = decision.base.pack, node.record
    match node.kind:
        case "input":
            return _input_label(node, speak)
        case "fact":
            return capitalised(speak.fact(node.key, record))
        case "rule":
            reason = verdict(decision.base, record)
            return speak(reason.text if reason else record.text)
        case "hazard":
            return hazard_title(record, speak)
        case "calculator":
            return speak(pack.calculators[node.key].name)
        case "sizing":
            return speak.say(f"graph.{node.key}", value=record.level_m)
        case "check":
            return check_line(record, speak)
        case "variant":
            return f"{speak(record.variant.name)}: {speak.say(f'status.{record.status}')}"
        case "measure":
            return speak(pack.measures[node.key].name)
        case "question":
            return speak(record.text)
        case "choice":
            return speak.say("screen.chosen", name=record.variant.name) if record else speak.say("screen.none_chosen")
