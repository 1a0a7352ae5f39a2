"""Tables that can be read, but whose figures would then mean something else.

Each module has one such fault. It notices the fault, and undoes it once a setting has confirmed it.
"""
