"""From a file or URL to counts. `sources.py` gets the bytes, and `reading.py` runs the steps on them."""
