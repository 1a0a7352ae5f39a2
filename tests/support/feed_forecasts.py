"""Four-week forecasts of a weekly feed, each from what was known on its day, beside the final figures."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from bot.config.dataset import DatasetSettings
from bot.config.source import SourceSettings
from bot.datasets.dataset import build
from core import Source, combine, read_source
from core.forecast.best.outlook import LEVELS, NoOutlook, Outlook, forecast_best
from core.model.counts import Counts
from tests.support.forecast_scores import BEST, COLUMNS, TARGET, TREND_ONLY, Row, rows_of

NO_CHANGE = "no change"
OURS = (BEST, TREND_ONLY)
WEEKS = 4
# Later weeks are held out, so only a feed that asks for them is scored on them.
LAST_OPEN_DAY = date(2025, 8, 31)
# A final file has no days of publication, so each week is taken to come out this long after its end.
_PUBLISHED_AFTER = timedelta(4)


@dataclass(frozen=True)
class Feed:
    """The files are named from the data folder."""

    # The dataset's name, from which the bot tells the kind of disease.
    name: str
    final: str
    # The file with every version. Without one, the final file is cut at each week.
    versions: str | None = None
    populations: str | None = None
    # The rows of the final file that are this series.
    where: Mapping[str, Sequence[str]] = field(default_factory=dict)
    # The model sees these regions, but they are not scored.
    unscored: tuple[str, ...] = ()
    # No forecast is made before `since`, and nothing after `until` is forecast from or scored.
    since: date = date.min
    until: date = LAST_OPEN_DAY
    # Whether a forecast is made on a day between those.
    made_on: Callable[[date], bool] = lambda _day: True
    # The weeks from one forecast to the next.
    every: int = 1

    def read(self, folder: Path) -> tuple[Counts, pd.DataFrame]:
        """What forecasts are made from, and the final figures that they are scored against."""
        people = [read_source(Source(str(folder / self.populations)))] if self.populations else []
        final = combine([read_source(Source(str(folder / self.final), where=self.where)), *people])
        if self.versions is None:
            # These figures are complete, so the model must not expect the publisher's usual late reports.
            counts = replace(final, regions=tuple(replace(region, late=None) for region in final.regions))
        elif self.versions == self.final:
            counts = final
        else:
            counts = combine([read_source(Source(str(folder / self.versions))), *people])
        return counts, _observed(final.until(self.until))


def in_winter(day: date) -> bool:
    return day.month >= 10 or day.month <= 5


def in_the_holidays(day: date) -> bool:
    return (day.month, day.day) >= (12, 20) or (day.month, day.day) <= (1, 10)


class Round(NamedTuple):
    """One day's forecasts."""

    # The model gets nothing that was published later.
    day: date
    # The last day of the first week that is forecast.
    first_target: date


def _observed(final: Counts) -> pd.DataFrame:
    days = pd.Index([str(final.day(column)) for column in range(final.width)], name="target_end_date")
    table = pd.DataFrame(final.variable("cases"), pd.Index(list(final.rows), name="location"), days)
    return table.stack().dropna().rename("observed").reset_index()


def feed_forecasts(folder: Path, feed: Feed, every: int = 1, models: Sequence[str] = OURS) -> pd.DataFrame:
    """Our forecasts and those of no change, for the four weeks after each version's newest."""
    counts, observed = feed.read(folder)
    rounds = list(_rounds(feed, counts))[:: every * feed.every]
    if not rounds:
        raise ValueError(f"{feed.versions or feed.final} has no week from {feed.since} to {feed.until}.")
    rows = [row for one in rounds for row in _no_change(counts.known_on(one.day), one)]
    baseline = pd.DataFrame(rows, columns=COLUMNS)
    baseline = baseline[~baseline["location"].isin(feed.unscored)].merge(observed)
    ours = [forecasts_for(baseline, model, feed, counts, rounds) for model in models]
    return with_winters(pd.concat([baseline, *ours], ignore_index=True))


def _rounds(feed: Feed, counts: Counts) -> Iterator[Round]:
    if counts.versions:
        days: Iterable[date] = counts.versions.days
    else:
        days = (counts.day(column) + _PUBLISHED_AFTER for column in range(counts.width))
    newest = date.min
    for day in days:
        if feed.since <= day <= feed.until and feed.made_on(day):
            before, newest = newest, counts.known_on(day).end
            # A version that only revises would give the same targets a second time.
            if newest > before:
                yield Round(day, newest + timedelta(weeks=1))


def _no_change(known: Counts, one: Round) -> Iterator[Row]:
    """Predicts each region's last figure. The quantiles come from its past changes and their negatives.

    A region has no forecast, and so no target, until its figures span as many weeks as the horizon.
    """
    for region, cases in zip(known.rows, known.variable("cases"), strict=True):
        reported = np.flatnonzero(~np.isnan(cases))
        for horizon in range(1, WEEKS + 1) if len(reported) else ():
            end, last = one.first_target + timedelta(weeks=horizon - 1), reported[-1]
            ahead = known.column(end) - last
            changes = cases[ahead:] - cases[:-ahead]
            changes = changes[~np.isnan(changes)]
            if len(changes):
                quantiles = (cases[last] + np.quantile(np.r_[changes, -changes], LEVELS)).clip(min=0)
                yield NO_CHANGE, str(one.day), region, str(end), horizon, cases[last], *quantiles


def forecasts_for(
    baseline: pd.DataFrame, model: str, feed: Feed, counts: Counts, rounds: Iterable[Round]
) -> pd.DataFrame:
    """One of our models' forecasts for each of the baseline's targets.

    Where it gives none, the baseline's stands in, with the reason under `missing`. So leaving out a hard
    target gains nothing.
    """
    rows: list[Row] = []
    reasons = {}
    for one in rounds:
        outlooks = _outlooks(model, feed, counts, one)
        rows += rows_of(model, str(one.day), outlooks, baseline["horizon"].min())
        reasons |= {
            (region, str(one.day)): str(why) for region, why in outlooks.items() if isinstance(why, NoOutlook)
        }
    given = pd.DataFrame(rows, columns=COLUMNS).merge(baseline[[*TARGET, "observed"]])
    rest = baseline[~baseline.set_index(TARGET).index.isin(given.set_index(TARGET).index)]
    keys = zip(rest["location"], rest["forecast_date"], strict=True)
    rest = rest.assign(model=model, missing=[reasons.get(key, "left out") for key in keys])
    return pd.concat([given, rest], ignore_index=True).astype(given.dtypes if len(given) else rest.dtypes)


def _outlooks(model: str, feed: Feed, counts: Counts, one: Round) -> dict[str, Outlook | NoOutlook]:
    source = SourceSettings(location=feed.versions or feed.final)
    settings = DatasetSettings(sources=(source,), seasonal=False if model == TREND_ONLY else None)
    # The bot tells the kind of disease from all the counts that it is given, so they are cut first.
    dataset = build(feed.name, settings, counts.known_on(one.day), one.day)
    return forecast_best(dataset.figures, weeks=WEEKS, weeks_from=one.first_target - timedelta(6))


def with_winters(forecasts: pd.DataFrame) -> pd.DataFrame:
    """Names the winter in which each forecast was made, counting from September to August."""
    made = pd.to_datetime(forecasts["forecast_date"])
    years = made.dt.year - (made.dt.month < 9)
    return forecasts.assign(winter=[f"{year}-{(year + 1) % 100:02}" for year in years])
