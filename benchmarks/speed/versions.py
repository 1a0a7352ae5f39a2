"""A backtest of a file with all its versions, beside a daily run for each version on one database."""

import shutil
import time
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import UTC, date, datetime
from pathlib import Path
from statistics import mean

import yaml

from benchmarks.speed.archives import data_folder
from benchmarks.speed.timing import cost, seconds
from bot.cli.query import Query
from bot.config.loader import load_config
from bot.job.daily import run_job
from bot.store.database import open_database
from core.model.counts import Counts
from rules import load_rules
from rules.state import Event
from rules.tools.backtest import Backtest, backtest
from rules.tools.replay import as_published
from tests.support.processes import start

# Each file, with the dataset's name, from which the bot tells the kind of disease.
FEEDS = {
    "published/cdc_influenza.csv.gz": "influenza",
    "published/rki_influenza.csv.gz": "influenza",
    "published/erviss_ili.csv.gz": "ili",
    "cdc/covid_time-series.parquet": "covid",
}
TARGET = 10
# One version in so many is also timed as a process of its own.
_EVERY = 10


@dataclass
class _Runs:
    events: list[Event] = field(default_factory=list)
    # The seconds of each version's run inside this process, and of those that were also run as a command.
    inside: list[float] = field(default_factory=list)
    commands: list[float] = field(default_factory=list)
    # By rule and region, the day of the run that first evaluated it.
    first: dict[tuple[str, str], date] = field(default_factory=dict)

    def comparable(self, events: list[Event]) -> list[Event]:
        """Without those of a rule's first evaluation in a region, whose history a run keeps to itself.

        A run gives a stale region's event the day of the last version, and a backtest the day of the event.
        """
        dated = (replace(event, as_of=max(event.date, event.as_of)) for event in events)
        return [event for event in dated if event.as_of != self.first.get((event.rule, event.region))]


def against_a_run_each(_counts: Counts, scratch: Path) -> Iterator[str]:
    data = data_folder()
    for number, (file, name) in enumerate(FEEDS.items()):
        if not (data / file).exists():
            yield f"{file}: not measured, since it is not in {data}"
            continue
        folder = scratch / str(number)
        folder.mkdir()
        settings = {"datasets": {name: {"sources": [{"location": str(data / file)}]}}}
        (folder / "config.yaml").write_text(yaml.safe_dump(settings))
        yield from _compare(Path(file).name, folder)


def _compare(title: str, folder: Path) -> Iterator[str]:
    def replayed() -> Backtest:
        dataset, _ = Query(folder / "config.yaml", [], None, [], None).load(to_last_day=True)
        return backtest(load_rules(), dataset.figures)

    # This first one also loads the libraries and the calendars, for both sides.
    result = replayed()
    versions = result.figures.counts.versions.days
    command, inside = cost(start(folder, "rules", "backtest"))[0], seconds(replayed)
    runs = _run_each(folder, [figures.today for figures in as_published(result.figures)], versions)
    events = runs.comparable(result.events)
    if events != runs.comparable(runs.events):
        raise AssertionError(f"The backtest of {title} and the runs have different events.")
    yield f"{title}: {len(versions)} versions, and the same {len(events):,} events both ways"
    sample = f"estimated from {len(runs.commands)} of the runs"
    yield f"  as commands: {_ratio(command, mean(runs.commands) * len(versions))}, {sample}"
    yield f"  inside one process: {_ratio(inside, sum(runs.inside))}"


def _run_each(folder: Path, days: list[date], versions: tuple[date, ...]) -> _Runs:
    """`days` also has those between versions on which the data are stale. Their runs are not timed."""
    config, rules, runs = load_config(folder / "config.yaml"), load_rules(), _Runs()
    for day in days:
        if day in versions[_EVERY // 2 :: _EVERY]:
            # The command gets a copy of the database as the runs before it have left it.
            copy = shutil.copytree(folder, folder.with_name(f"{folder.name}-{day}"))
            runs.commands.append(cost(start(copy, "run", "--as-of", day))[0])
        began = time.process_time()
        with open_database(config.database_path) as db:
            [evaluation] = run_job(db, config, rules, datetime.now(UTC), day).evaluations
        if day in versions:
            runs.inside.append(time.process_time() - began)
        runs.events += evaluation.events
        runs.first = dict.fromkeys(evaluation.dataset.state, day) | runs.first
    return runs


def _ratio(ours: float, theirs: float) -> str:
    missed = "Missed: " * (theirs < TARGET * ours)
    return f"{missed}{theirs / ours:.1f} times faster ({ours:.1f} s against {theirs:.1f} s; target {TARGET})"
