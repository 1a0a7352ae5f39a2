"""The progress bar of a download."""

import io
import sys

import pytest

from bot.progress import download_bar


@pytest.mark.parametrize("terminal", [True, False])
def test_only_a_terminal_gets_a_bar(monkeypatch, terminal):
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stderr", stream)
    for name in ("TTY_COMPATIBLE", "TTY_INTERACTIVE", "FORCE_COLOR"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("TERM", "xterm")
    with download_bar("https://example.org/feed.csv?key=hunter2") as progress:
        if progress:
            progress(2_000_000, 4_000_000)
    assert ("2.0/4.0 MB" in stream.getvalue(), "hunter2" in stream.getvalue()) == (terminal, False)
