"""The daily job: read, compute, evaluate, queue. Sending is `delivery`'s."""

import logging
from collections.abc import Container, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime

from sqlite_utils import Database

from bot import datasets as sources
from bot.admins import tell_admins
from bot.audience import Audience, whole_audience
from bot.blind_spots import blind_spots
from bot.compose.alerts import Alerts
from bot.config import Config
from bot.datasets import Dataset, Readings
from bot.logs import redact
from bot.message import Message
from bot.notices import News, Update, is_recent
from bot.store import chats, history, outbox, readings
from bot.store.database import transaction
from bot.wording import Wording
from core import InputError, combine
from rules import evaluate
from rules.rule import Rule, rules_for
from rules.state import SILENCE, Event, State

log = logging.getLogger(__name__)


@dataclass
class Verdict:
    """What one day's figures lead to in one dataset. Nothing of it is stored until `store`."""

    dataset: Dataset
    rules: Sequence[Rule]
    events: list[Event]
    messages: dict[str, Message] = field(default_factory=dict)
    updates: dict[str, Update] = field(default_factory=dict)

    def store(self, db: Database, now: datetime) -> None:
        history.save_state(db, self.dataset.name, self.dataset.state)
        history.record_events(db, self.dataset.name, self.events)
        for chat, update in self.updates.items():
            chats.update_told(db, chat, self.dataset.name, update.after)
            if chat in self.messages:
                outbox.queue(db, chat, self.messages[chat], now, self.dataset.name, update.before)


@dataclass(frozen=True)
class JobResult:
    verdicts: list[Verdict]
    problems: list[str]


def run_job(
    db: Database,
    config: Config,
    rules: Sequence[Rule],
    now: datetime,
    as_of: date | None,
    only: str | None = None,
) -> JobResult:
    """Raises InputError if no dataset can be had at all. Lesser problems are returned."""
    wording = Wording(config.language)
    fresh, datasets, problems = _read(db, config, config.today(now), as_of, only)
    if not datasets:
        raise InputError("\n".join(problems))
    chats.resume_aliases(db)
    audience, unknown_places = whole_audience(db, config.subscriptions, datasets)
    problems = [redact(problem) for problem in problems + unknown_places]
    verdicts = [
        judge(db, dataset, rules, audience, wording, chats.muted(db, now))
        for dataset in datasets.values()
        if only in (None, dataset.name)
    ]

    # State and messages commit together: a crash can neither lose an alert nor raise it twice.
    with transaction(db):
        for verdict in verdicts:
            readings.save(db, verdict.dataset.name, fresh[verdict.dataset.name])
            verdict.store(db, now)
        if new_problems := history.record_problems(db, problems, whole=only is None):
            tell_admins(db, config, wording("admin.problem"), new_problems, now)
        history.record_run(db, now, as_of, only)
    for warning in blind_spots(db, config, rules, [verdict.dataset for verdict in verdicts]):
        log.warning("%s", warning)
    return JobResult(verdicts, problems)


def judge(
    db: Database,
    dataset: Dataset,
    rules: Sequence[Rule],
    audience: Audience,
    wording: Wording,
    muted: Container[str] = (),
) -> Verdict:
    rules = rules_for(dataset.name, dataset.figures, rules)
    before = history.load_state(db, dataset.name)
    events, state = evaluate(rules, dataset.figures, before)
    dataset = replace(dataset, state=state)
    last_run = history.last_day_run(db, dataset.name)
    verdict = Verdict(dataset, rules, [e for e in events if _is_news(e, before, dataset, last_run)])

    news, alerts = News(dataset, rules, verdict.events), Alerts(dataset, rules, wording)
    followers, told = audience[dataset.name], chats.load_told(db, dataset.name)
    for chat in sorted(followers.keys() | told.keys()):
        update = news.for_chat(followers.get(chat, set()), told.get(chat, {}), muted=chat in muted)
        verdict.updates[chat] = update
        if update.notices:
            verdict.messages[chat] = alerts.message(tuple(update.notices))
    return verdict


def _is_news(event: Event, before: State, dataset: Dataset, last_run: date | None) -> bool:
    """The first time a rule meets a region its history is replayed, and only an alert still on is news."""
    key = event.rule, event.region
    status = dataset.state[key]
    if (key in before and before[key].watches == status.watches) or (last_run and event.date > last_run):
        return True
    current = status.firing and event.after > event.before and event.date >= status.since
    return current and (event.rule != SILENCE or is_recent(status, dataset))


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
