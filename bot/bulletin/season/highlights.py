"""A seasonal bulletin's first section: the level of each whole, and how many of its parts are on each."""

from collections import Counter
from collections.abc import Iterator, Sequence

from bot.bulletin.groups import Group, highlighted, views_of
from bot.bulletin.model import Banner, Block, Heading, Pictures, Points, Text, Tiles
from bot.charts.palette import GRID, UNKNOWN, WARM
from bot.charts.specs import Plot
from bot.compose import amounts, comparisons, lists, pictures, season_panels, season_report, seasons
from bot.compose.scales import current
from bot.compose.view import View
from bot.i18n.wording import capitalised
from core.arrays import known_or_none
from core.indicators.catalogue import INDICATORS, LEVELS
from core.indicators.trend import STEADY
from core.model.periods import period_columns
from core.model.units import PERCENT

_NAMED, _CURVES = 3, 5


def section(groups: Sequence[Group], more: Sequence[str]) -> tuple[list[Block], list[str]]:
    """The blocks, and the same news as plain lines for a chat. `more` are other sections' highlights."""
    blocks: list[Block] = []
    lines: list[str] = []
    shown: set[str] = set()
    for group in highlighted(groups):
        alone = [view for view in group.singled_out if view.region not in shown]
        shown |= {view.region for view in alone}
        for view in alone:
            headline, facts = season_report.headline(view), sentences(season_report.facts(view))
            colour = season_report.colour(view)
            # Without a level the banner is pale, since a dark grey one would look like an alarm.
            blocks += [Banner(headline, GRID if colour == UNKNOWN else colour), Text(facts)]
            lines.append(f"{headline}. {facts}")
        parts = [view for view in group.apart if not view.doubtful] if len(group.views) > 1 else []
        if news := list(_of_parts(parts)) if parts else []:
            blocks += [Heading(group.title), *_tiles(group.apart), Points(news)]
            lines += [f"{group.title}. {news[0]}", *news[1:]]
        plots = [*(season_panels.season(view, view.name) for view in alone), *_charts(parts, group.title)]
        blocks += [Pictures(drawn)] if (drawn := [plot for plot in plots if plot.traces]) else []
    views = views_of(groups)
    last = [*more, *_doubts(views)]
    return [*blocks, *[Points(last)] * bool(last), Text(lists.credit(views), note=True)], [*lines, *last]


def sentences(lines: Sequence[str]) -> str:
    return " ".join(line if line.endswith(".") else f"{line}." for line in lines)


def level_change(view: View) -> float:
    """Since the week or month before, as that is known today. It is 0 if either has no level."""
    levels, back = view.series("level"), period_columns(view.step)
    now, before = current(view, "level"), known_or_none(levels[-1 - back]) if len(levels) > back else None
    return 0 if now is None or before is None else now - before


def _tiles(views: Sequence[View]) -> list[Block]:
    say, counts = views[0].say, Counter(current(view, "level") for view in views)
    if set(counts) == {None}:
        return []
    cells = [
        (capitalised(say.step_name(INDICATORS["level"], n)), say.number(counts[n]), WARM[n])
        for n in reversed(range(len(LEVELS)))
    ]
    return [
        Tiles([*cells, *[(say("bulletin.no-level"), say.number(counts[None]), UNKNOWN)] * bool(counts[None])])
    ]


def _of_parts(views: Sequence[View]) -> Iterator[str]:
    say, levels = views[0].say, Counter(view.value("level") for view in views)
    if graded := len(views) - levels[None]:
        counts = (
            say("highlight.on-level", level=seasons.level_words(views[0], n), number=say.number(levels[n]))
            for n in reversed(range(len(LEVELS)))
            if levels[n]
        )
        yield say("highlight.levels", counts=say.listed(counts), total=say.number(graded))
    else:
        yield from _highest(views)
    yield _trends(views)
    if top := [view for view in lists.ranked(views, "level")[:_NAMED] if view.value("level")]:
        places = say.listed(f"{view.name} ({view.shown('level')})" for view in top)
        yield say("highlight.top", regions=places)
    for key, named in (
        ("records", [view for view in views if seasons.is_record(view)]),
        ("went-up", [view for view in views if level_change(view) > 0]),
        ("past-peak", [view for view in views if view.value("past_peak")]),
    ):
        if named:
            yield say(f"highlight.{key}", count=len(named), regions=_names(named))


def _highest(views: Sequence[View]) -> Iterator[str]:
    """Without levels, places can be compared only by their figures, and only in one unit."""
    indicator = lists.usual_indicator(views[0].dataset)
    top = lists.ranked([view for view in lists.same_unit(views) if view.value(indicator)], indicator)[:_NAMED]
    if top:
        say = top[0].say
        named = (f"{view.name} ({_figure(view, indicator)})" for view in top)
        yield say("highlight.highest", label=say.label(INDICATORS[indicator]), regions=say.listed(named))


def _figure(view: View, indicator: str) -> str:
    if view.say.is_level:
        return amounts.amount(view.say, view.value(indicator) or 0, bare=view.say.region_unit == PERCENT)
    return view.shown(indicator) + f" {amounts.unit_name(view.say)}" * (indicator == view.period.rate)


def _trends(views: Sequence[View]) -> str:
    say, counts = views[0].say, Counter(map(_way, views))
    ways = ("rising", "steady", "falling", "early", "unclear")
    named = (say(f"highlight.{way}", number=say.number(counts[way])) for way in ways if counts[way])
    return say("highlight.ways", counts=say.listed(named))


def _way(view: View) -> str:
    if (trend := view.value("trend")) is None:
        return "early" if view.why_no_trend == "early" else "unclear"
    return "rising" if trend > STEADY else "falling" if trend < STEADY else "steady"


def _charts(views: Sequence[View], title: str) -> list[Plot]:
    if len(views) < 2:
        return []
    if any(view.value("level") is not None for view in views):
        return [season_panels.levels_by_week(views, _titled(title, views[0].say("panel.levels")))]
    alike = lists.same_unit(views)[:_CURVES]
    indicator = comparisons.shared_indicator(alike)
    return [comparisons.curves(alike, indicator, f"{title} · {pictures.axis_title(alike[0], indicator)}")[0]]


def _titled(group: str, chart: str) -> str:
    """The group's name is not repeated, as it would be in "Places · Places on each level"."""
    return chart if chart.startswith(group) else f"{group} · {chart}"


def _doubts(views: Sequence[View]) -> Iterator[str]:
    """What the figures above cannot be trusted for."""
    say, recent = views[0].say, [view for view in views if not view.stale]
    if any(view.provisional for view in recent):
        yield say("highlight.provisional")
    newest = max((view.column for view in recent), default=0)
    short = [view for view in recent if seasons.history_note(view)]
    everywhere = {seasons.history_note(view) for view in recent}
    if short and len(everywhere) == 1:
        yield everywhere.pop()
        short = []
    for key, named in (
        ("holiday", [view for view in recent if "holiday" in view.standing.flags]),
        ("few-seasons", [view for view in short if view.scale and view.scale.seasons]),
        ("no-seasons", [view for view in short if view.scale and not view.scale.seasons]),
        ("behind", [view for view in recent if view.column <= newest - period_columns(view.step)]),
        ("jumps", [view for view in recent if view.unconfirmed_jump]),
        ("stale", [view for view in views if view.stale]),
    ):
        if named:
            yield say(f"highlight.{key}", regions=_names(named))


def _names(views: Sequence[View]) -> str:
    return lists.some([view.name for view in views], views[0].say)
