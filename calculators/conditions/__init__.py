"""Special soils and territories, each under its hazard id."""
