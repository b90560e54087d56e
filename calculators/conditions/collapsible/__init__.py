"""Collapsible loess."""
