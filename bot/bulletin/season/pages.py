"""A seasonal bulletin's page for each region, and its methods."""

from collections.abc import Sequence

from bot.bulletin.model import Block, Heading, Points, RegionPage, Text
from bot.bulletin.season.highlights import sentences
from bot.compose import season_report
from bot.compose.season_outlook import ahead
from bot.compose.view import View
from core.model.counts import publishers


def page(view: View) -> RegionPage:
    plots, key = season_report.plots(view)
    notes = (season_report.footnote(view), " · ".join(key), *season_report.notes(view), view.credit)
    return RegionPage(
        view.region,
        view.name,
        season_report.headline(view),
        season_report.colour(view),
        season_report.summary(view),
        plots,
        [note for note in notes if note],
        [sentences(lines) for lines in (season_report.facts(view), ahead(view).lines) if lines],
    )


def methods(views: Sequence[View]) -> list[Block]:
    say, figures = views[0].say, views[0].dataset.figures
    lines = [say("method.levels")]
    if any(view.scale and view.scale.official for view in views):
        lines.append(say("method.official"))
    if figures.bands.risk:
        lines += [say("help.epg"), say("method.risk", limits=say.listed(map(say.exact, figures.bands.risk)))]
    lines += [say("method.nowcast" if figures.revisions else "method.no-nowcast"), say("method.trend")]
    lines += [say(f"method.{key}") for key in ("holidays", "peak", "outlook", "repairs")]
    sources = say("bulletin.sources", names=publishers(view.source for view in views))
    return [Points(lines), Heading(say("bulletin.credits")), Text(say("method.season-credit")), Text(sources)]
