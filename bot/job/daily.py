"""The daily job: read, compute, evaluate, enqueue. The `delivery` package does the sending."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime

from sqlite_utils import Database

from bot.alerts.audience import Audience, whole_audience
from bot.alerts.evaluation import Evaluation, evaluate_dataset, stored_evaluation
from bot.config.settings import Config
from bot.datasets import sources
from bot.datasets.dataset import Dataset, build
from bot.datasets.sources import Readings
from bot.logs import redact
from bot.monitoring.admins import tell_admins
from bot.monitoring.cannot_fire import why_rules_cannot_fire
from bot.store import chats, fingerprints, history, pruning, readings
from bot.store.database import others_writes, transaction
from core import InputError, combine
from core.model.counts import Validators
from rules.rule import Rule

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class JobResult:
    evaluations: list[Evaluation]
    problems: list[str]
    chats_with_news: int


@dataclass(frozen=True)
class _Intake:
    """One dataset's sources, as this run found them."""

    readings: Readings
    failures: list[str]
    changed: bool
    # The impossible figures that admins have not heard of.
    held_back: Sequence[str] = ()


def run_job(
    db: Database,
    config: Config,
    rules: Sequence[Rule],
    now: datetime,
    as_of: date | None,
    only: str | None = None,
    *,
    dry_run: bool = False,
) -> JobResult:
    """Raises InputError if no dataset can be built, or if `only` cannot. Lesser problems are returned."""
    today = config.today(now)
    intakes = {
        name: _take_in(db, config, name, today, as_of, only in (None, name)) for name in config.datasets
    }
    chats.resume_aliases(db)
    inputs = config, rules, as_of or today, only, [_validators(own.readings) for own in intakes.values()]
    warnings = None
    if not any(own.failures or own.changed for own in intakes.values()):
        warnings = fingerprints.warnings_of(db, fingerprints.fingerprint(db, inputs, now))
    if warnings is None:
        result, warnings = _run(db, config, rules, now, as_of, only, intakes, inputs, dry_run)
    else:
        result = JobResult([], [], 0)
        history.record_run(db, now, as_of, only)
    for warning in warnings:
        log.warning("%s", warning)
    return result


def _run(
    db: Database,
    config: Config,
    rules: Sequence[Rule],
    now: datetime,
    as_of: date | None,
    only: str | None,
    intakes: Mapping[str, _Intake],
    inputs: object,
    dry_run: bool,
) -> tuple[JobResult, list[str]]:
    # These load all the code that words messages. A run with nothing to do is quicker without it.
    from bot.job.bulletin import publish
    from bot.job.enqueue import Enqueuer

    datasets, problems = _build(config, intakes, as_of or config.today(now))
    if not datasets or (only and only not in datasets):
        raise InputError("\n".join(problems))

    loaded_at = others_writes(db)
    audience, unknown_places = whole_audience(db, config.subscriptions, datasets)

    def current_audience() -> Audience:
        same = others_writes(db) == loaded_at
        return audience if same else whole_audience(db, config.subscriptions, datasets)[0]

    problems = [redact(problem) for problem in problems + unknown_places]
    evaluations = [
        evaluate_dataset(db, d, rules, audience, now) for name, d in datasets.items() if only in (None, name)
    ]
    # A chat's message and digest also cover the datasets that this run left out.
    others = [
        stored_evaluation(db, d, rules, audience) for name, d in datasets.items() if only not in (None, name)
    ]
    enqueuer = Enqueuer(db, evaluations + others, current_audience, config.language, now)
    evaluated = [evaluation.dataset for evaluation in evaluations]

    # State and messages commit together: a crash can neither lose an alert nor raise it twice.
    with transaction(db):
        for evaluation in evaluations:
            if (intake := intakes[evaluation.dataset.name]).changed:
                readings.save(db, evaluation.dataset.name, intake.readings)
            if intake.held_back:
                tell_admins(db, config, "held-back", intake.held_back, now)
            evaluation.store(db, now)
        enqueuer.enqueue(db)
        if enqueuer.unworded:
            problems.append("Some chats' messages could not be written. The log says why.")
        # The bulletin's problems are not known yet, so no earlier problem is marked as over here.
        _record_problems(db, config, problems, now, whole=False)
        history.record_run(db, now, as_of, only)
        pruning.prune(db, now, config.keep_days)
        fingerprints.clear(db)
        fingerprint = fingerprints.fingerprint(db, inputs, now)

    problems += publish(db, config, evaluated, now, write=not dry_run)
    warnings = list(why_rules_cannot_fire(db, config, rules, evaluated))
    with transaction(db):
        _record_problems(db, config, problems, now, whole=only is None)
        if not problems:
            fingerprints.record(db, fingerprint, warnings)
    return JobResult(evaluations, problems, len(enqueuer.entries)), warnings


def _record_problems(
    db: Database, config: Config, problems: Sequence[str], now: datetime, *, whole: bool
) -> None:
    if new := history.record_problems(db, problems, whole=whole):
        tell_admins(db, config, "problem", new, now)


def _take_in(
    db: Database, config: Config, name: str, today: date, as_of: date | None, wanted: bool
) -> _Intake:
    stored = readings.load(db, name)
    # A dataset that this run leaves out is still loaded, to tell which dataset a subscription means.
    if stored and not wanted:
        return _Intake(stored, [], changed=False)
    fresh, failures = sources.refresh(config, name, stored, today, as_of)
    changed = _validators(fresh) != _validators(stored)
    return _Intake(fresh, failures, changed, sources.newly_impossible(name, stored, fresh))


def _validators(own: Readings) -> list[tuple[str, Validators]]:
    return [(key, counts.validators) for key, counts in own.items()]


def _build(
    config: Config, intakes: Mapping[str, _Intake], today: date
) -> tuple[dict[str, Dataset], list[str]]:
    datasets, problems = {}, []
    for name, intake in intakes.items():
        problems += intake.failures
        try:
            datasets[name] = build(
                name, config.datasets[name], combine(list(intake.readings.values())), today
            )
        except InputError as error:
            problems += [] if intake.failures else [f"Dataset {name}: {error}"]
    return datasets, problems
