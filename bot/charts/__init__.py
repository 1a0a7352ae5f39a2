"""Drawing. `specs.py` describes each picture, and `render.py` turns a description into a PNG."""
