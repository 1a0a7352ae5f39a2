"""`doctor`: checks of the rules, the database, the sources and the platforms."""

import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path

from bot import clock
from bot.adding.kinds import JUDGED
from bot.alerts.audience import configured_audience
from bot.cli import older_rules
from bot.cli.commands import doctor_platforms
from bot.cli.query import rules_name, rules_not_in_force
from bot.config.loader import load_config
from bot.config.settings import Config
from bot.datasets import dataset, sources
from bot.datasets.dataset import Dataset
from bot.datasets.diseases import Holding, Readings, Table, changes, divide
from bot.datasets.updates import Update
from bot.job.departures import describe
from bot.logs import redact
from bot.monitoring.cannot_fire import why_rules_cannot_fire
from bot.platforms.base import Finding
from bot.store import departures, diseases
from bot.store.backups import fault_of
from bot.store.database import scratch_copy
from core import InputError
from core.ingest import renames
from core.ingest.files import display
from core.model.kinds import KINDS
from rules.loader import read_rulebook
from rules.rule import Rule
from rules.tools.lint import lint

_LEAST_FREE_BYTES = 100_000_000


def examine(path: Path, *, send: bool = False) -> int:
    """Returns the exit code. One failure does not stop the other checks."""
    doctor, failed = _Doctor(load_config(path, sending=False)), False
    checks = doctor.rules(), doctor.database(), doctor.sources(), doctor.kinds(), doctor.reach()
    for check in (*checks, doctor.platforms(path, send=send)):
        for outcome, text in check:
            print(redact(f"{outcome:5} {text}"), flush=True)
            failed |= outcome == "FAIL"
    return int(failed)


class _Doctor:
    def __init__(self, config: Config) -> None:
        self._config = config
        self._rules: tuple[Rule, ...] = ()
        self._datasets: dict[str, Dataset] = {}
        self._sound = True

    def rules(self) -> Iterator[Finding]:
        try:
            book = read_rulebook(self._config.rules_path)
        except InputError as error:
            yield "FAIL", str(error)
            return
        self._rules = book.rules
        yield "ok", f"Rules: {len(book.rules)}, from {rules_name(self._config.rules_path)}"
        yield from (("warn", warning) for warning in [*lint(book), *rules_not_in_force(self._config)])

    def database(self) -> Iterator[Finding]:
        path = self._config.database_path
        if path.exists() and path.stat().st_size and (fault := fault_of(path)):
            self._sound = False
            yield "FAIL", fault
        else:
            size = f"{path.stat().st_size / 1e6:.1f} MB" if path.exists() else "the first run will make it"
            yield "ok", f"Database: {path}, {size}"
        folder = next(folder for folder in path.resolve().parents if folder.exists())
        if (free := shutil.disk_usage(folder).free) < _LEAST_FREE_BYTES:
            yield "warn", f"Only {free / 1e6:.0f} MB are free in {folder}."

    def sources(self) -> Iterator[Finding]:
        with scratch_copy(self._config.database_path if self._sound else None) as db:
            self._config, left = diseases.expanded(db, self._config), departures.load(db)
            held = {entry: diseases.holding(db, self._config, entry) for entry in self._config.entries}
        for entry, before in held.items():
            tables: dict[str, Table] = {}
            yield from self._read(entry, before, tables)
            after = divide(self._config, entry, tables)
            self._config = self._config.with_members({entry: after.members})
            if after.members[1:]:
                yield "ok", f"{entry}: datasets: {', '.join(after.readings)}"
            if ceded := [m.label for m in after.members if m.sources and m.dataset not in after.readings]:
                yield "ok", f"{entry}: left to entries of their own: {', '.join(ceded)}"
            yield from (("warn", note) for note in changes(before, after))
            for name, readings in after.readings.items():
                yield from self._build(name, readings, departures.new_names(left[name])) if readings else ()

    def _read(self, entry: str, before: Holding, tables: dict[str, Table]) -> Iterator[Finding]:
        today = self._config.today(clock.now())
        for settings in self._config.entries[entry].sources:
            source, key = self._config.source(settings), sources.key_of(settings)
            try:
                fresh = sources.read(source)
            except InputError as error:
                yield "FAIL", f"{entry}: {error}"
                continue
            update = Update(settings, before.table(key), fresh, today)
            tables[key] = update.table(today)
            regions = {region for counts in fresh.values() for region in counts.rows}
            ends = [counts.end for counts in fresh.values() if counts.dated]
            end = f"to {max(ends)}" if ends else "populations"
            yield "ok", f"{entry}: {display(source.location)}: regions: {len(regions):,}, {end}"
            found = [
                *update.renames,
                *(rename for counts in fresh.values() for rename in renames.within(counts)),
            ]
            yield from (("warn", f"{entry}: {line}") for line in dict.fromkeys(map(describe, found)))

    def _build(self, name: str, readings: Readings, new_names: Mapping[str, str]) -> Iterator[Finding]:
        settings, today = self._config.datasets[name], self._config.today(clock.now())
        try:
            self._datasets[name] = dataset.build(name, settings, sources.combined(readings, new_names), today)
        except InputError as error:
            yield "FAIL", f"{name}: {error}"

    def kinds(self) -> Iterator[Finding]:
        figures = [(name, own.figures) for name, own in self._datasets.items()]
        for kind in KINDS:
            if names := [name for name, own in figures if own.kind == kind]:
                yield "ok", f"Of the kind {kind}, {JUDGED[kind]}: {', '.join(names)}"
        if figures:
            yield "ok", "To have a dataset judged another way, give it `kind:` in the configuration."
        if figures and self._rules:
            rules = self._config.spelt_out(self._rules)
            lines = *older_rules.updates(self._rules, figures), *older_rules.advice(rules, figures)
            yield from (("warn", line) for line in lines)

    def reach(self) -> Iterator[Finding]:
        config = self._config
        with scratch_copy(config.database_path if self._sound else None) as db:
            _, problems = configured_audience(db, config.subscriptions, self._datasets)
            yield from (("FAIL", problem) for problem in problems)
            yield from (
                ("warn", reason)
                for reason in why_rules_cannot_fire(
                    db, config, config.spelt_out(self._rules), list(self._datasets.values())
                )
            )
        if not config.admins:
            yield "warn", "There are no `admins`, so nobody is told when something fails."

    def platforms(self, path: Path, *, send: bool) -> Iterator[Finding]:
        with scratch_copy(self._config.database_path if self._sound else None) as db:
            recipients = doctor_platforms.recipients(db, self._config)
        yield from doctor_platforms.findings(path, recipients, send=send)
