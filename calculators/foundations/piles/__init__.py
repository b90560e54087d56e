"""Pile foundations."""
