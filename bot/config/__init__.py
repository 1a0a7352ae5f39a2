"""The configuration file: its settings, and reading it."""
