"""Many consultations at once: robustness, sweeps and batches."""
