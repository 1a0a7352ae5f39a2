"""From a file or URL to counts. `sources.py` runs the steps in order."""
