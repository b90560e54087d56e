"""How unevenly the building settles: between neighbours, between boreholes, and as a whole (7.6.5, 7.8.3, annex И)."""

from collections.abc import Iterator, Sequence

import numpy as np

from calculators.formulas.numeric import Array
from calculators.foundations.common.deformation import greatest_tilt
from calculators.model.boreholes import are_located, boreholes_of
from calculators.model.case import Case
from calculators.model.compression import Compression
from calculators.model.design import Trial
from calculators.model.layout import USUAL_SPACING_M
from calculators.model.records import BLANK, Check, Sheet
from calculators.model.remarks import Missing
from calculators.model.stresses import Field

_BEND_SHARES = {"sagging": 0.5, "hogging": 0.25}  # of the limit of differential settlement (note 1 to annex И)
_LIGHT_FLOOR_KPA = 10.0
Blamed = Iterator[tuple[Check, Trial]]


def _in_each_borehole_cm(trials: Sequence[Trial]) -> Array:
    """Boreholes by spots of the plan."""
    found = np.zeros((len(trials[0].elsewhere), len(trials[0].case.plan)))
    for trial in trials:
        spots = slice(None) if trial.mark.kind == "building" else trial.mark.places.spots
        for row, there in zip(found, trial.elsewhere, strict=True):
            row[spots] = there.settled_cm
    return found


def _between_boreholes_cm(trials: Sequence[Trial], each_cm: Array) -> Array:
    case = trials[0].case
    return np.asarray((case.once(boreholes_of, case).weights * each_cm.T).sum(axis=1))


def settlements_cm(trials: Sequence[Trial]) -> Array:
    """At every spot, with all its parts: between the boreholes where they are located, and else in the worst."""
    each_cm = _in_each_borehole_cm(trials)
    for trial in trials:
        spots = slice(None) if trial.mark.kind == "building" else trial.mark.places.spots
        for row, there in zip(each_cm, trial.elsewhere, strict=True):
            row[spots] += sum(max(0.0, part.value_cm) for key, part in there.added.items() if key != "past")
    return _between_boreholes_cm(trials, each_cm) if are_located(trials[0].case.project) else each_cm.max(axis=0)


def _surfaces_cm(trials: Sequence[Trial]) -> Array:
    """As if this borehole's ground lay under every support, and as the ground changes between boreholes.

    Both under the greatest loads and under each service combination that leaves some supports lighter; the first also
    with a heavy floor empty.
    """
    if needs := tuple(need for trial in trials for there in trial.elsewhere for need in there.compression.needs):
        raise Missing(*needs)
    each_cm = _in_each_borehole_cm(trials)
    full_cm = np.stack([each_cm[trials[0].case.number_of_borehole], _between_boreholes_cm(trials, each_cm)])
    if trials[0].mark.kind == "building":
        return full_cm
    case = trials[0].case
    rows = [full_cm, *(_lightened_cm(trials, full_cm, shares) for shares in case.once(_lighter_shares, case))]
    if case.floor_kpa > _LIGHT_FLOOR_KPA and not (case.project.building.existing or trials[0].placement.on_piles):
        rows.append(_with_floor_empty_cm(trials))
    return np.concatenate(rows)


def _with_floor_empty_cm(trials: Sequence[Trial]) -> Array:
    """A load on the floor deepens every zone, and so may even out what an empty floor leaves uneven."""
    loaded, found = trials[0].field, np.zeros((1, len(trials[0].case.plan)))
    field = Field(loaded.bases, loaded.setting._replace(floor_kpa=0.0))
    for trial in trials:
        places, least_m = trial.mark.places, max(trial.least_zone_m, trial.placement.settings["zone_bottom_m"])
        stresses = field.under(places, trial.footprint.depth_m)
        each_cm = Compression(trial.ground, trial.footprint, stresses, least_m).each_cm
        found[0, places.spots] = each_cm[places.verticals[1]]
    return found


