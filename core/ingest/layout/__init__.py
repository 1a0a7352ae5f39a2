"""What each column of a table is, known by its header and its content."""
