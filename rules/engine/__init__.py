"""Evaluating rules on figures, day by day."""
