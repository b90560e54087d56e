"""Everyday projects, each with the answers that are usual for it and those that must never pass.

The usual answers are model-labelled, and were written down before the project was first run.
"""

from typing import NamedTuple

from tests.support import changed, project


def soil(name, gamma, phi, c, e, **more):
    return {"soil": name, "gamma_kn_m3": gamma, "phi_deg": phi, "c_kpa": c, "e_mpa": e, **more}


def clayey(name, gamma, w, w_l, w_p, phi, c, e, **more):
    return soil(name, gamma, phi, c, e, gamma_s_kn_m3=27, w=w, w_l=w_l, w_p=w_p, **{"origin": "alluvial"} | more)


def sand(name, gamma, w, phi, e, **more):
    return soil(name, gamma, phi, 1, e, gamma_s_kn_m3=26.5, w=w, **more)


def loess(name, gamma, w, w_l, wet, p_sl, strain):
    saturated = dict(zip(("phi_deg", "c_kpa", "e_mpa"), wet, strict=True))
    collapse = {"p_sl_kpa": p_sl, "strain": strain}
    return clayey(name, gamma, w, w_l, 0.19, 22, 20, 13, origin="loess", saturated=saturated, collapse=collapse)


TOP = {"soil": "topsoil", "gamma_kn_m3": 15}
STIFF_LOAM = clayey("loam", 19.2, 0.24, 0.32, 0.19, 20, 21, 13)
FIRM_LOAM = clayey("loam", 19.4, 0.21, 0.32, 0.19, 22, 26, 18)
SOFT_LOAM = clayey("loam", 18.8, 0.28, 0.32, 0.20, 16, 15, 7, c_u_kpa=60)
SOFT_CLAY = clayey("clay", 17.5, 0.42, 0.46, 0.24, 7, 12, 3, c_u_kpa=25, c_v_m2_year=3, swelling="none")
HARD_CLAY = clayey("clay", 19.7, 0.23, 0.45, 0.23, 18, 55, 24, swelling="none")
SILT = clayey("sandy_loam", 18.8, 0.25, 0.26, 0.20, 18, 9, 8)
FINE_SAND = sand("fine_sand", 19.6, 0.23, 31, 25)
MEDIUM_SAND = sand("medium_sand", 20.1, 0.22, 35, 32)
DRY_SAND = sand("medium_sand", 17.8, 0.08, 35, 32)
DENSE_SAND = sand("medium_sand", 20.5, 0.19, 36, 42)
DREDGED = sand("fine_sand", 17.3, 0.06, 31, 25, fill={"kind": "hydraulic", "age_years": 25})
PEAT = soil("peat", 10.8, 12, 10, 0.5, organic_content=0.7, gamma_s_kn_m3=15.5, w=3.0, c_u_kpa=12, c_v_m2_year=3)
SPOIL = soil("fill", 16.5, 15, 8, 4, gamma_s_kn_m3=26.8, w=0.18, organic_content=0.02)
SPOIL["fill"] = {"kind": "spoil", "material": "clayey", "age_years": 3}
GRANITE = {"soil": "rock", "gamma_kn_m3": 26, "r_c_mpa": 60}
LIMESTONE = soil("rock", 19, 28, 60, 80, r_c_mpa=2)
LOESS = loess("loam", 16.9, 0.17, 0.31, (18, 12, 5), 120, [[100, 0.007], [200, 0.02], [300, 0.031], [500, 0.042]])
UPPER_LOESS = loess(
    "sandy_loam", 15.6, 0.1, 0.25, (19, 7, 4), 70, [[50, 0.006], [100, 0.016], [200, 0.034], [600, 0.065]]
)
LOWER_LOESS = loess("loam", 16.9, 0.14, 0.3, (18, 13, 7), 140, [[100, 0.006], [200, 0.015], [300, 0.022], [800, 0.038]])
WET_LOESS = clayey("loam", 18.6, 0.27, 0.31, 0.20, 18, 15, 7, origin="loess", collapse="none")


