"""How each soil is shown in a section."""

from typing import NamedTuple


class Hatch(NamedTuple):
    """`path` repeats every 12 pixels; `cad` is a standard pattern, with its scale on paper."""

    colour: str
    path: str
    cad: tuple[str, float]
    ink: str = "#a39880"


_CROSSED = "M0 0L12 12M0 12L12 0"
_SAND = Hatch("#f7ecc6", "M3 3h.5M9 9h.5M9 4h.1", ("DOTS", 1.2))
_SOILS = {
    "topsoil": Hatch("#cfc6b0", "M3 2v4M9 7v4", ("GRASS", 0.1)),
    "fill": Hatch("#e2dedb", _CROSSED, ("ANSI37", 0.8)),
    "rock": Hatch("#d5d8dd", "M0 .5h12M0 6.5h12M3 0v6M9 6v6", ("BRICK", 0.3)),
    "coarse": Hatch("#ebe2cc", "M2 5l2-3 2 3zM7 11l2-3 2 3z", ("GRAVEL", 0.3)),
    "sandy_loam": Hatch("#f1e2c4", "M2 10L7 5M10 10h.5", ("ANSI33", 0.8)),
    "loam": Hatch("#ead5b7", "M0 12L12 0", ("ANSI31", 0.9)),
    "clay": Hatch("#dcc0ad", "M0 3h12M0 9h12", ("LINE", 0.6)),
    "peat": Hatch("#bfae98", "M1 4h6M4 1v3M6 10h5", ("NET", 0.7)),
    "mud": Hatch("#c9cfc4", "M0 6q3-4 6 0t6 0", ("MUDST", 0.3)),
    "sapropel": Hatch("#bcc4ae", "M0 6q3-4 6 0t6 0", ("MUDST", 0.3)),
}
TREATED = Hatch("#d6eef0", _CROSSED, ("ANSI37", 0.6), "#7fb6bb")


def soil_hatch(soil: str) -> Hatch:
    return _SOILS.get(soil, _SAND)
