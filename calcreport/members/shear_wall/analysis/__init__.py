"""A wall's layout and loads, the forces at its posts, and what it hands down."""
