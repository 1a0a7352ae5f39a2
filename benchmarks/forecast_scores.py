"""How the `best` model scores beside the European COVID-19 Forecast Hub's, and on influenza.

Usage: python -m benchmarks.forecast_scores HUB_FOLDER [CDC_FLU_FILE]

The folder holds the hub's forecasts_cases.csv.gz, truth_jhu_asof.csv.gz, truth_jhu_daily_cases.csv.gz and
anomalies_cases.csv. The file is FluSight's target-hospital-admissions.csv.
"""

import sys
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

BEST, NO_CHANGE = "epibell", "no-change"
BASELINE, ENSEMBLE, BIOCOMSC = "EuroCOVIDhub-baseline", "EuroCOVIDhub-ensemble", "BIOCOMSC-Gompertz"
# Settings were chosen on forecasts made up to this day.
LAST_TUNED = "2021-10-31"
FLU_WARM_UP_WEEKS = 8
_SATURDAY = 5
QUANTILES = [f"q{level}" for level in LEVELS]
TARGET = ["location", "target_end_date", "horizon"]
COLUMNS = ["model", "forecast_date", *TARGET, "point", *QUANTILES]

Row = tuple[str | float, ...]


def interval_score(observed: Floats, quantiles: Floats) -> Floats:
    """The weighted interval score of forecast × level. It equals twice the mean pinball loss."""
    excess, levels = observed[:, None] - quantiles, np.array(LEVELS)
    score: Floats = 2 * np.maximum(levels * excess, (levels - 1) * excess).mean(axis=1)
    return score


def scores(forecasts: pd.DataFrame, baseline: str) -> pd.DataFrame:
    """By horizon and model, on the targets that every model forecast. Errors are over the baseline's."""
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
    """The hub's forecasts, and ours from the file of each Monday, with the counts that came."""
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


def flu_forecasts(file: Path) -> pd.DataFrame:
    """Each week's forecast for each state. The file holds final counts, so revisions are not tested."""
    source = Source(str(file), columns={"region": "location_name", "cases": "value"}, within="US")
    counts = combine([read_source(source)])
    cases = counts.variable("cases")
    rows: list[Row] = []
    for column in range(FLU_WARM_UP_WEEKS, counts.width - 1):
        today = counts.day(column)
        rows += best_rows(counts, today, today + timedelta(1))
        rows += _no_change_rows(counts.until(today))
    truth = pd.DataFrame(
        [
            (region, str(counts.day(column)), observed)
            for region, row in counts.rows.items()
            for column, observed in enumerate(cases[row])
            # The nation is the sum of the states, and would count every error twice.
            if region != "US" and not np.isnan(observed)
        ],
        columns=["location", "target_end_date", "observed"],
    )
    return pd.DataFrame(rows, columns=COLUMNS).merge(truth)


def _no_change_rows(counts: Counts) -> Iterator[Row]:
    """The last count, with the quantiles of all past changes over the same span, taken in both directions."""
    for region, cases in zip(counts.rows, counts.variable("cases"), strict=True):
        for horizon in (1, 2):
            changes = cases[horizon:] - cases[:-horizon]
            changes = changes[~np.isnan(changes)]
            if len(changes) and not np.isnan(cases[-1]):
                quantiles = (cases[-1] + np.quantile([*changes, *-changes], LEVELS)).clip(min=0)
                end = counts.end + timedelta(weeks=horizon)
                yield NO_CHANGE, str(counts.end), region, str(end), horizon, cases[-1], *quantiles


def show(title: str, table: pd.DataFrame) -> None:
    formats = dict.fromkeys(("error", "wis"), "{:.2f}".format) | dict.fromkeys(
        ("cover50", "cover95"), "{:.0%}".format
    )
    print(f"{title}\n{table.to_string(formatters=formats, na_rep='-')}\n")


def main(folder: Path, flu_file: Path | None = None) -> None:
    forecasts = hub_forecasts(folder)
    everywhere = forecasts[forecasts["model"] != BIOCOMSC]
    tuned = everywhere["forecast_date"] <= LAST_TUNED
    missing = (everywhere["model"] == BASELINE).sum() - (everywhere["model"] == BEST).sum()
    print(f"Targets without a forecast of ours: {missing}\n")
    show("All targets", scores(everywhere, BASELINE))
    show(f"Forecasts made up to {LAST_TUNED}", scores(everywhere[tuned], BASELINE))
    show("Forecasts made later", scores(everywhere[~tuned], BASELINE))
    show("The targets that BIOCOMSC chose", scores(forecasts, BASELINE))
    if flu_file:
        show("Influenza admissions by US state", scores(flu_forecasts(flu_file), NO_CHANGE))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
