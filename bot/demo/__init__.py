"""`epibell demo`: an outbreak or an influenza season, played through the real pipeline."""
