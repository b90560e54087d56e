"""Saline soil."""
