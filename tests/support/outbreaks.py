"""Seeded outbreaks after Noufaily and others (2013), and the scores of the shipped rule and of Farrington."""

from dataclasses import dataclass
from datetime import date
from itertools import product

import numpy as np
import pandas as pd

from core import compute_figures
from core.arrays import trailing_sum
from core.model.counts import Counts, Region
from rules import evaluate, load_rules
from rules.engine.evaluator import evaluate_recent

SUNDAY = date(2010, 1, 3)
# The weeks that are simulated, and the last ones, which are judged.
WEEKS, JUDGED = 364, 49
MEANS = (0.5, 2, 5, 20, 80)
# Cases follow an outbreak's start by a lognormal delay. How that is rounded decides if one week holds most.
SPREADS = {"rounded down": np.floor, "rounded": np.round}


def outbreak_figures(*rows, step=7, start=SUNDAY, ids=None, as_of=None, **settings):
    cases = np.array(rows, dtype=float)
    regions = tuple(Region(name) for name in ids or [f"R{n}" for n in range(len(cases))])
    totals = np.where(np.isnan(cases), np.nan, np.nancumsum(cases, axis=1))
    counts = Counts(regions, {"cases": cases, "cumulative_cases": totals}, start, step)
    return compute_figures(counts, as_of, **{"kind": "outbreak", "holidays": "none"} | settings)


def draw(random, means, dispersion):
    """Negative binomial counts whose variance is `dispersion` times their mean."""
    return random.negative_binomial(means / (dispersion - 1), 1 / dispersion)


@dataclass(frozen=True)
class Simulation:
    cases: np.ndarray
    # Series × week: from the first week of the judged outbreak to its last.
    outbreak: np.ndarray
    means: np.ndarray


def simulate(seed, repeats, spread=np.floor, earlier=4):
    """Each series has `earlier` outbreaks in its baseline, and one in the weeks that are judged."""
    random, weeks = np.random.default_rng(seed), np.arange(WEEKS)
    scenarios = list(product(MEANS, (1.2, 2, 4), (0.3, 0.7), (0, 0.001))) * repeats
    cases, outbreak = np.zeros((2, len(scenarios), WEEKS))
    for row, (mean, dispersion, swing, trend) in enumerate(scenarios):
        means = np.exp(swing * np.cos(2 * np.pi * (weeks / 52 + random.random())) + trend * weeks)
        means *= mean / means[-52:].mean()
        cases[row] = draw(random, means, dispersion)
        seeded = [(random.integers(WEEKS - JUDGED - 4), random.choice((2, 3, 5, 10))) for _ in range(earlier)]
        for start, deviations in [
            *seeded,
            (random.integers(WEEKS - JUDGED, WEEKS - 4), random.integers(1, 11)),
        ]:
            size = max(random.poisson(deviations * np.sqrt(dispersion * means[start])), 1)
            hit = start + spread(random.lognormal(0, 0.5, size)).astype(int).clip(max=4)
            np.add.at(cases[row], hit, 1)
        outbreak[row, hit.min() : hit.max() + 1] = 1
    return Simulation(cases, outbreak == 1, np.array([scenario[0] for scenario in scenarios]))


def farrington_alarms(figures):
    """The published alarm in the judged weeks: above the bound, with at least 5 cases in four weeks."""
    cases, cells = figures.values["cases"], np.zeros(figures.known.shape, bool)
    # The week before them is needed too, to tell whether an alarm starts an alert.
    cells[:, -JUDGED - 1 :] = True
    bounds = np.full(cases.shape, np.nan)
    bounds[cells] = figures.signals.arrays(*np.nonzero(cells))["upper_bound"]
    return (cases > bounds) & (trailing_sum(cases, 4) >= 5)


def starts(alarms):
    """A run of weeks with an alarm is one alert."""
    return alarms & ~np.pad(alarms, ((0, 0), (1, 0)))[:, :-1]


def rule_alerts(figures, rules=None, after=None):
    """With `after`, only those after that day are sure to be found, as by a daily job that last ran then."""
    alerts, rules = np.zeros(figures.known.shape, bool), rules or load_rules()
    events, _ = evaluate_recent(rules, figures, last_run=after) if after else evaluate(rules, figures)
    for event in events:
        if event.kind == "firing":
            alerts[figures.counts.rows[event.region], figures.counts.column(event.date)] = True
    return alerts


def scores(simulation, *, whole_history=True):
    """For each method and series: whether it caught the outbreak, and its false alerts.

    Any alarm during an outbreak counts for Farrington, but the rule must start an alert then.
    """
    figures, outbreak = outbreak_figures(*simulation.cases), simulation.outbreak
    after = None if whole_history else figures.counts.day(WEEKS - JUDGED - 1)
    alarms, alerts = farrington_alarms(figures), rule_alerts(figures, after=after)
    return {
        name: ((caught & outbreak).any(axis=1), (begun & ~outbreak)[:, -JUDGED:].sum(axis=1))
        for name, caught, begun in (("Farrington", alarms, starts(alarms)), ("rule", alerts, alerts))
    }


@dataclass(frozen=True)
class Tally:
    outbreaks: int
    # For each outbreak caught, the weeks from its start to the first alert.
    delays: list[int]
    false_alerts: int
    years: float


def on_labelled_series(peers):
    """R's Farrington and the rule on the RKI's series from week 56, where R starts, and the rule in all."""
    series, theirs = (pd.read_csv(peers / name) for name in ("outbreaks.csv", "outbreaks_farrington.csv"))
    found = {"Farrington": [], "rule": [], "rule, from the first week": []}
    for name, own in series.groupby("series"):
        r_weeks = theirs[theirs.series == name]
        alarms = own.date.isin(r_weeks.date[r_weeks.alarm == 1]).to_numpy()
        alerts, outbreak = rule_alerts(outbreak_figures(own.cases))[0], own.outbreak.to_numpy() == 1
        for method, alerted, first in zip(
            found, (starts(alarms[None])[0], alerts, alerts), (55, 55, 0), strict=True
        ):
            spells = np.split(
                np.flatnonzero(outbreak), np.flatnonzero(np.diff(np.flatnonzero(outbreak)) > 1) + 1
            )
            spells = [spell for spell in spells if spell[0] >= first]
            hits = alarms if method == "Farrington" else alerted
            delays = [int(hits[spell].argmax()) for spell in spells if hits[spell].any()]
            quiet = ~outbreak[first:]
            found[method].append(
                Tally(len(spells), delays, int((alerted[first:] & quiet).sum()), quiet.sum() / 52)
            )
    return {
        method: Tally(
            sum(t.outbreaks for t in tallies),
            [delay for t in tallies for delay in t.delays],
            sum(t.false_alerts for t in tallies),
            sum(t.years for t in tallies),
        )
        for method, tallies in found.items()
    }
