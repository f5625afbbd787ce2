"""What may be wrong with the loads that a member takes, as open items and as other values to try."""
