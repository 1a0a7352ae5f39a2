"""Farrington's bounds beside those of R's `surveillance` package: whether they are equal, and their speed.

Usage: python -m benchmarks.farrington

It needs Rscript with that package (Debian's r-cran-surveillance). Both sides judge the same weeks of the same
seeded series on one core. Processor time is counted, without the time that either takes to start.
A bound may differ where epibell leaves a gross outbreak out of the baseline.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np

from benchmarks.speed.timing import seconds
from tests.support.outbreaks import JUDGED, WEEKS, outbreak_figures, simulate

TARGET = 100
IN_R = f"""
suppressMessages(library(surveillance))
paths <- commandArgs(trailingOnly = TRUE)
counts <- sts(observed = unname(t(as.matrix(read.table(paths[1])))), frequency = 52)
control <- list(range = {WEEKS - JUDGED + 1}:{WEEKS}, b = 5, w = 3, noPeriods = 10, pastWeeksNotIncluded = 26,
  reweight = TRUE, weightsThreshold = 2.58, trend = TRUE, pThresholdTrend = 1, thresholdMethod = "nbPlugin",
  alpha = 0.01, limit54 = c(5, 4), glmWarnings = FALSE)
spent <- system.time(found <- farringtonFlexible(counts, control))
write.table(t(upperbound(found)), paths[2], na = "nan", row.names = FALSE, col.names = FALSE)
cat(spent[["user.self"]] + spent[["sys.self"]])
"""


def in_r(cases: np.ndarray) -> tuple[np.ndarray, float]:
    with tempfile.TemporaryDirectory() as folder:
        script, counts, bounds = (Path(folder, name) for name in ("farrington.R", "counts", "bounds"))
        script.write_text(IN_R)
        np.savetxt(counts, cases, "%d")
        printed = subprocess.run(
            ["Rscript", script, counts, bounds], stdout=subprocess.PIPE, check=True
        ).stdout
        return np.loadtxt(bounds), float(printed.split()[-1])


def main() -> None:
    if not shutil.which("Rscript"):
        sys.exit("Rscript is not installed. On Debian: apt-get install r-cran-surveillance")
    cases = simulate(seed=1996, repeats=1).cases
    theirs, r_seconds = in_r(cases)
    rows, columns = np.indices(theirs.shape).reshape(2, -1)

    def bounds() -> np.ndarray:
        found = outbreak_figures(*cases).signals.arrays(rows, columns + WEEKS - JUDGED)
        return found["upper_bound"].reshape(theirs.shape)

    ours, own_seconds = bounds(), seconds(bounds, tries=3)
    given = ~np.isnan(ours + theirs)
    print(f"{len(cases)} series × {JUDGED} weeks. Of {given.sum():,} bounds that both give,", end=" ")
    print(f"{(given & (ours != theirs)).sum()} differ.")
    each = [f"{1e3 * spent / theirs.size:.3g} ms" for spent in (r_seconds, own_seconds)]
    print(f"For each series and week: R {each[0]}, epibell {each[1]}.")
    ratio = r_seconds / own_seconds
    print(f"{ratio:.0f} times faster. The target is {TARGET}: {'met' if ratio >= TARGET else 'Missed'}.")


if __name__ == "__main__":
    main()
