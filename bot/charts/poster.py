"""Panels or a map under one title, as a PNG for a phone: as wide as any chart, and as tall as it needs."""

import io

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Bbox

from bot.charts.palette import MUTED, PURPLE, WHITE
from bot.charts.panels import choropleth, plot, summary
from bot.charts.panels.drawing import Drawing, Label, Placed, Stroke, text_width
from bot.charts.panels.specs import SeasonPlot
from bot.charts.phone.sheet import DPI, INCHES, LARGE, SMALL
from bot.charts.specs import Map, Plot, PosterChart
from bot.i18n.wording import Wording

_WIDTH, _MARGIN, _GAP = 72 * INCHES, 14, 10
_INNER = _WIDTH - 2 * _MARGIN
_ALIGN = {"start": "left", "middle": "center", "end": "right"}


def png(spec: PosterChart) -> bytes:
    sheet = compose(spec)
    figure = Figure(figsize=(INCHES, sheet.height / 72), dpi=DPI, facecolor="white")
    FigureCanvasAgg(figure)
    _paint(figure, sheet, Affine2D().scale(DPI / 72, -DPI / 72).translate(0, figure.bbox.height))
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", metadata={"Software": "epibell"})
    return buffer.getvalue()


def compose(spec: PosterChart) -> Drawing:
    frame = spec.frame
    say, sheet, top = Wording(frame.language, frame.counted), Drawing(_WIDTH, 0), 10.0
    if frame.simulated:
        badge = say("chart.simulated")
        sheet.box(_MARGIN, top, text_width(badge, SMALL, bold=True) + 8, 17, PURPLE)
        sheet.write(_MARGIN + 4, top + 13, badge, WHITE, size=SMALL, bold=True)
        top += 20
    top = sheet.paragraph(_MARGIN, top, frame.title, size=LARGE, bold=True) + 6
    if spec.summary:
        sheet.place(_MARGIN, top, table := summary.draw(spec.summary, _INNER, 3))
        top += table.height + 6

    # A few panels get the whole width.
    columns = 2 if len(spec.panels) > 3 else 1
    width = (_INNER - _GAP * (columns - 1)) / columns
    height = 172 if columns > 1 else 310 if len(spec.panels) == 1 else 195
    for start in range(0, len(spec.panels), columns):
        row = [
            choropleth.draw(panel, width, 470)
            if isinstance(panel, Map)
            else plot.draw(panel, width, _height(panel, height), say)
            for panel in spec.panels[start : start + columns]
        ]
        for n, drawing in enumerate(row):
            sheet.place(_MARGIN + n * (width + _GAP), top, drawing)
        top += max(drawing.height for drawing in row) + _GAP
    for note in (*spec.notes, frame.credit):
        top = sheet.paragraph(_MARGIN, top, note, MUTED, size=SMALL) + 2
    sheet.height = round(top + 8)
    return sheet


def _height(panel: Plot, usual: float) -> float:
    """A season's panels have long keys and five bands, which need more room."""
    if not isinstance(panel, SeasonPlot):
        return usual
    return max(usual, 300 if panel.overlaid else 230)


def _paint(figure: Figure, drawing: Drawing, to_pixels: Affine2D) -> None:
    edges = Bbox(np.sort(to_pixels.transform([(0, 0), (drawing.width, drawing.height)]), axis=0))
    for item in drawing.items:
        if isinstance(item, Placed):
            moved = Affine2D().translate(item.x, item.y) + to_pixels
            _paint(figure, item.drawing, Affine2D(moved.get_matrix()))
        elif isinstance(item, Label):
            style = {"size": item.size, "weight": "bold" if item.bold else "normal", "color": item.colour}
            figure.text(item.x, item.y, item.text, style, ha=_ALIGN[item.anchor], transform=to_pixels)
        elif item.lines:
            figure.add_artist(_patch(item, to_pixels)).set(clip_box=edges, clip_on=True)


def _patch(stroke: Stroke, to_pixels: Affine2D) -> PathPatch:
    return PathPatch(
        Path.make_compound_path(*(Path(line) for line in stroke.lines)),
        facecolor=stroke.fill or "none",
        edgecolor=stroke.colour or "none",
        linewidth=stroke.width,
        linestyle=(0, (4 / stroke.width, 2.5 / stroke.width)) if stroke.dashed else "-",
        joinstyle="round",
        snap=False,
        transform=to_pixels,
    )
