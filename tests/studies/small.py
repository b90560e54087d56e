"""Projects that consult quickly, and whose verdicts can be told by hand."""

import osnova
from kb.base import knowledge
from tests.support import COLUMN, LOAM, changed, project

# A 2 × 2 m pad at 1.5 m on LOAM. By Е.1 with table Е.8 for 20° and γc1 = 1.2 (I_L = 0.31), γc2 = 1, k = 1:
# R = 1.2 (0.51 × 2 × 19.5 + 3.06 × 1.5 × 19.5 + 5.66 c), against p = N / 4 + 20 × 1.5.
PAD = {"pad": {"b_m": 2, "l_m": 2, "depth_m": 1.5}}


def largest_load_kn(c_kpa):
    return 4 * (1.2 * (0.51 * 2 * 19.5 + 3.06 * 1.5 * 19.5 + 5.66 * c_kpa) - 30)


def small(n_kn=800, keep=("pad",), **keys):
    """One given pad on loam; the rest of the catalogue is excluded, except `keep`."""
    pack = knowledge().pack
    exclude = [key for key in (*pack.foundations, *pack.treatments) if key not in keep]
    data = project([changed(LOAM, e_mpa=40)], [changed(COLUMN, n_kn=n_kn, trial=PAD)], {"floor_load_kpa": 0})
    return data | {"exclude": exclude} | keys


def consulted(data, **options):
    return osnova.consult(osnova.load(data), matcher="builtin", **options)
