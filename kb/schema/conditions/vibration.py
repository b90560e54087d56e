"""Keys that describe sources of vibration."""

from typing import Literal

from pydantic import StrictBool

from kb.schema.base import Model, OrNone


class Vibration(Model):
    source: Literal["traffic", "railway", "metro", "machines", "quarry"]
    creep_excluded: StrictBool = False


class SiteKeys(Model):
    vibration: OrNone[Vibration] = None
