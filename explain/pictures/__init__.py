"""Drawings of the decision graph."""
