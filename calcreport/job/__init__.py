"""Reading and validating a job, and the order of its load path."""
