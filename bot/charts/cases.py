"""New cases as bars, with their 7-day mean and the prediction."""

import numpy as np
from matplotlib.axes import Axes

from bot.charts.canvas import BAR, BLUE, GRID, MUTED, PURPLE, RIGHT, Sheet, numbers
from bot.charts.specs import Cases, CasesChart, Prediction

# An interval is cut off at this many times the highest count, so that the bars stay readable.
_TALLEST_INTERVAL = 2.0


def draw(sheet: Sheet, spec: CasesChart) -> None:
    cases, prediction = spec.cases, spec.prediction
    top = highest(cases)
    if prediction:
        top = max(top, prediction.mean, min(prediction.high, _TALLEST_INTERVAL * max(top, prediction.mean)))
    sheet.heading(sheet.top, cases.title)
    entries = bool(cases.mean) + any(cases.adjusted) + 2 * bool(prediction)
    legend_height = 0.05 * ((entries + 1) // 2)
    axes = sheet.panel(
        sheet.left_of(top * 1.08), sheet.bottom + legend_height + 0.07, RIGHT, sheet.top - 0.06
    )
    bars(sheet, axes, cases)
    if prediction:
        _prediction(sheet, axes, cases.days[-1].toordinal(), prediction)
    axes.set_ylim(0, top * 1.08)
    sheet.number_axis(axes.yaxis, 5, whole=True)
    sheet.date_axis(axes, cases.days, cases.step, prediction.days + 0.7 if prediction else 3 * cases.step)
    if entries:
        sheet.legend()


def highest(cases: Cases) -> float:
    return float(np.nan_to_num(numbers(cases.counts)).max(initial=4))


def bars(sheet: Sheet, axes: Axes, cases: Cases) -> None:
    x = np.array([day.toordinal() for day in cases.days])
    counts, adjusted = numbers(cases.counts), np.array(cases.adjusted)
    width = 0.8 * cases.step
    axes.grid(axis="y", color=GRID)
    axes.bar(x[~adjusted], counts[~adjusted], width, color=BAR)
    if cases.mean:
        axes.plot(x, numbers(cases.mean), color=BLUE, linewidth=3, label=sheet.say("chart.mean"))
    if adjusted.any():
        label = cases.adjusted_label
        axes.bar(
            x[adjusted], counts[adjusted], width, color="white", edgecolor=MUTED, hatch="////", label=label
        )


def _prediction(sheet: Sheet, axes: Axes, last_day: int, prediction: Prediction) -> None:
    span = [last_day + 0.6, last_day + prediction.days + 0.5]
    mean = [prediction.mean] * 2
    axes.plot(span, mean, color=PURPLE, linewidth=3, dashes=(2, 1), label=prediction.label)
    axes.fill_between(
        span,
        prediction.low,
        prediction.high,
        color=PURPLE,
        alpha=0.15,
        linewidth=0,
        label=sheet.say("chart.interval"),
    )
