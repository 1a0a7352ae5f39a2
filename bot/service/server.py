"""`serve`: listens on each platform, runs the daily job, and delivers what is queued."""

import asyncio
import logging
import signal
import threading
from collections.abc import Awaitable, Callable, Sequence
from concurrent.futures import Future
from contextlib import AsyncExitStack, suppress
from datetime import date, datetime
from functools import partial

from filelock import Timeout

from bot.chat.router import Router
from bot.chat.snapshot import Snapshot
from bot.chat.warm_up import warm_up
from bot.config.settings import Config
from bot.delivery.retry import RetryingSender
from bot.monitoring import health
from bot.platforms import registry
from bot.platforms.base import Fault, Platform, SendError
from bot.platforms.terminal import Terminal
from bot.service import heap
from bot.service.delivery_loop import DeliveryLoop
from bot.service.rule_watch import RuleWatch
from bot.service.schedule import DailyJob
from bot.service.supervisor import Supervisor
from bot.store import history
from bot.store.database import lock, open_database
from bot.store.worker import Worker, in_thread
from core import InputError
from rules.rule import Rule

log = logging.getLogger(__name__)

# How long a stop waits for commands, sends in flight and the job. Docker kills a process after 10 seconds.
GRACE_SECONDS = 8
# How long the start waits for a platform to accept its tokens, before the others go ahead without it.
_CHECK_SECONDS = 3
# How long it waits for the stored figures. Those of a large dataset are finished while alerts go out.
_WARM_UP_SECONDS = 3


