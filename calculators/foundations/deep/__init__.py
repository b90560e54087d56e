"""Heavy deep foundations: piled rafts, barrettes, slot walls and caissons."""
