"""Playing the script: some days under the release, the upgrade, and then the days under this checkout."""

import asyncio
from contextlib import ExitStack
from dataclasses import dataclass, field
from datetime import UTC, datetime, time
from pathlib import Path

import yaml

from benchmarks.soak import script
from benchmarks.soak.feeds import FILES, PROVINCES, Feeds, day_of
from benchmarks.soak.platforms import Arrival, Platforms
from benchmarks.soak.process import Bot, Sizes, unpack_release
from benchmarks.soak.script import ADMIN, BULLETIN_READER, FIRST_DAY, QUIET, READERS, TROUBLES, troubled
from rules.loader import SHIPPED
from tests.support.loopback import FileServer, answer
from tests.support.paths import ROOT
from tests.support.shapes import in_a_row

EVERY_CASE = """
  - name: measles-case
    on_new: cases
    datasets: [measles]
    severity: warning
"""
# The job runs within one reader's quiet hours. A late source has come by ten, and people write at noon.
JOB_HOUR, _LATE_HOUR, _NOON = 6, 10, 12
_QUESTIONS = (
    "/risk {}",
    "/risk {} flu",
    "/forecast {}",
    "/risk {} salmonellosis",
    "/why {}",
    "/forecast {} flu",
    "/country {}",
    "how bad is flu in {}",
    "/alerts {}",
    "/risk {} measles",
    "/compare {}, Catalonia",
    "/forecast {} gompertz",
    "/map Catalonia",
)
_LEFT_BY_THE_RELEASE = {
    "subscriptions made in chat": "subscriptions",
    "alerts on": "rule_states WHERE watches = '' AND level = 1",
    "silences": "holds",
    "messages waiting": "outbox WHERE status = 'pending' AND NOT for_admins",
}


@dataclass(frozen=True)
class Answer:
    day: int
    question: str
    text: str


@dataclass
class Record:
    """All that was seen of one run."""

    days: int
    left_by_the_release: dict[str, int] = field(default_factory=dict)
    arrivals: list[Arrival] = field(default_factory=list)
    answers: list[Answer] = field(default_factory=list)
    sizes: list[Sizes] = field(default_factory=list)
    faults_met: dict[str, int] = field(default_factory=dict)
    violations: list[str] = field(default_factory=list)
    tracebacks: int = 0


def datasets(place: str, *names: str) -> dict[str, dict]:
    """The `datasets` section, for files in this folder or at this address."""
    entries = {
        "covid": {"title": "COVID-19", "boundaries": [f"{place}/provinces.geojson"]},
        "flu": {"title": "Influenza"},
        "notifiable": {},
    }
    options = {"notifiable": {"missing": "zero"}}
    return {
        name: entries[name] | {"sources": [{"location": f"{place}/{FILES[name]}", **options.get(name, {})}]}
        for name in names
    }


def play(folder: Path, feeds: Feeds, days: int, *, sabotaged: bool) -> Record:
    with ExitStack() as stack:
        web, bot = stack.enter_context(FileServer()), Bot(folder / "bot", folder / "bot.log")
        player = _Player(
            bot, feeds, web, Platforms(stack), Record(days), "sabotaged" if sabotaged else "sound"
        )
        stack.callback(bot.stop, kill=True)
        player.under_the_release(unpack_release(folder / "release"))
        player.upgrade()
        player.under_this_checkout()
    player.record.tracebacks = (folder / "bot.log").read_text().count("Traceback")
    return player.record


