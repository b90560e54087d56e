"""What every family of foundation shares."""
