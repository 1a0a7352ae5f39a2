"""The daily job's bulletin, from the outbox to each platform."""

import asyncio
import io
import json
from datetime import UTC, datetime, time

import pytest
from pypdf import PdfReader

from bot.chat.request import Request
from bot.chat.router import Router
from bot.config.loader import load_config
from bot.datasets.dataset import build
from bot.delivery.dispatcher import deliver
from bot.delivery.retry import RetryingSender
from bot.job.bulletin import publish
from bot.platforms import registry
from bot.store import outbox
from bot.store.database import open_database
from core import combine, read_source
from tests.support import slack as slack_api
from tests.support import telegram as telegram_api
from tests.support.app import configure_covid
from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("unpaced", "undrawn")


class Bot:
    def __init__(self, app):
        self.app, self.now = app, datetime.combine(day(30), time(12), UTC)

    @property
    def config(self):
        return load_config(self.app.folder / "config.yaml")

    def configure_covid(self, **settings):
        configure_covid(self.app, **settings)

    def say(self, text, *chats):
        for chat in chats:
            Router(self.config, (), lambda _: {}, lambda: self.now).answer(Request(chat, text))

    def publish(self, number, **options):
        config = self.config
        settings = config.datasets["covid"]
        counts = combine([read_source(config.source(source)) for source in settings.sources])
        dataset = build("covid", settings, counts, day(number))
        with open_database(config.database_path) as db:
            return publish(db, config, [dataset], self.now, **options)

    def deliver(self):
        async def send(platform):
            try:
                return await deliver(self.config, RetryingSender(platform), lambda: self.now)
            finally:
                await platform.close()

        async def everywhere():
            return [await send(platform) for platform in registry.configured(self.config)]

        return asyncio.run(everywhere())

    @property
    def waiting(self):
        return self.app.sql("SELECT chat, day FROM outbox WHERE status = 'pending' AND bulletin IS NOT NULL")


@pytest.fixture
def bot(app):
    app.data({"Lleida": [20] * 45})
    made = Bot(app)
    made.configure_covid(report={"pages": 0})
    return made


def text_of(pdf):
    return PdfReader(io.BytesIO(pdf)).pages[0].extract_text()


def test_telegram_gets_one_upload_for_each_language(bot, telegram):
    bot.app.connect(telegram)
    bot.say("/settings report daily", "telegram:1", "telegram:2", "telegram:3")
    bot.say("/settings language es", "telegram:3", "telegram:4")
    assert bot.publish(30) == bot.publish(30) == []
    bot.deliver()
    titles = {chat: text_of(content) for chat, _, content in telegram.documents}
    assert {chat: "Lo más destacado" in text for chat, text in titles.items()} == {
        "1": False,
        "2": False,
        "3": True,
    }
    assert {name for _, name, _ in telegram.documents} == {"2021-03-31-covid-bulletin.pdf"}
    assert (telegram.uploads, len(telegram.received)) == (2, 3)
    assert "Risk is very high (EPG 280)" in telegram.texts(1)[0]


def test_slack_shares_the_file_in_a_channel_and_with_a_person(bot, slack):
    bot.app.connect(None, slack)
    bot.say("/settings report weekly", "slack:C1", "slack:U7")
    bot.publish(30)
    slack.faults["files.getUploadURLExternal"] = [
        slack_api.RefusedError("ratelimited", 429, {"Retry-After": "0"})
    ]
    bot.deliver()
    assert sorted((channel, "Highlights" in text_of(pdf)) for channel, _, pdf in slack.documents) == [
        ("C1", True),
        ("D7", True),
    ]
    assert len(slack.received) == 2


@pytest.mark.parametrize("status", [400, 413, 502])
def test_the_text_arrives_once_when_the_upload_fails(bot, telegram, slack, status):
    bot.app.connect(telegram, slack)
    bot.say("/settings report daily", "telegram:1", "slack:C1")
    bot.publish(30)
    telegram.upload_fault = telegram_api.RefusedError(status, "Request Entity Too Large")
    slack.faults["upload"] = [slack_api.RefusedError("failed", status)] * 5
    assert [(tally.sent, tally.troubled) for tally in bot.deliver()] == [(1, True), (1, True)]
    assert [text.splitlines()[0] for text in telegram.texts() + slack.texts()] == ["COVID-19 bulletin"] * 2
    assert telegram.documents + slack.documents == []