def _lighter_shares(case: Case) -> list[Array]:
    """For each service combination, the share of its greatest load that the support at every spot then has."""
    supports, found = case.marks.supports, {}
    named = (each.combination for load in supports for each in load.combinations if each.state == "service")
    for name in filter(None, dict.fromkeys(named)):
        shares = np.ones(len(case.plan))
        for load in supports:
            own = (each.n_kn for each in load.combinations if (each.combination, each.state) == (name, "service"))
            shares[load.places.spots] = next(own, load.supports[0].n_kn) / load.n_kn
        if np.ptp(shares) > 1e-9:
            found[shares.tobytes()] = shares
    return list(found.values())


def _lightened_cm(trials: Sequence[Trial], full_cm: Array, shares: Array) -> Array:
    """In proportion to the load; what a pile group settles beyond its own part follows the mean load (practice)."""
    own_cm = full_cm.copy()
    for trial in (trial for trial in trials if trial.placement.on_piles):
        spots = trial.mark.places.spots
        own_cm[:, spots] = np.minimum(own_cm[:, spots], trial.alone.settlement_cm)
    return np.asarray(own_cm * shares + (full_cm - own_cm) * shares.mean())


def _plane(trial: Trial, surfaces_cm: Array) -> tuple[Array, Array]:
    """The slopes along x and y of the plane that fits each row best, and the rows less those planes."""
    xy = trial.case.plan.xy - trial.case.plan.xy.mean(axis=0)
    slopes = surfaces_cm @ np.linalg.pinv(xy, rcond=1e-6).T
    return slopes / 100, surfaces_cm - slopes @ xy.T


def _owner(trials: Sequence[Trial], spot: int) -> tuple[Trial, str]:
    """The foundation at a spot of the plan, and the name of the support there."""
    load = next(load for load in trials[0].case.loads if spot in load.places.spots)
    trial = next((trial for trial in trials if trial.mark.field == load.field), trials[0])
    return trial, load.places.names[load.places.spots.tolist().index(spot)]


def steepest(trials: Sequence[Trial], sheet: Sheet = BLANK) -> tuple[float, Trial, dict[str, object]]:
    """The greatest slope between two neighbours, and the one that settles more. A slab's tilt is no part of it."""
    surfaces_cm, (first, second, distance_m) = _surfaces_cm(trials), trials[0].case.plan.neighbours
    if not len(first):
        return 0.0, trials[0], {}
    if trials[0].mark.kind == "building":
        surfaces_cm = _plane(trials[0], surfaces_cm)[1]
    slopes = (surfaces_cm[:, first] - surfaces_cm[:, second]) / (100 * distance_m)
    row, pair = np.unravel_index(np.abs(slopes).round(12).argmax(), slopes.shape)
    lower, higher = sorted((int(first[pair]), int(second[pair])), key=lambda spot: -surfaces_cm[row, spot])
    value = round(abs(float(slopes[row, pair])), 12)
    s_1, s_2 = float(surfaces_cm[row, lower]), float(surfaces_cm[row, higher])
    if value:
        sheet.note("differential_settlement", value, s_1=s_1, s_2=s_2, L=float(distance_m[pair]))
    details = {"other": _owner(trials, higher)[1], "own_cm": s_1, "other_cm": s_2, "distance": float(distance_m[pair])}
    return value, _owner(trials, lower)[0], details


def differential(trials: Sequence[Trial], sheet: Sheet) -> Blamed:
    if (limit := trials[0].case.limits.known().differential) is not None:
        value, trial, details = steepest(trials, sheet)
        if details and (value or trial.mark.kind != "building"):
            yield Check("differential_settlement", value, limit, details), trial


def bending(trials: Sequence[Trial], sheet: Sheet) -> Blamed:
    """Sagging and hogging, along every stretch of every wall or row."""
    case = trials[0].case
    limits, (first, middle, last, share, length_m) = case.limits.known(), case.plan.bends
    if not (limits.bends and limits.differential and len(first)):
        return
    surfaces_cm = _surfaces_cm(trials)
    sags_cm = surfaces_cm[:, middle] - surfaces_cm[:, first] * (1 - share) - surfaces_cm[:, last] * share
    for (key, limit_share), sign in zip(_BEND_SHARES.items(), (1, -1), strict=True):
        ratios = (sign * sags_cm / (100 * length_m)).round(12)
        row, bend = np.unravel_index(ratios.argmax(), ratios.shape)
        if (value := float(ratios[row, bend])) > 0:
            lowest = max((int(spots[bend]) for spots in (first, middle, last)), key=lambda spot: surfaces_cm[row, spot])
            f_cm, span_m = abs(float(sags_cm[row, bend])), float(length_m[bend])
            sheet.note(key, value, f=f_cm, L=span_m)
            check = Check(key, value, limit_share * limits.differential, {"f_cm": f_cm, "length": span_m})
            yield check, _owner(trials, lowest)[0]


