"""What members hand each other: typed loads, supports, and the graph of who takes what."""
