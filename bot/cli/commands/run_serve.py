"""`run`, `resend` and `serve`."""

import asyncio
import gc
import json
import logging
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from sqlite_utils import Database

from bot import clock
from bot.cli.output import event_record
from bot.config.addresses import PLATFORMS
from bot.config.loader import load_config
from bot.config.settings import Config
from bot.delivery.backoff import Backoff
from bot.delivery.dispatcher import Tally, deliver
from bot.delivery.retry import RetryingSender
from bot.job.daily import JobResult, run_job
from bot.monitoring import heartbeat, reachability
from bot.platforms import registry
from bot.platforms.terminal import Terminal
from bot.store import outbox
from bot.store.database import lock, open_database, scratch_copy
from core.errors import some_of
from rules import load_rules
from rules.rule import Rule

log = logging.getLogger(__name__)

# A round can end in a notice for the admins, and so can the round that delivers it to one who was lost.
_MOST_ROUNDS = 3


def run(path: Path, as_of: date | None, dataset: str | None, *, dry_run: bool, as_json: bool) -> int:
    config = load_config(path, sending=not dry_run)
    rules = load_rules(config.rules_path)
    # With --json, standard output holds the JSON alone.
    terminal = Terminal(None, stderr=as_json)
    result, tallies, pending = (_dry_run if dry_run else _perform)(config, rules, as_of, dataset, terminal)

    events = [
        event_record(e, one.dataset.name, one.rules) for one in result.evaluations for e in one.public_events
    ]
    sent, failed = sum(t.sent for t in tallies), sum(t.failed for t in tallies)
    if as_json:
        print(json.dumps({"events": events, "sent": sent, "pending": pending, "failed": failed}, indent=2))
    elif dry_run:
        print(f"Events: {len(events)}. Messages that would be sent: {pending}. Nothing was changed.")
    else:
        print(f"Events: {len(events)}. Messages sent: {sent}, pending: {pending}, failed: {failed}.")
    for problem in result.problems:
        log.error("Error: %s", problem)
    failing = bool(result.problems) or any(t.troubled for t in tallies)
    if not failing and not dry_run:
        heartbeat.send(config)
    return int(failing)


def _dry_run(
    config: Config, rules: Sequence[Rule], as_of: date | None, only: str | None, terminal: Terminal
) -> tuple[JobResult, list[Tally], int]:
    with scratch_copy(config.database_path) as db:
        result = run_job(db, config, rules, clock.now(), as_of, only, dry_run=True)
        pending = outbox.count_pending(db)
        for row in outbox.take_all(db):
            terminal.write(f"To {row.chat}:", "dim")
            terminal.show(row.message)
    return result, [], pending


def _perform(
    config: Config, rules: Sequence[Rule], as_of: date | None, only: str | None, terminal: Terminal
) -> tuple[JobResult, list[Tally], int]:
    path = config.database_path
    with open_database(path) as db:
        with lock(path, "job"):
            result = run_job(db, config, rules, clock.now(), as_of, only)
        tallies = _deliver(db, config, terminal)
        for name, section in PLATFORMS.items():
            if getattr(config, section) is None and outbox.due(db, f"{name}:", None):
                log.error(
                    "Messages are waiting for %s, but the configuration has no `%s`.",
                    name.capitalize(),
                    section,
                )
                tallies.append(Tally(troubled=True))
            elif getattr(config, section) is None and any(a.startswith(f"{name}:") for a in config.admins):
                log.warning(
                    "An admin is on %s, but the configuration has no `%s`.", name.capitalize(), section
                )
        return result, tallies, outbox.count_pending(db)


def _deliver(db: Database, config: Config, terminal: Terminal) -> list[Tally]:
    tallies = asyncio.run(_deliver_all(config, terminal))
    waiting = reachability.kept_waiting(db, config, clock.now())
    # A round that was troubled has already said why.
    if waiting and not any(tally.troubled for tally in tallies):
        log.error("A message is still owed to %s. `epibell status` says why.", some_of(waiting))
        tallies.append(Tally(troubled=True))
    return tallies


async def _deliver_all(config: Config, terminal: Terminal) -> list[Tally]:
    everywhere, tallies = [*registry.configured(config), terminal], []
    # With these, a later round leaves alone the chats that failed in an earlier one.
    senders = [(RetryingSender(platform), Backoff()) for platform in everywhere]
    try:
        for _ in range(_MOST_ROUNDS):
            latest = await asyncio.gather(*(deliver(config, one, clock.now, own) for one, own in senders))
            tallies += latest
            if not any(tally.told_admins for tally in latest):
                break
            senders = [pair for pair, tally in zip(senders, latest, strict=True) if not tally.outage]
        return tallies
    finally:
        for platform in everywhere:
            await platform.close()


def resend(path: Path) -> int:
    config = load_config(path)
    with open_database(config.database_path) as db:
        queued = outbox.send_again(db)
        tallies = _deliver(db, config, Terminal(None))
        sent, failed = sum(t.sent for t in tallies), sum(t.failed for t in tallies)
        pending = outbox.count_pending(db)
    print(f"Queued again: {queued}. Messages sent: {sent}, pending: {pending}, failed: {failed}.")
    return int(any(tally.troubled for tally in tallies))


def serve(path: Path, as_of: date | None) -> None:
    from bot.chat.warm_up import load_resources
    from bot.service.server import Server

    config = load_config(path)
    if config.telegram or config.slack:
        load_resources()
    # What is loaded by now stays. Searching it for garbage would stop all replies for a tenth of a second.
    gc.collect()
    gc.freeze()
    asyncio.run(Server(config, clock.now, as_of).run_until_signalled())