class Server:
    def __init__(self, config: Config, clock: Callable[[], datetime], as_of: date | None = None) -> None:
        self._config, self._clock, self._as_of = config, clock, as_of
        self._database = config.database_path
        self._snapshot = Snapshot(config, clock, as_of)
        self._router = Router(config, (), self._snapshot, clock)
        self._watch, self._supervisor = RuleWatch(config, clock), Supervisor(config, clock)
        self._daily = DailyJob(config, partial(self._look_at_rules, at_once=True), clock, as_of)
        self._job: threading.Thread | None = None

    async def run_until_signalled(self) -> None:
        heap.share_between_threads()
        task = asyncio.create_task(self.run())
        for number in (signal.SIGINT, signal.SIGTERM):
            # Windows has no such handlers; there Ctrl-C cancels the task by itself.
            with suppress(NotImplementedError):
                asyncio.get_running_loop().add_signal_handler(number, task.cancel)
        with suppress(asyncio.CancelledError):
            await task
        log.info("Stopped.")

    async def run(self) -> None:
        """Run until cancelled. Raises InputError if it cannot start."""
        async with AsyncExitStack() as stack:
            senders = [RetryingSender(platform) for platform in registry.configured(self._config)]
            for sender in senders:
                stack.push_async_callback(sender.platform.close)
            checks = await self._start(stack, senders)
            loops = [
                DeliveryLoop(self._config, c, self._clock, self._supervisor)
                for c in (*senders, RetryingSender(Terminal(None)))
            ]
            keep = self._supervisor.keep_doing
            listeners = {
                s.platform.name: partial(s.platform.listen, self._router, s.reply)
                for s in senders
                if s.platform.listens
            }
            # These take on new work, so a stop ends them first.
            taking = [
                asyncio.create_task(keep("The daily job", self._job_if_due)),
                *(
                    asyncio.create_task(keep(n.capitalize(), listen, endless=True))
                    for n, listen in listeners.items()
                ),
            ]
            parts = [
                keep("Reading the rules", self._keep_rules_current),
                *(keep(f"The queue for {loop.name}", loop.step) for loop in loops),
            ]
            tasks = [*taking, *map(asyncio.create_task, parts)]
            try:
                # The parts never end, so this returns only if a slow platform has rejected its tokens.
                await asyncio.wait([*tasks, checks], return_when=asyncio.FIRST_EXCEPTION)
                checks.result()
            finally:
                await self._stop(loops, taking, tasks)

    async def _start(self, stack: AsyncExitStack, senders: Sequence[RetryingSender]) -> asyncio.Task[None]:
        """Returns the check of the tokens, which goes on if a platform is slow to answer."""
        if not senders:
            raise InputError(
                "There is no platform to serve. Add `telegram`, `slack`, `email` or `webhooks` to the "
                "configuration, or use `epibell run` to see the alerts in the terminal."
            )
        worker = await stack.enter_async_context(Worker())
        await worker.run(self._note_last_run)
        try:
            await worker.hold(lambda: lock(self._database, "serve").acquire(blocking=False))
        except Timeout:
            raise InputError(f"Another `epibell serve` is using {self._database}.") from None
        await worker.run(self._look_at_rules)
        checks = asyncio.create_task(_check_tokens(senders))
        stack.push_async_callback(asyncio.wait, [checks])
        stack.callback(checks.cancel)
        await asyncio.gather(asyncio.wait([checks], timeout=_CHECK_SECONDS), self._warm_up_at_start())
        if checks.done():
            checks.result()
        if self._config.monitoring.port:
            from bot.service.endpoint import listening

            await stack.enter_async_context(
                listening(self._config.monitoring, self._supervisor, self._check_up, self._clock)
            )
        return checks

    def _note_last_run(self) -> None:
        with open_database(self._database) as db:
            run = history.last_run(db)
        if run and run.as_of and not self._as_of:
            log.info("Until the next daily job, answers are as of %s, as the last run was.", run.as_of)

    async def _stop(
        self,
        loops: Sequence[DeliveryLoop],
        taking: Sequence[asyncio.Task[None]],
        tasks: Sequence[asyncio.Task[None]],
    ) -> None:
        for task in taking:
            task.cancel()
        waits: list[Awaitable[object]] = [asyncio.wait(taking), *(loop.finish() for loop in loops)]
        waits += [in_thread(self._job.join, GRACE_SECONDS)] if self._job else []
        try:
            with suppress(TimeoutError):
                async with asyncio.timeout(GRACE_SECONDS):
                    await asyncio.gather(*waits)
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.wait(tasks)

    async def _job_if_due(self) -> None:
        outcome: Future[None] = Future()

        def work() -> None:
            if not outcome.set_running_or_notify_cancel():
                return
            try:
                self._daily.run_if_due()
                self._daily.ping_if_delivered()
                self._warm_up()
                outcome.set_result(None)
            except BaseException as error:
                outcome.set_exception(error)

        # The thread is a daemon so that a slow download cannot delay a stop. The job commits all or nothing.
        self._job = threading.Thread(target=work, daemon=True)
        self._job.start()
        await asyncio.wrap_future(outcome)

    async def _warm_up_at_start(self) -> None:
        """A reply that shares the processor with this work takes twice as long, so the start waits for it."""

        def work() -> None:
            # The same is tried after the first look at the daily job, which reports any failure.
            with suppress(Exception):
                self._warm_up()

        thread = threading.Thread(target=work, daemon=True)
        thread.start()
        await in_thread(thread.join, _WARM_UP_SECONDS)

    def _warm_up(self) -> None:
        with open_database(self._database) as db:
            warm_up(self._snapshot(db).values())

    async def _keep_rules_current(self) -> None:
        await in_thread(self._look_at_rules)

    def _look_at_rules(self, *, at_once: bool = False) -> Sequence[Rule]:
        self._router.rules = self._watch.look(at_once=at_once)
        return self._router.rules

    def _check_up(self) -> health.Health:
        with open_database(self._database) as db:
            return health.check_up(db, self._config, self._snapshot(db), self._clock())


async def _check_tokens(senders: Sequence[RetryingSender]) -> None:
    """A wrong token stops the start, while the operator is watching. An outage does not."""

    async def check(platform: Platform) -> None:
        try:
            await platform.check(listening=True)
        except SendError as error:
            if error.fault is Fault.CREDENTIALS:
                raise InputError(f"{platform.name.capitalize()}: {error}.") from None

    try:
        async with asyncio.TaskGroup() as checks:
            for sender in senders:
                checks.create_task(check(sender.platform))
    except* InputError as errors:
        raise errors.exceptions[0] from None
