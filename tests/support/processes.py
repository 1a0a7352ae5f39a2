"""Running the bot as a separate process, in a folder of its own, against the stand-ins."""

import os
import subprocess
import sys
from pathlib import Path

import yaml

from tests.support.paths import ROOT
from tests.support.tables import write_table
from tests.support.telegram import TOKEN


def set_up(folder: Path, api_url: str, subscribers: int) -> None:
    """As `configure`, with so many subscribers on Telegram."""
    chats = [f"telegram:{n}" for n in range(1, subscribers + 1)]
    configure(folder, chats, {"telegram": {"token": TOKEN, "api_url": api_url}})


def configure(folder: Path, chats: list[str], sections: dict[str, object]) -> None:
    """On days 13 to 29 of the table Lleida's alert is on, and every chat is due one message."""
    write_table(folder / "cases.csv", {"Lleida": [10] * 30, "Girona": [3] * 30})
    config = {
        "datasets": {"covid": {"sources": [{"location": "cases.csv"}]}},
        **sections,
        "subscriptions": [{"to": chat, "regions": ["Lleida"]} for chat in chats],
    }
    (folder / "config.yaml").write_text(yaml.safe_dump(config))


def start(folder: Path, *arguments: object, source: Path = ROOT) -> subprocess.Popen[bytes]:
    """`source` is the checkout whose code runs."""
    environment = {name: value for name, value in os.environ.items() if not name.lower().endswith("_proxy")}
    return subprocess.Popen(
        [sys.executable, "-m", "bot", "--config", "config.yaml", *map(str, arguments)],
        cwd=folder,
        env={**environment, "PYTHONPATH": str(source)},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
