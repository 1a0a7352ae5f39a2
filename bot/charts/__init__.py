"""Charts for a phone's screen, as PNG."""

import threading
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from bot.charts import specs

Spec = (
    specs.CasesChart
    | specs.CurvesChart
    | specs.PosterChart
    | specs.RankingChart
    | specs.RiskChart
    | specs.SeasonChart
    | specs.TimelineChart
    | specs.TrendChart
)

# matplotlib's settings and font cache are global, and charts are drawn in worker threads.
_drawing = threading.Lock()


def draw(spec: Spec) -> bytes:
    with _drawing:
        return _draw(spec)


@lru_cache(maxsize=256)
def _draw(spec: Spec) -> bytes:
    # Imported here, so that a run with nothing to send never loads matplotlib.
    from bot.charts import canvas, cases, curves, ranking, risk, season, timeline, trend

    painters: dict[type, Callable[[canvas.Sheet, Any], None]] = {
        specs.CasesChart: cases.draw,
        specs.CurvesChart: curves.draw,
        specs.RankingChart: ranking.draw,
        specs.RiskChart: risk.draw,
        specs.SeasonChart: season.draw,
        specs.TrendChart: trend.draw,
    }
    with canvas.style():
        if isinstance(spec, specs.TimelineChart):
            return timeline.png(spec)
        if isinstance(spec, specs.PosterChart):
            from bot.charts import poster

            return poster.png(spec)
        sheet = canvas.Sheet(spec.frame)
        painters[type(spec)](sheet, spec)
        return sheet.png()
