"""The datasets that chat answers come from: those of the last daily job."""

import gc
import threading
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date, datetime

from sqlite_utils import Database

from bot.config.settings import Config
from bot.datasets.dataset import Dataset, planned
from bot.datasets.sources import combined
from bot.store import departures, diseases, history, readings

# If the rules evaluated a day this recent, the data are a live feed and not a replayed archive.
_LIVE_DAYS = 31


class Snapshot:
    """The datasets are computed again after each run, and after midnight, when they are a day older."""

    def __init__(self, config: Config, clock: Callable[[], datetime], as_of: date | None = None) -> None:
        self._config, self._clock, self._as_of = config, clock, as_of
        self._lock = threading.Lock()
        self._version: tuple[int, date] | None = None
        # The id of a run, and the last day that the rules had evaluated after it.
        self._evaluated: tuple[int | None, date] = None, date.min
        self._datasets: Mapping[str, Dataset] = {}

    def __call__(self, db: Database) -> Mapping[str, Dataset]:
        run = history.last_run(db)
        if run is None:
            return {}
        today = self._as_of or self._today(db, run)
        with self._lock:
            if self._version != (run.id, today):
                replaced = self._version is not None
                self._datasets, self._version = self._load(db, today), (run.id, today)
                if replaced:
                    # `serve` seldom looks for garbage, so that old datasets could pile up for weeks.
                    gc.collect()
            return self._datasets

    def _today(self, db: Database, run: history.Run) -> date:
        today = self._config.today(self._clock())
        if run.as_of is None:
            return today
        # Finding this day reads every region's state, and only a run changes it.
        of_run, evaluated = self._evaluated
        if of_run != run.id:
            evaluated = history.last_evaluated(db)
            self._evaluated = run.id, evaluated
        # A look back with `run --as-of` must not make a live bot pass off old figures as today's.
        return today if run.as_of < evaluated and (today - evaluated).days <= _LIVE_DAYS else run.as_of

    def _load(self, db: Database, today: date) -> dict[str, Dataset]:
        datasets, left = {}, departures.load(db)
        for name, settings in diseases.expanded(db, self._config).datasets.items():
            if stored := readings.load(db, name):
                dataset = planned(name, settings, combined(stored, departures.new_names(left[name])), today)
                # When an earlier day is asked about, alerts that were evaluated after it are left out.
                state = {key: s for key, s in history.load_state(db, name).items() if s.judged <= today}
                datasets[name] = replace(dataset, state=state)
        return datasets
