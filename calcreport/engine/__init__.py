"""Units, formulas and the record. Knows nothing of wood, beams or PDF."""
