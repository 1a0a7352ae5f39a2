"""The bulletin's long-term predictions."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import timedelta

from bot.bulletin import tables
from bot.bulletin.groups import Group, views_of
from bot.bulletin.model import Block, Cell, Heading, Pictures, Row, Text
from bot.charts.palette import BLUE, PURPLE
from bot.charts.specs import Plot, Trace
from bot.compose import lists, panels
from bot.compose.pictures import as_series
from bot.compose.view import View
from core.forecast.gompertz.long_term import LongTerm, NoLongTerm
from core.forecast.gompertz.totals import Measure

_MEASURES: tuple[Measure, ...] = ("cases", "deaths")
_DRAWN = 4


def blocks(groups: Sequence[Group]) -> list[Block]:
    views = views_of(groups)
    say = views[0].say
    withheld = defaultdict(list)
    for view in views:
        if isinstance(reason := _fit(view, "cases"), NoLongTerm | str):
            withheld[str(reason)].append(view.name)
    if all(view.standing.region.unit for view in views):
        return [Text(say("bulletin.needs-counts"))]

    found: list[Block] = [Text(say("long-term.intro"))]
    fits = ((view, fit) for view in views if isinstance(fit := _fit(view, "cases"), LongTerm))
    # A community of one province has the same curve as that province.
    fitted = {(fit.cumulative, fit.peak): (view, fit) for view, fit in fits}.values()
    if largest := sorted(fitted, key=lambda pair: -pair[1].cumulative)[:_DRAWN]:
        found.append(Pictures([_curve(view, fit) for view, fit in largest]))
    headers = [say(f"long-term.{key}") for key in ("final", "interval", "peak", "ninety")]
    headers += [
        say(f"long-term.{key}") for key in ("final-deaths", "interval", "peak-deaths", "ninety-deaths")
    ]
    for group in groups:
        rows = [
            Row(view.region, view.name, cells)
            for view in group.with_whole
            if set(cells := [cell for measure in _MEASURES for cell in _cells(view, measure)])
            != {tables.BLANK}
        ]
        found += [Heading(group.title), *tables.limited(headers, rows, say)] if rows else []
    return found + [
        Text(
            say("long-term.final") + " · " + say(f"long-term.{reason}", regions=lists.some(names, say)),
            note=True,
        )
        for reason, names in withheld.items()
    ]


def _fit(view: View, measure: Measure) -> LongTerm | str:
    """The fit, or why there is none."""
    if view.doubtful:
        return "doubtful"
    return view.dataset.long_terms[measure][view.region]


def _cells(view: View, measure: Measure) -> list[Cell]:
    fit, say = _fit(view, measure), view.say
    if not isinstance(fit, LongTerm):
        return [tables.BLANK] * 4
    size = fit.final_size
    # Three digits are kept, because two could round a total to below what has been counted.
    value, low, high = (float(f"{figure:.3g}") for figure in (size.value, size.low, size.high))
    days = [
        Cell(say.date(day, "short" if abs((day - fit.date).days) < 180 else "month"), day.toordinal())
        for day in (fit.peak, fit.day_of_90)
    ]
    return [
        Cell(say.number(value), size.value),
        Cell(f"{say.brief(low)}–{say.brief(high)}", size.high),
        *days,
    ]


def _curve(view: View, fit: LongTerm) -> Plot:
    counts, say = view.dataset.figures.counts, view.say
    days = [
        fit.t0 + timedelta(n) for n in range(0, min((fit.day_of_90 - fit.t0).days + 21, 1500), counts.step)
    ]
    x = tuple(float(day.toordinal()) for day in days)
    seen = (fit.date - fit.t0).days // counts.step + 1
    reported = panels.trace(counts, view.series("cumulative_cases"), BLUE, say("panel.reported"), seen)
    curve = Trace("dashed", x, as_series(fit.curve(days)), PURPLE, say("long-term.curve"))
    return Plot(f"{view.name} · {tables.header(say, 'cumulative_cases')}", (curve, reported))
