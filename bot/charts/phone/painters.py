"""Which painter draws each kind of chart on a phone's sheet."""

from collections.abc import Callable
from typing import Any

from bot.charts import specs
from bot.charts.phone import cases, curves, gompertz, outbreak, ranking, risk, season, trend
from bot.charts.phone.sheet import Sheet

_PAINTERS: dict[type, Callable[[Sheet, Any], None]] = {
    specs.CasesChart: cases.draw,
    specs.CurvesChart: curves.draw,
    specs.GompertzChart: gompertz.draw,
    specs.OutbreakChart: outbreak.draw,
    specs.RankingChart: ranking.draw,
    specs.RiskChart: risk.draw,
    specs.SeasonChart: season.draw,
    specs.TrendChart: trend.draw,
}


def png(spec: specs.ChartSpec) -> bytes:
    _PAINTERS[type(spec)](sheet := Sheet(spec.frame), spec)
    return sheet.png()


def blank() -> bytes:
    sheet = Sheet(specs.Frame("Title", "Credit", simulated=False, language="en"))
    sheet.main_panel("Heading", 1, legend_entries=0)
    return sheet.png()
