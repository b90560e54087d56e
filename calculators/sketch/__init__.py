"""What stands in for loads and a survey while a building is only a sketch."""
