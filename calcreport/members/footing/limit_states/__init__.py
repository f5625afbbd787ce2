"""A footing's checks: on the soil, in its concrete, and along a shear wall."""