def test_a_newer_bulletin_replaces_a_waiting_one_and_a_weekly_one_waits_a_week(bot):
    bot.say("/settings report daily", "telegram:1")
    bot.say("/settings report weekly", "telegram:2")
    bot.now = datetime.combine(day(37), time(12), UTC)
    for number in (30, 36, 33):
        bot.publish(number)
    assert sorted(bot.waiting) == [("telegram:1", str(day(36))), ("telegram:2", str(day(30)))]
    bot.publish(37)
    assert sorted(bot.waiting) == [("telegram:1", str(day(37))), ("telegram:2", str(day(37)))]


@pytest.mark.parametrize("command", ["/mute 3 days", "/forget all", "/settings report off"])
def test_a_chat_that_stops_bulletins_gets_neither_the_waiting_one_nor_the_next(bot, command):
    bot.say("/settings report daily", "telegram:1")
    bot.publish(30)
    assert len(bot.waiting) == 1
    bot.say(command, "telegram:1")
    bot.publish(31)
    assert bot.waiting == []


def test_a_bulletin_waits_out_quiet_hours(bot, telegram):
    bot.app.connect(telegram)
    bot.say("/settings report daily", "telegram:1")
    bot.say("/settings quiet 11-13", "telegram:1")
    bot.publish(30)
    bot.deliver()
    assert telegram.documents == []
    bot.now = bot.now.replace(hour=14)
    bot.deliver()
    assert len(telegram.documents) == 1


def test_an_alert_goes_ahead_of_a_waiting_bulletin_and_does_not_replace_it(bot, telegram):
    bot.say("/settings report daily", "telegram:1")
    bot.publish(30)
    bot.app.connect(telegram)
    bot.app.subscribe(["Lleida"], "telegram:1")
    bot.app.run(30)
    assert [text.splitlines()[0] for text in telegram.texts()] == [
        "🔴 Lleida: risk is very high",
        "COVID-19 bulletin",
    ]


def test_files_are_written_once_a_day_and_not_in_a_dry_run(bot):
    bot.configure_covid(report={"out": ["out/{date}.pdf", "out/latest.html"], "pages": 0})
    folder = bot.app.folder / "out"
    assert (bot.publish(30, write=False), folder.exists()) == ([], False)
    bot.publish(30)
    assert sorted(path.name for path in folder.iterdir()) == ["2021-03-31.pdf", "latest.html"]
    (folder / "latest.html").unlink()
    bot.publish(30)
    assert not (folder / "latest.html").exists()


def test_problems_are_returned_and_the_rest_still_goes(bot, monkeypatch):
    bot.configure_covid(report={"out": "cases.csv/b.pdf", "pages": 0}, boundaries="absent.geojson")
    bot.say("/settings report daily", "telegram:1")
    missing, unwritten = bot.publish(30)
    assert ("no such file" in missing, "cannot be written" in unwritten, len(bot.waiting)) == (True, True, 1)
    monkeypatch.setattr("bot.job.bulletin.compose", lambda *_: 1 / 0)
    assert "could not be made (ZeroDivisionError)" in bot.publish(31)[-1]


def test_old_figures_are_not_pushed(bot):
    bot.say("/settings report daily", "telegram:1")
    assert (bot.publish(80), bot.waiting) == ([], [])


def test_an_outbox_entry_enqueued_before_documents_existed_is_read_as_a_chart(bot):
    content = {
        "paragraphs": [{"heading": "Old", "lines": []}],
        "buttons": [],
        "chart": {"title": "T", "name": "n"},
    }
    with open_database(bot.config.database_path) as db:
        db["charts"].insert({"key": "k", "png": b"picture"})
        db["outbox"].insert(
            {"chat": "telegram:1", "content": json.dumps(content), "chart": "k", "queued_at": "2021-03-20"}
        )
        chart = outbox.next_pending(db, "telegram:1").message.chart
    assert (chart.file_name, chart.content) == ("n.png", b"picture")


def test_late_data_make_the_days_bulletin_again_and_each_says_how_far_its_data_go(bot):
    bot.configure_covid(report={"pages": 0, "out": ["latest.html"]})
    bot.say("/settings report daily", "telegram:1")
    pages, sent = [], []
    for days in (27, 27, 31):
        bot.app.data({"Lleida": [20] * days})
        bot.publish(30)
        pages.append((bot.app.folder / "latest.html").read_text(encoding="utf-8"))
        sent = [content for (content,) in bot.app.sql("SELECT content FROM outbox")]
    assert ["data to 27 March" in page for page in pages] == [True, True, False]
    assert ["data to 27 March" in sent[0], "data to 31 March" in sent[1], len(sent)] == [True, True, 2]
