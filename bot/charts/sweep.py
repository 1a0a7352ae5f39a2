"""A sweep's picture, for a large screen: a bar of alerts a year for each value of a threshold."""

import io
import textwrap

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from bot.charts.palette import BAR, BLUE, GRID, INK, MUTED, WHITE
from bot.charts.phone.sheet import HALO, NORMAL, SMALL
from bot.charts.specs import SweepChart
from bot.i18n.wording import Wording

_HATCH = "//"
# With more bars than this, their labels need smaller type.
_ROOMY = 12


def png(spec: SweepChart) -> bytes:
    figure = Figure(figsize=(11, 6.2), dpi=130, facecolor="white", layout="constrained")
    FigureCanvasAgg(figure)
    figure.suptitle(textwrap.fill(spec.frame.title, 70), x=0.01, ha="left", size=18, weight="bold")
    figure.supxlabel(textwrap.fill(spec.frame.credit, 120), x=0.01, ha="left", size=SMALL, color=MUTED)
    axes, size = figure.add_subplot(), NORMAL if len(spec.bars) <= _ROOMY else SMALL - 2
    # The values are evenly spaced, since they may span several orders of magnitude.
    for position, bar in enumerate(spec.bars):
        axes.bar(
            position,
            bar.height,
            0.7,
            color=BLUE if bar.in_force else BAR,
            hatch=_HATCH if bar.flagged else None,
            edgecolor=WHITE,
        )
        axes.annotate(
            f"{spec.in_force_label}\n{bar.label}" if bar.in_force else bar.label,
            (position, bar.height),
            (0, 4),
            textcoords="offset points",
            ha="center",
            va="bottom",
            size=size,
            path_effects=HALO,
            color=BLUE if bar.in_force else INK,
            weight="bold" if bar.in_force else "normal",
        )
    axes.set_xticks(range(len(spec.bars)), [bar.value for bar in spec.bars], color=INK, size=size)
    axes.tick_params(axis="x", length=0, pad=6)
    middle, half = (len(spec.bars) - 1) / 2, max(len(spec.bars), 5) / 2
    axes.set_xlim(middle - half, middle + half)
    axes.set_ylim(0, 1.2 * max(bar.height for bar in spec.bars) or 1)
    say = Wording(spec.frame.language)
    axes.yaxis.set_major_formatter(lambda number, _: say.exact(number))
    axes.set(xlabel=spec.x_label, ylabel=spec.y_label)
    axes.grid(axis="y", color=GRID)
    if any(bar.flagged for bar in spec.bars):
        key = Patch(facecolor=BAR, edgecolor=WHITE, hatch=_HATCH, label=spec.flagged_label)
        axes.legend(handles=[key], loc="lower right", bbox_to_anchor=(1, 1), frameon=False, fontsize=SMALL)
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", metadata={"Software": "epibell"})
    return buffer.getvalue()
