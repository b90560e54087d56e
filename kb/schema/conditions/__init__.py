"""The keys that describe each special condition."""
