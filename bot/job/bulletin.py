"""The daily job's bulletin: saved where the configuration says, and enqueued for the chats that ask."""

import logging
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from datetime import date, datetime
from functools import cache, cached_property
from pathlib import Path
from statistics import median_high

import numpy as np
from sqlite_utils import Database

from bot.alerts.audience import configured_audience
from bot.bulletin.contents import compose
from bot.bulletin.formats import render
from bot.bulletin.groups import selected
from bot.bulletin.model import Bulletin
from bot.clock import is_mistaken
from bot.config.settings import Config
from bot.datasets import boundaries
from bot.datasets.dataset import Dataset
from bot.files import write_whole
from bot.i18n.wording import Wording
from bot.logs import redact
from bot.message import Button, Document, Message, Paragraph
from bot.store import bulletins, chats, outbox, preferences, subscriptions
from bot.store.database import transaction
from bot.store.outbox import OutboxEntry, Part
from bot.store.preferences import DAYS_BETWEEN, Preferences
from core import InputError

log = logging.getLogger(__name__)

_HIGHLIGHTS_SENT = 3


def publish(
    db: Database, config: Config, datasets: Iterable[Dataset], now: datetime, *, write: bool = True
) -> list[str]:
    """Make the day's bulletins that are wanted and not made yet. It raises nothing, and returns its problems.

    Call it outside any transaction. With `write` false, as in a dry run, no bulletin is saved as a file.
    """
    problems: list[str] = []
    by_name = {dataset.name: dataset for dataset in datasets}
    for name, dataset in by_name.items():
        bulletin = _DailyBulletin(db, config, dataset, now, problems)
        for step in ([bulletin.write] if write else []) + [bulletin.send]:
            try:
                step(by_name)
            except InputError as error:
                problems.append(f"Bulletin of {name}: {error}")
            except Exception as error:
                log.exception("The bulletin of %s could not be made.", name)
                problems.append(f"Bulletin of {name}: it could not be made ({type(error).__name__}).")
    return [redact(problem) for problem in dict.fromkeys(problems)]


class _DailyBulletin:
    """One dataset's bulletin of one day. It is made once for each language that needs it."""

    def __init__(self, db: Database, config: Config, dataset: Dataset, now: datetime, problems: list[str]):
        self._db, self._config, self._dataset, self._now = db, config, dataset, now
        self._day, self._settings = dataset.figures.today, config.datasets[dataset.name].report
        self._problems = problems
        self._contents: Callable[[str], Bulletin] = cache(self._compose)
        self._file: Callable[[str, str], bytes] = cache(
            lambda language, ending: render(self._contents(language), Path(f"bulletin{ending}"))
        )

    def write(self, _datasets: Mapping[str, Dataset]) -> None:
        name, figures = self._dataset.name, self._dataset.figures
        edition = f"{figures.latest.sum()} {np.nansum(figures.cases):.0f} {self._settings!r}"
        if not self._settings.out or bulletins.done(self._db, name, "written") == (self._day, edition):
            return
        for pattern in self._settings.out:
            path = self._config.path(pattern.replace("{date}", str(self._day)))
            write_whole(path, self._file(self._config.language, path.suffix.lower()))
        bulletins.record(self._db, name, "written", self._day, edition)

    def send(self, datasets: Mapping[str, Dataset]) -> None:
        db, name = self._db, self._dataset.name
        readers = self._readers(datasets)
        # A bulletin is not sent if all its regions are stale.
        if not readers or not any(map(self._dataset.is_current, self._regions())) or not self._is_new():
            return
        messages = {language: self._message(language) for language in readers}
        with transaction(db):
            new = self._is_new()
            # The readers are read again, since a chat may have muted or left while the bulletin was made.
            entries = [
                OutboxEntry(chat, messages[language], self._now, self._day, bulletin=name)
                for language, own in self._readers(datasets).items()
                for chat in own
                if language in messages and new
            ]
            outbox.withdraw_bulletins(db, name, [entry.chat for entry in entries])
            outbox.enqueue(db, entries)
            for entry in entries:
                preferences.change(db, entry.chat, last_report=self._day)
            bulletins.record(db, name, "sent", self._day, str(self._data_day))

    @cached_property
    def _data_day(self) -> date:
        """The median of the regions' latest days with figures."""
        dataset = self._dataset
        figures = dataset.figures
        rows = [figures.counts.rows[region] for region in self._regions() if dataset.is_current(region)]
        return figures.counts.day(int(median_high(figures.latest[rows])))

    def _is_new(self) -> bool:
        """Whether this bulletin is later than the last one sent, by its day or by its data."""
        last = bulletins.done(self._db, self._dataset.name, "sent")
        return (self._day, str(self._data_day)) > last or is_mistaken(last[0], self._day, self._now)

    def _readers(self, datasets: Mapping[str, Dataset]) -> dict[str, list[str]]:
        """The chats by language. Each gets the bulletins of the datasets it follows, or of the first."""
        db, config = self._db, self._config
        paused, readers = chats.unreachable(db), defaultdict(list)
        due = {chat: own for chat, own in preferences.by_chat(db).items() if self._is_due(own)}
        configured = configured_audience(db, config.subscriptions, datasets)[0] if due else {}
        for chat in due.keys() - paused.keys():
            followed = {s.dataset for s in (*subscriptions.of_chat(db, chat), *configured.get(chat, ()))}
            if self._dataset.name in (followed & config.datasets.keys() or {config.dataset_name(None)}):
                readers[due[chat].language or config.language].append(chat)
        return {language: sorted(own) for language, own in readers.items()}

    def _is_due(self, own: Preferences) -> bool:
        if own.report == "off" or own.is_muted(self._now):
            return False
        # The date is already today's if another dataset's bulletin was just enqueued for this chat.
        last = own.last_report
        if last is None or is_mistaken(last, self._day, self._now):
            return True
        return last == self._day or (self._day - last).days >= DAYS_BETWEEN[own.report]

    def _regions(self) -> list[str]:
        return selected(self._dataset, self._settings.regions)

    def _compose(self, language: str) -> Bulletin:
        dataset = self._dataset
        atlas, problems = boundaries.configured(self._config, dataset.name, dataset.places)
        self._problems += problems
        return compose(dataset, self._regions(), atlas, Wording(language), self._settings.pages)

    def _message(self, language: str) -> list[Part]:
        bulletin = self._contents(language)
        stem = "".join(sign if sign.isalnum() else "-" for sign in self._dataset.name)
        document = Document(self._file(language, ".pdf"), bulletin.title, f"{self._day}-{stem}-bulletin")
        data_to = bulletin.say("figure.data-to", date=bulletin.say.date(self._data_day))
        text = Paragraph(
            bulletin.title, (*bulletin.highlights[:_HIGHLIGHTS_SENT], f"{bulletin.subtitle} · {data_to}")
        )
        stop = Button(bulletin.say("button.report-off"), "/settings report off")
        return outbox.prepare(Message((text,), document, (stop,)))
