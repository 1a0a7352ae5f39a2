"""One region's report on a seasonal disease. /report and the bulletin share it."""

from bot.charts.palette import UNKNOWN
from bot.charts.specs import Plot, PosterChart
from bot.compose import amounts, panels, pictures, region_report, replies, season_panels, seasons, why_season
from bot.compose.caveats import caveats_of
from bot.compose.scales import current, scale_for
from bot.compose.season_outlook import ahead
from bot.compose.view import View
from bot.i18n.wording import capitalised
from bot.message import Message, Paragraph
from core.indicators.catalogue import INDICATORS
from core.model.units import PERCENT, is_own


def headline(view: View) -> str:
    return region_report.headline(view) if view.stale else replies.risk_headline(view)


def colour(view: View, name: str = "") -> str:
    """By default that of the headline. It is grey if there is no current level."""
    name = name or ("level" if view.graded_by_level else "risk")
    value = current(view, name)
    return UNKNOWN if value is None else scale_for(name, [view]).colour(value)


def short_trend(view: View) -> str:
    return view.direction or view.say(f"report.trend-{view.why_no_trend}")


def week_figure(view: View) -> str:
    if view.last_week is None:
        return ""
    return amounts.amount(view.say, view.last_week, bare=True)


def footnote(view: View) -> str:
    """It explains the star on the summary's week."""
    starred = view.provisional and not view.stale and view.last_week is not None
    return view.say("bulletin.sign-provisional") if starred else ""


def expected_figure(view: View) -> str:
    expected = None if view.doubtful else seasons.expected_week(view)
    return "" if expected is None else amounts.amount(view.say, expected, bare=True, rough=True)


def record_share(view: View) -> str:
    if (share := view.value("record_share")) is None:
        return ""
    return view.say("amount.percent", number=view.say.figure(INDICATORS["record_share"], share, [100]))


def summary(view: View) -> tuple[tuple[str, str, str], ...]:
    """Label, value and colour. Old figures have no level, no trend and no colour."""
    say, unit = view.say, view.standing.region.unit

    def label(name: str) -> str:
        return capitalised(say.label(INDICATORS[name]))

    week = unit if is_own(unit) else label(view.period.rate if unit == PERCENT else view.period.cases)
    if unit and not say.is_level:
        week = capitalised(amounts.unit_name(say))
    rated = not unit and view.value(view.period.rate) is not None
    graded = [name for name in ("level", "risk") if current(view, name) is not None]
    cells = (
        *((label(name), view.shown(name), colour(view, name)) for name in graded),
        (label("trend"), "" if view.doubtful else short_trend(view), ""),
        (week, week_figure(view) + "*" * bool(footnote(view)), ""),
        (say("chart.nowcast"), expected_figure(view), ""),
        (capitalised(amounts.unit_name(say)), view.shown(view.period.rate) if rated else "", ""),
        (label("record_share"), "" if view.doubtful else record_share(view), ""),
    )
    return tuple(cell for cell in cells if cell[1])


def facts(view: View) -> list[str]:
    """The latest week, and where the wave stands. The lines have no full stops."""
    if view.stale:
        return [view.say("reply.stale-then", figures=view.week)]
    if view.unconfirmed_jump:
        return [view.incidence]
    lines = seasons.lines(view, with_level=not view.graded_by_level)
    lines.append(view.positives)
    return list(filter(None, lines))


def notes(view: View) -> list[str]:
    history = "" if view.stale else seasons.history_note(view)
    return list(filter(None, [why_season.limits_note(view), history, *caveats_of(view)]))


def plots(view: View) -> tuple[list[Plot], list[str]]:
    """The panels, and the key to their interventions."""
    drawn = season_panels.of_region(view)
    return panels.numbered(pictures.marks(view), drawn, view.say)


def report(view: View) -> Message:
    (drawn, key), title, outlook = plots(view), headline(view), ahead(view)
    small_print = (footnote(view), *key, "" if view.stale else seasons.history_note(view))
    spec = PosterChart(
        pictures.frame(view, title), tuple(drawn), summary(view), tuple(filter(None, small_print))
    )
    earlier = "" if view.doubtful or view.value("record_share") is None else view.against_earlier_years
    # As in /country, the text gives only the forecast's first week.
    alerts = replies.behind_the_mark(view)
    lines = filter(None, (*facts(view), earlier, *outlook.lines[:2], *alerts, *notes(view), view.credit))
    paragraph = replies.stale(view) if view.stale else Paragraph(f"{view.mark} {title}", tuple(lines))
    return Message((paragraph,), pictures.drawn_for(view, "report", spec))
