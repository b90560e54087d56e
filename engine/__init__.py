"""Inference, the search for sizes, ranking and the decision graph."""
