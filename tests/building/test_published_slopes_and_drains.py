"""Published benchmarks for slopes and vertical drains."""

import math

import pytest

from calculators.formulas import consolidation
from tests.building.plans import FIRM, bishop, columns, on
from tests.support import changed, consult_only, hazard

# Height, run for a rise of one, unit weight, phi, c, and the factor by Bishop's method.
SLOPES = {
    "ACADS 1(a), Giam and Donald 1989": (10, 2, 20, 19.6, 3, 0.987),
    "Arai and Tagyo 1985, example 1": (20, 1.5, 18.82, 15, 41.65, 1.417),
    "Griffiths and Lane 1999, example 1": (10, 2, 20, 20, 10, 1.38),
}


@pytest.mark.parametrize(("height_m", "run", "gamma", "phi_deg", "c_kpa", "factor"), SLOPES.values(), ids=SLOPES)
def test_a_published_slope(height_m, run, gamma, phi_deg, c_kpa, factor):
    angle_deg = math.degrees(math.atan(1 / run))
    soil = changed(FIRM, gamma_kn_m3=gamma, w=0.18, phi_deg=1.15 * phi_deg, c_kpa=1.5 * c_kpa)  # undoes В.1
    slope = {"angle_deg": angle_deg, "height_m": height_m, "distance_m": 5, "past_slides": False}
    result = consult_only(on([soil], columns(300, count=15), site={"slope": slope}), "strip")
    assert hazard(result, "landslide")["values"]["bare_factor"] == pytest.approx(factor, rel=0.015)
    assert bishop(height_m, angle_deg, gamma, phi_deg, c_kpa) == pytest.approx(factor, rel=0.02)


@pytest.mark.parametrize(("spacing_m", "days"), [(2.438, 300), (3.048, 500)])
def test_the_drains_of_fhwa_gec_13(spacing_m, days):
    """Volume 1, chapter 2, 4.4: 90 % of the settlement of 6.1 m of clay that drains one way, in round figures."""
    years = days / 365
    vertical = consolidation.vertical_degree(3.39 * years / 6.096**2)
    radial = consolidation.radial_degree(6.78, years, spacing_m, 0.0635)
    assert 1 - (1 - vertical) * (1 - radial) == pytest.approx(0.9, abs=0.012)
