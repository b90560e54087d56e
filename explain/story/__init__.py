"""The parts that the deciding path is made of."""
