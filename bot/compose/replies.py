"""The wording of answers about one region."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from bot.compose import (
    chances,
    forecasts,
    gompertz,
    outbreak_replies,
    pictures,
    reproduction,
    seasons,
    track_record,
    usual,
)
from bot.compose.caveats import caveats_of
from bot.compose.view import View
from bot.i18n.wording import capitalised
from bot.message import Chart, Message, Paragraph
from core.indicators.catalogue import INDICATORS


def risk(view: View, others: Sequence[View] = ()) -> Message:
    """`others` are the same place's other diseases, which get a line each."""
    message = against_usual(view, "risk") if view.of_outbreaks else _on_its_scale(view)
    if not others:
        return message
    rest = Paragraph(view.say("season.others", region=view.name), line_each(others))
    return replace(message, paragraphs=(*message.paragraphs, rest))


def line_each(views: Sequence[View]) -> tuple[str, ...]:
    """One place's diseases of any kind, in brief."""
    lines = [seasons.other_disease(view) for view in views if not view.of_outbreaks]
    return (*lines, *outbreak_replies.other_diseases([view for view in views if view.of_outbreaks]))


def against_usual(view: View, kind: str) -> Message:
    """/risk for an outbreak dataset, or with the kind `report` the same over a longer time."""
    headline = risk_headline(view)
    years = outbreak_replies.year_lines(view) if kind == "report" else []
    chart = outbreak_replies.chart(view, _title(view, headline), kind)
    return _message(view, headline, [*outbreak_replies.lines(view), *years, *open_alerts(view)], chart)


def _on_its_scale(view: View) -> Message:
    lines = [view.key_figures, *seasons.lines(view), view.positives, view.against_earlier_years]
    if view.value("degree") is not None:
        lines.append(view.say("figure.degree", degree=view.shown("degree")))
    headline = risk_headline(view)
    title = _title(view, headline)
    placeable = view.value("epg") is not None and not view.unconfirmed_jump
    if view.seasonal:
        chart = pictures.season(view, title, "risk")
    else:
        chart = pictures.risk(view, title) if placeable else pictures.cases(view, title)
    return _message(view, headline, [] if view.stale else [*lines, *open_alerts(view)], chart)


def chosen_forecast(view: View) -> Message:
    """/forecast, by the model that was asked for or else by the dataset's."""
    if view.forecast_model == "best" or view.stale:
        return forecast(view)
    if not isinstance(fit := gompertz.fit_of(view), str):
        headline = gompertz.headline(view, fit)
        chart = gompertz.chart(view, fit, headline, "gompertz")
        return _message(
            view,
            headline,
            [forecasts.already_over(view, fit.days[-1].date), *gompertz.lines(view, fit)],
            chart,
        )
    if view.asked_model:
        return Message((_paragraph(view, view.cases_headline, [fit]),))
    return forecast(replace(view, asked_model="best")).with_note(gompertz.fallback_note(view))


def country(view: View) -> Message:
    if view.stale:
        return _message(view, "", [], pictures.cases(view, _title(view, "")))
    if view.of_outbreaks:
        seen = usual.latest(view)
        lines = [seen.period_line, reproduction.line(view), *outbreak_replies.year_lines(view)]
        lines += [_totals(view), seen.basis_note]
        title = view.say("reply.headline", region=view.name, news=view.week)
        return _message(view, seen.headline, lines, pictures.cases(view, title))
    say, headline, outlook = view.say, view.cases_headline, forecasts.outlook_of(view)
    lines = [view.week if view.direction else "", seasons.nowcast_line(view), seasons.level_line(view)]
    lines += [view.positives, view.key_figures]
    if view.value("risk") is not None and not view.doubtful:
        lines[-1] += f" · {say('reply.risk', risk=view.shown('risk'))}"
    lines.append(reproduction.line(view))
    closing = view.against_earlier_years if view.seasonal else _totals(view)
    if fit := gompertz.shown(view):
        lines += [gompertz.in_brief(view, fit), forecasts.already_over(view, fit.days[-1].date), closing]
        return _message(view, headline, lines, gompertz.chart(view, fit, headline, "cases"))
    if isinstance(outlook, str):
        lines.append(outlook)
    else:
        week = outlook.weeks[0]
        lines += [forecasts.week_line(view, week), forecasts.already_over(view, week.end)]
    lines += [gompertz.fallback_note(view), closing]
    return _message(
        view, headline, lines, pictures.cases(view, headline, None if isinstance(outlook, str) else outlook)
    )


