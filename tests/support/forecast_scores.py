"""Scoring the `best` model's forecasts beside those of the European COVID-19 Forecast Hub."""

from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

from core import Source, combine, compute_figures, read_source
from core.arrays import Floats
from core.forecast.best.outlook import LEVELS, Outlook, forecast_best
from core.model.counts import Counts

BEST = "epibell"
BASELINE, ENSEMBLE, BIOCOMSC = "EuroCOVIDhub-baseline", "EuroCOVIDhub-ensemble", "BIOCOMSC-Gompertz"
_SATURDAY = 5
QUANTILES = [f"q{level}" for level in LEVELS]
TARGET = ["location", "target_end_date", "horizon"]
COLUMNS = ["model", "forecast_date", *TARGET, "point", *QUANTILES]
Row = tuple[str | float, ...]


def interval_score(observed: Floats, quantiles: Floats) -> Floats:
    """Returns each forecast's weighted interval score, which equals twice the mean pinball loss."""
    excess, levels = observed[:, None] - quantiles, np.array(LEVELS)
    score: Floats = 2 * np.maximum(levels * excess, (levels - 1) * excess).mean(axis=1)
    return score


def scores(forecasts: pd.DataFrame, baseline: str) -> pd.DataFrame:
    """Scores each horizon and model on the targets that all forecast. Errors are relative to the baseline."""
    models = forecasts.groupby(TARGET)["model"].transform("nunique")
    shared = forecasts[models == forecasts["model"].nunique()]
    observed = shared["observed"]
    each = shared[["horizon", "model"]].assign(
        error=(shared["point"] - observed).abs(),
        wis=interval_score(observed.to_numpy(float), shared[QUANTILES].to_numpy(float)),
        cover50=observed.between(shared["q0.25"], shared["q0.75"]).where(shared["q0.25"].notna()),
        cover95=observed.between(shared["q0.025"], shared["q0.975"]).where(shared["q0.025"].notna()),
    )
    groups = each.astype({"cover50": float, "cover95": float}).groupby(["horizon", "model"])
    table = groups.mean()
    relative = ["error", "wis"]
    table[relative] = table[relative].div(table.xs(baseline, level="model")[relative], level="horizon")
    return table.assign(targets=groups.size())


def best_rows(counts: Counts, as_of: date, weeks_from: date) -> Iterator[Row]:
    outlooks = forecast_best(compute_figures(counts, as_of), weeks_from=weeks_from)
    for region, outlook in outlooks.items():
        for horizon, week in enumerate(outlook.weeks if isinstance(outlook, Outlook) else (), 1):
            yield BEST, str(as_of), region, str(week.end), horizon, week.cases, *week.quantiles.values()


def hub_forecasts(folder: Path, every: int = 1) -> pd.DataFrame:
    """Returns the hub's forecasts and ours, made from each Monday's data, beside the observed counts."""
    rows: list[Row] = []
    vintages = list(pd.read_csv(folder / "truth_jhu_asof.csv.gz").groupby("as_of"))
    with TemporaryDirectory() as scratch:
        file = Path(scratch) / "cases.csv"
        for as_of, known in vintages[::every]:
            known.drop(columns="as_of").to_csv(file, index=False)
            counts = combine(
                [read_source(Source(str(file), columns={"region": "location", "cases": "value"}))]
            )
            monday = date.fromisoformat(str(as_of))
            rows += best_rows(counts, monday, monday - timedelta(1))
    theirs = pd.read_csv(folder / "forecasts_cases.csv.gz")
    ours = pd.DataFrame(rows, columns=COLUMNS).merge(theirs[TARGET].drop_duplicates())
    return _without_anomalies(pd.concat([theirs, ours]).merge(_weekly_truth(folder)), folder)


def _weekly_truth(folder: Path) -> pd.DataFrame:
    daily = pd.read_csv(folder / "truth_jhu_daily_cases.csv.gz", parse_dates=["date"])
    saturday = daily["date"] + pd.to_timedelta((_SATURDAY - daily["date"].dt.day_of_week) % 7, "D")
    weeks = daily.groupby(["location", saturday.dt.strftime("%Y-%m-%d").rename("target_end_date")])
    return weeks["value"].sum(min_count=7).dropna().rename("observed").reset_index()


def _without_anomalies(forecasts: pd.DataFrame, folder: Path) -> pd.DataFrame:
    """The hub scores neither an anomalous week nor the forecasts made right after one."""
    listed = pd.read_csv(folder / "anomalies_cases.csv", parse_dates=["target_end_date"])
    anomalies = pd.MultiIndex.from_frame(listed[["location", "target_end_date"]])
    target = pd.to_datetime(forecasts["target_end_date"])
    last_known = target - pd.to_timedelta(7 * forecasts["horizon"], "D")
    spoilt = [
        pd.MultiIndex.from_arrays([forecasts["location"], week]).isin(anomalies)
        for week in (target, last_known)
    ]
    return forecasts[~(spoilt[0] | spoilt[1])]
