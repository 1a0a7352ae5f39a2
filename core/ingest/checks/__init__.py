"""Checks for tables that can be read, but whose figures would then mean something else."""
