"""The forecast of a seasonal disease, withheld where it would show a fall that cannot be believed."""

from dataclasses import dataclass

from bot.compose import chances, forecasts, seasons
from bot.compose.view import View
from core.forecast.best.outlook import Outlook, PredictedWeek
from core.indicators.trend import STEADY

WAYS = ("down", "level", "up")
WITHHELD = "withheld"


@dataclass(frozen=True)
class Ahead:
    # One of WAYS, or WITHHELD. It is empty if there is no forecast.
    way: str
    weeks: tuple[PredictedWeek, ...]
    lines: tuple[str, ...]


def ahead(view: View) -> Ahead:
    if view.stale or view.last_week is None:
        return Ahead("", (), ())
    if isinstance(outlook := forecasts.outlook_of(view), str):
        return Ahead(WITHHELD if forecasts.waits_for_holidays(view) else "", (), (outlook,))
    headline, way = forecasts.headline(view, outlook), forecasts.direction(view, outlook)
    if way not in WAYS or _implies_a_false_fall(view, outlook):
        return Ahead(WITHHELD, (), (view.say("report.withheld"),))
    return Ahead(way, outlook.weeks, (headline, *forecasts.week_lines(view, outlook), *chances.lines(view)))


def _implies_a_false_fall(view: View, outlook: Outlook) -> bool:
    """A trend forecast that only keeps up with too low a week would still be read as a fall."""
    trend, week = view.value("trend"), outlook.weeks[0]
    if outlook.seasonal or (trend is not None and trend < STEADY):
        return False
    if "holiday" in view.standing.flags and week.cases < (view.last_week or 0):
        return True
    return week.quantiles[0.75] < (seasons.expected_week(view) or 0)
