"""`epibell demo`: an outbreak played day by day through the real pipeline."""
