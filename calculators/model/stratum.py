"""One stratum of the ground, with its indices worked out."""

from dataclasses import dataclass

from calculators.model.remarks import Missing, Remark
from kb.schema.layer import Layer
from kb.schema.soil_values import CLAYEY, SANDS
from kb.text import Phrase, say


@dataclass(frozen=True, eq=False)
class Stratum:
    """A value of None is unknown; read it through `need`, which names what to find out.

    `fields` are the layers of the project that it stands for: equal neighbours are one stratum.
    `marks` are what the rules have recognised in it.
    """

    name: str | Phrase
    fields: tuple[str, ...]
    layer: Layer
    soil: str
    top_m: float
    bottom_m: float
    gamma_kn_m3: float | None = None
    gamma_buoyant_kn_m3: float | None = None
    void_ratio: float | None = None
    saturation: float | None = None
    liquidity_index: float | None = None
    plasticity_index: float | None = None
    density: str | None = None
    phi_deg: float | None = None
    c_kpa: float | None = None
    e_mpa: float | None = None
    poisson_ratio: float | None = None
    zone_ratio: float = 0.0  # its own sigma_zp / sigma_zg at the end of the compressible zone, if it has one
    strength_tested: bool = False
    aquiclude: bool = False
    wetted: bool = False
    keeps_modulus: bool = False  # wetted, but with its natural modulus
    improved: bool = False  # its values hold at saturation
    planned: bool = False  # fill that raises the site
    table_datum_m: float = 0.0  # from which the pile tables measure their depths
    marks: frozenset[str] = frozenset()

    @property
    def is_sand(self) -> bool:
        return self.soil in SANDS

    @property
    def is_clayey(self) -> bool:
        return self.soil in CLAYEY

    @property
    def thickness_m(self) -> float:
        return self.bottom_m - self.top_m

    def resembles(self, other: "Stratum") -> bool:
        """The same soil logged in parts, whose strengths differ by no more than a test's scatter."""
        same = (self.soil, self.marks, self.density) == (other.soil, other.marks, other.density)
        if not same or self.phi_deg is None or self.c_kpa is None or other.phi_deg is None or other.c_kpa is None:
            return False
        liquidity = abs((self.liquidity_index or 0.0) - (other.liquidity_index or 0.0))
        return (
            liquidity <= 0.05
            and abs(self.phi_deg - other.phi_deg) <= 0.5
            and abs(self.c_kpa - other.c_kpa) <= 0.05 * other.c_kpa
        )

    def but(self, **values: object) -> "Stratum":
        """A changed copy, made several times faster than by `dataclasses.replace`."""
        copy = object.__new__(Stratum)
        vars(copy).update(vars(self), **values)
        return copy

    def need(self, key: str) -> float:
        """A value of the stratum, or else of its layer in the file."""
        value: float | None = vars(self)[key] if key in vars(self) else getattr(self.layer, key)
        if value is None:
            raise Missing(*self.questions(key))
        return value

    def questions(self, key: str, message: str | None = None, **values: object) -> tuple[Remark, ...]:
        """Ask for a key of this layer; the wording is the message `need.<key>` unless another is named."""
        if self.wetted and (key in ("phi_deg", "c_kpa") or (key == "e_mpa" and not self.keeps_modulus)):
            key = "saturated"
        elif self.wetted and key == "liquidity_index":
            key = "w_l"
        text = say(message or f"need.{key}", layer=self.name, **values)
        return tuple(Remark(f"{field}.{key}", text) for field in self.fields)
