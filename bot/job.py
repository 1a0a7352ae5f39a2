"""The daily job: read, compute, evaluate, queue. Sending is `delivery`'s."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime

from sqlite_utils import Database

from bot import datasets as sources
from bot.admins import tell_admins
from bot.audience import whole_audience
from bot.blind_spots import blind_spots
from bot.config import Config
from bot.datasets import Dataset, Readings
from bot.logs import redact
from bot.mailing import Mailing
from bot.store import chats, history, readings
from bot.store.database import transaction
from bot.verdict import Verdict, judge
from core import InputError, combine
from rules.rule import Rule

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class JobResult:
    verdicts: list[Verdict]
    problems: list[str]
    # How many chats have news.
    letters: int


def run_job(
    db: Database,
    config: Config,
    rules: Sequence[Rule],
    now: datetime,
    as_of: date | None,
    only: str | None = None,
) -> JobResult:
    """Raises InputError if no dataset can be had at all. Lesser problems are returned."""
    fresh, datasets, problems = _read(db, config, config.today(now), as_of, only)
    if not datasets:
        raise InputError("\n".join(problems))
    chats.resume_aliases(db)
    audience, unknown_places = whole_audience(db, config.subscriptions, datasets)
    problems = [redact(problem) for problem in problems + unknown_places]
    verdicts = [
        judge(db, dataset, rules, audience) for name, dataset in datasets.items() if only in (None, name)
    ]
    if not verdicts:
        raise InputError("\n".join(problems))
    mailing = Mailing(db, verdicts, audience, config.language, now)

    # State and messages commit together: a crash can neither lose an alert nor raise it twice.
    with transaction(db):
        for verdict in verdicts:
            readings.save(db, verdict.dataset.name, fresh[verdict.dataset.name])
            verdict.store(db)
        mailing.post(db)
        if new_problems := history.record_problems(db, problems, whole=only is None):
            tell_admins(db, config, "problem", new_problems, now)
        history.record_run(db, now, as_of, only)
    for warning in blind_spots(db, config, rules, [verdict.dataset for verdict in verdicts]):
        log.warning("%s", warning)
    return JobResult(verdicts, problems, len(mailing.letters))


def _read(
    db: Database, config: Config, today: date, as_of: date | None, only: str | None
) -> tuple[dict[str, Readings], dict[str, Dataset], list[str]]:
    fresh, datasets, problems = {}, {}, []
    for name, settings in config.datasets.items():
        stored = readings.load(db, name)
        # The datasets left out are still needed, as stored, to tell which one a subscription means.
        fresh[name], failures = (
            (stored, [])
            if stored and only not in (None, name)
            else sources.refresh(config, name, stored, today)
        )
        problems += failures
        try:
            datasets[name] = sources.build(
                name, settings, combine(list(fresh[name].values())), as_of or today
            )
        except InputError as error:
            problems += [] if failures else [f"Dataset {name}: {error}"]
    return fresh, datasets, problems
