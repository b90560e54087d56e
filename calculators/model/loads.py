"""The loads that one foundation carries."""

from dataclasses import dataclass
from functools import cached_property

from kb.schema.building import Building
from kb.schema.support import Support

LOAD_FACTOR = 1.2
USUAL_SPACING_M = 6.0


@dataclass(frozen=True, eq=False)
class Load:
    """Service loads at the top of the foundation, per metre for a wall. `m_knm` and `h_kn` act in one plane.

    `supports` are those of the project that it stands for: one, or all of them on a raft.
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
    count: int
    length_m: float
    spacing_m: float
    uplift_kn: float = 0.0  # a design value, in a load case of its own

    @property
    def is_wall(self) -> bool:
        return self.kind == "wall"

    @cached_property
    def is_of_towers(self) -> bool:
        return all(support.kind == "tower" for support in self.supports)

    @property
    def amount(self) -> float:
        """How many columns, or metres of wall, the building has."""
        return self.count * self.length_m if self.is_wall else self.count

    @property
    def uls_factor(self) -> float:
        """Turns a service moment or shear into a design one."""
        return max(LOAD_FACTOR, self.n_uls_kn / self.n_kn)

    def moment_at_knm(self, depth_m: float) -> float:
        """The shear is taken at the ground surface, and always adds to the moment."""
        return self.m_knm + self.h_kn * depth_m


def load_of(support: Support, index: int, building: Building) -> Load:
    stands_alone = support.kind == "tower" and support.count == 1
    return Load(
        names=(support.name or f"№{index + 1}",),
        field=f"supports[{index}]",
        supports=(support,),
        kind=support.kind,
        n_kn=support.n_kn,
        n_uls_kn=support.n_uls_kn or LOAD_FACTOR * support.n_kn,
        m_knm=abs(support.m_knm),
        m_cross_knm=abs(support.m_cross_knm),
        h_kn=abs(support.h_kn),
        uplift_kn=support.uplift_kn,
        count=support.count,
        length_m=support.length_m or building.length_m or USUAL_SPACING_M,
        spacing_m=support.spacing_m or (1000.0 if stands_alone else USUAL_SPACING_M),
    )
