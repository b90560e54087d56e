"""The figures that a calculation starts from, under the symbols of the glossary: loads, sizes, soils and limits."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from calculators.formulas.bearing import IMPORTANCE_FACTORS
from calculators.formulas.concrete import UNIT_WEIGHT
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT
from calculators.foundations.piles.group import PileGroup
from calculators.foundations.shallow.footing import Footing
from calculators.model.case import Case
from calculators.model.design import Trial
from calculators.model.ground import Ground
from calculators.model.remarks import Missing
from kb.schema.base import Model

Known = dict[str, list[float]]
IMPROVED = ":improved"  # marks the values that a treatment is to give the soil
_Found = Iterator[tuple[str, object]]
_OF_SOILS = {
    "gamma_kn_m3": ("gamma", "gamma_II", "gamma_II_prime", "gamma_I"), "gamma_s_kn_m3": ("gamma_s",), "w": ("w",),
    "w_l": ("w_L",), "w_p": ("w_P",), "void_ratio": ("e",), "phi_deg": ("phi_II", "phi_mt"), "c_kpa": ("c_II",),
    "e_mpa": ("E",),
}  # fmt: skip
_OF_LOADS = {
    "n_kn": "N_II", "n_uls_kn": "N_I", "m_knm": "M_II", "m_cross_knm": "M_y_II", "h_kn": "H_II", "uplift_kn": "F_I",
    "uls_factor": "gamma_fm", "wall_kn_m": "N_w",
}  # fmt: skip
_OF_SIZES = {
    "b_m": "b", "l_m": "l", "depth_m": "d", "cap_depth_m": "d", "tip_depth_m": "z_p", "side_m": "d_p",
    "diameter_m": "d_p", "outer_m": "D", "base_diameter_m": "D_b", "cap_b_m": "b_c", "cap_l_m": "l_c", "rows": "n_r",
    "step_m": "a_p", "treated_m": "h_s", "old_b_m": "b_0", "old_l_m": "l_0",
}  # fmt: skip


def known(case: Case, trial: Trial | None) -> Known:
    """A symbol has one value for each layer or combination. `given` and `size` hold all the figures of their kind."""
    found: Known = {}
    for name, value in (*_of_site(case), *(_of_trial(trial) if trial else ())):
        if isinstance(value, int | float) and not isinstance(value, bool) and value not in found.setdefault(name, []):
            found[name].append(float(value))
    return found


def _numbers(value: object) -> Iterator[object]:
    if isinstance(value, Model):
        value = tuple(each for _, each in value)
    if isinstance(value, tuple):
        yield from (number for each in value for number in _numbers(each))
    else:
        yield value


def _of_soils(grounds: Iterable[Ground]) -> _Found:
    for stratum in (stratum for ground in grounds for stratum in ground.strata):
        for key, names in _OF_SOILS.items():
            value = getattr(stratum, key) if hasattr(stratum, key) else getattr(stratum.layer, key)
            yield from ((name + IMPROVED * stratum.improved, value) for name in names)


def _of_site(case: Case) -> _Found:
    building = case.project.building
    yield from _of_soils((case.works, case.situations.wetted()))
    yield from (("given", number) for number in _numbers((case.project.site, building)))
    yield from (
        ("q_f", case.floor_kpa),
        ("gamma_mt", MEAN_UNIT_WEIGHT),
        ("gamma_b", UNIT_WEIGHT),
        ("gamma_w", GAMMA_WATER),
        ("h_b", case.basement_m),
    )
    yield from (("gamma_n", IMPORTANCE_FACTORS[building.consequence_class]), ("H_b", building.height_m))
    yield from (("L_b", case.plan.size_m[0]), ("B_b", case.plan.size_m[1]), ("d_w", case.ground.water_m))
    for load in (load for mark in case.loads for load in mark.combinations):
        yield from ((name, getattr(load, key)) for key, name in _OF_LOADS.items())


def _of_trial(trial: Trial) -> _Found:
    yield from _of_soils([trial.ground])
    for load in trial.mark.combinations:
        yield from ((name, getattr(load, key)) for key, name in _OF_LOADS.items())
    sizes, body = trial.design(), trial.body
    yield from ((name, sizes.get(key)) for key, name in _OF_SIZES.items())
    yield from (
        ("size", size) for size in (*sizes.values(), *(side for step in body.steps for side in step), *trial.room_m)
    )
    yield from (("h_f", body.thickness_m), ("h_f", body.steps[0].height_m), ("d_in", trial.buried_m))
    yield from (("V_f", body.volume_m3(trial.buried_m)), ("k_out", trial.mark.places.outside))
    for across_m, along_m, *_ in (body.stem_m, *body.steps[1:]):
        yield from (("b_st", across_m), ("l_st", along_m))
    yield "z_s", trial.placement.underside_m + sizes.get("treated_m", 0.0)
    with suppress(Missing):
        yield "sigma_zg_0", trial.ground.effective_kpa(trial.placement.level_m)
    if isinstance(trial, Footing):
        yield from (("F_v", load.n_uls_kn + trial.design_weight_kn) for load in trial.mark.combinations)
        yield from (("p_d", pressure_kpa) for pressure_kpa in trial.design_pressures_kpa())
        yield from (("A", trial.area_m2), ("l", trial.l_m), ("G", trial.weight_kpa * trial.area_m2))
        yield from (
            ("M", moment_knm) for load in trial.mark.combinations for moment_knm in trial.under(load).moments_knm
        )
    if isinstance(trial, PileGroup):
        pile = trial.pile
        yield "N_p_d", trial.design_force_kn
        yield from (
            ("n", trial.count),
            ("A_c", trial.cap_area_m2),
            ("G_c", trial.cap_weight_kn),
            ("G_p", trial.pile_weight_kn),
        )
        yield from (("L_p", pile.length_m), ("A_p", pile.area_m2), ("d_p", pile.width_m), ("k_M", trial.levers[0]))
        yield from (
            ("k_My", trial.levers[1]),
            ("l_g", trial.outline_m[0]),
            ("b_g", trial.outline_m[1]),
            ("u", pile.perimeter_m),
        )
        yield from (
            ("M", moment_knm) for load in trial.mark.combinations for moment_knm in trial.under(load).moments_knm()
        )
