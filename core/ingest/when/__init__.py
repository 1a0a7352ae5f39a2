"""The day, week or month of each row."""
