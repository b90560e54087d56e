"""Keeping, or strengthening, the foundations of an existing building."""
