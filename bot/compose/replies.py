"""The wording of answers about one region."""

from bot.compose import pictures
from bot.compose.view import View
from bot.message import Chart, Message, Paragraph
from core.forecast import Forecast

# A prediction below this share of what the present trend would bring gets a warning.
_TOO_LOW = 0.8


def risk(view: View) -> Message:
    lines = [view.key_figures, view.incidence, view.against_earlier_years]
    if view.value("degree") is not None:
        lines.append(view.say("figure.degree", degree=view.shown("degree")))
    headline = risk_headline(view)
    title = _title(view, headline)
    placeable = view.value("epg") is not None and not view.unconfirmed_jump
    if view.seasonal:
        chart = pictures.season(view, title, "risk")
    else:
        chart = pictures.risk(view, title) if placeable else pictures.cases(view, title, None)
    return _message(view, headline, [*lines, *open_alerts(view)], chart)


def country(view: View) -> Message:
    say, headline = view.say, view.cases_headline
    lines = [view.week if view.direction else "", view.key_figures]
    forecast = None if view.unconfirmed_jump or view.stale else view.dataset.forecasts[view.region]
    if forecast and view.value("risk") is not None:
        lines[-1] += f" · {say('reply.risk', risk=view.shown('risk'))}"
    if forecast:
        lines += _prediction(view, forecast) if isinstance(forecast, Forecast) else [say(f"reply.{forecast}")]
    chart = pictures.cases(view, _title(view, headline), forecast if isinstance(forecast, Forecast) else None)
    return _message(
        view, headline, [*lines, view.against_earlier_years if view.seasonal else _totals(view)], chart
    )


def summary(view: View) -> Paragraph:
    """Where a region stands, for someone who has just subscribed."""
    if view.stale:
        return stale(view)
    return _paragraph(
        view, risk_headline(view), [view.incidence if view.seasonal else view.key_figures, *open_alerts(view)]
    )


def risk_headline(view: View) -> str:
    if view.unconfirmed_jump or not view.dataset.figures.bands.risk:
        return view.cases_headline
    return view.say("alert.risk", region=view.name, risk=view.shown("risk"))


def open_alerts(view: View) -> list[str]:
    return [
        view.say("reply.alert-on", rule=rule, date=view.day(since)) for rule, since in view.firing.items()
    ]


def _message(view: View, headline: str, lines: list[str], chart: Chart) -> Message:
    return Message((stale(view) if view.stale else _paragraph(view, headline, lines),), chart)


def _paragraph(view: View, headline: str, lines: list[str]) -> Paragraph:
    return Paragraph(f"{view.mark} {headline}", (*filter(None, lines), *view.caveats, view.credit))


def stale(view: View) -> Paragraph:
    """Old figures lead with their age, and carry no colour or risk level that could be taken for today's."""
    say = view.say
    age = say.duration((view.dataset.figures.today - view.standing.date).days)
    lines = [
        say("reply.stale-age", date=say.date(view.standing.date), age=age),
        say("reply.stale-then", figures=view.key_figures or view.week),
    ]
    return Paragraph(f"{view.mark} {say('reply.stale', region=view.name)}", (*lines, view.credit))


def _title(view: View, headline: str) -> str:
    return view.say("reply.stale", region=view.name) if view.stale else headline


def _prediction(view: View, forecast: Forecast) -> list[str]:
    last = forecast.days[-1]
    cases, low, high = (
        view.say.roughly(total - forecast.cumulative) for total in (last.cumulative, last.low, last.high)
    )
    lines = [view.say("reply.prediction", count=len(forecast.days), cases=cases, low=low, high=high)]
    pace = (view.value("cases_7d") or 0) / 7 * len(forecast.days)
    # ρ7 compares days five apart, which is as far as the prediction goes.
    if last.cumulative - forecast.cumulative < _TOO_LOW * pace * (view.value("rho7") or 0):
        lines.append(view.say("reply.prediction-low"))
    return lines


def _totals(view: View) -> str:
    if view.value("cumulative_cases") is None:
        return ""
    text = view.say("figure.total", count=view.value("cumulative_cases"))
    deaths = view.value("cumulative_deaths")
    return text if deaths is None else view.say("figure.deaths", text=text, count=deaths)
