"""The bulletin's panels as epibell draws them, beside the same panels in matplotlib."""

import io
from collections.abc import Iterator
from pathlib import Path

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from benchmarks.speed.timing import seconds
from bot.bulletin.svg import svg
from bot.charts.panels import plot as painter
from bot.charts.specs import Plot
from bot.compose import region_report
from bot.compose.view import view_of
from bot.datasets.dataset import unconfigured
from bot.i18n.wording import Wording
from core.model.counts import Counts

REGIONS = 12
WIDTH, HEIGHT = 300, 220


def against_matplotlib(counts: Counts, _folder: Path) -> Iterator[str]:
    dataset, say = unconfigured(counts, None), Wording()
    states = [region.id for region in counts.regions if region.parts][:REGIONS]
    views = [view_of(dataset, region, (), say) for region in states]
    plots = [plot for view in views for plot in region_report.plots(view, parameters=True)[0]]
    ours = seconds(lambda: [svg(painter.draw(p, WIDTH, HEIGHT, say), p.title) for p in plots], 2)
    with matplotlib.rc_context({"svg.fonttype": "none"}):
        theirs = seconds(lambda: [_with_matplotlib(p) for p in plots], 2)
    each = f"{1000 * ours / len(plots):.1f} ms against {1000 * theirs / len(plots):.0f} ms"
    yield f"{theirs / ours:.0f} times faster than matplotlib ({each}, over {len(plots)} panels)"


def _with_matplotlib(plot: Plot) -> bytes:
    """matplotlib at its quickest: fixed margins, few ticks, and no bands, dates or second axis."""
    figure = Figure(figsize=(WIDTH / 72, HEIGHT / 72))
    axes = figure.add_axes((0.15, 0.12, 0.82, 0.75), title=plot.title)
    for trace in plot.traces:
        y = np.array(trace.y, dtype=float)
        if trace.kind in ("bars", "area"):
            axes.fill_between(trace.x, np.array(trace.low or 0, dtype=float), y, color=trace.colour)
        else:
            axes.plot(trace.x, y, color=trace.colour, label=trace.label)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(4))
    if axes.get_legend_handles_labels()[1]:
        axes.legend(loc="upper left")
    figure.savefig(buffer := io.BytesIO(), format="svg")
    return buffer.getvalue()
