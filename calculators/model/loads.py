"""The loads that one foundation carries."""

from dataclasses import dataclass, replace
from functools import cached_property

from calculators.model.plan import Places
from kb.schema.support import State, Support
from kb.text import Phrase

LOAD_FACTOR = 1.2
SEISMIC_WEIGHT_FACTOR = 0.9


@dataclass(frozen=True, eq=False)
class Load:
    """One combination at the top of a foundation, per metre for a wall. `m_knm` and `h_kn` act in one plane.

    It stands for a mark, whose `members` are the supports that get the same foundation, or for the whole building.
    Its own figures are those of the heaviest service combination, and `others` are the rest. The figures of a design
    or accidental combination are divided by `LOAD_FACTOR`, so that `n_uls_kn` and `uls_factor` restore them.
    """

    names: tuple[str, ...]
    field: str
    supports: tuple[Support, ...]
    kind: str
    n_kn: float
    n_uls_kn: float
    m_knm: float
    m_cross_knm: float
    h_kn: float
    places: Places
    count: int
    length_m: float
    spacing_m: float  # to the nearest support
    span_m: float  # to the farthest neighbour
    section_m: tuple[float, float]  # across and along the main moment; a wall's is a metre by its thickness
    uplift_kn: float = 0.0  # a design value, in a load case of its own
    wall_kn_m: float = 0.0  # of a wall that passes over the foundation of a column
    opposed: bool = False  # the shear turns against the moment
    state: State = "service"
    combination: str | Phrase | None = None
    others: tuple["Load", ...] = ()
    shaken: tuple["Load", ...] = ()  # the stated seismic loads, which have checks of their own but load the body too
    members: tuple["Load", ...] = ()

    @property
    def is_wall(self) -> bool:
        return self.kind == "wall"

    @property
    def is_whole(self) -> bool:
        """Whether its foundation carries a whole structure, which then tilts and does not bend."""
        return self.kind in ("building", "tower")

    @cached_property
    def is_of_towers(self) -> bool:
        return all(support.kind == "tower" for support in self.supports)

    @property
    def combinations(self) -> tuple["Load", ...]:
        return (self, *self.others)

    @cached_property
    def least_kn(self) -> float:
        """The weight that can be relied on against heave, frost and water."""
        return min(load.n_kn for load in self.combinations if load.state != "accidental")

    @property
    def in_earthquake(self) -> tuple["Load", ...]:
        """What the body must resist then: the given loads, or else the estimated weight."""
        swing = 0.0 if self.shaken or self.is_whole else self.places.plan.seismic_swing
        if not swing:
            return self.shaken
        n_uls_kn = SEISMIC_WEIGHT_FACTOR * self.n_uls_kn + swing * self.n_kn
        return (replace(self, n_kn=n_uls_kn / LOAD_FACTOR, n_uls_kn=n_uls_kn, state="accidental", others=()),)

    @property
    def most_uls_kn(self) -> float:
        """On the body."""
        return max(load.n_uls_kn for load in (*self.combinations, *self.in_earthquake))

    @cached_property
    def is_eccentric(self) -> tuple[bool, bool]:
        """In the main plane and across it, in any combination."""
        loads = self.combinations
        return any(load.m_knm or load.h_kn for load in loads), any(load.m_cross_knm for load in loads)

    @cached_property
    def is_lifted(self) -> bool:
        return any(load.uplift_kn for load in self.combinations)

    @property
    def amount(self) -> float:
        """How many columns, or metres of wall, the building has."""
        return self.count * self.length_m if self.is_wall else self.count

    @property
    def uls_factor(self) -> float:
        """Turns a service moment or shear into a design one."""
        return max(LOAD_FACTOR, self.n_uls_kn / self.n_kn) if self.state == "service" else LOAD_FACTOR

    def moment_at_knm(self, depth_m: float) -> float:
        """The shear is taken at the ground surface."""
        return abs(self.m_knm - self.h_kn * depth_m) if self.opposed else self.m_knm + self.h_kn * depth_m