@dataclass
class _Player:
    bot: Bot
    feeds: Feeds
    web: FileServer
    platforms: Platforms
    record: Record
    mode: str

    def under_the_release(self, code: Path) -> None:
        self.bot.command(code, "init", str(self.bot.folder), "--setup", "own")
        self.web.files["provinces.geojson"] = in_a_row(*PROVINCES)
        self._configure(["covid", "flu"], ["telegram", "slack"], [])
        self._morning(FIRST_DAY, lambda now: self.bot.start(code, "release", now))
        for reader in (reader for reader in READERS if reader.in_chat):
            self._subscribe(reader, "covid", "flu")
        self.platforms.say(QUIET, "/settings quiet 22-7")
        for day in range(FIRST_DAY + 1, 0):
            self._morning(day, self.bot.set_clock)
            self._rest_of(day)
        self.bot.stop()
        for name, rows in _LEFT_BY_THE_RELEASE.items():
            self.record.left_by_the_release[name] = self.bot.sql(f"SELECT count(*) FROM {rows}")[0][0]

    def upgrade(self) -> None:
        (self.bot.folder / "rules.yaml").write_text(SHIPPED.read_text(encoding="utf-8") + EVERY_CASE, "utf-8")
        weekly = {"digest": "weekly", "report": "weekly"}
        subscriptions = [
            {"to": reader.chat, "regions": list(reader.places), "severity": reader.severity, "dataset": name}
            | (weekly if reader.chat == BULLETIN_READER else {})
            for reader in READERS
            for name in FILES
            if not reader.in_chat and (name == "covid" or not reader.only_covid)
        ]
        self._configure(list(FILES), ["telegram", "slack", "email", "webhook"], subscriptions)

    def under_this_checkout(self) -> None:
        days, restarts = self.record.days, script.restarts(self.record.days)
        for day in range(days):
            if restarts.get(day) == "kill":
                self._kill_during_the_job(day)
            if day == 0 or day in restarts:
                self.bot.stop()
                self._morning(day, lambda now: self.bot.start(ROOT, self.mode, now))
            else:
                self._morning(day, self.bot.set_clock)
            self._rest_of(day)
            for reader in (reader for reader in READERS if reader.in_chat and day == 0):
                self._subscribe(reader, "measles", "salmonellosis", "campylobacteriosis")
            if day % 2 == 0:
                self._ask(day)
            self.record.sizes.append(sizes := self.bot.sizes(blocks=day % (days // 24) == 0))
            if (day + 1) % 30 == 0:
                size = (
                    f"{sizes.megabytes:.0f} MB of memory, a database of {sizes.database_bytes / 1e6:.2f} MB"
                )
                print(f"Day {day + 1}: {size}", flush=True)
        self.bot.stop()
        self.record.arrivals += self.platforms.collect(days - 1, _NOON)
        self.record.faults_met, self.record.violations = self.platforms.faults_met, self.platforms.violations

    def _configure(self, names: list[str], platforms: list[str], subscriptions: list[dict]) -> None:
        settings = {
            "timezone": "UTC",
            "daily_at": f"{JOB_HOUR:02}:00",
            "rules": "rules.yaml",
            # With the usual 400, nothing would be pruned in the first year, and the years would differ.
            "keep_days": max(self.record.days // 8, 7),
            "datasets": datasets(self.web.url, *names),
            **self.platforms.settings(*platforms),
            "admins": [ADMIN],
            "subscriptions": subscriptions,
        }
        (self.bot.folder / "config.yaml").write_text(yaml.safe_dump(settings, sort_keys=False))

    def _subscribe(self, reader: script.Reader, *names: str) -> None:
        for place in reader.places:
            for name in names:
                reply = self.platforms.say(reader.chat, f"/subscribe {place} {reader.severity} {name}")
                assert reply.startswith("You will get"), reply

    def _publish(self, day: int, late: frozenset[str]) -> None:
        for name, file in FILES.items():
            if name in troubled(day, "error"):
                self.web.files[file] = answer(503)
            elif name not in late:
                content = self.feeds.published(name, day)
                self.web.files[file] = (
                    content[: len(content) // 2] if name in troubled(day, "cut") else content
                )

    def _morning(self, day: int, set_going) -> None:
        """A platform's outage lasts until this job has run, so that it is known which job words the news."""
        with self.bot.job_lock:
            self._publish(day, troubled(day, "late"))
            self.platforms.set_faults(day)
            self.platforms.set_outages(troubled(day, "down") | troubled(day - 1, "down"))
            set_going(_at(day, JOB_HOUR))
        self._wait_for_job(day, JOB_HOUR)
        self.platforms.set_outages(troubled(day, "down"))
        self._deliver(day, JOB_HOUR, QUIET)

    def _kill_during_the_job(self, day: int) -> None:
        asked = []

        async def hang(request):
            asked.append(request)
            await asyncio.sleep(3600)

        with self.bot.job_lock:
            self._publish(day, troubled(day, "late"))
            self.web.files[FILES["notifiable"]] = hang
            self.bot.set_clock(_at(day, JOB_HOUR))
        self.bot.wait_until(lambda: asked, "the job's last download")
        self.bot.stop(kill=True)

    def _rest_of(self, day: int) -> None:
        if troubled(day, "late") - troubled(day, "error"):
            self.bot.set_clock(_at(day, JOB_HOUR + 1))
            self._deliver(day, JOB_HOUR + 1)
            with self.bot.job_lock:
                self._publish(day, frozenset())
                self.bot.set_clock(_at(day, _LATE_HOUR))
            self._wait_for_job(day, _LATE_HOUR)
        self.bot.set_clock(_at(day, _NOON))
        self._deliver(day, _NOON)
        for trouble in (trouble for trouble in TROUBLES if trouble.first == day + 1):
            if trouble.kind == "muted":
                self.platforms.say(trouble.of, f"/mute {trouble.days} days")
            elif trouble.kind == "silenced":
                self.platforms.say(ADMIN, f"/silence {trouble.of} {trouble.days} days The lab is reloading")

    def _ask(self, day: int) -> None:
        question = _QUESTIONS[day % len(_QUESTIONS)].format(PROVINCES[day // 2 % len(PROVINCES)])
        visitor = f"slack:C{100 + day % 20}" if day % 3 == 0 else f"telegram:{100 + day % 20}"
        if visitor.partition(":")[0] not in troubled(day, "down"):
            self.record.answers.append(Answer(day, question, self.platforms.say(visitor, question)))

    def _wait_for_job(self, day: int, hour: int) -> None:
        self.bot.wait_until(lambda: self.bot.has_run(_at(day, hour)), f"the job of day {day}")
        # The bulletin is made after the run is recorded.
        with self.bot.job_lock.acquire(poll_interval=0.02):
            pass

    def _deliver(self, day: int, hour: int, *asleep: str) -> None:
        """The outbox only says when to stop waiting. What has arrived is read from the stand-ins."""
        excused = {*asleep, *(name for name in troubled(day, "down") if ":" not in name)}

        def is_done() -> bool:
            waiting = self.bot.sql("SELECT chat FROM outbox WHERE status = 'pending'")
            return all(excused & {chat, chat.partition(":")[0]} for (chat,) in waiting)

        self.bot.wait_until(is_done, f"the messages of day {day}", wake=True)
        self.record.arrivals += self.platforms.collect(day, hour)


def _at(day: int, hour: int) -> datetime:
    return datetime.combine(day_of(day), time(hour), UTC)
