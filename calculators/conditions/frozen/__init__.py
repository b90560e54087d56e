"""Frozen soil."""
