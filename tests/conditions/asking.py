"""Quick consultations on a few variants, with no load on the floor so that figures are easy to follow."""

import osnova
from engine.consultation import decide
from osnova.result import Result
from tests.invariants import assert_sound, assert_worded
from tests.support import COLUMN, by_id, changed, consult_only, project, variant

PAD = {"b_m": 3.0, "l_m": 3.0, "depth_m": 1.5}
PILE = {"side_m": 0.3, "cap_depth_m": 1.5, "tip_depth_m": 9.5}
PLAINEST = ("strip", "pad", "driven_pile")
ROCK = {"name": "Rock", "soil": "rock", "thickness_m": 20, "gamma_kn_m3": 25, "r_c_mpa": 40}


def unloaded(data):
    return data | {"building": {"floor_load_kpa": 0} | data["building"]}


def consult(data, *more):
    """The variants that have a trial size, or else the plainest; and any `more`."""
    tried = [key for support in data["supports"] for key in support.get("trial", ())]
    return consult_only(unloaded(data), *(tried or (() if more else PLAINEST)), *more)


def ask(*only, **keys):
    """Keywords are those of `project`. Every result is checked for soundness in both languages."""
    result = Result(decide(osnova.load(unloaded(project(**keys))), matcher="builtin", only=only or ("pad",)), "en")
    assert_sound(result.to_dict())
    for lang in ("en", "uk"):
        assert_worded(result.to_dict(lang))
    return result.to_dict()


def column(base=COLUMN, **trial):
    return [changed(base, trial=trial)]


def passes(result, wanted):
    return status(result, wanted) in ("chosen", "feasible")


def status(result, wanted):
    return variant(result, wanted)["status"]


def measures(result, wanted):
    return variant(result, wanted)["measures"]


def worked(result, wanted, formula):
    """From whichever support carries a working of the whole building."""
    return by_id([each for support in variant(result, wanted)["supports"] for each in support["workings"]], formula)
