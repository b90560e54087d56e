"""Grounds and buildings that, crossed, exercise the whole catalogue."""

from tests.conditions.soft_sites import PEAT
from tests.support import COLUMN, LOAM, LOESS, SAND, SOFT_CLAY, TOPSOIL, WALL, changed, project
from tests.treatments.sites import CLAY, COVER, GRAVELLY, LOOSE, OPEN_LOESS, THICK_LOESS

DEEP_SAND = changed(SAND, thickness_m=60, e_mpa=45)
SWELLING = {
    "name": "Clay", "soil": "clay", "origin": "marine", "thickness_m": 3, "gamma_kn_m3": 20, "gamma_s_kn_m3": 27.4,
    "w": 0.27, "w_l": 0.54, "w_p": 0.24, "phi_deg": 18, "c_kpa": 50, "e_mpa": 22,
    "swelling": {"free_strain": 0.05, "p_sw_kpa": 200, "strain": [[100, 0.015]], "shrinkage": 0.005},
    "saturated": {"phi_deg": 12, "c_kpa": 28, "e_mpa": 10},
}  # fmt: skip
SINKHOLE = {"sinkhole_diameter_m": 3, "sinkhole_depth_m": 2, "top_m": 12, "bottom_m": 15}
GROUNDS = {
    "loam": ([changed(LOAM, thickness_m=50)], {}),
    "dry loam": ([changed(LOAM, w=0.19)], {"frost_heave": "none"}),
    "loess": ([OPEN_LOESS], {}),
    "thin loess": ([changed(LOESS, thickness_m=3.5), changed(LOAM, w=0.17, gamma_kn_m3=18.5)], {}),
    "thick loess": ([THICK_LOESS], {}),
    "loose sand": ([LOOSE], {}),
    "loose gravel": ([GRAVELLY], {}),
    "soft clay": ([CLAY], {}),
    "soft lens": ([COVER, changed(CLAY, thickness_m=2)], {}),
    "thick soft clay": ([SOFT_CLAY], {"groundwater_depth_m": 4}),
    "peat": ([changed(PEAT, thickness_m=1.5)], {}),
    "thick peat": ([changed(PEAT, thickness_m=9)], {}),
    "buried peat": ([COVER, changed(PEAT, thickness_m=1)], {}),
    "swelling": ([SWELLING], {}),
    "shaken": ([changed(LOAM, thickness_m=8)], {"seismic_intensity": 8, "microzoned_intensity": 8}),
    "karst": ([LOAM], {"karst": SINKHOLE}),
}
LIGHT, LIGHT_WALL = changed(COLUMN, n_kn=300), changed(WALL, n_kn=120)
BRICK, MONOLITHIC = {"structure": "brick"}, {"structure": "monolithic", "width_m": 18}
BELTED = {"structure": "rc_frame_belted"}
BUILDINGS = {
    "columns": ([LIGHT], {}),
    "walls": ([LIGHT_WALL], BRICK),
    "mixed": ([changed(LIGHT, count=5), changed(LIGHT_WALL, n_kn=80, length_m=96, spacing_m=None)], BELTED),
    "house": ([changed(WALL, n_kn=40)], BRICK | {"height_m": 6}),
    "tall": ([changed(COLUMN, n_kn=2500, count=28)], MONOLITHIC | {"height_m": 36}),
    "frames": ([changed(COLUMN, kind="thrust", n_kn=220, h_kn=80)], {"structure": "hinged"}),
    "chimney": (
        [{"kind": "tower", "n_kn": 4000, "m_knm": 2000}],
        {"structure": "chimney", "length_m": 9, "width_m": 9, "height_m": 40},
    ),
    "pylon": ([changed(LIGHT, uplift_kn=300, h_kn=20, count=4, spacing_m=7)], {}),
    "heavy columns": ([changed(COLUMN, n_kn=8000, count=15, spacing_m=9)], MONOLITHIC),
    "heavy walls": ([changed(WALL, n_kn=600)], MONOLITHIC),
}


def scenario(ground, building, overload=1, **changes):
    """The ground's layers lie between topsoil and good sand; `overload` multiplies every force."""
    (layers, site), (supports, frame) = GROUNDS[ground], BUILDINGS[building]
    forces = ("n_kn", "h_kn", "m_knm", "uplift_kn")
    supports = [part | {key: overload * part[key] for key in forces if key in part} for part in supports]
    return project([TOPSOIL, *layers, DEEP_SAND], supports, frame, **site | changes)
