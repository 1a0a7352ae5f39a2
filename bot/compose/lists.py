"""Several places, a line each."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from bot.compose import amounts, judgements, seasons, usual
from bot.compose.subjects import in_a_list
from bot.compose.view import View, credit_line
from bot.datasets.dataset import Dataset
from bot.i18n.wording import IN_REGION_UNIT, Wording
from core.model.units import PER_100_000

MOST_LINES = 25
# The trend is that of the cases. Beside any other indicator it would be mistaken for that one's.
_MOVE_WITH_CASES = ("cases", "cases_7d", "weekly_rate", "daily_rate", "a14", "rho7", "epg", "risk", "degree")
_MOST_NAMES = 10


def usual_indicator(dataset: Dataset) -> str:
    """What places are ranked by: a rate where they have one."""
    counts, period = dataset.figures.counts, dataset.figures.period
    # An outbreak is a matter of cases, and a rate would put any village with one of them on top.
    if dataset.figures.kind == "outbreak" or not any(r.population or r.unit for r in counts.regions):
        return period.cases
    return period.rate if dataset.figures.seasonal or any(r.unit for r in counts.regions) else "epg"


def leading_indicator(dataset: Dataset) -> str:
    """What lists and maps lead with: the level, if at least half of the places have one."""
    figures = dataset.figures
    if figures.kind == "seasonal" and not figures.bands.risk and figures.counts.width:
        levels = np.take_along_axis(figures.values["level"], figures.latest.clip(min=0)[:, None], axis=1)
        if np.isnan(levels).mean() <= 1 / 2:
            return "level"
    return usual_indicator(dataset)


def rank_of(view: View, indicator: str) -> float | None:
    """Places on one level are ranked by how far up in it they are."""
    return seasons.position(view) if indicator == "level" else view.value(indicator)


def ranked(views: Sequence[View], indicator: str) -> list[View]:
    """Highest first, and after them those without a current figure."""
    return sorted(
        views, key=lambda v: (v.stale, v.value(indicator) is None, -(rank_of(v, indicator) or 0), v.name)
    )


def same_unit(views: Sequence[View]) -> list[View]:
    """The regions whose rates are in the unit that most of them share."""
    units = Counter(view.standing.region.unit or PER_100_000 for view in views)
    return [
        view for view in views if (view.standing.region.unit or PER_100_000) == units.most_common(1)[0][0]
    ]


def line(view: View, indicator: str, name: str = "") -> str:
    """It starts with the place, unless another `name` is given."""
    say, name = view.say, name or view.name
    if view.stale:
        return f"{view.mark} {say('reply.stale', region=name)}"
    if view.unconfirmed_jump:
        return f"{view.mark} {view.cases_headline}"
    figure = _figure(view, indicator)
    if view.of_outbreaks:
        seen = usual.latest(view)
        figure = view.week if indicator == view.period.cases else figure
        # The figure that the list is ranked by is left out only where the phrase has it too.
        figure = (
            seen.brief
            if indicator == view.period.cases and view.signal.span == 1
            else f"{figure} · {seen.brief}"
        )
    elif indicator in (*_MOVE_WITH_CASES, *view.period, *IN_REGION_UNIT, "level"):
        figure = say("figure.with-trend", text=figure, trend=view.trend)
    text = say("reply.headline", region=name, news=figure)
    adjusted = {"correction", "backlog", "gap", "unreported"}.intersection(view.standing.flags)
    notes = [*_alerts(view), *([say("list.adjusted")] if adjusted else [])]
    notes += [say("list.holiday")] if "holiday" in view.standing.flags else []
    return f"{view.mark} {text}" + (f" ({', '.join(notes)})" if notes else "")


def _alerts(view: View) -> list[str]:
    """The name of a rule of outbreaks would read as a claim that there is one."""
    firing = view.firing
    rules = [rule for rule in view.rules if rule.name in firing]
    others = [in_a_list(r, view.say) for r in rules if not (view.of_outbreaks and r.finds_outbreaks)]
    if len(others) == len(rules) or judgements.is_above(view.signal):
        return others
    return [view.say("list.still-on"), *others]


def _figure(view: View, indicator: str) -> str:
    say, value = view.say, view.value(indicator)
    if indicator == "level":
        week = _figure(view, view.period.cases if view.value(view.period.rate) is None else view.period.rate)
        level = (
            say("season.record-level", level=view.shown("level"))
            if seasons.is_record(view)
            else view.shown("level")
        )
        return week if value is None else f"{level} · {week}"
    if indicator == view.period.rate and not say.is_level:
        return f"{view.shown(indicator)} {amounts.unit_name(say)}"
    if indicator in IN_REGION_UNIT and value is not None:
        return amounts.amount(say, value, limits=view.limits(indicator))
    return view.named(indicator)


def cut(lines: Sequence[str], say: Wording) -> list[str]:
    more = [say("list.more", count=len(lines) - MOST_LINES)] if len(lines) > MOST_LINES else []
    return [*lines[:MOST_LINES], *more]


def some(names: Sequence[str], say: Wording) -> str:
    more = [say("list.others", count=len(names) - _MOST_NAMES)] if len(names) > _MOST_NAMES else []
    shown = [*names[:_MOST_NAMES], *more]
    # Names such as "Real, Texas" are separated by semicolons, or each would read as two places.
    return "; ".join(shown) if any("," in name for name in names[:_MOST_NAMES]) else say.listed(shown)


def credit(views: Sequence[View]) -> str:
    """The credit line for several places, with the span of their dates and all their publishers."""
    current = [view for view in views if not view.stale] or views
    say, dataset = views[0].say, views[0].dataset
    first, last = (pick(view.standing.date for view in current) for pick in (min, max))
    days = say.date(last) if first == last else say("list.span", start=say.date(first), end=say.date(last))
    return credit_line(
        dataset, say, days, (view.source for view in current), any(view.provisional for view in current)
    )
