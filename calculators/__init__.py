"""The norm's formulas, and the calculators that apply them to a site and a trial foundation."""
