"""An outbreak bulletin's page for one disease in one place, and its methods."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from bot.bulletin.model import Block, Heading, Points, RegionPage, Text
from bot.bulletin.outbreaks.findings import Assessment, Survey
from bot.bulletin.outbreaks.words import COLOURS, Worded, usual_number
from bot.charts.specs import Plot
from bot.compose import outbreak_panels, panels, pictures
from bot.compose.caveats import WORDED_FLAGS
from bot.compose.view import View, view_of
from bot.i18n.wording import Wording
from core.indicators.outbreaks.usual import Basis
from core.model.counts import publishers

_BASES = {Basis.EARLIER_YEARS: "years", Basis.RECENT_WEEKS: "recent", Basis.ABSENCE: "absence"}


def pages(shown: Sequence[Worded]) -> Iterator[RegionPage]:
    """Each of them must have a day with figures."""
    views: dict[str, dict[str, View]] = defaultdict(dict)
    for one in shown:
        if view := view_of(one.finding.dataset, one.finding.region, (), one.say):
            views[view.dataset.name][view.region] = view
    plots = {name: outbreak_panels.of_regions(list(own.values())) for name, own in views.items()}
    for one in shown:
        name, region = one.finding.dataset.name, one.finding.region
        yield _page(one, views[name][region], plots[name][region])


def _page(one: Worded, view: View, plots: Sequence[Plot]) -> RegionPage:
    say, finding = one.say, one.finding
    drawn, key = panels.numbered(pictures.marks(view), plots, say)
    stale = finding.assessment == Assessment.STALE
    text = [say("bulletin.last-report", date=say.date(finding.day)) + "."] if stale else [one.seen]
    text += [say("outbreak-bulletin.slow-rise")] * (one.span > 1) + [one.carried]
    if finding.assessment == Assessment.USUAL and finding.signal.cases > finding.signal.upper_bound:
        text.append(say("outbreak-bulletin.too-little"))
    basis = _BASES.get(finding.signal.basis)
    notes = [say(f"outbreak-bulletin.basis-{basis}")] if basis else []
    # The other caveats are about rates, risk and levels, which this bulletin does not show.
    notes += [say(f"caveat.{flag}") for flag in view.standing.flags if flag in WORDED_FLAGS]
    return RegionPage(
        finding.key,
        one.name,
        say("reply.headline", region=one.name, news=one.assessment),
        COLOURS[finding.assessment],
        () if stale else _summary(one),
        drawn,
        [note for note in (" · ".join(key), " ".join(notes), view.credit) if note],
        [" ".join(filter(None, text))],
    )


def _summary(one: Worded) -> list[tuple[str, str, str]]:
    say, finding, (cases, expected, bound) = one.say, one.finding, one.figures
    # A slow rise counts weeks from before its alert, and a smaller total beside it would look like a mistake.
    has_total = finding.since and not finding.cases_since < cases
    cells = {
        "cases": "" if math.isnan(cases) else say.number(cases),
        "usual": "" if math.isnan(expected) else usual_number(say, expected),
        "bound": "" if math.isnan(bound) else say.number(bound),
        "since": one.since,
        "cases-since": say.number(finding.cases_since) if has_total else "",
    }
    colours = {"cases": COLOURS[finding.assessment]} if finding.since else {}
    return [
        (say(f"outbreak-bulletin.{key}"), text, colours.get(key, "")) for key, text in cells.items() if text
    ]


def methods(surveys: Sequence[Survey], say: Wording) -> list[Block]:
    counts = [survey.dataset.figures.counts for survey in surveys]
    keys = ["farrington", "bound", "signal", "slow", "short", "absent", "parts"]
    keys += ["daily"] * any(own.step == 1 for own in counts) + ["monthly"] * any(o.monthly for o in counts)
    lines = [say(f"outbreak-bulletin.method-{key}") for key in (*keys, "limits")]
    sources = publishers(region.source for own in counts for region in own.regions)
    if all(survey.dataset.simulated for survey in surveys):
        sources = say("figure.simulated")
    credits_ = say("outbreak-bulletin.credit"), say("bulletin.sources", names=sources)
    return [Points(lines), Heading(say("bulletin.credits")), *map(Text, credits_)]
