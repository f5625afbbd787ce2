"""Typesetting, diagrams, HTML and PDF. Reads the record and computes no result."""
