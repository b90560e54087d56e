"""The ground scheme of Shvets et al. 2012, 9.1, and what its table 9.1 recommends. Advice only."""

from itertools import groupby

from calculators.model.case import Case
from calculators.model.records import Facts, Sheet
from calculators.model.stratum import Stratum
from kb.base import Variant
from kb.norm_tables import rows
from kb.schema.soil_values import ORGANIC

_DEPTH_OF_INTEREST_M = 15.0
_THIN_M = 1.5  # a weak cover this thin is simply dug through
_COLUMNS = {"raft": "slab", "ring": "slab", "asymmetric_pad": "pad"}


def _category(stratum: Stratum) -> str:
    liquidity = stratum.liquidity_index
    if stratum.soil in (*ORGANIC, "fill", "topsoil") or stratum.marks & {"collapsible", "organic"}:
        return "weak"
    if stratum.density == "loose" or (liquidity or 0) > 1 or (stratum.e_mpa or 5) < 5:
        return "weak"
    dense = (
        stratum.soil in ("rock", "coarse")
        or stratum.density == "dense"
        or (liquidity is not None and liquidity <= 0.25)
    )
    return "dense" if dense else "fit"


def ground_scheme(case: Case, sheet: Sheet) -> Facts:
    from_m = max(_THIN_M, case.basement_m)
    order = [
        key for key, _ in groupby(_category(part) for _, _, part in case.ground.between(from_m, _DEPTH_OF_INTEREST_M))
    ]
    if not order:
        return {}
    if "weak" not in order:
        scheme = "III" if "dense" in order else "I"
    elif order.count("weak") > 1 or order == ["weak"]:
        scheme = "VI"
    elif order[0] == "weak":
        scheme = "V" if order[1] == "dense" else "IV"
    else:
        scheme = "II"
    return {"ground.scheme": f"scheme_{scheme}"}


def recommended(case: Case, variant: Variant) -> bool | None:
    """For the kind of the heaviest support; None where the table has no such column."""
    scheme = case.facts.get("ground.scheme")
    if not isinstance(scheme, str):
        return None
    kind = max(case.loads, key=lambda load: load.n_kn * load.amount).kind
    row = rows("recommended_foundations", support=kind, scheme=scheme.removeprefix("scheme_"))[0]
    column = "treated" if variant.treatment else _COLUMNS.get(variant.foundation_id, variant.foundation_id)
    return bool(row[column]) if column in row else None
