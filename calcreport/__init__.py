"""Structural calculation packages for wood members, with every step shown."""
