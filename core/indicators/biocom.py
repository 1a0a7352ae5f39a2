"""The BIOCOM-SC formulas, on whole region × day arrays. `step` is 1 for daily data and 7 for weekly."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Literal

import numpy as np

from core.arrays import Floats, carry, divide, lag, trailing_sum

Rho = Literal["smoothed", "averaged"]

PER = 100_000
RATIO_CAP = 5


def rate(count: Floats, population: Floats) -> Floats:
    """`population` has a row for each region, and either one column or one for each day."""
    return count * PER / population


def summed_rate(counts: Floats, population: Floats, width: int) -> Floats:
    """The rate of the last `width` days, with each day's count over that day's population."""
    if population.shape[1] == 1:
        return rate(trailing_sum(counts, width), population)
    return trailing_sum(rate(counts, population), width)


def cumulative_rate(totals: Floats, population: Floats) -> Floats:
    """The rate of a running total, with what each day adds to it over that day's population."""
    if population.shape[1] == 1:
        return rate(totals, population)
    added = np.diff(np.nan_to_num(carry(totals, totals.shape[1])), axis=1, prepend=0)
    return np.where(np.isnan(totals), np.nan, rate(added, population).cumsum(axis=1))


def ratio(values: Floats) -> Floats:
    """The last three days over the three days that ended five days earlier."""
    recent = trailing_sum(values, 3)
    return np.minimum(recent / np.maximum(lag(recent, 5), 1), RATIO_CAP)


def rho7(cases: Floats, week: Floats, step: int, form: Rho) -> Floats:
    """`week` is each day's count of the last 7 days."""
    if step == 7:
        # The power turns a week's growth into the five days' growth that the daily ratio measures.
        growth = np.maximum(cases, 0) / np.maximum(lag(cases, 1), 1)
        return np.minimum(growth ** (5 / 7), RATIO_CAP)
    if form == "averaged":
        return trailing_sum(ratio(cases), 7) / 7
    return ratio(week / 7)


def from_cases(
    cases: Floats, population: Floats, step: int, form: Rho, names: Sequence[str]
) -> dict[str, Floats]:
    """The named ones of the indicators that need only the last 14 days of cases."""
    week = cache(lambda: trailing_sum(cases, 7 // step))
    a14 = cache(lambda: rate(trailing_sum(cases, 14 // step), population))
    rho = cache(lambda: rho7(cases, week(), step, form))
    formulas: dict[str, Callable[[], Floats]] = {
        "cases": cases.copy,
        "cases_7d": week,
        "weekly_rate": lambda: rate(week(), population),
        "daily_rate": lambda: rate(week(), population) / 7,
        "a14": a14,
        "rho7": rho,
        "epg": lambda: a14() * rho(),
    }
    return {name: formulas[name]() for name in names}


def from_months(cases: Floats, population: Floats, lengths: Floats) -> dict[str, Floats]:
    """`lengths` are the days that each month's figure adds up. February would otherwise be a fall."""
    growth = np.maximum(cases, 0) / np.maximum(lag(cases, 1), 1) * lag(lengths, 1) / lengths
    return {"cases": cases.copy(), "monthly_rate": rate(cases, population), "monthly_growth": growth}


def from_deaths(deaths: Floats, cases: Floats, population: Floats, step: int) -> dict[str, Floats]:
    fortnight = trailing_sum(deaths, 14 // step)
    earlier_cases = lag(trailing_sum(cases, 14 // step), 21 // step)
    return {
        "deaths14": summed_rate(deaths, population, 14 // step),
        "cfr": 100 * divide(fortnight, earlier_cases),
    }


def band(values: Floats, limits: Sequence[float]) -> Floats:
    """How many of the limits each value exceeds."""
    if not limits:
        return np.full(values.shape, np.nan)
    exceeded = np.zeros(values.shape, np.uint8)
    for limit in limits:
        exceeded += values > limit
    found = exceeded.astype(float)
    found[np.isnan(values)] = np.nan
    return found
