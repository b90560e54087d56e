"""Founding depth (DBN V.2.1-10-2009, 7.5.1 and annex Г; Shvets et al. 2012, 4.4; course manual B, 7.3)."""

from calculators.formulas.numeric import round_up, tan_deg

LEAST_DEPTH_M = 0.5
BELOW_FLOOR_M = 0.5
INTO_BEARING_LAYER_M = 0.3


def below_basement_m(basement_depth_m: float, clearance_m: float = BELOW_FLOOR_M) -> float:
    return basement_depth_m + clearance_m


def into_bearing_layer_m(unsuitable_m: float, embedment_m: float = INTO_BEARING_LAYER_M) -> float:
    return unsuitable_m + embedment_m


def allowed_step_m(distance_m: float, phi_deg: float, c_kpa: float, pressure_kpa: float) -> float:
    """The step between the bases of two neighbouring footings, formula (Г.2)."""
    return distance_m * (tan_deg(phi_deg) + c_kpa / pressure_kpa)


def socket_footing_height_m(column_embedment_m: float) -> float:
    """A precast column needs a 0.05 m gap and a 0.2 m bottom under it."""
    return column_embedment_m + 0.05 + 0.2


def modular_depth_m(required_m: float, top_depth_m: float = 0.0, module_m: float = 0.1) -> float:
    """The depth at which the footing's height is a whole number of modules; a top above ground is negative."""
    return round(top_depth_m + round_up(required_m - top_depth_m, module_m), 6)
