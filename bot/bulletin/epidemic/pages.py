"""An epidemic's page for each region, and its methods."""

from collections.abc import Sequence

from bot.bulletin.model import Block, Heading, Points, RegionPage, Text
from bot.charts.palette import UNKNOWN
from bot.compose import gompertz, region_report
from bot.compose.caveats import caveats_of
from bot.compose.scales import current, scale_for
from bot.compose.view import View
from core.model.counts import publishers


def page(view: View) -> RegionPage:
    plots, key, missing = region_report.plots(view, parameters=True)
    risk = current(view, "risk")
    colour = UNKNOWN if risk is None else scale_for("risk", [view]).colour(risk)
    headline, summary = region_report.headline(view), region_report.summary(view)
    estimates = " ".join(region_report.estimate_lines(view))
    notes = [note for note in (" · ".join(key), estimates, *missing, *caveats_of(view), view.credit) if note]
    return RegionPage(view.region, view.name, headline, colour, summary, plots, notes)


def methods(views: Sequence[View]) -> list[Block]:
    say, figures = views[0].say, views[0].dataset.figures
    lines = [say("method.rates"), say("help.rho7"), say("help.a14"), say("method.epg"), say("method.cfr")]
    if figures.bands.risk:
        lines.append(say("method.risk", limits=say.listed(map(say.exact, figures.bands.risk))))
    if figures.bands.degree:
        lines.append(say("method.degree", limits="; ".join(map(say.exact, figures.bands.degree[1:]))))
    if any(view.value("estimated_cases") is not None for view in views):
        lines.append(f"{say('method.undiagnosed')} {region_report.lethality_note(say, figures.assumptions)}")
    by_gompertz = any(map(gompertz.shown, views))
    lines += [
        say("gompertz.method" if by_gompertz else "method.forecast"),
        say("method.gompertz"),
        say("method.repairs"),
    ]
    sources = publishers(view.source for view in views)
    credits_ = [say("help.credit"), say("method.papers"), say("bulletin.sources", names=sources)]
    return [Points(lines), Heading(say("bulletin.credits")), *map(Text, credits_)]