def forecast(view: View) -> Message:
    if view.stale:
        return country(view)
    # The record comes first, so that the models of past days are freed before today's takes its memory.
    record = () if forecasts.why_withheld(view) else track_record.of(view)
    if isinstance(outlook := forecasts.outlook_of(view), str):
        return country(view).with_note(outlook if view.of_outbreaks else "")
    say, headline = view.say, forecasts.headline(view, outlook)
    lines = [
        forecasts.already_over(view, *(week.end for week in outlook.weeks)),
        capitalised(usual.latest(view).dated) if view.of_outbreaks else view.week,
        seasons.nowcast_line(view),
        *forecasts.week_lines(view, outlook),
        *chances.lines(view),
        say("outbreak.unforeseen") if view.of_outbreaks else forecasts.epg_line(view),
    ]
    of_seasons = outlook.seasonal and not view.of_outbreaks
    paragraphs = [
        _paragraph(
            view,
            headline,
            [*lines, say("forecast.limits-seasonal" if of_seasons else "forecast.limits")],
        )
    ]
    paragraphs += track_record.paragraphs(view, record)
    return Message(tuple(paragraphs), pictures.cases(view, headline, outlook, record, "forecast"))


def summary(view: View) -> Paragraph:
    """A region's current state, for someone who has just subscribed."""
    if view.stale:
        return stale(view)
    if view.of_outbreaks:
        return _paragraph(view, risk_headline(view), [*outbreak_replies.lines(view), *open_alerts(view)])
    return _paragraph(
        view,
        risk_headline(view),
        [*(seasons.lines(view) if view.seasonal else [view.key_figures]), *open_alerts(view)],
    )


def risk_headline(view: View) -> str:
    if view.of_outbreaks:
        return usual.latest(view).headline
    if view.graded_by_level:
        return seasons.headline(view)
    if view.unconfirmed_jump or not view.dataset.figures.bands.risk:
        return view.cases_headline
    if view.hidden_risk is not None:
        risk = view.say.figure(INDICATORS["risk"], view.hidden_risk)
        return view.say("reply.risk-hidden", region=view.name, risk=risk)
    return view.say("alert.risk", region=view.name, risk=view.shown("risk"))


def open_alerts(view: View) -> list[str]:
    return [view.alert_line(rule) for rule in view.firing]


def behind_the_mark(view: View) -> list[str]:
    """Where an alert's mark may stand in for green, the reader must see which alert that is."""
    warned = view.warned_off_the_scale or view.warned_at_baseline
    return open_alerts(view) if warned and not view.of_outbreaks else []


def _message(view: View, headline: str, lines: list[str], chart: Chart) -> Message:
    return Message((stale(view) if view.stale else _paragraph(view, headline, lines),), chart)


def _paragraph(view: View, headline: str, lines: list[str]) -> Paragraph:
    known = dict.fromkeys(filter(None, [*lines, *behind_the_mark(view), seasons.history_note(view)]))
    return Paragraph(f"{view.mark_before(headline)} {headline}", (*known, *caveats_of(view), view.credit))


def stale(view: View) -> Paragraph:
    """Old figures lead with their age, and carry no colour or risk level that could be taken for today's."""
    say = view.say
    age = say.duration((view.dataset.figures.today - view.standing.date).days)
    lines = [
        say("reply.stale-age", date=say.date(view.standing.date), age=age),
        say("reply.stale-then", figures=view.key_figures or view.week),
    ]
    lines += (
        [say("caveat.impossible", date=say.period(view.standing.region.impossible[-1][0], date.min))]
        if "impossible" in view.standing.flags
        else []
    )
    return Paragraph(f"{view.mark} {say('reply.stale', region=view.name)}", (*lines, view.credit))


def _title(view: View, headline: str) -> str:
    return view.say("reply.stale", region=view.name) if view.stale else headline


def _totals(view: View) -> str:
    if view.value("cumulative_cases") is None:
        return ""
    text = view.say("figure.total", count=view.value("cumulative_cases"))
    deaths = view.value("cumulative_deaths")
    return text if deaths is None else view.say("figure.deaths", text=text, count=deaths)
