"""The long-running bot: listens on each platform, runs the daily job, and delivers what is queued."""

import asyncio
import logging
import signal
import time
from collections.abc import Awaitable, Callable
from contextlib import AsyncExitStack, suppress
from datetime import date, datetime
from functools import partial

from filelock import Timeout

from bot import platforms, schedule
from bot.chat.desk import Desk
from bot.chat.snapshot import Snapshot
from bot.config import Config
from bot.courier import Courier
from bot.delivery import deliver
from bot.job import run_job
from bot.platforms.base import Fault, SendError
from bot.platforms.terminal import Terminal
from bot.rule_watch import RuleWatch
from bot.store import history, outbox
from bot.store.database import lock, open_database
from core import InputError

log = logging.getLogger(__name__)

TICK_SECONDS = 5.0
FIRST_BACKOFF = 30
_LONGEST_BACKOFF = 1800


class Server:
    def __init__(self, config: Config, clock: Callable[[], datetime], as_of: date | None = None) -> None:
        self._config, self._clock, self._as_of = config, clock, as_of
        self._database = config.database_path
        self._watch = RuleWatch(config, clock)
        self._desk = Desk(config, (), Snapshot(config, clock, as_of), clock)

    async def run_until_signalled(self) -> None:
        task = asyncio.create_task(self.run())
        for number in (signal.SIGINT, signal.SIGTERM):
            # Windows has no such handlers; there Ctrl-C cancels the task by itself.
            with suppress(NotImplementedError):
                asyncio.get_running_loop().add_signal_handler(number, task.cancel)
        with suppress(asyncio.CancelledError):
            await task
        log.info("Stopped.")

    async def run(self) -> None:
        """Until cancelled. Raises InputError if it cannot start."""
        async with AsyncExitStack() as stack:
            couriers = [Courier(platform) for platform in platforms.configured(self._config)]
            for courier in couriers:
                stack.push_async_callback(courier.platform.close)
            if not couriers:
                raise InputError(
                    "There is nothing to listen to. Add `telegram` or `slack` to the configuration."
                )
            self._announce_data()
            try:
                stack.enter_context(lock(self._database, "serve").acquire(blocking=False))
            except Timeout:
                raise InputError(f"Another `epibell serve` is using {self._database}.") from None
            self._desk.rules = self._watch.look()
            for courier in couriers:
                await _check_tokens(courier)

            async with asyncio.TaskGroup() as tasks:
                tasks.create_task(_keep_doing("The daily job", partial(asyncio.to_thread, self._job_if_due)))
                tasks.create_task(
                    _keep_doing("Reading the rules", partial(asyncio.to_thread, self._look_at_rules))
                )
                for courier in couriers:
                    listen = partial(courier.platform.listen, self._desk, courier.reply)
                    tasks.create_task(_keep_doing(courier.platform.name.capitalize(), listen))
                for courier in (*couriers, Courier(Terminal(None))):
                    tasks.create_task(_keep_doing("Delivery", partial(self._keep_delivering, courier)))

    def _announce_data(self) -> None:
        with open_database(self._database) as db:
            run = history.last_run(db)
        if run and run.as_of and not self._as_of:
            log.info("Until the next daily job, answers are as of %s, as the last run was.", run.as_of)

    def _look_at_rules(self) -> None:
        self._desk.rules = self._watch.look()

    def _job_if_due(self) -> None:
        with lock(self._database, "job"), open_database(self._database) as db:
            run, now = history.last_run(db, whole=True), self._clock()
            other_day = run and self._as_of and run.as_of != self._as_of
            if not other_day and not schedule.is_due(self._config, run.started_at if run else None, now):
                return
            self._desk.rules = self._watch.look(at_once=True)
            result = run_job(db, self._config, self._desk.rules, now, self._as_of)
        for problem in result.problems:
            log.error("%s", problem)
        log.info("Daily job done. Chats with news: %d.", result.letters)

    async def _keep_delivering(self, courier: Courier) -> None:
        """New messages go at once. Those that failed are tried again, less and less often."""
        tried: dict[str, int] = {}
        backoff, retry_at = FIRST_BACKOFF, 0.0
        while True:
            with open_database(self._database) as db:
                due = outbox.due(db, f"{courier.platform.name}:", self._clock())
            new = not due.items() <= tried.items()
            if new or (due and time.monotonic() >= retry_at):
                await deliver(self._config, courier, self._clock)
                backoff = FIRST_BACKOFF if new else min(2 * backoff, _LONGEST_BACKOFF)
                retry_at = time.monotonic() + backoff
            tried = due
            await asyncio.sleep(TICK_SECONDS)


async def _check_tokens(courier: Courier) -> None:
    """A wrong token stops the start, while the operator is watching. An outage does not."""
    try:
        await courier.platform.check(listening=True)
    except SendError as error:
        if error.fault is Fault.CREDENTIALS:
            raise InputError(f"{courier.platform.name.capitalize()}: {error}.") from None


async def _keep_doing(what: str, step: Callable[[], Awaitable[None]]) -> None:
    """Repeat a step, less often while it fails. No failure of one ends the others."""
    backoff = FIRST_BACKOFF
    while True:
        try:
            await step()
        except (InputError, SendError) as error:
            log.error("%s: %s", what, error)
        except Exception:
            log.exception("%s failed.", what)
        else:
            backoff = FIRST_BACKOFF
            await asyncio.sleep(TICK_SECONDS)
            continue
        await asyncio.sleep(backoff)
        backoff = min(2 * backoff, _LONGEST_BACKOFF)
