"""The first stage: read the site, chain the rules about it, and run the calculators that they demand."""

from calculators.model.design import resolve
from calculators.model.facts import layer_facts, open_case
from calculators.model.marks import Marks
from calculators.model.records import Sheet, Working
from calculators.model.remarks import Remark
from calculators.model.stratum import Stratum
from engine import effects, reasons
from engine.effects import Firing
from engine.inference import Inference
from engine.outcome import HazardFound
from engine.subject import Subject
from kb.schema.project import Project


class Recognition:
    """Negation comes in layers: a hazard or mark is false only once nothing more can fire without knowing it."""

    def __init__(self, inference: Inference, project: Project, borehole: int, marks: Marks) -> None:
        profile = Sheet()
        self.inference = inference
        self.case = open_case(project, profile, borehole, marks)
        self.case.base = inference.base
        self.hazards: dict[str, HazardFound] = {}
        self.workings: list[Working] = list(profile.workings)
        self.fired: list[Firing] = []  # on the site and its layers, once all is recognised
        self._assumed = profile.assumptions
        self._done: set[str] = set()
        self._layers: dict[Subject, Stratum] = {}
        self._read_inputs(profile)

    def _read_inputs(self, profile: Sheet) -> None:
        inference, case, graph = self.inference, self.case, self.inference.graph
        supports = [graph.add("input", load.field, load) for load in case.loads]
        for part in ("site", "building"):
            node = graph.add("input", part, getattr(case.project, part))
            inference.tell(inference.site, {k: v for k, v in case.facts.items() if k.startswith(f"{part}.")}, node)
        nodes = []
        for stratum in case.ground.strata:
            subject = inference.subject("layer", stratum.fields[0], inference.site)
            nodes.append(graph.add("input", stratum.fields[0], stratum))
            inference.tell(subject, layer_facts(stratum, case), nodes[-1])
            self._layers[subject] = stratum
        self.profile_node = graph.add(
            "calculator", "soil_profile", profile.workings, inference.site.name, "input:site", *nodes
        )
        self.sizing_inputs = (self.profile_node, "input:building", *supports)

    @property
    def firings(self) -> list[Firing]:
        return [firing for firing in self.inference.all_firings(self.inference.site) if firing.applies]

    @property
    def assumptions(self) -> list[Remark]:
        return self.inference.assumptions([*self._layers, self.inference.site]) + self._assumed

    def run(self) -> "Recognition":
        self._settle()
        self._tell_classes()
        self._settle()
        self._tell_absences()
        self._settle()
        self._tell_classes()
        self._settle()
        self.fired, facts = self.inference.all_firings(self.inference.site), self.inference.site.facts
        for hazard in self.hazards.values():
            declared = self.inference.base.pack.hazards[hazard.id].values
            hazard.values = {fact: facts[fact] for fact in declared if fact in facts}
        return self

    def _settle(self) -> None:
        """Chain until nothing fires, then run one demanded calculator, and so on."""
        inference = self.inference
        while True:
            while fired := inference.step():
                for subject, firing in fired:
                    self._conclude(subject, firing)
                for key in self.hazards:
                    if f"hazard.{key}" not in inference.site.facts:
                        inference.tell(inference.site, {f"hazard.{key}": True}, f"hazard:{key}")
            self.case.facts = inference.site.facts
            firings = inference.all_firings(inference.site)
            self.case.settings = effects.settings(inference.base, firings)
            asked = effects.of_phase(effects.demands(inference.base, firings), "site")
            waiting = [demand for demand in asked if demand.key not in self._done]
            if not waiting:
                return
            self._calculate(waiting[0])

    def _calculate(self, demand: effects.Demand) -> None:
        self._done.add(demand.key)
        sheet = Sheet()
        facts = resolve(demand.calculator.run)(self.case, sheet)
        self.case.situations = self.case.situations.revised(sheet.changes, sheet.wettings)
        causes = (self.profile_node, *(firing.node for firing in demand.firings))
        node = self.inference.graph.add("calculator", demand.key, sheet.workings, self.inference.site.name, *causes)
        self.workings += sheet.workings
        self._assumed += sheet.assumptions
        self.inference.tell(self.inference.site, facts, node)

    def _conclude(self, subject: Subject, firing: Firing) -> None:
        inference, then = self.inference, firing.rule.then
        if not firing.applies:
            return
        if then.hazard:
            hazard = self.hazards.setdefault(then.hazard, HazardFound(then.hazard))
            hazard.reasons.append(reasons.advice(firing))
            # A later rule may follow from the hazard, so only the first round leads to it.
            assert inference.site.facts.get(f"hazard.{then.hazard}", True), f"{firing.rule.id} rests on a negation"
            causes = () if f"hazard.{then.hazard}" in inference.site.facts else (firing.node,)
            inference.graph.add("hazard", then.hazard, hazard, "site", *causes)
        for mark in filter(None, (then.mark, then.hazard) if subject.scope == "layer" else ()):
            inference.tell(subject, {f"layer.{mark}": True}, firing.node)
            self._mark(self._layers[subject], mark)

    def _mark(self, layer: Stratum, mark: str) -> None:
        def marked(stratum: Stratum) -> Stratum:
            return stratum.but(marks=stratum.marks | {mark}) if stratum.fields == layer.fields else stratum

        self.case.situations = self.case.situations.revised([marked], [])

    def _tell_classes(self) -> None:
        """Where several rules class a hazard, the worst class governs."""
        inference = self.inference
        for hazard in self.hazards.values():
            order = list(inference.base.pack.hazards[hazard.id].classes)
            classed = [reason for reason in hazard.reasons if reason.rule.then.hazard_class]
            if classed:
                worst = max(classed, key=lambda reason: order.index(str(reason.rule.then.hazard_class)))
                hazard.hazard_class = str(worst.rule.then.hazard_class)
                inference.tell(inference.site, {f"hazard.{hazard.id}.class": hazard.hazard_class}, worst.node)

    def _tell_absences(self) -> None:
        inference = self.inference
        inference.tell(
            inference.site, {f"hazard.{key}": False for key in inference.base.pack.hazards}, self.profile_node
        )
        for subject, stratum in self._layers.items():
            unmarked = {f"layer.{mark}": False for mark in inference.base.marks}
            inference.tell(subject, unmarked, f"input:{stratum.fields[0]}")
