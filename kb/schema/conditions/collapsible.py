"""Keys that describe collapsible soil."""

from kb.schema.base import Model
from kb.schema.soil_values import StrainCurve, TestPressure


class Collapse(Model):
    p_sl_kpa: TestPressure | None = None
    strain: StrainCurve | None = None
