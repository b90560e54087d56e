"""The families of foundation."""
