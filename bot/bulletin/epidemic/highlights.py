"""An epidemic's first section: lines written from its figures, and the curves of its highest places."""

from collections.abc import Iterator, Sequence

from bot.bulletin.groups import Group, highlighted, views_of
from bot.bulletin.model import Block, Pictures, Points, Text
from bot.charts.specs import Plot
from bot.compose import comparisons, lists
from bot.compose.amounts import amount
from bot.compose.scales import current
from bot.compose.view import View
from bot.i18n.wording import capitalised
from core.indicators.catalogue import INDICATORS, RISK_LEVELS
from core.indicators.trend import STEADY

_NAMED = 3
_CURVES = 5
_HIGH = RISK_LEVELS.index("high")
# The reports' sign of a possible onset of exponential growth.
_ONSET_RHO, _LOW_INCIDENCE = 1.5, 200


def section(groups: Sequence[Group], more: Sequence[str], credit: str) -> tuple[list[Block], list[str]]:
    """The blocks, and the same news as plain lines for a chat. `more` are other sections' highlights."""
    lines, curves = [*_lines(groups), *more], _curves(groups)
    return [Points(lines), *([Pictures(curves)] if curves else []), Text(credit, note=True)], lines


def _lines(groups: Sequence[Group]) -> list[str]:
    """Lines on the wholes, then on each group's parts, and last on what is not known."""
    views = views_of(groups)
    say = views[0].say
    lines: list[str] = []
    for group in highlighted(groups):
        lines += map(_summary, group.singled_out)
        if len(group.views) > 1 and (sentences := list(_of_group(group.apart))):
            lines.append(f"{group.title}. {' '.join(sentences)}")
    onsets = [
        view
        for view in lists.ranked(views, "rho7")
        if view.direction
        and (current(view, "rho7") or 0) > _ONSET_RHO
        and 0 < (view.value("a14") or 0) < _LOW_INCIDENCE
    ]
    for key, named in (
        ("onset", onsets),
        ("jumps", [view for view in views if view.unconfirmed_jump and not view.stale]),
        ("stale", [view for view in views if view.stale]),
    ):
        if named:
            lines.append(say(f"highlight.{key}", regions=lists.some([view.name for view in named], say)))
    return list(dict.fromkeys(lines))


def _curves(groups: Sequence[Group]) -> list[Plot]:
    """A panel for each group, with the recent curves of its highest places."""
    plots = []
    for group in groups:
        views = lists.same_unit([view for view in group.apart if not view.stale])[:_CURVES]
        if len(views) > 1:
            indicator = comparisons.shared_indicator(views)
            title = f"{capitalised(views[0].say.label(INDICATORS[indicator]))} · {group.title}"
            plots.append(comparisons.curves(views, indicator, title)[0])
    return [plot for plot in plots if plot.traces][:4]


def _summary(view: View) -> str:
    if view.unconfirmed_jump:
        return f"{view.cases_headline}."
    facts = [view.incidence]
    if view.value("risk") is not None:
        facts.append(view.say("figure.risk", risk=view.shown("risk"), epg=view.shown("epg")))
    return view.say("reply.headline", region=view.name, news=". ".join(facts)) + "."


def _of_group(views: Sequence[View]) -> Iterator[str]:
    say, indicator = views[0].say, lists.usual_indicator(views[0].dataset)
    if risks := [risk for view in views if (risk := current(view, "risk")) is not None]:
        yield say("highlight.high", count=sum(risk >= _HIGH for risk in risks), total=say.number(len(risks)))
    if top := [view for view in lists.same_unit(views) if current(view, indicator)]:
        label = top[0].say.label(INDICATORS[indicator])
        yield say("highlight.highest", label=label, regions=_named(top, indicator))
    if with_trend := [view for view in views if view.direction and not view.stale]:
        rising = [view for view in with_trend if (view.value("trend") or 0) > STEADY]
        falling = [view for view in with_trend if (view.value("trend") or 0) < STEADY]
        counts = {"rising": rising, "falling": falling, "total": with_trend}
        yield say("highlight.trends", **{key: say.number(len(own)) for key, own in counts.items()})
        if rising:
            yield say("highlight.fastest", regions=_named(rising, "rho7"))


def _named(views: Sequence[View], indicator: str) -> str:
    top = lists.ranked(views, indicator)[:_NAMED]
    level = top[0].say.is_level and indicator == "weekly_rate"
    figures = (amount(v.say, v.value(indicator) or 0) if level else v.shown(indicator) for v in top)
    return top[0].say.listed(f"{view.name} ({figure})" for view, figure in zip(top, figures, strict=True))
