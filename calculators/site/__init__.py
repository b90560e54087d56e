"""What is read from the project before any variant is tried."""
