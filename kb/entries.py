"""The shapes of everything in the knowledge base other than rules."""

from typing import Any, Literal

from kb.limit_states import LimitState
from kb.rule import Literal_, Rule
from kb.text import Entry, Source, Text

Scope = Literal["site", "layer", "variant", "design"]


class Fact(Entry):
    """A name that rules may test. `design` facts are known only once a variant has a depth or a size."""

    label: Text
    type: Literal["number", "flag", "word", "text"] = "number"
    unit: str = ""
    words: tuple[str, ...] = ()
    design: bool = False


class Hazard(Entry):
    name: Text
    classes: dict[str, Text] = {}  # from the mildest to the worst
    values: tuple[str, ...] = ()  # site facts reported with the hazard, under the last part of their name


Stage = Literal[
    "soil", "hazards", "surroundings", "drag", "resistance", "geometry", "contact", "stability", "body",
    "fit", "zone", "underlying", "movement", "settlement", "unevenness", "works",
]  # fmt: skip
Phase = Literal["site", "placement", "size", "plan", "field", "building"]
Situation = Literal["works", "service", "wetted", "dried", "frozen", "shaken"]
STAGES: dict[Stage, Phase] = {
    "soil": "site", "hazards": "site", "surroundings": "site",
    "drag": "placement", "resistance": "placement",
    "geometry": "size", "contact": "size", "stability": "size", "body": "size",
    "fit": "plan",
    "zone": "field", "underlying": "field", "movement": "field", "settlement": "field",
    "unevenness": "building", "works": "building",
}  # fmt: skip


class Calculator(Entry):
    """`run` is `module:function` inside the calculators package. Stages run in the order of `STAGES`.

    With `combinations` it runs on each service combination, or on all, and the worst is reported.
    """

    name: Text
    stage: Stage
    run: str
    situation: Situation = "wetted"
    combinations: Literal["service", "all"] | None = None
    source: Source

    @property
    def phase(self) -> Phase:
        return STAGES[self.stage]


class Check(Entry):
    """An inequality `value <= limit`. It becomes the rule `check.<id>`, which rejects when it fails.

    A `fitted` check is one that sizes are made just to meet, so its utilisation tells nothing of the reserve.
    """

    name: Text
    unit: str
    fitted: bool = False
    source: Source
    failure: Text


class Formula(Entry):
    """`expression` is arithmetic on the working's inputs; without one the value is read from a table."""

    name: Text
    symbol: str
    unit: str = ""
    expression: str | None = None
    units: dict[str, str] = {}
    source: Source


class Setting(Entry):
    """A parameter of a calculation that rules may set."""

    label: Text
    default: float
    combine: Literal["min", "max", "product"]


class Measure(Entry):
    """`cost` gives, for each cost item, its amount per unit of the building's plan area or perimeter."""

    name: Text
    cost: dict[str, float] = {}
    per: Literal["area", "perimeter"] = "area"
    done_by: tuple[str, ...] = ()  # treatments whose bill already holds it
    conflicts: dict[str, Text] = {}


class CostItem(Entry):
    name: Text
    unit: str
    rate: float


class Foundation(Entry):
    name: Text
    purpose: Literal["new", "strengthening"] = "new"
    family: str
    sizer: str
    supports: tuple[str, ...]
    needs_every_support: bool = False
    trial_keys: tuple[str, ...] = ()
    traits: dict[str, Literal_] = {}
    parameters: dict[str, Any] = {}
    execution: Text | None = None
    source: Source


class Treatment(Entry):
    """`phrase` follows a foundation's name: "on a soil cushion"."""

    name: Text
    phrase: Text
    run: str
    foundations: tuple[str, ...]
    traits: dict[str, Literal_] = {}
    parameters: dict[str, Any] = {}
    execution: Text | None = None
    source: Source


class Table(Entry):
    name: Text
    source: Source


class FieldHelp(Entry):
    """Help for a key of the project file, filed under `<model>.<key>`. Its unit and range come from the schema."""

    label: Text
    enter: Text
    where: Text
    affects: Text


class Pack(Entry):
    """One YAML file of the knowledge base; any file may hold any of these sections."""

    facts: dict[str, Fact] = {}
    marks: dict[str, Text] = {}
    hazards: dict[str, Hazard] = {}
    calculators: dict[str, Calculator] = {}
    checks: dict[str, Check] = {}
    limit_states: dict[str, LimitState] = {}
    formulas: dict[str, Formula] = {}
    settings: dict[str, Setting] = {}
    measures: dict[str, Measure] = {}
    items: dict[str, CostItem] = {}
    foundations: dict[str, Foundation] = {}
    treatments: dict[str, Treatment] = {}
    tables: dict[str, Table] = {}
    fields: dict[str, FieldHelp] = {}
    messages: dict[str, Text] = {}
    rules: tuple[Rule, ...] = ()
