"""Coloured bands behind a curve, with their names at the right."""

from collections.abc import Sequence

from matplotlib.axes import Axes

from bot.charts.palette import GRID, shades
from bot.charts.phone.sheet import SMALL
from bot.charts.specs import Band

# The share of the panel's height that a band needs for its name to fit.
_LABELLED_BAND = 0.07


def named_bands(bands: Sequence[Band], top: float) -> list[Band]:
    return [band for band in bands if min(band.high, top) - band.low > _LABELLED_BAND * top]


def draw_bands(axes: Axes, bands: Sequence[Band], top: float) -> None:
    if bands:
        axes.grid(visible=False)
    else:
        axes.grid(axis="y", color=GRID)
    for band, colour in zip(bands, shades(len(bands)), strict=True):
        axes.axhspan(band.low, min(band.high, 2 * top), facecolor=colour, edgecolor="white", zorder=0)
    for band in named_bands(bands, top):
        middle, transform = (band.low + min(band.high, top)) / 2, axes.get_yaxis_transform()
        axes.text(0.99, middle, band.label, transform=transform, ha="right", va="center_baseline", size=SMALL)
