"""Changing a job file so that every byte that was not edited stays as it was."""
