"""Keys that describe swelling, saline and frozen soils."""

from kb.schema.base import Model, OrNone
from kb.schema.soil_values import Strain, StrainCurve, TestPressure


class Swelling(Model):
    free_strain: Strain | None = None
    p_sw_kpa: TestPressure | None = None
    strain: StrainCurve | None = None
    shrinkage: Strain | None = None


class LayerKeys(Model):
    swelling: OrNone[Swelling] = None


class SiteKeys(Model):
    pass
