"""Whole-array indicators and fits, beside doing them one region at a time."""

import warnings
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import numpy as np
import pandas as pd
from scipy import stats
from scipy.optimize import curve_fit

from benchmarks.speed.timing import seconds
from core import compute_figures, forecast_gompertz
from core.arrays import Floats
from core.forecast.gompertz.fit import fit_gompertz
from core.indicators.catalogue import COVID_BANDS
from core.model.counts import Counts

_INDICATORS = ("cumulative_incidence", "a14", "rho7", "epg", "risk", "degree")
# How many times faster than the loop, with the default repairs and without.
_TARGET, _RAW_TARGET = 40, 30
# A try is much slower if the system must hand it fresh memory, or if Python collects garbage in it.
_TRIES = 7

# The points fitted, their weights, and the weighted squares left over.
Fitted = tuple[Floats, Floats, float]


def against_a_loop(counts: Counts, _folder: Path) -> Iterator[str]:
    def ours(*, raw: bool) -> None:
        figures = compute_figures(counts, raw=raw)
        for name in _INDICATORS:
            figures.values[name]
        forecast_gompertz(figures)

    fitted: list[Fitted | None] = []
    days = pd.date_range(counts.start, periods=counts.width)
    tables = [pd.Series(totals, days) for totals in counts.series["cumulative_cases"]]
    loop = seconds(lambda: fitted.extend(map(_one_region, tables, counts.population)))
    yield f"the loop, which repairs nothing, takes {loop:.1f} s"
    for counted, raw, target in (("as published", True, _RAW_TARGET), ("with the repairs", False, _TARGET)):
        tries = [seconds(lambda raw=raw: ours(raw=raw)) for _ in range(_TRIES)]
        quickest, usual = loop / min(tries), loop / median(tries)
        verdict = "Met" if quickest >= target else "Missed"
        yield f"{quickest:.0f} times faster {counted} ({min(tries):.2f} s). The target is {target}: {verdict}"
        yield f"  the median of the {_TRIES} tries: {usual:.0f} times"

    as_good = []
    for totals, weights, squares in filter(None, fitted):
        t = np.arange(len(totals), dtype=float)[None]
        curve = fit_gompertz(t, totals[None], weights[None]).predict(t).value[0]
        # Where the quick method fails or leaves the bounds, the slow one that keeps to them is the measure.
        theirs = squares if squares < np.inf else _fit(totals, weights, bounds=([1, 0], [np.inf, 5]))
        as_good.append((weights * (curve - totals) ** 2).sum() <= theirs * (1 + 1e-6) + 1e-6)
    yield f"the fit is at least as good for {np.mean(as_good):.1%} of the {len(as_good):,} regions fitted"


def _one_region(totals: pd.Series, population: float) -> Fitted | None:
    """As an analyst would write it: rolling sums, then curve_fit from a sensible start, with its interval."""
    cases, per_100k = totals.diff(), 1e5 / population
    table = pd.DataFrame({"incidence": totals * per_100k, "a14": cases.rolling(14).sum() * per_100k})
    mean = cases.rolling(7).mean()
    recent = mean.rolling(3).sum()
    table["rho7"] = (recent / recent.shift(5).clip(lower=1)).clip(upper=5)
    table["epg"] = table["a14"] * table["rho7"]
    table["risk"] = np.searchsorted(COVID_BANDS.risk, table["epg"])
    table["degree"] = np.searchsorted(COVID_BANDS.degree, mean * per_100k)

    points = totals[totals > 100].to_numpy()[-15:]
    if len(points) < 4 or points.max() <= 200:
        return None
    weights = np.ones(len(points))
    weights[-3:] = 100 if len(points) > 9 else 1
    return points, weights, _fit(points, weights)


def _fit(points: Floats, weights: Floats, **options: object) -> float:
    """The weighted squares left over, or infinity if there is no fit within the bounds."""
    t = np.arange(len(points))

    def gompertz(t: Floats, k: float, a: float) -> Floats:
        return k * np.exp(-np.log(k / points[0]) * np.exp(-a * t))

    with warnings.catch_warnings(action="ignore"):
        try:
            found, covariance = curve_fit(
                gompertz, t, points, (2 * points.max(), 0.05), weights**-0.5, **options
            )
        except RuntimeError:
            return np.inf
        ahead, steps = t[-1] + np.arange(1, 6), np.eye(2) * 1e-6
        slopes = np.array([gompertz(ahead, *found + step) - gompertz(ahead, *found) for step in steps]) / 1e-6
        stats.t.ppf(0.995, len(t) - 2) * np.sqrt(np.einsum("ik,ij,jk->k", slopes, covariance, slopes))
    within = found[0] >= 1 and 0 <= found[1] <= 5
    return float((weights * (gompertz(t, *found) - points) ** 2).sum()) if within else np.inf
