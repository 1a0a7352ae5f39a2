"""Writes the next dump: `make test ARGS=tests/bot/formats/make.py`. Its name keeps it out of other runs.

The bot runs for a few days, with chats and faults that leave something in every column.
"""

import io
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from PIL import Image

from bot.config.loader import load_config
from bot.service.rule_watch import RuleWatch
from tests.support import slack as slack_api
from tests.support.loopback import answer
from tests.support.serving import Clock
from tests.support.stored_bot import LAST_DAY, publish, stored_bot  # noqa: F401 - a fixture
from tests.support.tables import day
from tests.support.telegram import DROP, RefusedError

pytestmark = pytest.mark.usefixtures("stored_bot", "unpaced")

_TYPED = {
    1: ["/subscribe Lleida covid flu measles salmonellosis", "/subscribe Huesca", "/subscribe Tarragona"],
    2: [
        "/subscribe Catalonia parts warning",
        "/settings quiet 22-10 Europe/Madrid",
        "/settings charts off",
        "/settings digest daily",
        "/settings language ca",
    ],
    3: ["/subscribe Lleida flu measles", "/subscribe Soria", "/mute 9 days"],
    4: ["/subscribe Lleida epg > 100"],
    -5: ["/subscribe Lleida measles"],
    6: ["/subscribe Lleida salmonellosis"],
    8: ["/subscribe Lleida flu"],
    7: ["/silence Tarragona epg-high 10 days The lab is reloading"],
}


def test_write_the_next_dump(app, telegram, slack, smtp, receiver, monkeypatch):
    clock = Clock(LAST_DAY - 7)
    monkeypatch.setattr("bot.clock.now", clock)
    # Pictures and bulletins are a few bytes each, to keep the dump small.
    Image.new("1", (1, 1)).save(pixel := io.BytesIO(), "PNG")
    monkeypatch.setattr("bot.charts.render.draw", lambda spec: pixel.getvalue())
    monkeypatch.setattr("bot.job.bulletin.render", lambda *_: b"%PDF-")

    def run(today, *options, hour=8):
        clock.now = Clock(LAST_DAY + today, hour).now
        publish(app, today)
        assert app("run", *options).code in (0, 1)

    smtp.faults["gone@example.org"] = ["550 5.1.1 No such user"] * 99
    run(-7)
    telegram.admins.add(5)
    with app.serving(clock):
        for chat, commands in _TYPED.items():
            for command in commands:
                assert telegram.say(command, chat, abs(chat)), command
        for command in ("subscribe Soria", "subscribe Lleida"):
            slack.command(command)

    slack.faults["chat.postMessage"] = [slack_api.RefusedError("internal_error", 500)] * 99
    run(-1, hour=12)
    telegram.faults = {
        4: [RefusedError(403, "Forbidden: bot was blocked by the user")] * 99,
        -5: [RefusedError(400, "Bad Request: group chat was upgraded", migrate_to_chat_id=-1005)],
        6: [DROP] * 3,
        8: [RefusedError(400, "Bad Request: something unheard of")] * 2,
    }
    smtp.faults["duty@example.org"] = ["451 4.7.1 Greylisted"]
    receiver.faults["ops"] = [answer(503)] * 99
    run(0)
    (app.folder / "positivity.csv").unlink()
    app("run")
    run(0, "--dataset", "covid", "--as-of", day(LAST_DAY))
    watch = RuleWatch(load_config(app.folder / "config.yaml"), clock)
    (app.folder / "rules.yaml").write_text("rules: [{name: broken}]")
    watch.look()

    with closing(sqlite3.connect(app.folder / "epibell.db")) as db:
        assert _unused_columns(db) == []
        statuses = {status for (status,) in db.execute("SELECT status FROM outbox")}
        assert statuses == {"pending", "sent", "held", "failed", "unsure", "withdrawn"}
        # A mistake is stored with the path of its file, which is of no use on another machine.
        dump = "\n".join(db.iterdump()).replace(f"{app.folder}/", "")
    number = len(list(Path(__file__).parent.glob("*.sql"))) + 1
    heading = f"-- A database of format {number}, from make.py. Never edit it: add one for each format."
    Path(__file__).with_name(f"{number:03}.sql").write_text(f"{heading}\n{dump}\n", encoding="utf-8")


def _unused_columns(db):
    """Those in which no row has anything but its default, a zero or a blank."""
    columns = db.execute(
        """SELECT tables.name, columns.name, coalesce(dflt_value, 'NULL')
           FROM sqlite_master AS tables, pragma_table_info(tables.name) AS columns
           WHERE tables.type = 'table'"""
    )
    return [
        f"{table}.{column}"
        for table, column, default in columns.fetchall()
        for used in [f"{column} IS NOT {default} AND length({column}) AND ({column} != 0 OR {default} = 1)"]
        if not db.execute(f"SELECT 1 FROM {table} WHERE {used}").fetchone()
    ]
