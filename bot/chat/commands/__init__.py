"""A file for each chat command or pair of commands. `router.py` lists them."""
