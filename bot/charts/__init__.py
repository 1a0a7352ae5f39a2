"""Charts for a phone's screen, as PNG."""

import threading
from functools import lru_cache

from bot.charts.specs import CasesChart, RiskChart, SeasonChart, TimelineChart, TrendChart

Spec = CasesChart | RiskChart | SeasonChart | TimelineChart | TrendChart

# matplotlib's settings and font cache are global, and charts are drawn in worker threads.
_drawing = threading.Lock()


def draw(spec: Spec) -> bytes:
    with _drawing:
        return _draw(spec)


@lru_cache(maxsize=256)
def _draw(spec: Spec) -> bytes:
    # Imported here, so that a run with nothing to send never loads matplotlib.
    from bot.charts import canvas, cases, risk, season, timeline, trend

    with canvas.style():
        if isinstance(spec, TimelineChart):
            return timeline.png(spec)
        sheet = canvas.Sheet(spec.frame)
        match spec:
            case CasesChart():
                cases.draw(sheet, spec)
            case RiskChart():
                risk.draw(sheet, spec)
            case SeasonChart():
                season.draw(sheet, spec)
            case TrendChart():
                trend.draw(sheet, spec)
        return sheet.png()
