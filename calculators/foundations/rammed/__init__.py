"""Foundations cast in pits and holes that are rammed, not dug."""
