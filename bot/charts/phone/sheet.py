"""What the phone's charts share: size, type, colours, title and credit.

A chart is 1080 pixels square and is seen about 360 wide, so no type is smaller than 28 pixels.
"""

import math
import textwrap
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date, timedelta
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.patheffects import withStroke
from matplotlib.text import Text
from matplotlib.ticker import FuncFormatter, MaxNLocator

from bot.charts.palette import GRID, INK, MUTED, PURPLE
from bot.charts.phone.canvas import Canvas
from bot.charts.png import encode
from bot.charts.specs import Frame, Mark, Series
from bot.i18n.wording import Wording
from core.arrays import Floats
from core.model.periods import MONTH

HALO = [withStroke(linewidth=4, foreground="white")]

SMALL, NORMAL, LARGE = 11.5, 13, 20
LEFT, RIGHT = 0.04, 0.96
INCHES, DPI = 6, 180
_MOST_TITLE_LINES = 3
# The size and the most lines of a title that is a whole sentence.
_LONG_TITLE = 17, 4
# How many columns apart the ticks of a date axis may be.
_GAPS, _MONTH_GAPS = (1, 2, 4, 7, 10, 14, 21, 28, 42), (1, 2, 3, 6, 12, 24)


@contextmanager
def style() -> Iterator[None]:
    # The operator's own matplotlibrc must not change what subscribers get.
    defaults: Any = {key: value for key, value in dict.items(matplotlib.rcParamsDefault) if key != "backend"}
    with matplotlib.rc_context(defaults), warnings.catch_warnings():
        # Names from the data are plain text, even if they have a $ or a letter that the font lacks.
        matplotlib.rcParams["text.parse_math"] = False
        warnings.filterwarnings("ignore", "Glyph .* missing")
        matplotlib.rc("font", size=NORMAL)
        matplotlib.rc("text", color=INK)
        matplotlib.rc("axes", edgecolor=MUTED, labelcolor=INK, axisbelow=True)
        matplotlib.rc("axes.spines", top=False, right=False)
        matplotlib.rc("xtick", color=MUTED, labelsize=NORMAL)
        matplotlib.rc("ytick", color=MUTED, labelsize=NORMAL)
        yield


def shortened(name: str, most: int) -> str:
    """Shorten a label. One that starts with _ gets a space, or matplotlib's legend would omit it."""
    text = name if len(name) <= most else f"{name[: most - 1].rstrip()}…"
    return f" {text}" if text.startswith("_") else text


def numbers(series: Series) -> Floats:
    return np.array(series, dtype=float)


def write_beside(axes: Axes, point: Any, offset: tuple[int, int], text: str, **style: Any) -> None:
    axes.annotate(text, point, xytext=offset, textcoords="offset points", **style)


