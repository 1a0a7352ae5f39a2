"""A bot with three diseases in many real places, and what each message to it leads to."""

import re
import zlib
from dataclasses import dataclass, field
from datetime import UTC, date, datetime, time, timedelta
from unittest.mock import patch

import numpy as np
import pandas as pd
import pytest
import yaml

from bot.chat.command import Command
from bot.chat.commands import hospital_vaccines
from bot.chat.context import Context
from bot.chat.request import Reply, Request
from bot.chat.router import COMMANDS, Router
from bot.chat.snapshot import Snapshot
from bot.config.loader import load_config
from bot.job.daily import run_job
from bot.store import preferences, subscriptions
from bot.store.database import open_database
from bot.store.preferences import Preferences
from core.regions import gazetteer
from rules import load_rules

TODAY = date(2025, 2, 15)
NOW = datetime.combine(TODAY, time(9), UTC)
_FIRST = date(2023, 9, 2)


@dataclass
class Outcome:
    reply: Reply
    # The command that was carried out, if one was, and the day that it was about.
    verb: str | None = None
    day: date | None = None
    # Each dataset and region whose figures were looked up, in order.
    seen: list = field(default_factory=list)
    # The subscriptions that came and went, as pairs of dataset and region.
    added: set = field(default_factory=set)
    removed: set = field(default_factory=set)
    settings: Preferences = field(default_factory=Preferences)
    changed: bool = False

    @property
    def text(self):
        return self.reply.message.text

    @property
    def buttons(self):
        return [button.command for button in self.reply.message.buttons]

    @property
    def ranked(self):
        return len(re.findall(r"^\d+\. ", self.text, re.MULTILINE))


class World:
    """Influenza and RSV in the states of the US and Germany. COVID-19 also in Spain and in every country."""

    def __init__(self, folder, datasets=None):
        """`datasets` are the settings of other data, which are in the folder already."""
        datasets = datasets or _three_diseases(folder)
        (folder / "config.yaml").write_text(yaml.safe_dump({"datasets": datasets}, sort_keys=False))
        self.config, rules = load_config(folder / "config.yaml"), load_rules()
        with open_database(self.config.database_path) as db:
            run_job(db, self.config, rules, NOW, None)
        self.now = NOW
        self.router = Router(self.config, rules, Snapshot(self.config, lambda: NOW), lambda: self.now)
        self._chats = 0

    def new_chat(self):
        self._chats += 1
        return f"telegram:{self._chats}"

    def say(self, text, chat=None, **about):
        chat, ran, seen = chat or self.new_chat(), [], []
        call, views, find = Command.__call__, Context.views, hospital_vaccines._place

        def called(command, context, argument):
            reply = call(command, context, argument)
            ran.append((next(verb for verb, one in COMMANDS.items() if one is command), context.day))
            return reply

        def viewed(context, dataset, regions, **options):
            seen.extend((dataset.name, region) for region in regions)
            return views(context, dataset, regions, **options)

        def placed(*arguments):
            place = find(*arguments)
            seen.append((place.dataset.name, place.region))
            return place

        before = self._stored(chat)
        with (
            patch.object(Command, "__call__", called),
            patch.object(Context, "views", viewed),
            patch.object(hospital_vaccines, "_place", placed),
            patch("bot.charts.render.draw", lambda spec: b""),
        ):
            reply = self.router.answer(Request(chat, text, **about))
        after = self._stored(chat)
        verb, day = ran[-1] if ran and not reply.refused else (None, None)
        seen = seen if verb else []
        return Outcome(
            reply, verb, day, seen, after[0] - before[0], before[0] - after[0], after[1], after != before
        )

    def _stored(self, chat):
        with open_database(self.config.database_path) as db:
            return {(s.dataset, s.region) for s in subscriptions.of_chat(db, chat)}, preferences.of_chat(
                db, chat
            )


@pytest.fixture(scope="session")
def world(tmp_path_factory):
    return World(tmp_path_factory.mktemp("world"))


def _three_diseases(folder):
    states = ["US", "Germany", *gazetteer.parts("US"), *gazetteer.parts("DE")]
    everywhere = sorted({*states[2:], *gazetteer.countries(), *gazetteer.subdivisions("ES")})
    titles = {"flu": "Influenza", "rsv": "RSV", "covid": "COVID-19"}
    for name in titles:
        _table(everywhere if name == "covid" else states, name).to_csv(folder / f"{name}.csv", index=False)
    return {n: {"title": title, "sources": [{"location": f"{n}.csv"}]} for n, title in titles.items()}


def _table(regions, disease):
    step = 1 if disease == "covid" else 7
    days = [str(_FIRST + timedelta(n)) for n in range(0, (TODAY - _FIRST).days + 1, step)]
    winter = 1.2 + np.cos((np.arange(len(days)) * step - 150) * 2 * np.pi / 365)
    sizes = {region: 50 + zlib.crc32(f"{region} {disease}".encode()) % 400 for region in regions}
    table = pd.DataFrame(
        {
            "date": days * len(sizes),
            "region": np.repeat(list(sizes), len(days)),
            "cases": np.outer(list(sizes.values()), winter).round().astype(int).ravel(),
            "population": 2_000_000,
        },
        index=np.tile(np.arange(len(days)), len(sizes)),
    )
    if disease == "covid":
        vaccinated = 1_000_000 + 100 * table.index.to_numpy()
        table = table.assign(hospital=table.cases // 2, icu=table.cases // 20, people_vaccinated=vaccinated)
    return table
