"""The terminal as a platform: messages are printed, and charts saved as files."""

import os
import re
from pathlib import Path

import typer

from bot.message import Chart, Document, Message
from bot.platforms.base import Platform
from core import InputError

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


class Terminal(Platform):
    name = "terminal"

    def __init__(self, charts: Path | None, *, stderr: bool = False, buttons: bool = False) -> None:
        """Without a folder for `charts` they are named but not saved."""
        self._charts, self._stderr, self._buttons = charts, stderr, buttons

    async def send(self, chat: str, message: Message) -> None:
        self.show(message)

    def show(self, message: Message) -> None:
        for position, paragraph in enumerate(message.paragraphs):
            if position:
                self.write("")
            if paragraph.heading:
                self.write(paragraph.heading, "bold")
            for line in paragraph.lines:
                self.write(line)
        if message.chart:
            saved = save_chart(message.chart, self._charts) if self._charts else None
            kind = "Document" if isinstance(message.chart, Document) else "Chart"
            self.write(f"{kind}: {saved or message.chart.title}", "dim")
        for button in message.buttons if self._buttons else ():
            self.write(f"  [{button.label}] {button.command}", "dim")
        self.write("")

    def write(self, line: str, style: str = "") -> None:
        """`style` may have the words bold, dim and cyan. Only a terminal that can show them gets them."""
        text, words = _CONTROL.sub(" ", line), style.split()
        if words and os.environ.get("TERM") != "dumb":
            colour = "cyan" if "cyan" in words and not os.environ.get("NO_COLOR") else None
            text = typer.style(text, colour, bold="bold" in words or None, dim="dim" in words or None)
        typer.echo(text, err=self._stderr)


def save_chart(chart: Chart, folder: Path) -> Path:
    path = folder / chart.file_name
    try:
        folder.mkdir(parents=True, exist_ok=True)
        path.write_bytes(chart.content)
    except OSError as error:
        raise InputError(f"{path}: cannot save the chart: {error.strerror}.") from None
    return path
