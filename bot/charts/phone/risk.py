"""Paints the risk diagram at a phone's size. `compose.pictures.risk_diagram` says what it shows."""

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from bot.charts.palette import INK, MUTED, shades
from bot.charts.phone.sheet import HALO, LEFT, RIGHT, SMALL, Sheet, numbers, write_beside
from bot.charts.specs import Band, RiskChart
from core.arrays import Floats

_LEGEND_HEIGHT = 0.135


def draw(sheet: Sheet, spec: RiskChart) -> None:
    [path], bands = spec.plot.traces, spec.plot.bands
    a14, rho7 = numbers(path.x), numbers(path.y)
    # The axis always reaches the second band, so that a low figure has something to be compared with.
    width = max(1.25 * max(a14), 1.2 * bands[0].high if bands else 1)
    height = max(1.25 * max(rho7), 2.0)
    bottom = sheet.bottom + 0.115 + (_LEGEND_HEIGHT if bands else 0)
    axes = sheet.panel(0.15, bottom, RIGHT - 0.01, sheet.top)
    axes.set(xlim=(0, width), ylim=(0, height))
    axes.set(xlabel=sheet.say("chart.a14"), ylabel=sheet.say("chart.rho-axis"))
    sheet.number_axis(axes.xaxis, 5)
    sheet.number_axis(axes.yaxis, 5)
    if bands:
        _background(axes, bands, width, height)
        _legend(sheet, bands)

    axes.axhline(1, color=INK, linewidth=1.5, dashes=(4, 3))
    # "Growing" and "shrinking" go at the end of the line that the path is further from.
    near_line = [x / width for x, y in zip(a14, rho7, strict=True) if abs(y - 1) < 0.15 * height]
    on_left = min(near_line, default=1) > 1 - max(near_line, default=0)
    point = 0.015 if on_left else 0.985, 1
    style = {"xycoords": axes.get_yaxis_transform(), "ha": "left" if on_left else "right", "size": SMALL}
    write_beside(axes, point, (0, 4), sheet.say("chart.growing"), va="bottom", **style)
    write_beside(axes, point, (0, -5), sheet.say("chart.shrinking"), va="top", **style)
    axes.plot(a14, rho7, "-o", color=INK, linewidth=2, markersize=5, markerfacecolor="white", clip_on=False)
    axes.plot(a14[-1], rho7[-1], "o", color=INK, ms=15, mec="white", mew=2, clip_on=False)
    points = np.column_stack([a14 / width, rho7 / height])
    words = [(x if on_left else 1 - x, 1 / height + y) for x in (0.03, 0.13, 0.23) for y in (-0.06, 0, 0.06)]
    between = (points[1:] + points[:-1]) / 2
    dashes = [(x, 1 / height) for x in np.linspace(0, 1, 12)]
    taken = np.vstack([points, between, words, dashes])
    taken = np.vstack([taken, _label(axes, points[-1], spec.plot.last_label, taken, bold=True)])
    if math.dist(points[0], points[-1]) > 0.08:
        _label(axes, points[0], spec.first_label, taken, bold=False)


def _background(axes: Axes, bands: Sequence[Band], width: float, height: float) -> None:
    x = np.linspace(width / 1000, width, 400)
    for band, colour in zip(bands, shades(len(bands)), strict=True):
        low, high = (np.minimum(limit / x, height) for limit in (band.low, band.high))
        axes.fill_between(x, low, high, facecolor=colour, edgecolor="white", linewidth=0.8, zorder=0)


def _legend(sheet: Sheet, bands: Sequence[Band]) -> None:
    figure, say = sheet.figure, sheet.say
    figure.text(LEFT, sheet.bottom + 0.092, say("chart.risk-legend"), size=SMALL, color=MUTED)
    # A longer name gets a wider box.
    shares = np.array([max(len(band.label), 7) + 1.5 for band in bands])
    edges = LEFT + (RIGHT - LEFT) * np.concatenate([[0], shares.cumsum()]) / shares.sum()
    for band, colour, left, right in zip(bands, shades(len(bands)), edges, edges[1:], strict=False):
        corner = left, sheet.bottom - 0.005
        figure.add_artist(Rectangle(corner, right - left, 0.082, facecolor=colour, edgecolor="white"))
        key, limit = ("chart.band-over", band.low) if math.isinf(band.high) else ("chart.band-to", band.high)
        text = f"{band.label}\n{say(key, limit=say.exact(limit))}"
        figure.text((left + right) / 2, sheet.bottom + 0.035, text, ha="center", va="center", size=SMALL)


def _label(axes: Axes, point: Floats, text: str, obstacles: Floats, *, bold: bool) -> Floats:
    """Write on a point's emptiest side within the panel, and return points that the text covers."""
    lines = text.splitlines()
    half = np.array([(0.017 if bold else 0.014) * max(map(len, lines)), 0.045 * len(lines)])
    sides = np.array([(0, 1), (1, 0), (0, -1), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1)])
    centres = np.clip(point + sides * (half + 0.03), half + 0.005, 1 - half)
    gaps = (np.abs(centres[:, None] - obstacles) - half).max(axis=2).min(axis=1)
    centre = centres[np.argmax(np.minimum(gaps, 0.025))]
    font = {"size": 14, "weight": "bold"} if bold else {"size": SMALL}
    x, y = centre
    axes.text(x, y, text, font, transform=axes.transAxes, ha="center", va="center", path_effects=HALO)
    return np.array([centre + half * (x, y) for x in (-1, 0, 1) for y in (-1, 0, 1)])
