"""Places: their ids and names, finding the one that a file or a person means, and their shapes."""
