import gc
import io
import logging
import os
import socket

import pytest
import yaml
from hypothesis import settings
from PIL import Image

from bot.delivery import retry
from bot.platforms.slack import adapter as slack_adapter
from bot.platforms.telegram import listener
from bot.platforms.telegram.adapter import Telegram
from bot.service import supervisor
from tests.support.app import App
from tests.support.forking import Launcher
from tests.support.loopback import FileServer
from tests.support.paths import ROOT
from tests.support.slack import SlackStandIn
from tests.support.telegram import TelegramStandIn

# These modules define the fixtures that tests in several folders share.
pytest_plugins = [
    # This comes first, so that pytest loads it before the others import it.
    "tests.support.scenarios",
    "tests.support.asking",
    "tests.support.charts",
    "tests.support.configs",
    "tests.support.conversation",
    "tests.support.deliveries",
    "tests.support.reading",
    "tests.support.serving",
    "tests.support.shortcuts",
    "tests.support.smtp",
    "tests.support.webhooks",
]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=100)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _loopback_only(monkeypatch):
    """Fails any test that looks up or connects to a host other than 127.0.0.1."""
    lookup, connect = socket.getaddrinfo, socket.socket.connect

    def checked(host):
        if host not in ("127.0.0.1", b"127.0.0.1"):
            pytest.fail(f"a test tried to reach {host}")
        return host

    def guarded_connect(self, address):
        if isinstance(address, tuple):
            checked(address[0])
        return connect(self, address)

    monkeypatch.setattr(socket, "getaddrinfo", lambda host, *a, **k: lookup(checked(host), *a, **k))
    monkeypatch.setattr(socket.socket, "connect", guarded_connect)
    for name in list(os.environ):
        if name.lower().endswith("_proxy") or name in ("EPIBELL_CONFIG", "EPIBELL_ARCHIVE_MIRROR"):
            monkeypatch.delenv(name)


@pytest.fixture
def app(tmp_path, monkeypatch, capsys, quick_storage, parse_once):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("core.ingest.reading.read_content", parse_once)
    monkeypatch.setattr(logging.getLogger(), "handlers", [])
    # A command takes the process for its own, and would undo what `shortcuts` has set aside.
    monkeypatch.setattr(gc, "freeze", lambda: None)
    monkeypatch.setattr(gc, "unfreeze", lambda: None)
    monkeypatch.setattr(supervisor, "TICK_SECONDS", 0.1)
    monkeypatch.setattr(supervisor, "FIRST_BACKOFF", 600)
    # The stand-in assumes that a confirmed update has been answered, so the listener must not confirm early.
    monkeypatch.setattr(listener, "BATCH_SECONDS", 60)
    monkeypatch.setattr(retry, "RETRY_WAITS", (0, 0))
    monkeypatch.setattr(slack_adapter, "PROCESSING_WAITS", (0, 0, 0))
    return App(tmp_path, monkeypatch, capsys)


@pytest.fixture(scope="session")
def _blank_png():
    buffer = io.BytesIO()
    Image.new("1", (10, 10)).save(buffer, "PNG")
    return buffer.getvalue()


@pytest.fixture
def undrawn(monkeypatch, _blank_png):
    """Replaces each chart with a blank picture, because drawing is slow and many tests check only text."""
    monkeypatch.setattr("bot.charts.render.draw", lambda spec: _blank_png + repr(spec).encode())


@pytest.fixture
def unpaced(monkeypatch):
    """Removes the pauses that keep sending within the platforms' rate limits."""
    for platform in (Telegram, slack_adapter.Slack):
        monkeypatch.setattr(platform, "interval", 0)
        monkeypatch.setattr(platform, "per_second", 1000)
        monkeypatch.setattr(platform, "chat_interval", lambda self, chat: 0)


@pytest.fixture
def telegram():
    with TelegramStandIn() as server:
        yield server
    assert server.violations == []


@pytest.fixture
def slack():
    manifest = yaml.safe_load((ROOT / "bot/starter/slack-manifest.yaml").read_text())
    with SlackStandIn(manifest["oauth_config"]["scopes"]["bot"]) as server:
        yield server
    assert server.violations == []


@pytest.fixture
def web():
    with FileServer() as server:
        yield server


@pytest.fixture(scope="session")
def launcher():
    with Launcher() as parent:
        yield parent
