"""The command line."""

from bot.cli.app import main as main
