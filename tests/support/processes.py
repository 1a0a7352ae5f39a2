"""Running the bot as a separate process, in a folder of its own, against the stand-in for Telegram."""

import os
import subprocess
import sys
from pathlib import Path

import yaml

from tests.support.paths import ROOT
from tests.support.tables import write_table
from tests.support.telegram import TOKEN


def set_up(folder: Path, api_url: str, subscribers: int) -> None:
    """On days 13 to 29 of the table Lleida's alert is on, and every subscriber is due one message."""
    write_table(folder / "cases.csv", {"Lleida": [10] * 30, "Girona": [3] * 30})
    config = {
        "datasets": {"covid": {"sources": [{"location": "cases.csv"}]}},
        "telegram": {"token": TOKEN, "api_url": api_url},
        "subscriptions": [{"to": f"telegram:{n}", "regions": ["Lleida"]} for n in range(1, subscribers + 1)],
    }
    (folder / "config.yaml").write_text(yaml.safe_dump(config))


def start(folder: Path, *arguments: object) -> subprocess.Popen[bytes]:
    environment = {name: value for name, value in os.environ.items() if not name.lower().endswith("_proxy")}
    return subprocess.Popen(
        [sys.executable, "-m", "bot", "--config", "config.yaml", *map(str, arguments)],
        cwd=folder,
        env={**environment, "PYTHONPATH": str(ROOT)},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
