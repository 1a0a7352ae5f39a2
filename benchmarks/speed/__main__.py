"""Each piece of work beside its yardstick, in one run. Times are processor seconds, and only ratios count.

Usage: python -m benchmarks.speed JHU_FOLDER [NAME…]

The folder holds JHU's time_series_covid19_confirmed_US.csv.gz and UID_ISO_FIPS_LookUp_Table.csv.
`ask` and `broadcast` read the files that archives.py names, in folders beside it, and `versions` those
that versions.py names.
"""

import logging
import sys
import tempfile
from pathlib import Path

from benchmarks.speed import backtests, broadcast, chat, fits, job, panels, release, versions
from benchmarks.speed.archives import JHU_CASES, JHU_PEOPLE
from core import Source, combine, read_source

COMPARISONS = {
    "fits": fits.against_a_loop,
    "backtest": backtests.against_daily_steps,
    "versions": versions.against_a_run_each,
    "scale": job.at_ten_times,
    "indicators": job.listing_indicators,
    "release": release.against_the_release,
    "unchanged": job.with_unchanged_data,
    "chart": chat.first_chart,
    "panels": panels.against_matplotlib,
    "risk": chat.repeated_risk,
    "ask": chat.ask_against_imports,
    "broadcast": broadcast.slowest_reply,
    "queue": job.queueing,
    "help": job.help_against_pandas,
}


def main(folder: Path, names: list[str]) -> None:
    logging.disable(logging.WARNING)
    counts = combine([read_source(Source(str(folder / name))) for name in (JHU_CASES, JHU_PEOPLE)])
    for name in names or COMPARISONS:
        with tempfile.TemporaryDirectory() as scratch:
            for line in COMPARISONS[name](counts, Path(scratch)):
                print(f"{name:12}{line}", flush=True)


main(Path(sys.argv[1]), sys.argv[2:])
