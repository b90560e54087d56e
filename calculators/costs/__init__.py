"""Quantities and their prices."""
