"""What every check, drawing and quantity reads: the ground, the plan, the loads, the body and the stresses."""
