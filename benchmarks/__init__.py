"""Each speed figure of docs/performance.md, as a ratio to a yardstick measured in the same run."""
