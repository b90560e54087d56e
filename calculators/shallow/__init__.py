"""Strips, pads and rafts."""
