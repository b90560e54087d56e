"""From the decision graph to words and pictures."""