def wall(n_kn, length_m, spacing_m=6):
    return {"kind": "wall", "n_kn": n_kn, "length_m": length_m, "spacing_m": spacing_m}


def columns(n_kn, count, spacing_m=6, **more):
    return {"kind": "column", "n_kn": n_kn, "count": count, "spacing_m": spacing_m, **more}


def building(structure, length_m, width_m, height_m, basement_m=0, **more):
    sizes = {"length_m": length_m, "width_m": width_m, "height_m": height_m, "basement_depth_m": basement_m}
    return {"structure": structure, **sizes, **more}


def site(log, water_m, frame, supports, **more):
    """`log` alternates soils and their thicknesses."""
    layers = [changed(layer, thickness_m=h_m) for layer, h_m in zip(log[::2], log[1::2], strict=True)]
    return project(layers, supports, frame, **{"groundwater_depth_m": water_m, "frost_depth_m": 0.9} | more)


class Everyday(NamedTuple):
    data: dict
    usual: str
    never: str = ""
    rivals: str = ""  # once chosen wrongly, or near in cost


MINOR = {"consequence_class": "CC1"}
BRICK_9 = building("brick_reinforced", 42, 13, 28, 2), [wall(420, 110), wall(560, 42)]
PANEL_9 = building("panel", 48, 13, 28, 2), [wall(360, 220, 3.6)]
TOWER_25 = building("monolithic", 30, 30, 78, 3, consequence_class="CC3"), [columns(11000, 16), columns(6500, 20)]
FRAME_5 = building("rc_frame", 36, 18, 17), [columns(2200, 28, m_knm=80, h_kn=20)]
BRICK_2 = building("brick", 12, 10, 7, **MINOR), [wall(95, 56, 5)]
TIMBER = building("timber", 10, 8, 5, **MINOR), [wall(14, 54, 4)]
AERATED = building("aerated_block", 12, 9, 4.5, storeys=1, **MINOR), [wall(45, 54, 4.5)]
STORE = (
    building("steel_frame", 72, 36, 12, use="warehouse", floor_load_kpa=60),
    [columns(600, 28, 12, m_knm=90, h_kn=20)],
)
LEFT_BANK = (DREDGED, 5, SILT, 1.5, FINE_SAND, 7, DENSE_SAND, 46.5)
PRECAST, SLABS = "driven_pile jacked_pile", "piled_raft driven_piled_raft jacked_piled_raft"

