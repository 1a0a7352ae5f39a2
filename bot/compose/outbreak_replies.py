"""The answers about one region of a disease that is judged against its usual numbers."""

from collections.abc import Sequence

import numpy as np

from bot.compose import disease_names, judgements, lists, outbreak_picture, pictures, usual
from bot.compose.view import GREEN, View
from bot.message import Chart, Paragraph
from core.model.periods import MONTH

# With more diseases than this in a place, those that need no attention are only counted or named.
_MOST_DISEASES = 5
_MOST_NOTABLE = 10
_COLUMNS_IN_A_YEAR = {1: 365, 7: 52, MONTH: 12}


def lines(view: View) -> list[str]:
    """What goes under the headline. Some of the lines may be empty."""
    seen = usual.latest(view)
    return [
        seen.period_line,
        seen.last_period_line,
        _disagreement(view),
        *seen.carrier_lines,
        view.positives,
        seen.basis_note,
    ]


def _disagreement(view: View) -> str:
    """Why the count and the alert seem to disagree, where they do."""
    rules = [rule for rule in view.rules if rule.finds_outbreaks]
    on = any(rule.name in view.rules_on for rule in rules)
    if judgements.is_above(view.signal):
        return view.say("outbreak.above-no-alert") if rules and not on else ""
    return view.say("outbreak.still-on") if on and judgements.is_within(view.signal) else ""


def chart(view: View, title: str, kind: str) -> Chart:
    """Old figures are drawn with no usual range, which could pass for a judgement of today."""
    if view.stale:
        return pictures.cases(view, title, kind=kind)
    if kind == "report":
        return outbreak_picture.chart(usual.latest(view), title, kind, outbreak_picture.LONG_HISTORY)
    return outbreak_picture.chart(usual.latest(view), title, kind)


def year_lines(view: View) -> list[str]:
    """The last twelve months against the twelve before, as far as the data reach."""
    say, year = view.say, _COLUMNS_IN_A_YEAR[view.step]
    cases = view.dataset.figures.cases[view.row, : view.column + 1]
    reported = np.flatnonzero(~np.isnan(cases))
    if not np.nansum(cases):
        return []
    found, reach = [], len(cases) - reported[0]
    for back, key in enumerate(("outbreak.last-year", "outbreak.year-before")):
        if reach >= (back + 1) * year:
            total = float(np.nansum(cases[len(cases) - (back + 1) * year :][:year]))
            found.append(say(key, cases=say("outbreak.cases", count=total)))
    if not view.last_week and len(with_cases := np.flatnonzero(cases > 0)):
        day = view.dataset.figures.counts.day(with_cases[-1])
        found.append(say("outbreak.last-case", when=usual.counted_in(day, view.dataset, say)))
    return found


def other_diseases(views: Sequence[View]) -> list[str]:
    """One place's diseases, the most unusual first."""
    ordered = sorted(views, key=usual.concern)
    if len(views) <= _MOST_DISEASES:
        return [_other(view) for view in ordered]
    say, marks = views[0].say, [(view, view.mark) for view in ordered]
    calm = [view for view, mark in marks if mark == GREEN]
    unknown = [view for view, mark in marks if mark == view.mark_of(None)]
    notable = [view for view, mark in marks if mark not in (GREEN, view.mark_of(None))]
    found = [_other(view) for view in notable[:_MOST_NOTABLE]]
    for key, some in (("outbreak.more-notable", notable[_MOST_NOTABLE:]), ("outbreak.not-judged", unknown)):
        if some:
            names = lists.some([disease_names.label(view.dataset) for view in some], say)
            found.append(f"{some[0].mark} {say(key, names=names)}")
    return found + ([f"{GREEN} {say('outbreak.calm-diseases', count=len(calm))}"] if calm else [])


def _other(view: View) -> str:
    return lists.line(view, view.period.cases, disease_names.label(view.dataset))


def in_place(views: Sequence[View]) -> Paragraph:
    """All of a place's diseases in one paragraph."""
    heading = views[0].say("outbreak.in-place-now", region=views[0].name)
    return Paragraph(heading, tuple(other_diseases(views)))
