"""The exact beam solver. Knows nothing of wood or load standards."""
