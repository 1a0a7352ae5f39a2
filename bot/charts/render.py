"""From a chart's description to its PNG."""

import threading
from functools import lru_cache

from bot.charts import specs

# Charts are drawn in worker threads, and matplotlib's settings and font cache are global.
_drawing = threading.Lock()


def draw(spec: specs.ChartSpec) -> bytes:
    with _drawing:
        return _draw(spec)


def prepare() -> None:
    """Load matplotlib and its fonts, by drawing an empty chart."""
    from bot.charts.phone import painters, sheet

    with _drawing, sheet.style():
        painters.blank()


@lru_cache(maxsize=256)
def _draw(spec: specs.ChartSpec) -> bytes:
    """A painter is imported only now, so that a run with nothing to send never loads matplotlib."""
    from bot.charts.phone.sheet import style

    with style():
        match spec:
            case specs.PosterChart():
                from bot.charts import poster

                return poster.png(spec)
            case specs.SweepChart():
                from bot.charts import sweep

                return sweep.png(spec)
            case specs.TimelineChart():
                from bot.charts import timeline

                return timeline.png(spec)
            case _:
                from bot.charts.phone import painters

                return painters.png(spec)
