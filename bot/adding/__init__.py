"""`epibell add`: from a file that has not been seen before to a configured dataset."""
