"""The daily job, each run in a process of its own, with its start-up."""

import csv
import subprocess
import sys
from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta
from pathlib import Path

import numpy as np
import yaml

from benchmarks.speed.timing import cost, seconds
from bot.config.loader import load_config
from bot.job.daily import run_job
from bot.store.database import open_database, transaction
from core.model.counts import Counts
from rules import load_rules
from tests.support.processes import start

SUBSCRIBERS = 100_000
TELEGRAM_PER_SECOND = 30
RUNS = "a first run", "a run with one new day"
LISTED_REGIONS = 33_400
# The targets.
MOST_GB, MOST_TIMES, UNCHANGED_SHARE = 1.2, 12, 0.2


def write_bot(counts: Counts, folder: Path, regions: float = 1, days: int = 1, short: int = 0) -> date:
    """The counties as a wide table, repeated down and mirrored across. Returns its last day.

    The last `short` days are left out.
    """
    rows = _counties(counts)
    cases = np.nan_to_num(counts.series["cases"][rows]).astype(int)
    cases = np.hstack([cases[:, :: -1 if n % 2 else 1] for n in range(days)])
    cases = cases[:, : cases.shape[1] - short]
    dates = [counts.start + timedelta(n) for n in range(cases.shape[1])]
    folder.mkdir(exist_ok=True)
    with (
        (folder / "cases.csv").open("w", newline="") as table,
        (folder / "people.csv").open("w", newline="") as people,
    ):
        wide, sizes = csv.writer(table), csv.writer(people)
        wide.writerow(["region", *dates])
        sizes.writerow(["region", "population"])
        for number in range(round(regions * len(rows))):
            wide.writerow([f"County {number}", *cases[number % len(rows)].tolist()])
            sizes.writerow([f"County {number}", counts.regions[rows[number % len(rows)]].population or ""])
    sources = [{"location": "cases.csv", "values": "cases"}, {"location": "people.csv"}]
    standing = [{"to": "terminal:local", "regions": "County 1"}]
    (folder / "config.yaml").write_text(
        yaml.safe_dump({"datasets": {"covid": {"sources": sources}}, "subscriptions": standing})
    )
    return dates[-1]


def _counties(counts: Counts) -> list[int]:
    return [row for row, region in enumerate(counts.regions) if not region.parts]


def target(text: str, met: bool) -> str:
    return f"Target: {text}{'' if met else '. Missed'}"


def at_ten_times(counts: Counts, folder: Path) -> Iterator[str]:
    def runs(name: str, **times: int) -> list[tuple[float, float]]:
        """A first run, and one after the file has gained its last day."""
        days = (write_bot(counts, folder / name, short=short, **times) for short in (1, 0))
        return [cost(start(folder / name, "run", "--as-of", day)) for day in days]

    usual = runs("usual")
    for run, (time, memory) in zip(RUNS, usual, strict=True):
        yield f"the usual size, {run}: {time:.1f} s, {memory:.2f} GB"
    for name in ("regions", "days"):
        for run, (time, memory), (usual_time, _) in zip(RUNS, runs(name, **{name: 10}), usual, strict=True):
            met = time <= MOST_TIMES * usual_time and memory <= MOST_GB
            yield (
                f"ten times the {name}, {run}: {time / usual_time:.1f} times the time, {memory:.2f} GB. "
                + target(f"{MOST_TIMES} times, {MOST_GB} GB", met)
            )


def listing_indicators(counts: Counts, folder: Path) -> Iterator[str]:
    last = write_bot(counts, folder, regions=LISTED_REGIONS / len(_counties(counts)))
    for form, options in {"JSON": ["--json"], "CSV": ["--csv"], "a table": []}.items():
        time, memory = cost(start(folder, "indicators", "--as-of", last, *options))
        yield (
            f"{LISTED_REGIONS:,} regions over {counts.width} days as {form}: {time:.0f} s, {memory:.2f} GB. "
            + target(f"under {MOST_GB} GB", memory < MOST_GB)
        )


def with_unchanged_data(counts: Counts, folder: Path) -> Iterator[str]:
    full = [cost(start(folder, "run", "--as-of", write_bot(counts, folder, short=n)))[0] for n in (1, 0)]
    again = min(cost(start(folder, "run", "--as-of", counts.end))[0] for _ in range(3))
    for run, time in zip(RUNS, full, strict=True):
        yield (
            f"{again / time:.2f} of {run} ({again:.2f} s against {time:.1f} s). "
            + target(str(UNCHANGED_SHARE), again <= UNCHANGED_SHARE * time)
        )


def queueing(counts: Counts, folder: Path) -> Iterator[str]:
    """Each subscriber follows up to two of 50 places, and all of those have an alert on."""
    dice, last = np.random.default_rng(1), counts.start + timedelta(29)
    rows = "".join(
        f"{counts.start + timedelta(n)},Place {p},{10 + p},100000\n" for p in range(50) for n in range(30)
    )
    (folder / "cases.csv").write_text("date,region,cases,population\n" + rows)
    (folder / "config.yaml").write_text("datasets: {covid: {sources: [{location: cases.csv}]}}")
    config = load_config(folder / "config.yaml")
    follows = (
        (f"telegram:{n}", f"Place {p}") for n in range(SUBSCRIBERS) for p in dice.integers(50, size=1 + n % 2)
    )
    with open_database(config.database_path) as db:
        with transaction(db):
            db.conn.executemany(
                "INSERT OR IGNORE INTO subscriptions (chat, dataset, region) VALUES (?, 'covid', ?)", follows
            )
        time = seconds(lambda: run_job(db, config, load_rules(), datetime.now(UTC), last))
        (queued,) = db.execute("SELECT count(DISTINCT chat) FROM outbox").fetchone()
    share = time * TELEGRAM_PER_SECOND / queued
    yield f"{queued:,} chats in {time:.1f} s with their 50 charts, {share:.2%} of the time to send"


def help_against_pandas(_counts: Counts, folder: Path) -> Iterator[str]:
    ours = min(cost(start(folder, "--help"))[0] for _ in range(3))
    pandas = min(cost(subprocess.Popen([sys.executable, "-c", "import pandas"]))[0] for _ in range(3))
    yield f"{pandas / ours:.1f} times faster than importing pandas ({ours:.2f} s against {pandas:.2f} s)"
