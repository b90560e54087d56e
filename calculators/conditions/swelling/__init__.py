"""Swelling soil."""
