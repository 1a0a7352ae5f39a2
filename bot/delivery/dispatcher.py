"""Emptying the outbox. A row is marked only after it has gone, so a crash loses none."""

import asyncio
import logging
import sqlite3
from collections import Counter, deque
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial

from filelock import Timeout
from sqlite_utils import Database

from bot.config.settings import Config
from bot.delivery.retry import RetryingSender
from bot.message import Chart
from bot.monitoring.admins import tell_admins
from bot.platforms.base import Fault, SendError
from bot.store import chats, outbox
from bot.store.database import lock, open_database, prove_writable, transaction

log = logging.getLogger(__name__)

# This many workers keep up the pace while some sends hang. Most of them are only waiting for their turn.
WORKERS = 32
# A row is given up after this many failed deliveries, or after fewer if each may have reached the reader.
MOST_ATTEMPTS = 8
MOST_DOUBTS = 3
# After this many chats in a row have failed, the platform is down and the rest can wait.
_OUTAGE = 2 * WORKERS
_KEPT_CHARTS = 100


@dataclass
class Tally:
    sent: int = 0
    failed: int = 0
    # Whether anything went wrong that the operator should hear of. The log says what.
    troubled: bool = False
    # Why the platform accepted no messages, or empty if it did.
    outage: str = ""
    # How many messages were given up with each error, apart from admins' and those to chats that left.
    faults: Counter[str] = field(default_factory=Counter)


async def deliver(config: Config, sender: RetryingSender, clock: Callable[[], datetime]) -> Tally:
    """Send what is due on one platform, unless another process is doing so."""
    path, platform = config.database_path, sender.platform.name
    try:
        with lock(path, platform).acquire(blocking=False), open_database(path) as db:
            tally = await _Dispatcher(db, sender, clock()).run()
            if tally.faults:
                lines = [
                    f"{platform.capitalize()}: {count} × {error}" for error, count in tally.faults.items()
                ]
                with transaction(db):
                    tell_admins(db, config, "undelivered", lines, clock())
            return tally
    except Timeout:
        return Tally()


class _Dispatcher:
    def __init__(self, db: Database, sender: RetryingSender, now: datetime) -> None:
        self._db, self._sender, self._platform = db, sender, sender.platform.name
        self._chats = deque(outbox.due(db, f"{self._platform}:", now))
        self._busy: set[str] = set()
        self._charts: dict[str, Chart] = {}
        self._tally = Tally()
        self._failures_in_a_row = 0

    async def run(self) -> Tally:
        if self._chats:
            prove_writable(self._db)
        # The platform is checked first, so that an outage does not use up the rows' attempts.
        try:
            await self._sender.platform.check()
        except SendError as error:
            if self._chats or error.fault is Fault.CREDENTIALS:
                self._stop(error)
        try:
            async with asyncio.TaskGroup() as workers:
                for _ in range(WORKERS):
                    workers.create_task(self._work())
        except* sqlite3.DatabaseError as errors:
            # The error is raised outside its group, so that a full disk is reported in one sentence.
            raise errors.exceptions[0] from None
        if self._tally.sent:
            outbox.drop_sent_charts(self._db)
        return self._tally

    async def _work(self) -> None:
        while self._chats and not self._sender.stopping:
            chat = self._chats.popleft()
            if chat in self._busy:
                continue
            if len(self._charts) > _KEPT_CHARTS:
                self._charts.clear()
            self._busy.add(chat)
            # A chat's rows go one at a time and in order, so that an alert's end cannot overtake its start.
            while (row := outbox.next_pending(self._db, chat, self._charts)) and await self._send(row):
                pass
            self._busy.remove(chat)

    async def _send(self, row: outbox.Row) -> bool:
        """Send one row, and return whether to go on with this chat's next."""
        try:
            chart_problem = await self._sender.broadcast(
                row.chat, row.message, partial(outbox.is_pending, self._db, row)
            )
        except SendError as error:
            return not self._sender.stopping if error.fault is Fault.WITHDRAWN else self._failed(row, error)
        outbox.mark_sent(self._db, row, chart_problem)
        self._tally.sent += 1
        self._tally.troubled |= chart_problem is not None
        self._failures_in_a_row = 0
        return True

    def _failed(self, row: outbox.Row, error: SendError) -> bool:
        if error.fault is Fault.MOVED and error.moved_to != row.chat:
            chats.move(self._db, row.chat, error.moved_to)
            self._chats.append(error.moved_to)
            return False
        if error.fault in (Fault.CREDENTIALS, Fault.WAIT):
            self._stop(error)
            return False
        self._tally.troubled = True
        if error.fault is Fault.GONE:
            log.warning(
                "%s cannot be reached (%s). Let the bot in, then send it any command there.", row.chat, error
            )
            self._tally.failed += chats.pause(self._db, row.chat, str(error))
            return False
        doubtful = error.fault is Fault.UNSURE
        likely_arrived = row.doubts + doubtful >= MOST_DOUBTS
        transient = error.fault in (Fault.RETRY, Fault.UNSURE, Fault.LATER)
        hopeless = row.attempts + 1 >= MOST_ATTEMPTS or not transient
        if likely_arrived or hopeless:
            log.error("%s: a message was given up: %s.", row.chat, error)
            outbox.give_up(self._db, row, str(error), likely_arrived=likely_arrived)
            self._tally.failed += 1
            self._tally.faults.update([] if row.for_admins else [str(error)])
            return True
        log.warning("%s: a message is kept for another try: %s.", row.chat, error)
        outbox.keep(self._db, row, str(error), doubtful=doubtful)
        self._failures_in_a_row += 1
        if self._failures_in_a_row >= _OUTAGE:
            self._chats.clear()
            self._tally.outage = str(error)
        return False

    def _stop(self, error: SendError) -> None:
        if not self._tally.outage:
            log.error(
                "%s: %s. Its messages are kept until they can be sent.", self._platform.capitalize(), error
            )
        self._chats.clear()
        self._tally.outage, self._tally.troubled = str(error), True
