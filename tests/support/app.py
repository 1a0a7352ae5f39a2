"""Running epibell as its users do: a folder with a configuration, and the command line."""

import asyncio
import json
import sqlite3
import sys
import threading
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import yaml

from bot import cli, clock
from bot.config.loader import load_config
from bot.service.server import Server
from tests.support import slack, telegram
from tests.support.loopback import wait_for
from tests.support.tables import day, write_table

_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


@dataclass
class Outcome:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


class App:
    def __init__(self, folder, monkeypatch, capsys):
        self.folder, self._monkeypatch, self._capsys = folder, monkeypatch, capsys
        self.settings = {"datasets": {"covid": {"title": "COVID-19", "sources": [{"location": "cases.csv"}]}}}
        self.configure()

    def __call__(self, *arguments):
        self._capsys.readouterr()
        self._monkeypatch.setattr(sys, "argv", ["epibell", *map(str, arguments)])
        code = 0
        try:
            cli.main()
        except SystemExit as stop:
            code = stop.code
        outcome = Outcome(code, *self._capsys.readouterr())
        assert "Traceback" not in outcome.err, outcome.err
        return outcome

    def configure(self, **settings):
        self.settings |= settings
        (self.folder / "config.yaml").write_text(yaml.dump(self.settings, Dumper=_DUMPER, sort_keys=False))

    def sources(self, *locations):
        sources = [{"location": str(location)} for location in locations]
        self.configure(datasets={"covid": {"title": "COVID-19", "sources": sources}})

    def connect(self, telegram_server=None, slack_server=None):
        if telegram_server:
            self.configure(telegram={"token": telegram.TOKEN, "api_url": telegram_server.url})
        if slack_server:
            tokens = {"bot_token": slack.BOT_TOKEN, "app_token": slack.APP_TOKEN}
            self.configure(slack={**tokens, "api_url": f"{slack_server.url}/api/"})

    def subscribe(self, regions, *chats):
        self.configure(subscriptions=[{"to": chat, "regions": list(regions)} for chat in chats])

    def data(self, series, **options):
        write_table(self.folder / "cases.csv", series, **options)

    def rules(self, *rules, **sections):
        (self.folder / "rules.yaml").write_text(yaml.safe_dump({**sections, "rules": list(rules)}))
        self.configure(rules="rules.yaml")

    def run(self, number, *options):
        return self("run", "--as-of", day(number), *options)

    def headlines(self, days):
        """Runs each day, and maps those that sent something to the headlines that were printed."""
        found = {
            n: [line for line in self.run(n).out.splitlines() if line[:1].strip() and not line[0].isalnum()]
            for n in days
        }
        return {n: lines for n, lines in found.items() if lines}

    def ask(self, text, *options):
        outcome = self("ask", text, "--out", "charts", *options)
        assert outcome.code == 0, outcome.err
        return outcome.out

    def sql(self, query):
        with closing(sqlite3.connect(self.folder / "epibell.db")) as connection, connection:
            return connection.execute(query).fetchall()

    @contextmanager
    def serving(self, now=clock.now, as_of=None):
        """Runs `serve` in a thread. The block starts once a daily job has run, so that there are data."""
        server = Server(load_config(Path("config.yaml")), now, as_of)
        loop = asyncio.new_event_loop()
        task = loop.create_task(server.run())

        def run():
            with suppress(asyncio.CancelledError):
                loop.run_until_complete(task)
            loop.run_until_complete(loop.shutdown_default_executor())

        thread = threading.Thread(target=run)
        thread.start()
        try:
            wait_for(lambda: task.done() or self.has_run(), "the first daily job")
            assert not task.done(), task.exception()
            yield
        finally:
            loop.call_soon_threadsafe(task.cancel)
            # A server that ignores the request to stop must fail its test, and not hang the whole suite.
            thread.join(60)
            hung = thread.is_alive()
            if hung:
                loop.call_soon_threadsafe(lambda: [left.cancel() for left in asyncio.all_tasks(loop)])
                thread.join()
            loop.close()
            assert not hung, "the server did not stop when it was cancelled"

    def has_run(self):
        # The file is empty until the bot has switched it to WAL mode, which a reader could get in the way of.
        path = self.folder / "epibell.db"
        with suppress(sqlite3.OperationalError):
            return path.exists() and path.stat().st_size > 0 and self.sql("SELECT 1 FROM runs")


def backtest_events(app, *arguments):
    found = app("rules", "backtest", *arguments, "--json").json["events"]
    return [(event["rule"], event["kind"]) for event in found]


def first_line(app, text):
    return app.ask(text).splitlines()[0]


def configure_covid(app, **settings):
    app.configure(datasets={"covid": app.settings["datasets"]["covid"] | settings})


def write_yaml(app, name, **content):
    (app.folder / name).write_text(yaml.safe_dump(content, sort_keys=False))
