"""Flooding."""
