"""Frost heave."""
