"""Playing counts as the daily job would have met them, with the terminal as the one subscriber."""

import logging
import sys
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

import numpy as np
from sqlite_utils import Database

from bot import clock
from bot.alerts.evaluation import evaluate_dataset
from bot.chat.request import Request
from bot.chat.router import Router
from bot.config.settings import TERMINAL, Config
from bot.datasets.dataset import Dataset, unconfigured
from bot.datasets.sources import read, read_files
from bot.demo import archives, simulation
from bot.i18n.wording import Wording
from bot.job.enqueue import Enqueuer
from bot.platforms.terminal import Terminal
from bot.store import outbox
from bot.store.database import open_database, transaction
from bot.store.subscriptions import Subscription
from core import InputError, Source, combine
from core.arrays import last_true
from core.ingest.files import display
from core.model.counts import Counts
from core.regions import gazetteer
from rules import evaluate, load_rules

log = logging.getLogger(__name__)

_COUNTRY, _PROVINCE = "ES", "ES-L"
_QUIT = ("", "quit", "exit", "/quit", "/exit")


@dataclass(frozen=True)
class _Outbreak:
    counts: Counts
    title: str
    first: date
    last: date
    simulated: bool = False

    def on(self, day: date, counts: Counts) -> Dataset:
        return replace(unconfigured(counts, day), title=self.title, simulated=self.simulated)


def play(
    files: Sequence[str],
    *,
    real: bool,
    out: Path,
    selectors: Sequence[str],
    since: date | None,
    until: date | None,
) -> None:
    if files and real:
        raise InputError("Give files or --real, not both.")
    terminal = Terminal(out)
    with tempfile.TemporaryDirectory(prefix="epibell-") as folder:
        outbreak = _archives() if real else _files(files) if files else _simulated(Path(folder))
        counts = outbreak.counts
        followed = list(dict.fromkeys(r for s in selectors for r in counts.places.select(s))) or _followed(
            counts
        )
        last = min(until, counts.end) if until else min(outbreak.last, _last_shared_day(counts, followed))
        outbreak = replace(outbreak, first=max(since or outbreak.first, counts.start), last=last)
        if outbreak.first > outbreak.last:
            raise InputError(f"There is no day to play: the data run from {counts.start} to {last}.")
        database = Path(folder) / "demo.db"
        with open_database(database) as db:
            _play_days(db, outbreak, followed, terminal)
        _chat(database, outbreak, followed, Terminal(out, buttons=True))


def _simulated(folder: Path) -> _Outbreak:
    path = folder / "simulated.csv"
    simulation.write_outbreak(path)
    counts = read_files([str(path)])
    return _Outbreak(counts, "Demo outbreak", simulation.FIRST_PLAYED, counts.end, simulated=True)


def _files(files: Sequence[str]) -> _Outbreak:
    counts = read_files(files)
    return _Outbreak(counts, counts.disease or "Cases", counts.start, counts.end)


def _archives() -> _Outbreak:
    readings = []
    for location in archives.locations():
        log.info("Downloading %s", display(location))
        readings.append(read(Source(location)))
    return _Outbreak(combine(readings), "COVID-19", archives.FIRST_DAY, archives.LAST_DAY)


def _last_shared_day(counts: Counts, followed: list[str]) -> date:
    """Files may end years apart. The demo stops when the first ends, so that no region is stale."""
    reported = ~np.isnan(counts.only(followed).variable("cumulative_cases"))
    return counts.day(last_true(reported)[:, -1].min())


def _followed(counts: Counts) -> list[str]:
    """Lleida and Spain, or in other data the two places with the most cases."""
    largest = np.argsort(-np.nansum(counts.variable("cases"), axis=1), kind="stable")[:2]
    return [r for r in (_PROVINCE, _COUNTRY) if r in counts.rows] or [
        counts.regions[row].id for row in largest
    ]


def _play_days(db: Database, outbreak: _Outbreak, followed: list[str], terminal: Terminal) -> None:
    say, rules = Wording(), load_rules()
    what = "A simulated outbreak" if outbreak.simulated else outbreak.title
    terminal.write(f"{what}, from {say.date(outbreak.first)} to {say.date(outbreak.last)}.", "bold")
    terminal.write(f"This is what a subscriber to {say.listed(map(gazetteer.name, followed))} gets.\n")
    counts = outbreak.counts.only(followed)
    for column in range(counts.column(outbreak.first), counts.column(outbreak.last) + 1):
        day = counts.day(column)
        dataset = outbreak.on(day, counts)
        audience = {TERMINAL: [Subscription(dataset.name, region) for region in followed]}
        evaluation = evaluate_dataset(db, dataset, rules, audience, clock.now())
        enqueuer = Enqueuer(db, [evaluation], audience.copy, say.language, clock.now())
        with transaction(db):
            evaluation.store(db, clock.now())
            enqueuer.enqueue(db)
        if enqueuer.entries:
            terminal.write(f"── {say.date(day)} ──", "dim")
        for row in outbox.take_all(db):
            terminal.show(row.message)


def _chat(database: Path, outbreak: _Outbreak, followed: list[str], terminal: Terminal) -> None:
    rules = load_rules()
    dataset = outbreak.on(outbreak.last, outbreak.counts)
    dataset = replace(dataset, state=evaluate(rules, dataset.figures)[1])
    config = Config.model_validate(
        {"database": database, "datasets": {dataset.name: {"sources": [{"location": "demo"}]}}}
    )
    router = Router(config, rules, lambda _: {dataset.name: dataset}, clock.now)

    known = outbreak.counts.rows
    country = _COUNTRY if _COUNTRY in known else followed[-1]
    place = gazetteer.name(_PROVINCE) if _PROVINCE in known else followed[0]
    for question in (f"/country {country}", f"/risk {place}"):
        terminal.write(f"> {question}", "bold cyan")
        terminal.show(router.answer_always(Request(TERMINAL, question)).message)
    if sys.stdin.isatty() and sys.stdout.isatty():
        terminal.write("Your turn: try /help or the name of a place. An empty line ends the demo.", "bold")
        with suppress(EOFError, KeyboardInterrupt):
            while (question := input("> ").strip()).casefold() not in _QUIT:
                terminal.show(router.answer_always(Request(TERMINAL, question)).message)