class Sheet:
    """A square figure with its title and credit in place. Panels go between `bottom` and `top`."""

    def __init__(self, frame: Frame) -> None:
        self.say = Wording(frame.language, frame.counted)
        self.figure = Figure(figsize=(INCHES, INCHES), dpi=DPI, facecolor="white")
        Canvas(self.figure)
        top = 0.965
        if frame.simulated:
            badge = {"facecolor": PURPLE, "edgecolor": "none", "boxstyle": "round,pad=0.25"}
            label = self.say("chart.simulated")
            self.figure.text(
                LEFT + 0.007, top, label, va="top", size=SMALL, weight="bold", color="white", bbox=badge
            )
            top -= 0.05
        size, lines = _LONG_TITLE if frame.long_title else (LARGE, _MOST_TITLE_LINES)
        title = self.figure.text(LEFT, top, "", va="top", size=size, weight="bold")
        self.top = top - self._fit(title, frame.title, lines) - 0.03
        credit = self.figure.text(LEFT, 0.02, "", va="bottom", size=SMALL, color=MUTED)
        self.bottom = 0.02 + self._fit(credit, frame.credit, 2) + 0.025

    def _fit(self, text: Text, content: str, most_lines: int) -> float:
        """Wrap the content to the sheet's width, and return its height as a share of the sheet's."""
        for width in range(min(len(content), 70), 8, -1):
            text.set_text(textwrap.fill(content, width, max_lines=most_lines, placeholder="…"))
            if self.size(text)[0] <= RIGHT - LEFT:
                break
        else:
            text.set_text(content[:20])
        return self.size(text)[1]

    def size(self, text: Text) -> tuple[float, float]:
        box = text.get_window_extent()
        return box.width / (INCHES * DPI), box.height / (INCHES * DPI)

    def width(self, content: str, size: float | None = None) -> float:
        text = self.figure.text(0, 0, content, size=size)
        width = self.size(text)[0]
        text.remove()
        return width

    def left_of(self, largest: float) -> float:
        """Where a panel starts if its axis is to have room for numbers up to `largest`."""
        return LEFT + 0.02 + 0.019 * max(len(self.say.number(largest)), 3)

    def panel(self, left: float, bottom: float, right: float, top: float) -> Axes:
        return self.figure.add_axes((left, bottom, right - left, top - bottom))

    def main_panel(self, heading: str, top: float, legend_entries: int, *, whole: bool = False) -> Axes:
        """One panel from zero to `top`, with its heading above it and room for the legend below."""
        self.heading(self.top, heading)
        bottom = self.bottom + 0.05 * ((legend_entries + 1) // 2) + 0.07
        axes = self.panel(self.left_of(top), bottom, RIGHT, self.top - 0.06)
        axes.grid(axis="y", color=GRID)
        axes.set_ylim(0, top)
        self.number_axis(axes.yaxis, 5, whole=whole)
        return axes

    def heading(self, y: float, text: str) -> None:
        heading = self.figure.text(LEFT, y, text, va="top", color=MUTED)
        heading.set_fontsize(NORMAL * min((RIGHT - LEFT) / (self.size(heading)[0] or 1), 1))

    def legend(self) -> None:
        """The legend goes in two columns above the credit."""
        place: dict[str, Any] = {"loc": "lower left", "bbox_to_anchor": (LEFT, self.bottom)}
        self.figure.legend(**place, ncols=2, frameon=False, fontsize=SMALL, borderaxespad=0, borderpad=0)

    def number_axis(self, axis: Axis, ticks: int, *, whole: bool = False) -> None:
        axis.set_major_locator(MaxNLocator(ticks, steps=[1, 2, 5, 10], integer=whole))
        axis.set_major_formatter(FuncFormatter(lambda value, _: self.say.exact(value)))

    def date_axis(
        self,
        axes: Axes,
        days: Sequence[date],
        step: int,
        room_after: float,
        ahead: int = 0,
        years_from: float = math.inf,
    ) -> None:
        """The x values are days' ordinals. Ticks count back from the last day, which matters most."""
        span = len(days) + room_after / step
        form, gaps = ("short-month", _MONTH_GAPS) if step == MONTH else ("short", _GAPS)
        # An axis of more days than `years_from` names months and years.
        form = "short-month" if (days[-1] - days[0]).days > years_from else form
        ticks = list(days[:: -next((gap for gap in gaps if span <= 4.5 * gap), 91)])
        if len(ticks) > 1 and (ticks[0] - ticks[1]).days <= ahead:
            ticks.append(days[-1] + timedelta(ahead))
        axes.set_xticks([day.toordinal() for day in ticks], [self.say.date(day, form) for day in ticks])
        axes.set_xlim(days[0].toordinal() - 0.7 * step, days[-1].toordinal() + room_after)

    def marks(self, axes: Axes, marks: Sequence[Mark]) -> None:
        """Draw interventions as upright lines. Those that are close together share one label."""
        left, right = axes.get_xlim()
        box = axes.get_position()
        groups: list[list[Mark]] = []
        for mark in (mark for mark in marks if left <= mark.day.toordinal() <= right):
            axes.axvline(mark.day.toordinal(), color=MUTED, linewidth=1.2, dashes=(1, 1.5))
            if groups and (mark.day - groups[-1][0].day).days / (right - left) * box.width < 0.035:
                groups[-1].append(mark)
            else:
                groups.append([mark])
        for group in groups:
            at = group[0].day.toordinal()
            axes.text(
                at,
                0.99,
                shortened(" · ".join(mark.label for mark in group), max(int(box.height * 62), 8)),
                transform=axes.get_xaxis_transform(),
                rotation=90,
                ha="right" if at - left > 0.05 * (right - left) else "left",
                va="top",
                size=SMALL,
                path_effects=HALO,
                zorder=6,
            )

    def png(self) -> bytes:
        canvas: Any = self.figure.canvas
        canvas.draw()
        return encode(np.asarray(canvas.buffer_rgba()), DPI)
