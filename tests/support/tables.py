"""Small made-up tables."""

import csv
from datetime import date, timedelta

import numpy as np

from core.model.counts import Counts, Region

# Tests number their days from this Monday, which is day 0.
START = date(2021, 3, 1)


def day(number):
    return START + timedelta(days=number)


def write_table(path, series, population=100_000, step=1):
    """Writes a plain table from a mapping of regions to counts. A count of None leaves that row out."""
    with path.open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        table.writerow(["date", "region", "cases", "population"])
        for region, cases in series.items():
            table.writerows(
                [day(n * step), region, c, population] for n, c in enumerate(cases) if c is not None
            )
    return path


def write_rows(path, header, rows):
    """Writes any rows as CSV, with an empty cell for None."""
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header.split(","), *rows])
    return str(path)


def with_deaths(cases, deaths, **settings):
    """Counts for one region, A."""
    return counts_of(cases, deaths=deaths, cumulative_deaths=np.cumsum(deaths), **settings)


def counts_of(*rows, population=100_000, step=1, unit="", **other_series):
    """Counts for regions named A, B, C…"""
    cases = np.array(rows, dtype=float)
    series = {
        "cases": cases,
        "cumulative_cases": np.where(np.isnan(cases), np.nan, np.nancumsum(cases, axis=1)),
    }
    series |= {name: np.array([values], dtype=float) for name, values in other_series.items()}
    return Counts(
        tuple(Region(chr(65 + n), population, unit=unit) for n in range(len(rows))), series, START, step
    )
