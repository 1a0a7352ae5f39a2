"""From the configured sources to a dataset with its figures."""
