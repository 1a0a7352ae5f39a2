"""How often the checks for running totals and rolling sums are right, on published series.

    python -m benchmarks.doubts DATA

Each series is cut at random, and written as a plain table: as it is, and in each form that must be refused.
"""

import logging
import sys
from collections import Counter, defaultdict
from pathlib import Path

import numpy as np

from core import Source, read_source
from core.ingest.doubts import DoubtError
from core.ingest.sources import examine

FILES = {
    "daily": ("ecdc/casedistribution_2020-12-06.csv.gz", "offices/COVID19Cases_geoRegion.csv.gz"),
    "weekly": ("cdc/flu_target-hospital-admissions.csv.gz", "offices/nicaragua_weekly_data.csv.gz"),
}
TRIALS = 400
# A series with fewer cases than this says too little to be judged either way.
LEAST_CASES = 50


def forms(new: np.ndarray, step: int) -> dict[str, np.ndarray]:
    totals = np.cumsum(new, axis=1)
    found = {"new cases": new, "running totals": totals}
    if step == 1 and new.shape[1] >= 90:
        found["7-day sums"] = totals[:, 7:] - totals[:, :-7]
    return found


def outcome(figures: np.ndarray, step: int) -> str:
    days = np.datetime64("2020-02-02") + step * np.arange(figures.shape[1])
    rows = (f"{day},R{r},{n:.0f}" for r, own in enumerate(figures) for day, n in zip(days, own, strict=True))
    try:
        reading = examine(Source("table.csv"), "\n".join(["date,region,cases", *rows]).encode(), "table.csv")
    except DoubtError:
        return "refused"
    return (
        "warned"
        if any(d.choices[0].settings.keys() & {"values", "window"} for d in reading.doubts)
        else "read"
    )


def main(data: Path) -> None:
    logging.disable()
    chance = np.random.default_rng(0)
    for rhythm, names in FILES.items():
        sources = [read_source(Source(str(data / name))) for name in names]
        for regions in (1, 5):
            found = defaultdict(Counter)
            while found["new cases"].total() < TRIALS:
                counts = sources[chance.integers(len(sources))]
                length = chance.choice([15, 30, 90, 150])
                start = chance.integers(counts.width - length)
                rows = chance.choice(len(counts.regions), regions, replace=False)
                new = counts.series["cases"][rows, start : start + length]
                if not np.isnan(new).any() and new.sum() >= LEAST_CASES:
                    for form, figures in forms(new, counts.step).items():
                        found[form][outcome(figures, counts.step)] += 1
            for form, own in found.items():
                print(f"{rhythm}, {regions} in a table, {form}: {dict(sorted(own.items()))}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
