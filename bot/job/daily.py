"""The daily job: read, compute, evaluate, enqueue. The `delivery` package does the sending."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime

from sqlite_utils import Database

from bot.alerts.audience import Audience, whole_audience
from bot.alerts.evaluation import Evaluation, evaluate_dataset, stored_evaluation
from bot.config.settings import Config
from bot.config.slack import SLACK_COMMAND
from bot.datasets.dataset import Dataset, build
from bot.job import departures
from bot.job.departures import Review
from bot.job.intake import Intake, take_in, validators
from bot.logs import redact
from bot.monitoring.admins import admin_chats, tell_admins
from bot.monitoring.backlogs import tell_of_backlogs
from bot.monitoring.cannot_fire import in_rules_and_data
from bot.store import clock_jumps, fingerprints, history, outbox, preferences, pruning
from bot.store import departures as stored_departures
from bot.store.database import others_writes, transaction
from core import InputError
from rules.rule import Rule

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class JobResult:
    evaluations: list[Evaluation]
    problems: list[str]
    chats_with_news: int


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
    _distrust_future(db, now, max(today, as_of or today))
    config, intakes = take_in(db, config, today, as_of, only)
    rules = config.spelt_out(rules)
    preferences.apply_configured(db, config.subscriptions)
    inputs = config, rules, as_of or today, only, [validators(own.after) for own in intakes]
    warnings = None
    if not any(own.failures or own.changed for own in intakes):
        warnings = fingerprints.warnings_of(db, fingerprints.fingerprint(db, inputs, now))
    if warnings is None:
        result, warnings = _run(db, config, rules, now, as_of, only, intakes, inputs, dry_run)
    else:
        result = JobResult([], [], 0)
        with transaction(db):
            _record_run(db, config, now, as_of, only)
            outbox.release(db, admin_chats(db, config))
    for warning in warnings:
        log.warning("%s", warning)
    return result


def _distrust_future(db: Database, now: datetime, today: date) -> None:
    with transaction(db):
        if clock_jumps.was_ahead(db, now):
            clock_jumps.end_impossible_pauses(db, now)
            clock_jumps.forget_days_after(db, today)
            fingerprints.clear(db)


def _run(
    db: Database,
    config: Config,
    rules: Sequence[Rule],
    now: datetime,
    as_of: date | None,
    only: str | None,
    intakes: list[Intake],
    inputs: object,
    dry_run: bool,
) -> tuple[JobResult, list[str]]:
    # These load all the code that words messages. A run with nothing to do is quicker without it.
    from bot.job.bulletin import publish
    from bot.job.enqueue import Enqueuer

    wanted = _wanted(config, only)
    datasets, reviews, problems = _build(db, config, intakes, as_of or config.today(now))
    if datasets.keys().isdisjoint(wanted):
        raise InputError("\n".join(problems))

    # The notification log records whom a rename is owed to, so a crash after this loses no notice.
    early = [intake for intake in intakes if _reshapes(intake, reviews)]
    if early:
        with transaction(db):
            _store(db, config, early, datasets, reviews, now)
            fingerprints.clear(db)
    stored_early = {intake.entry for intake in early}
    late = [
        i for i in intakes if i.entry not in stored_early and not i.after.readings.keys().isdisjoint(wanted)
    ]

    loaded_at = others_writes(db)
    audience, unknown_places = whole_audience(db, config.subscriptions, datasets)

    def current_audience() -> Audience:
        same = others_writes(db) == loaded_at
        return audience if same else whole_audience(db, config.subscriptions, datasets)[0]

    problems = [redact(problem) for problem in problems + unknown_places]
    new = {name for intake in intakes for name in intake.new_diseases}
    evaluations = [
        evaluate_dataset(db, d, rules, audience, now, new_disease=name in new)
        for name, d in datasets.items()
        if name in wanted
    ]
    # A chat's message and digest also cover the datasets that this run left out.
    others = [stored_evaluation(db, d, rules, audience) for name, d in datasets.items() if name not in wanted]
    command = config.slack.command if config.slack else SLACK_COMMAND
    enqueuer = Enqueuer(
        db, evaluations + others, current_audience, config.language, now, slack_command=command
    )
    evaluated = [evaluation.dataset for evaluation in evaluations]

    # State and messages commit together: a crash can neither lose an alert nor raise it twice.
    with transaction(db):
        _store(db, config, late, datasets, reviews, now)
        for evaluation in evaluations:
            evaluation.store(db, now)
        enqueuer.enqueue(db)
        tell_of_backlogs(db, config, evaluated, now)
        if enqueuer.unworded:
            problems.append("Some chats' messages could not be written. The log says why.")
        # The bulletin's problems are not known yet, so no earlier problem is marked as over here.
        _record_problems(db, config, problems, now, whole=False)
        _record_run(db, config, now, as_of, only)
        pruning.prune(db, now, config.keep_days)
        outbox.release(db, admin_chats(db, config))
        fingerprints.clear(db)
        fingerprint = fingerprints.fingerprint(db, inputs, now)

    left_out = [evaluation.dataset for evaluation in others]
    problems += publish(db, config, evaluated, now, write=not dry_run, rules=rules, others=left_out)
    warnings = list(in_rules_and_data(config, rules, evaluated))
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


def _wanted(config: Config, only: str | None) -> list[str]:
    """The datasets that the run is for."""
    return (config.datasets_named(only) or [config.dataset_name(only)]) if only else list(config.datasets)


def _record_run(db: Database, config: Config, now: datetime, as_of: date | None, only: str | None) -> None:
    for name in _wanted(config, only) if only else [None]:
        history.record_run(db, now, as_of, name)
    if leap := clock_jumps.was_ahead(db, now):
        note = f"The clock was ahead, at {config.today(leap)}. What was stored for that time is discarded."
        log.warning("%s", note)
        tell_admins(db, config, "problem", [note], now)
        clock_jumps.forget_future_runs(db, now)


def _build(
    db: Database, config: Config, intakes: list[Intake], today: date
) -> tuple[dict[str, Dataset], dict[str, Review], list[str]]:
    """Each intake is shelved in `intakes` once it has been combined, so that no count is held twice."""
    datasets, reviews, problems, known = {}, {}, [], stored_departures.load(db)
    for position in range(len(intakes)):
        reviewed = departures.review(config, intakes[position], known)
        intake = intakes[position] = intakes[position].shelved()
        problems += intake.failures
        for name, found in reviewed.items():
            try:
                if isinstance(found, InputError):
                    raise found
                datasets[name], reviews[name] = build(name, config.datasets[name], found.counts, today), found
            except InputError as error:
                problems += [] if intake.failures else [f"Dataset {name}: {error}"]
    return datasets, reviews, problems


def _reshapes(intake: Intake, reviews: Mapping[str, Review]) -> bool:
    """Whether subscriptions or the rules' state may have to move before anything is evaluated."""
    return (
        intake.divided
        or bool(intake.new_diseases)
        or any(reviews[name].changes_anything for name in intake.after.readings if name in reviews)
    )


def _store(
    db: Database,
    config: Config,
    intakes: Sequence[Intake],
    datasets: Mapping[str, Dataset],
    reviews: Mapping[str, Review],
    now: datetime,
) -> None:
    """Store the readings with all that follows from them, so that nothing is found or told twice."""
    names = {name for intake in intakes for name in intake.after.readings}
    changing = {name: one for name, one in reviews.items() if name in names and one.changes_anything}
    followed = departures.record(db, config, datasets, changing) if changing else {}
    notes = []
    for intake in intakes:
        if built := [name for name in intake.after.readings if name in datasets]:
            notes += intake.store(db, config, built, now) + departures.for_admins(intake, reviews, followed)
    for note in notes:
        log.warning("%s", note)
    if notes:
        tell_admins(db, config, "problem", notes, now)
