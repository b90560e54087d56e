"""Seeded plausible projects on ordinary ground and loess."""

import random

from tests.support import COLUMN, LOAM, LOESS, SAND, SOFT_CLAY, TOPSOIL, WALL, changed, project


def _layer(generator, base, number):
    layer = changed(base, name=f"Layer {number}", thickness_m=round(generator.uniform(1, 9), 1))
    layer["e_mpa"] = round(base["e_mpa"] * generator.uniform(0.6, 1.5), 1)
    layer["phi_deg"] = base["phi_deg"] + generator.randint(-3, 3)
    return layer


def random_project(seed):
    generator = random.Random(seed)
    first = generator.choice([LOESS, LOESS, LOAM, SAND, SOFT_CLAY])
    kinds = [
        first,
        *generator.choices([LOAM, SAND, SOFT_CLAY], k=generator.randint(0, 2)),
        generator.choice([LOAM, SAND]),
    ]
    layers = [TOPSOIL, *(_layer(generator, base, number) for number, base in enumerate(kinds, 1))]
    layers[-1]["thickness_m"] = generator.choice([4, 15, 30])
    column = changed(COLUMN, n_kn=generator.randrange(200, 3000, 50), m_knm=generator.choice([0, 60, 200]))
    column["h_kn"] = generator.choice([0, 0, 20])
    wall = changed(WALL, n_kn=generator.randrange(50, 500, 10))
    supports, structure = generator.choice(
        [([column], "rc_frame"), ([wall], "brick"), ([column, wall], "rc_frame_belted")]
    )
    water = generator.choice(["none", 12, 12 if first is LOESS else 2.5])
    building = {"structure": structure, "basement_depth_m": generator.choice([0, 0, 2])}
    return project(layers, supports, building, groundwater_depth_m=water)