def building_tilt(trials: Sequence[Trial], sheet: Sheet) -> Blamed:
    """Of a building on separate foundations: the slope of the plane through their settlements."""
    limit = trials[0].case.limits.known().tilt
    if limit is not None and trials[0].mark.kind != "building" and len(trials[0].case.plan) > 1:
        surfaces_cm = _surfaces_cm(trials)
        i_x, i_y = max(_plane(trials[0], surfaces_cm)[0].round(12).tolist(), key=lambda pair: np.hypot(*pair))
        if value := float(np.hypot(i_x, i_y)):
            sheet.note("building_tilt", value, i_x=abs(i_x), i_y=abs(i_y))
            yield Check("building_tilt", value, limit), _owner(trials, int(surfaces_cm.max(axis=0).argmax()))[0]


def uneven_ground(trials: Sequence[Trial], sheet: Sheet) -> Blamed:
    """Against the same foundation at a stiffer borehole. A slab or a tower tilts by that, and by its moments too."""
    case = trials[0].case
    limits, distances_m = case.limits.known(), case.once(boreholes_of, case).distances_m[case.number_of_borehole]
    _surfaces_cm(trials)
    found = []
    for trial in trials:
        if limit := (limits.tilt if trial.mark.is_whole else None) or limits.differential or limits.tilt:
            own_cm = float(trial.settled_cm.max())
            spot = int(trial.settled_cm.argmax())  # a slab that does not bend has one figure for all its spots
            others_cm = np.array([there.settled_cm[spot % len(there.settled_cm)] for there in trial.elsewhere])
            stiffest = int(((own_cm - others_cm) / distances_m).argmax())
            other_cm, distance_m = float(others_cm[stiffest]), float(distances_m[stiffest])
            slope = max(0.0, own_cm - other_cm) / 100 / distance_m
            leaning = greatest_tilt(trial) if trial.mark.is_whole else 0.0
            details = {"own_cm": own_cm, "other_cm": other_cm, "distance": distance_m, "leaning": leaning}
            check = Check(
                "uneven_ground", slope + leaning, limit, details | {"other": trial.elsewhere[stiffest].case.borehole}
            )
            found.append((check, trial, details))
    if found:
        check, trial, details = max(found, key=lambda entry: entry[0].ratio)
        inputs = {
            "s_1": details["own_cm"],
            "s_2": details["other_cm"],
            "L": details["distance"],
            "i_0": details["leaning"],
        }
        bay_m = min(trial.mark.spacing_m, USUAL_SPACING_M) if trial.mark.is_wall else trial.mark.spacing_m
        if check.value and not trial.mark.is_whole and details["distance"] > 1.5 * bay_m:
            difference_m = (details["own_cm"] - details["other_cm"]) / 100
            trial.facts["variant.transition_m"] = round(difference_m / check.limit, 6)
            trial.facts["variant.transition_bays"] = round(difference_m / check.limit / bay_m, 6)
            trial.facts["variant.settlement_contrast"] = round(details["own_cm"] / max(details["other_cm"], 0.01), 6)
        if check.value:
            sheet.note("slope_between_boreholes", check.value, (), None, **inputs)
        yield check, trial


def movement_ratio(trial: Trial, movement_cm: float) -> float:
    """Over the limit of annex И, where one support or one side of a slab moves and the next does not."""
    limits, whole = trial.case.limits.known(), trial.mark.is_whole
    limit = (limits.tilt if whole else None) or limits.differential or limits.tilt or np.inf
    return movement_cm / 100 / (trial.footprint.b_m if whole else trial.mark.spacing_m) / limit
