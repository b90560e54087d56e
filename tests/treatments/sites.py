"""Sites on which the treatments are tried."""

from tests.support import COLUMN, LOESS, SAND, SOFT_CLAY, TOPSOIL, changed, consult_only, project

LIGHT = changed(COLUMN, n_kn=500)
LOOSE = {
    "name": "Loose sand", "soil": "medium_sand", "thickness_m": 5, "gamma_kn_m3": 16.0, "gamma_s_kn_m3": 26.6,
    "w": 0.1, "void_ratio": 0.82, "phi_deg": 28, "c_kpa": 0, "e_mpa": 9, "permeability_m_day": 12,
}  # fmt: skip
GRAVELLY = changed(LOOSE, soil="gravelly_sand", permeability_m_day=120)
OPEN_LOESS = changed(LOESS, permeability_m_day=0.6)
CURVE = [[50, 0.006], [100, 0.014], [200, 0.026], [300, 0.034], [600, 0.05]]
THICK_LOESS = changed(OPEN_LOESS, thickness_m=12.5, collapse={"p_sl_kpa": 80, "strain": CURVE})
CLAY = changed(SOFT_CLAY, thickness_m=5, permeability_m_day=0.001)
COVER = changed(SAND, name="Cover", thickness_m=2.5)


def bare(layers=(TOPSOIL, SAND), supports=(COLUMN,), building=None, **site):
    """With no floor load, as hand calculations and the manuals have it."""
    return project(layers, supports, {"floor_load_kpa": 0} | (building or {}), **site)


def on(*layers, only, supports=(LIGHT,), **site):
    """The layers lie between topsoil and good sand."""
    return consult_only(bare((TOPSOIL, *layers, SAND), supports, **site), *only.split())
