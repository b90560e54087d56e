"""Keys that describe earthquakes."""

from typing import Annotated

from pydantic import StrictBool

from kb.schema.base import Model, quantity

Intensity = Annotated[int, quantity("", 0, 12)]


class SeismicLoad(Model):
    """Design loads of the seismic combination at the top of the foundation."""

    n_kn: Annotated[float, quantity("kN", 0.1, 1e7)]
    n_min_kn: Annotated[float, quantity("kN", -1e7, 1e7)]
    m_knm: Annotated[float, quantity("kN·m", -1e8, 1e8)]
    h_kn: Annotated[float, quantity("kN", -1e7, 1e7)]


class SiteKeys(Model):
    seismic_intensity: Intensity | None = None
    microzoned_intensity: Intensity | None = None
    liquefaction_excluded: StrictBool | None = None


class SupportKeys(Model):
    seismic: SeismicLoad | None = None
