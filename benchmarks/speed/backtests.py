"""Backtests, beside evaluating the rules one day at a time."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from benchmarks.speed.timing import seconds
from core import compute_figures
from core.indicators.catalogue import MOVED_BY_HOLIDAYS
from core.indicators.figures import Figures
from core.model.counts import Counts
from rules import evaluate, load_rules
from rules.state import State
from rules.tools.backtest import backtest


def against_daily_steps(counts: Counts, _folder: Path) -> Iterator[str]:
    """Both start from figures that are worked out already, which flatters the daily steps."""
    rules, figures = load_rules(), compute_figures(counts)
    names = {
        "cases_7d",
        "a14",
        "rho7",
        "epg",
        *(i.name for rule in rules if rule.suits(figures) for i in rule.indicators),
    }
    preparing = seconds(lambda: [figures.values[name] for name in names])

    def daily() -> None:
        state: State = {}
        for column in range(counts.width):
            state = evaluate(rules, _cut(figures, names, column + 1), state)[1]

    whole, stepwise = seconds(lambda: backtest(rules, figures)), seconds(daily)
    yield f"{stepwise / whole:.0f} times faster than day by day ({whole:.1f} s against {stepwise:.0f} s)"
    yield f"indicators and forecasts take {preparing:.1f} s before either"


def _cut(figures: Figures, names: set[str], width: int) -> Figures:
    today = figures.counts.day(width - 1)
    return replace(
        figures,
        counts=figures.counts.until(today),
        today=today,
        values={name: figures.values[name][:, :width] for name in names},
        without_dips=figures.without_dips
        and {name: figures.without_dips[name][:, :width] for name in names & set(MOVED_BY_HOLIDAYS)},
        heard=figures.heard[:, :width],
        known=figures.known[:, :width],
        day_flags={name: days[:, :width] for name, days in figures.day_flags.items()},
    )
