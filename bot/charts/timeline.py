"""A backtest's picture, for a large screen: a row for each region, with a bar while an alert was on."""

import io
import textwrap
from datetime import date, timedelta

from matplotlib import dates
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from bot.charts.palette import COLOURS, GRID, INK, MUTED
from bot.charts.phone.sheet import SMALL, shortened
from bot.charts.specs import Lane, TimelineChart
from bot.i18n.wording import Wording

_STALE_COLOUR = "#d5d9df"
_WIDTH, _LANE, _LEAST_ROW, _MARGINS = 11, 0.1, 0.3, 2.3


def png(spec: TimelineChart) -> bytes:
    row_height = max(_LANE * (len(spec.lanes) + 1), _LEAST_ROW, 1.6 / len(spec.regions))
    size = (_WIDTH, _MARGINS + row_height * len(spec.regions))
    figure = Figure(figsize=size, dpi=130, facecolor="white", layout="constrained")
    FigureCanvasAgg(figure)
    figure.suptitle(spec.frame.title, x=0.01, ha="left", size=18, weight="bold")
    figure.supxlabel(textwrap.fill(spec.frame.credit, 120), x=0.01, ha="left", size=SMALL, color=MUTED)
    axes = figure.add_subplot()
    height = 0.8 / max(len(spec.lanes), 1)
    keys = [
        _lane(axes, lane, -0.4 + position * height, height, colour)
        for position, (lane, colour) in enumerate(zip(spec.lanes, COLOURS, strict=False))
    ]
    if spec.stale.spells:
        keys.append(_lane(axes, spec.stale, -0.5, 1, _STALE_COLOUR, layer=0))
    axes.legend(handles=keys, loc="lower left", bbox_to_anchor=(0, 1), ncols=3, frameon=False, fontsize=SMALL)

    rows = range(len(spec.regions))
    axes.set_yticks(rows, [shortened(name, 28) for name in spec.regions], color=INK)
    axes.tick_params(axis="y", length=0)
    axes.set_ylim(len(rows) - 0.5, -0.5)
    axes.set_xlim(_number(spec.first), max(_number(spec.last) + 1, _number(spec.first) + 7))
    for row in rows:
        axes.axhline(row + 0.5, color=GRID, linewidth=1)
    locator = dates.AutoDateLocator(minticks=4, maxticks=9)  # type: ignore[no-untyped-call]
    axes.xaxis.set_major_locator(locator)
    say, style = Wording(spec.frame.language), "month" if (spec.last - spec.first).days > 120 else "short"
    epoch = spec.first - timedelta(_number(spec.first))
    axes.xaxis.set_major_formatter(lambda number, _: say.date(epoch + timedelta(number), style))
    axes.grid(axis="x", color=GRID)
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", metadata={"Software": "epibell"})
    return buffer.getvalue()


def _number(day: date) -> float:
    return float(dates.date2num(day))  # type: ignore[no-untyped-call]


def _lane(axes: Axes, lane: Lane, offset: float, height: float, colour: str, layer: int = 2) -> Artist:
    """Draw one rule's lane in every row, and return its entry for the legend."""
    label = shortened(lane.label, 34)
    bars = []
    for row, start, end in lane.spells:
        left, right, top, bottom = _number(start), _number(end), row + offset, row + offset + 0.9 * height
        bars.append([(left, top), (left, bottom), (right, bottom), (right, top)])
    axes.add_collection(PolyCollection(bars, facecolor=colour, zorder=layer), autolim=False)
    for up, marker in ((True, "^"), (False, "v")):
        moves = [(_number(day), row + offset + height / 2) for row, day, way in lane.moves if way == up]
        fill = colour if up else "white"
        if moves:
            axes.plot(*zip(*moves, strict=True), marker, color=colour, markerfacecolor=fill, markersize=5)
    if lane.moves:
        return Line2D([], [], marker="^", linestyle="", color=colour, label=label)
    return Patch(facecolor=colour, label=label)
