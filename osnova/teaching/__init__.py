"""Exercises: a seeded site, questions about it, and the marking of the answers by the rules."""
