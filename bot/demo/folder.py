"""The folder that the winter demo plays in, and leaves for other commands to use."""

import shlex
import shutil
import sys
from datetime import date
from pathlib import Path

from bot.config.loader import load_config
from bot.config.settings import Config
from bot.files import write_whole
from core import InputError

# A folder is the demo's own if its configuration starts with this line.
_MARK = "# Written by `epibell demo --winter`, which replaces this file, the data and the database.\n"
_DATA, _DATABASE = "simulated-influenza.csv", "epibell.db"
# The title and the publisher label whatever other commands make from this folder.
_SETTINGS = f"""\
database: {_DATABASE}
datasets:
  flu:
    title: Simulated influenza
    sources:
      - location: {_DATA}
        publisher: simulated data
"""


class Folder:
    def __init__(self, out: Path) -> None:
        # With a folder of its own it meets neither the other demo's charts nor a bot that lives in `out`.
        self.path = out / "winter"
        self.data, self.charts = self.path / _DATA, self.path / "charts"
        self._config = self.path / "config.yaml"

    def start_afresh(self) -> Config:
        """An earlier run's state would hide the alerts, so its files go. Any other file is left alone."""
        if self.path.exists() and any(self.path.iterdir()) and not self._is_ours():
            raise InputError(f"{self.path} has files that are not the demo's. Give --out another folder.")
        write_whole(self._config, (_MARK + _SETTINGS).encode())
        for end in ("", "-wal", "-shm"):
            (self.path / f"{_DATABASE}{end}").unlink(missing_ok=True)
        for chart in self.charts.glob("????-??-??-*.png"):
            chart.unlink()
        return load_config(self._config)

    def commands(self, place: str, day: date) -> list[str]:
        """Commands that work in the folder. `report` needs the day, or it would find the data stale."""
        program = _program()
        return [
            f"cd {shlex.quote(str(self.path))}",
            f'{program} ask "/risk {place}"',
            f"{program} rules backtest",
            f"{program} report --as-of {day} --out bulletin.html",
        ]

    def _is_ours(self) -> bool:
        return self._config.is_file() and self._config.read_bytes().startswith(_MARK.strip().encode())


def _program() -> str:
    """After `make demo` the command is in an environment that is not on the PATH."""
    installed = shutil.which("epibell", path=Path(sys.executable).parent)
    return shlex.quote(installed) if installed and not shutil.which("epibell") else "epibell"
