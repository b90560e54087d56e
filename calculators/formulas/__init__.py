"""Pure functions of numbers, one for each formula or table."""
