"""Changes to a project that may turn a verdict: each is a series of ever larger steps."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from calculators.formulas.numeric import steps
from kb.schema.base import Model
from kb.schema.layer import Layer
from kb.schema.project import Project
from kb.text import Phrase, say

M = TypeVar("M", bound=Model)
_FORCES = ("n_kn", "n_uls_kn", "m_knm", "m_cross_knm", "h_kn", "uplift_kn")
_BELTED = {"rc_frame": "rc_frame_belted", "steel_frame": "steel_frame_belted", "brick": "brick_reinforced"}


@dataclass(frozen=True)
class Lever:
    values: Sequence[float]
    apply: Callable[[float], Project]
    describe: Callable[[float], Phrase]


def _with(model: M, **changes: Any) -> M:
    return model.model_copy(update=changes)


def _once(changed: Project, phrase: Phrase) -> Lever:
    return Lever((0,), lambda _: changed, lambda _: phrase)


def _load(project: Project, easing: bool) -> Lever:
    heaviest = max(project.supports, key=lambda support: support.n_kn)
    name = heaviest.name or f"№{project.supports.index(heaviest) + 1}"
    step = 10.0 ** (len(str(int(heaviest.n_kn))) - 3) if heaviest.n_kn >= 100 else 0.5
    nearest = int(heaviest.n_kn / step)
    counts = range(nearest - 1, nearest // 20, -1) if easing else range(nearest + 1, 5 * nearest)

    def apply(n_kn: float) -> Project:
        factor = n_kn / heaviest.n_kn

        def scaled(model: M) -> M:
            return _with(model, **{key: factor * getattr(model, key) for key in _FORCES if getattr(model, key, 0)})

        supports = tuple(
            _with(scaled(support), combinations=tuple(map(scaled, support.combinations)))
            for support in project.supports
        )
        return _with(project, supports=supports)

    def describe(n_kn: float) -> Phrase:
        unit = say("unit.kN/m" if heaviest.kind == "wall" else "unit.kN")
        change = 100 * abs(n_kn / heaviest.n_kn - 1)
        return say("flip.lighter" if easing else "flip.heavier", support=name, value=n_kn, unit=unit, change=change)

    return Lever([count * step for count in counts], apply, describe)


def _stiffness(project: Project, easing: bool) -> Lever:
    def scaled(layers: Sequence[Layer], factor: float) -> tuple[Layer, ...]:
        return tuple(_with(layer, e_mpa=layer.e_mpa * factor) if layer.e_mpa else layer for layer in layers)

    def apply(factor: float) -> Project:
        site = project.site
        holes = tuple(_with(hole, layers=scaled(hole.layers, factor)) for hole in site.boreholes)
        return _with(project, site=_with(site, layers=scaled(site.layers, factor), boreholes=holes))

    factors = steps(1.05, 3, 0.05) if easing else steps(0.3, 0.95, 0.05)[::-1]
    message = "flip.stiffer" if easing else "flip.softer"
    return Lever(factors, apply, lambda factor: say(message, change=100 * abs(factor - 1)))


def _water(project: Project, depth_m: float, easing: bool) -> Lever:
    depths = steps(depth_m + 0.5, depth_m + 10, 0.5) if easing else steps(0, depth_m - 0.25, 0.5)[::-1]
    return Lever(
        depths,
        lambda value: _with(project, site=_with(project.site, groundwater_depth_m=value)),
        lambda value: say("flip.drier" if easing else "flip.wetter", value=value),
    )


def levers(project: Project, easing: bool) -> Iterator[Lever]:
    """With `easing`, changes that could save a variant; without, those that could sink it."""
    site, building = project.site, project.building
    yield _load(project, easing)
    yield _stiffness(project, easing)
    if site.groundwater_depth_m is not None:
        yield _water(project, site.groundwater_depth_m, easing)
    if (site.wetting == "possible") == easing:
        wetting = "excluded" if easing else "possible"
        yield _once(_with(project, site=_with(site, wetting=wetting)), say(f"flip.wetting_{wetting}"))
    if not easing:
        return
    if building.structure in _BELTED:
        yield _once(_with(project, building=_with(building, structure=_BELTED[building.structure])), say("flip.belts"))
    if building.basement_depth_m:
        yield _once(_with(project, building=_with(building, basement_depth_m=0.0)), say("flip.no_basement"))
    if project.exclude:
        yield _once(_with(project, exclude=()), say("flip.not_excluded"))
    if any(support.trial for support in project.supports):
        free = tuple(_with(support, trial={}) for support in project.supports)
        yield _once(_with(project, supports=free), say("flip.free_size"))
