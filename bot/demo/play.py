"""Playing counts as the daily job would have met them, with the terminal as the one subscriber."""

import logging
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

import numpy as np
from sqlite_utils import Database

from bot import clock
from bot.alerts.evaluation import evaluate_dataset
from bot.chat.router import Router
from bot.config.settings import Config
from bot.datasets.dataset import Dataset, unconfigured
from bot.datasets.files import read_files
from bot.datasets.sources import read
from bot.demo import archives, simulation
from bot.demo.subscriber import Subscriber, selected
from bot.store.database import open_database, transaction
from core import InputError, Source, combine
from core.arrays import last_true
from core.ingest.files import display
from core.model.counts import Counts
from core.regions import gazetteer
from rules import evaluate, load_rules

log = logging.getLogger(__name__)

_COUNTRY, _PROVINCE = "ES", "ES-L"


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
    files: Sequence[Source],
    *,
    real: bool,
    out: Path,
    selectors: Sequence[str],
    since: date | None,
    until: date | None,
    dataset: str | None = None,
) -> None:
    if files and real:
        raise InputError("Give files or --real, not both.")
    with tempfile.TemporaryDirectory(prefix="epibell-") as folder:
        outbreak = _archives() if real else _files(files, dataset) if files else _simulated(Path(folder))
        counts = outbreak.counts
        followed = selected(counts, selectors) or _followed(counts)
        last = min(until, counts.end) if until else min(outbreak.last, _last_shared_day(counts, followed))
        outbreak = replace(outbreak, first=max(since or outbreak.first, counts.start), last=last)
        if outbreak.first > outbreak.last:
            raise InputError(f"There is no day to play: the data run from {counts.start} to {last}.")
        database, subscriber = Path(folder) / "demo.db", Subscriber(followed, out)
        with open_database(database) as db:
            _play_days(db, outbreak, subscriber)
        _chat(database, outbreak, subscriber)


def _simulated(folder: Path) -> _Outbreak:
    path = folder / "simulated.csv"
    simulation.write_outbreak(path)
    _, counts = read_files([Source(str(path))])
    return _Outbreak(counts, "Demo outbreak", simulation.FIRST_PLAYED, counts.end, simulated=True)


def _files(files: Sequence[Source], dataset: str | None) -> _Outbreak:
    _, counts = read_files(files, dataset)
    return _Outbreak(counts, counts.disease or "Cases", counts.start, counts.end)


def _archives() -> _Outbreak:
    readings: list[Counts] = []
    for location in archives.locations():
        log.info("Downloading %s", display(location))
        readings += read(Source(location)).values()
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


def _play_days(db: Database, outbreak: _Outbreak, subscriber: Subscriber) -> None:
    rules, what = load_rules(), "A simulated outbreak" if outbreak.simulated else outbreak.title
    subscriber.introduce(what, outbreak.first, outbreak.last)
    counts = outbreak.counts.only(subscriber.followed)
    for column in range(counts.column(outbreak.first), counts.column(outbreak.last) + 1):
        day = counts.day(column)
        # The audience only adds personal conditions to the rules, and this subscriber has none.
        evaluation = evaluate_dataset(db, outbreak.on(day, counts), rules, {}, clock.now())
        with transaction(db):
            evaluation.store(db, clock.now())
        subscriber.receive(db, evaluation, day)


def _chat(database: Path, outbreak: _Outbreak, subscriber: Subscriber) -> None:
    rules = load_rules()
    dataset = outbreak.on(outbreak.last, outbreak.counts)
    dataset = replace(dataset, state=evaluate(rules, dataset.figures)[1])
    config = Config.model_validate(
        {"database": database, "datasets": {dataset.name: {"sources": [{"location": "demo"}]}}}
    )
    router = Router(config, rules, lambda _: {dataset.name: dataset}, clock.now)

    known, followed = outbreak.counts.rows, subscriber.followed
    country = _COUNTRY if _COUNTRY in known else followed[-1]
    place = gazetteer.name(_PROVINCE) if _PROVINCE in known else followed[0]
    for question in (f"/country {country}", f"/risk {place}"):
        subscriber.ask(router, question)
    subscriber.hand_over(router)
