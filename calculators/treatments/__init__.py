"""Ways to improve the ground under a foundation."""
