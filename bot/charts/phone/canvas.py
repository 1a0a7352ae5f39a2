"""A canvas that measures and renders each line of text once, however many charts have it.

Text takes nearly half of a chart's time, and most of it is the same in the next: the credit, the legend and
the axes' names. The pixels are those of matplotlib's own canvas, as long as the font settings stay the same,
which `sheet.style` sees to.
"""

from functools import cache, lru_cache
from typing import Any

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.font_manager import FontProperties
from numpy.typing import NDArray

# A bitmap of how much ink each pixel gets, and its x, y and angle.
_Stamp = tuple[NDArray[np.uint8], int, int, float]


class Canvas(FigureCanvasAgg):
    """Canvases of one size share their pixels, so these must be read before another is drawn."""

    def get_renderer(self) -> RendererAgg:
        return _shared(*self.get_width_height(physical=True), self.figure.dpi)


@cache
def _shared(width: int, height: int, dpi: float) -> RendererAgg:
    """matplotlib remembers the size of a text for as long as the renderer that measured it lives."""
    return _Renderer(width, height, dpi)  # type: ignore[no-untyped-call]


class _Renderer(RendererAgg):
    _renderer: Any

    def draw_text(
        self,
        gc: GraphicsContextBase,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        if ismath or not gc.get_antialiased():
            super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)  # type: ignore[no-untyped-call]
            return
        # The font is copied to serve as a key, because its text may change it later.
        for stamp in _stamps(s, prop.copy(), x, y, angle, self.height, self.dpi):
            self._renderer.draw_text_image(*stamp, gc)


class _Recorder:
    """Takes the place of Agg under a renderer, and keeps the bitmaps that would have been drawn."""

    def __init__(self) -> None:
        self.stamps: list[_Stamp] = []

    def draw_text_image(self, bitmap: Any, x: int, y: int, angle: float, _gc: GraphicsContextBase) -> None:
        self.stamps.append((np.array(bitmap), x, y, angle))


@lru_cache(maxsize=256)
def _stamps(
    line: str, font: FontProperties, x: float, y: float, angle: float, height: float, dpi: float
) -> list[_Stamp]:
    """The place counts, since letters may start between two pixels. Colour and clipping are applied later."""
    renderer: Any = RendererAgg(1, 1, dpi)  # type: ignore[no-untyped-call]
    recorder = _Recorder()
    renderer.height, renderer._renderer = height, recorder
    renderer.draw_text(renderer.new_gc(), x, y, line, font, angle)
    return recorder.stamps
