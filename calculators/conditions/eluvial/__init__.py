"""Eluvium."""
