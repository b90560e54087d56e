"""Sites on peat and fill whose numbers are easy to follow by hand."""

import math

from tests.conditions.asking import consult
from tests.support import COLUMN, changed, project

CRUST = {
    "name": "Crust", "soil": "medium_sand", "thickness_m": 3, "gamma_kn_m3": 18, "void_ratio": 0.6,
    "phi_deg": 35, "c_kpa": 1, "e_mpa": 30,
}  # fmt: skip
DEEP_SAND = changed(CRUST, name="Sand", thickness_m=40, gamma_kn_m3=20)
BARE_PEAT = {"name": "Peat", "soil": "peat", "thickness_m": 2}
PEAT = BARE_PEAT | {"gamma_kn_m3": 11, "phi_deg": 14, "c_kpa": 20, "e_mpa": 1, "c_u_kpa": 30, "c_v_m2_year": 0.5}
BARE_FILL = {"name": "Fill", "soil": "fill", "thickness_m": 1.2}
PAD = {"b_m": 2, "l_m": 2, "depth_m": 1}
PILE = {"side_m": 0.3, "cap_depth_m": 1, "tip_depth_m": 12}


def fill(kind="spoil", material="clayey", age_years=1, **changes):
    values = {"thickness_m": 5, "gamma_kn_m3": 17, "phi_deg": 20, "c_kpa": 20, "e_mpa": 10}
    described = changed({}, kind=kind, material=material, age_years=age_years)
    return changed(BARE_FILL | values | {"fill": described}, **changes)


def tried(layers, trial=None, n_kn=400, support=None, **site):
    """One lone column, with a 2 m pad and a 12 m pile unless other sizes are given."""
    column = changed(COLUMN, n_kn=n_kn, count=1, trial=trial or {"pad": PAD, "driven_pile": PILE}) | (support or {})
    return consult(project(layers, [column], **site))


def centre_share(z_m, b_m=2, l_m=2):
    """Boussinesq's stress under the centre of a rectangle, from four of its quarters."""
    x, y = b_m / 2, l_m / 2
    r = math.sqrt(x * x + y * y + z_m * z_m)
    return 2 / math.pi * (math.atan2(x * y, z_m * r) + x * y * z_m / r * (1 / (x * x + z_m**2) + 1 / (y * y + z_m**2)))


def worked(result, wanted):
    """The ids of a variant's workings."""
    entry = next(entry for entry in result["variants"] if entry["id"] == wanted)
    return {working["id"] for support in entry["supports"] for working in support["workings"]}
