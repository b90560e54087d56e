"""Foundations that bear on their base: strips, pads, slabs and their special forms."""
