"""Undermined land."""
