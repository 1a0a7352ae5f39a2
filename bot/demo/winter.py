"""Playing a simulated influenza season: each week a new version comes out, and the daily job runs."""

import tempfile
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from sqlite_utils import Database

from bot import clock
from bot.alerts.evaluation import Evaluation
from bot.chat.router import Router
from bot.config.settings import Config
from bot.datasets.dataset import Dataset
from bot.datasets.files import read_files
from bot.demo import influenza
from bot.demo.folder import Folder
from bot.demo.subscriber import Subscriber, selected
from bot.files import write_whole
from bot.job.daily import run_job
from bot.store.database import open_database, scratch_copy
from core import InputError, Source
from core.regions import gazetteer
from rules import load_rules
from rules.rule import Rule

_FOLLOWED = ("ES-L", "ES-GI")


def play_winter(*, out: Path, selectors: Sequence[str], since: date | None, until: date | None) -> None:
    # The options are checked first, so that a mistyped one does not cost the last run's folder.
    publisher, days = influenza.Publisher(), _days(since, until)
    followed = _chosen(publisher, selectors) if selectors else _FOLLOWED
    folder, rules = Folder(out), load_rules()
    config, subscriber = folder.start_afresh(), Subscriber(followed, folder.charts)

    subscriber.introduce("A simulated influenza season", days[0], days[-1])
    asked = False
    # The job knows of no subscriber, because its own charts would lack the badge for simulated data.
    # The subscriber's notification log is kept apart, since the job would clear that of an unknown chat.
    with open_database(config.database_path) as db, scratch_copy(None) as log:
        for day in days:
            write_whole(folder.data, publisher.table_on(day))
            evaluation = _run_job_on(day, db, config, rules)
            had_news = subscriber.receive(log, evaluation, day)
            if not asked and (place := _in_holiday_dip(evaluation.dataset, followed)):
                if not had_news:
                    subscriber.announce(day)
                subscriber.terminal.write(f"The holidays have brought a dip. Is the wave in {place} over?")
                subscriber.ask(_router(config, rules, evaluation.dataset), f"/risk {place}")
                asked = True

    subscriber.terminal.write(
        f"The settings, every version of the data, the database and the charts are in {folder.path}. Try:",
        "bold",
    )
    for command in folder.commands(gazetteer.name(followed[0]), days[-1]):
        subscriber.terminal.write(f"  {command}")
    subscriber.hand_over(_router(config, rules, evaluation.dataset))


def _days(since: date | None, until: date | None) -> list[date]:
    versions = influenza.VERSIONS
    first, last = since or influenza.FIRST_PLAYED, until or versions[-1]
    if days := [day for day in versions if first <= day <= last]:
        return days
    raise InputError(
        f"There is no day to play from {first} to {last}: "
        f"the data come out on {versions[0]:%A}s, from {versions[0]} to {versions[-1]}."
    )


def _chosen(publisher: influenza.Publisher, selectors: Sequence[str]) -> list[str]:
    with tempfile.TemporaryDirectory(prefix="epibell-") as folder:
        path = Path(folder) / "influenza.csv"
        path.write_bytes(publisher.table_on(influenza.VERSIONS[0]))
        return selected(read_files([Source(str(path))])[1], selectors)


def _run_job_on(day: date, db: Database, config: Config, rules: Sequence[Rule]) -> Evaluation:
    result = run_job(db, config, rules, clock.now(), day)
    if result.problems:
        raise InputError("\n".join(result.problems))
    [evaluation] = result.evaluations
    # Once the dataset is marked as simulated, its title need not say so as well.
    return replace(evaluation, dataset=replace(evaluation.dataset, title="Influenza", simulated=True))


def _in_holiday_dip(dataset: Dataset, followed: Sequence[str]) -> str | None:
    """The name of a followed place whose wave seems to fall only because of holidays."""
    for region in followed:
        standing = dataset.figures.standing(region)
        if standing and "holiday" in standing.flags and standing.values["wave"]:
            return gazetteer.name(region)
    return None


def _router(config: Config, rules: Sequence[Rule], dataset: Dataset) -> Router:
    return Router(config, rules, lambda _: {dataset.name: dataset}, clock.now)
