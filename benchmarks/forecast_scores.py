"""How the `best` model scores beside the European COVID-19 Forecast Hub's, and on influenza.

Usage: python -m benchmarks.forecast_scores HUB_FOLDER [CDC_FLU_FILE]

The folder holds the hub's forecasts_cases.csv.gz, truth_jhu_asof.csv.gz, truth_jhu_daily_cases.csv.gz and
anomalies_cases.csv. The file is FluSight's target-hospital-admissions.csv.
"""

import sys
from collections.abc import Iterator
from datetime import timedelta
from pathlib import Path

import numpy as np
import pandas as pd

from core import Source, combine, read_source
from core.forecast.best.outlook import LEVELS
from core.model.counts import Counts
from tests.support.forecast_scores import (
    BASELINE,
    BEST,
    BIOCOMSC,
    COLUMNS,
    Row,
    best_rows,
    hub_forecasts,
    scores,
)

NO_CHANGE = "no-change"
# The model was tuned on forecasts made up to this day, so only later ones are an independent test.
LAST_TUNED = "2021-10-31"
FLU_WARM_UP_WEEKS = 8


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
    """A baseline that predicts the last count. Its quantiles come from past changes and their negatives."""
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
