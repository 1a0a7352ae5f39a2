"""Starts the bot as a separate process, for the speed comparisons."""

from tests.support.processes import start

__all__ = ["start"]
