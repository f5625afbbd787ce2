"""What all members that bear on soil share: its keys, its pressure, overturning and sliding."""
