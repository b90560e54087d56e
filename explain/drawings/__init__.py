"""Engineering drawings of a variant, to scale, from the bodies that were checked."""
