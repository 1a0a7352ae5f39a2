"""The wording of forecasts."""

from datetime import date

from bot.compose import chances, seasons
from bot.compose.amounts import amount
from bot.compose.view import View
from core.forecast.best import withheld
from core.forecast.best.flow import week_if_unchanged
from core.forecast.best.outlook import NoOutlook, Outlook, PredictedWeek
from core.indicators.trend import STEADY

# The ends of the range that messages show.
LOW, HIGH = 0.025, 0.975
# A week that holidays take down to this share says so, or its dip would be read as a fall.
_LOWERED = 0.92
# No chance is shown as 0 or 100%, because a model is never certain.
_LEAST_CHANCE, _MOST_CHANCE = 1, 99


def waits_for_holidays(view: View) -> bool:
    return withheld.waits_for_holidays(view.dataset.figures, view.standing.flags)


def why_withheld(view: View) -> str:
    if withheld.waits_on_a_jump(view.dataset.figures, view.row):
        return view.say("forecast.jump")
    return view.say("forecast.holiday") if waits_for_holidays(view) else ""


def outlook_of(view: View) -> Outlook | str:
    """The forecast, or a sentence saying why there is none."""
    if reason := why_withheld(view):
        return reason
    outlook = view.dataset.outlooks[view.region]
    return view.say(f"forecast.{outlook}") if isinstance(outlook, NoOutlook) else outlook


def headline(view: View, outlook: Outlook) -> str:
    """Of weeks that are all over, it does not say that cases are likely to rise or fall."""
    over = outlook.weeks[-1].end < view.dataset.today
    return view.say(f"forecast.{'unclear' if over else direction(view, outlook)}", region=view.name)


def already_over(view: View, *ends: date) -> str:
    """Says so if the figures are so old that some of the periods shown, which end on these days, are past."""
    today, last = view.dataset.today, view.standing.date
    if not (past := [end for end in ends if end < today]):
        return ""
    key = "forecast.over" if len(past) == len(ends) else "forecast.partly-over"
    return view.say(
        key, date=view.day(last), age=view.say.duration((today - last).days), end=view.day(past[-1])
    )


def direction(view: View, outlook: Outlook) -> str:
    """One of up, down, level and unclear. A move needs the middle half of the forecast on one side."""
    if outlook.seasonal:
        way, doubtful = _seasonal_way(view, outlook), {"holiday"}
    else:
        now = week_if_unchanged(view.dataset.figures, view.row)
        way = "unclear" if view.last_week is None else _way(outlook.weeks[0], now)
        # The trend model takes the counts as they stand, so it may carry on a fall that is only late reports.
        doubtful = {"holiday", "provisional"}
    falling = view.value("trend") is not None and (view.value("trend") or 0) < STEADY
    return "unclear" if way == "down" and doubtful.intersection(view.standing.flags) and not falling else way


def _way(week: PredictedWeek, now: float) -> str:
    now *= week.holiday_factor
    return "up" if week.quantiles[0.25] > now else "down" if week.quantiles[0.75] < now else "level"


def _seasonal_way(view: View, outlook: Outlook) -> str:
    """Any likely rise is told. A fall is told only if it is clear within two weeks, and lasts."""
    now = outlook.starts_from or 0
    # Readers compare the weeks with the figure that they are shown, even if holidays have lowered it.
    shown = min(now, seasons.expected_week(view) or view.last_week or now)
    if any(_way(week, shown) == "up" for week in outlook.weeks) or chances.is_likely(view, "rise_chance"):
        return "up"
    clear = any(_way(week, now) == "down" for week in outlook.weeks[:2])
    lasts = all(week.cases < now * week.holiday_factor for week in outlook.weeks)
    return "down" if clear and lasts and (view.value("trend") or 0) <= STEADY else "level"


def week_lines(view: View, outlook: Outlook) -> list[str]:
    """Only the first says what its range is."""
    first, *others = outlook.weeks
    return [week_line(view, first), *(week_line(view, week, "forecast.week-later") for week in others)]


def week_line(view: View, week: PredictedWeek, key: str = "forecast.week") -> str:
    line = view.say(
        key,
        end=view.day(week.end),
        amount=amount(view.say, week.cases, rough=True),
        low=_rounded(view, week.quantiles[LOW]),
        high=_rounded(view, week.quantiles[HIGH]),
    )
    return view.say("forecast.week-holiday", line=line) if week.holiday_factor < _LOWERED else line


def epg_line(view: View) -> str:
    epg, predicted, chance = (view.value(name) for name in ("epg", "epg_predicted", "epg_chance"))
    if view.value("risk") is None or epg is None or predicted is None or chance is None:
        return ""
    figures = {"epg": view.shown("epg"), "predicted": view.say.roughly(predicted)}
    if epg > 100:
        return view.say("forecast.epg", **figures)
    shown = view.say.number(chance)
    if not _LEAST_CHANCE <= chance <= _MOST_CHANCE:
        shown = f"<{_LEAST_CHANCE}" if chance < _LEAST_CHANCE else f">{_MOST_CHANCE}"
    return view.say("forecast.epg-chance", chance=shown, **figures)


def _rounded(view: View, value: float) -> str:
    return amount(view.say, value, bare=True, rough=True)
