"""Peat, peaty soil, sapropel and mud."""
