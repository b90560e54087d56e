"""Calculators that special ground demands, one module for each condition."""
