"""Keys that describe saline soil."""

from typing import Literal

from kb.schema.base import Model, OrNone
from kb.schema.soil_values import Cohesion, FrictionAngle, Share, StrainCurve


class Leached(Model):
    phi_deg: FrictionAngle
    c_kpa: Cohesion


class Saline(Model):
    salt_content: Share | None = None
    strain: StrainCurve | None = None
    leached: Leached | None = None


class LayerKeys(Model):
    saline: OrNone[Saline] = None


class SiteKeys(Model):
    leaching: Literal["possible", "excluded"] | None = None
