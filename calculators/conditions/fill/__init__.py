"""Fill and hydraulic fill."""
