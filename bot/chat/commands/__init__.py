"""A file for each chat command or pair of commands. `table.py` lists them."""
