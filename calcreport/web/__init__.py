"""`calcreport serve`: a local page on which a job is edited and reviewed."""