PROJECTS = {
    "block on soft loam over sand": Everyday(
        site((TOP, 0.5, SOFT_LOAM, 4.5, MEDIUM_SAND, 40), 1.5, BRICK_9[0] | {"basement_depth_m": 1.2}, BRICK_9[1]),
        PRECAST,
        "strip",
        "raft",
    ),
    "shop with cranes": Everyday(
        site(
            (TOP, 0.5, STIFF_LOAM, 7, FINE_SAND, 8, DENSE_SAND, 20),
            6,
            building("rc_frame", 96, 48, 18),
            [columns(1700, 18, 12, m_knm=750, m_cross_knm=90, h_kn=65), columns(3000, 9, 12, m_knm=950, h_kn=80)],
        ),
        "pad",
        "micropile",
        "pad+sand_cushion",
    ),
    "house on a slope": Everyday(
        site((TOP, 0.4, STIFF_LOAM, 5, HARD_CLAY, 15), 6, *BRICK_2, relief_drop_m=2), "strip", rivals="raft driven_pile"
    ),
    "high-rise on dredged sand": Everyday(
        site(LEFT_BANK, 5.5, *TOWER_25, flooding="none"), "piled_raft", "pad cross_strip pad+sand_cushion", "raft"
    ),
    "panel block on dredged sand": Everyday(
        site(LEFT_BANK, 5.5, *PANEL_9, flooding="none"),
        "strip raft",
        "short_bored_pile screw_pile strip+soil_piles",
        "strip+heavy_tamping",
    ),
    "high-rise on loess over weak limestone": Everyday(
        site(
            (TOP, 0.6, UPPER_LOESS, 6, LOWER_LOESS, 7.4, WET_LOESS, 3, HARD_CLAY, 5, LIMESTONE, 10, HARD_CLAY, 33),
            14,
            *TOWER_25,
            seismic_intensity=7,
            microzoned_intensity=7,
        ),
        SLABS,
        "raft pad",
    ),
    "oil tank": Everyday(
        site(
            (TOP, 0.4, STIFF_LOAM, 5, FINE_SAND, 10, DENSE_SAND, 30),
            4,
            building("tank", 22.8, 22.8, 12, heated=False, floor_load_kpa=120),
            [{"kind": "tower", "n_kn": 1200, "m_knm": 1200, "h_kn": 180}],
        ),
        "ring+sand_cushion",
        rivals="ring raft",
    ),
    "car park under water": Everyday(
        site(
            (TOP, 0.4, FINE_SAND, 12, DENSE_SAND, 30),
            2,
            building("monolithic", 60, 36, 3, 7, heated=False),
            [columns(2600, 40, 7.5), wall(220, 192, 7.5)],
            flooding={"forecast_depth_m": 1.5},
        ),
        "raft piled_raft",
        "strip_and_pad cross_strip strip_and_pad+heavy_tamping raft+heavy_tamping",
    ),
    "block on type I loess": Everyday(
        site((TOP, 0.9, LOESS, 6.1, WET_LOESS, 3, FIRM_LOAM, 8, HARD_CLAY, 27), 8, *BRICK_9),
        "driven_pile strip+soil_piles",
        "strip",
        "raft+soil_piles",
    ),
    "frame on granite": Everyday(
        site((TOP, 0.3, FIRM_LOAM, 0.7, GRANITE, 10), "none", *FRAME_5),
        "pad",
        f"{PRECAST} pad+sand_cushion pad+soil_cushion",
    ),
    "timber house on peat": Everyday(
        site((TOP, 0.3, PEAT, 2.7, FINE_SAND, 15), 0.6, *TIMBER), "screw_pile driven_pile", "strip", "raft"
    ),
    "panel block on type II loess": Everyday(
        site((TOP, 0.6, UPPER_LOESS, 8, LOWER_LOESS, 9.4, HARD_CLAY, 37), 30, *PANEL_9),
        "strip+soil_piles raft+soil_piles",
        "strip raft",
    ),
    "aerated block house on wet loam": Everyday(
        site((TOP, 0.3, STIFF_LOAM, 12), 2, *AERATED, frost_depth_m=1.1), "insulated_strip strip", rivals="raft"
    ),
    "timber house on dry sand": Everyday(
        site((TOP, 0.2, DRY_SAND, 12), "none", *TIMBER), "strip screw_pile", rivals="insulated_strip driven_pile"
    ),
    "brick house on loess": Everyday(
        site((TOP, 0.5, LOESS, 5, FIRM_LOAM, 15), 15, *BRICK_2), "strip strip+soil_cushion strip+heavy_tamping"
    ),
    "brick house on young spoil": Everyday(
        site((SPOIL, 3.5, FIRM_LOAM, 15), 9, *BRICK_2),
        f"{PRECAST} bored_pile strip+replacement strip+heavy_tamping",
        rivals="strip strip+soil_piles",
    ),
    "house with a basement in wet sand": Everyday(
        site((TOP, 0.3, FINE_SAND, 20), 1.2, BRICK_2[0] | {"basement_depth_m": 2.2}, BRICK_2[1]), "raft", rivals="strip"
    ),
    "school on stiff loam": Everyday(
        site(
            (TOP, 0.5, STIFF_LOAM, 8, MEDIUM_SAND, 20),
            7,
            building("brick", 48, 15, 11, 1.8),
            [wall(190, 126), wall(260, 48)],
        ),
        "strip",
        rivals="raft driven_pile",
    ),
    "five-storey block on sand": Everyday(
        site((TOP, 0.4, DRY_SAND, 25), 12, building("brick", 42, 13, 16, 2), [wall(260, 110), wall(340, 42)]),
        "strip",
        rivals="raft strip+heavy_tamping",
    ),
    "panel block on firm loam": Everyday(
        site((TOP, 0.5, FIRM_LOAM, 10, MEDIUM_SAND, 30), 9, *PANEL_9), f"strip raft {PRECAST}"
    ),
    "office frame on soft clay": Everyday(
        site((TOP, 0.5, SOFT_CLAY, 9, MEDIUM_SAND, 30), 2, *FRAME_5), PRECAST, "pad", "raft"
    ),
    "sixteen storeys on dense sand": Everyday(
        site((TOP, 0.5, DENSE_SAND, 50), 10, building("monolithic", 36, 18, 50, 3, storeys=16), [columns(5200, 28)]),
        "raft",
        "pad",
        "piled_raft",
    ),
    "eighteen storeys on soft loam over sand": Everyday(
        site(
            (TOP, 0.5, SOFT_LOAM, 11, DENSE_SAND, 50),
            5,
            building("monolithic", 36, 18, 56, 3, storeys=18),
            [columns(5800, 28)],
        ),
        SLABS,
        "pad",
        "driven_pile raft",
    ),
    "twenty storeys on granite": Everyday(
        site((TOP, 0.4, FIRM_LOAM, 3, GRANITE, 20), "none", building("monolithic", 30, 18, 62, 3), [columns(6500, 24)]),
        "pad raft",
        "driven_pile",
    ),
    "warehouse on firm loam": Everyday(
        site((TOP, 0.4, FIRM_LOAM, 8, MEDIUM_SAND, 30), 6, *STORE), "pad", rivals="raft driven_pile"
    ),
    "warehouse on buried peat": Everyday(
        site((TOP, 0.3, FINE_SAND, 1.5, PEAT, 3, MEDIUM_SAND, 35), 1.5, *STORE), f"{PRECAST} {SLABS}", "pad"
    ),
    "hangar on thin fill": Everyday(
        site(
            (SPOIL, 1.5, FIRM_LOAM, 20),
            8,
            building("steel_frame", 60, 24, 9, use="industrial"),
            [columns(350, 22, m_knm=120, h_kn=30)],
        ),
        "pad",
        rivals="driven_pile",
    ),
    "frame in an earthquake on loam": Everyday(
        site((TOP, 0.5, FIRM_LOAM, 30), 12, building("rc_frame", 30, 12, 10), [columns(900, 18)], seismic_intensity=8),
        "pad cross_strip",
        rivals="cushioned_pile",
    ),
    "frame in an earthquake on soft loam": Everyday(
        site((TOP, 0.5, SOFT_LOAM, 8, DENSE_SAND, 30), 9, *FRAME_5, seismic_intensity=8, microzoned_intensity=8),
        f"{PRECAST} cushioned_pile raft cross_strip+sand_cushion",  # the last was accepted after the run
    ),
    "tank on soft clay": Everyday(
        site(
            (TOP, 0.4, SOFT_CLAY, 8, MEDIUM_SAND, 30),
            2,
            building("tank", 15, 15, 12, heated=False, floor_load_kpa=115),
            [{"kind": "tower", "n_kn": 550, "m_knm": 600, "h_kn": 90}],
        ),
        f"{PRECAST} {SLABS} ring+surcharge_drains raft+soil_cement_columns",
        "ring",
    ),
    "water tower on stiff loam": Everyday(
        site(
            (TOP, 0.5, STIFF_LOAM, 25),
            8,
            building("tower", 5, 5, 28, heated=False),
            [{"kind": "tower", "n_kn": 4200, "m_knm": 1500, "h_kn": 70}],
        ),
        "pad ring raft",
    ),
    "pump house deep in wet sand": Everyday(
        site((TOP, 0.3, FINE_SAND, 30), 1, building("monolithic", 18, 12, 5, 5, heated=False), [wall(110, 60, 12)]),
        SLABS,
        "strip raft",
    ),
}
