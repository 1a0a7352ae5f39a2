"""A seasonal bulletin's tables: where each region stands, and its outlook."""

from collections import Counter
from collections.abc import Sequence
from datetime import date

from bot.bulletin import tables
from bot.bulletin.groups import Group
from bot.bulletin.model import Block, Cell, Heading, Row, Text
from bot.bulletin.season.highlights import level_change
from bot.bulletin.tables import BLANK, MOST_ROWS
from bot.compose import amounts, lists, pictures, season_report, seasons
from bot.compose.forecasts import HIGH, LOW
from bot.compose.scales import current
from bot.compose.season_outlook import WAYS, WITHHELD, ahead
from bot.compose.view import View
from bot.i18n.wording import Wording, capitalised
from core.arrays import WEEK

# The signs beside a figure, each with the key of the note that explains it.
_SIGNS = {"↑": "moved", "↓": "moved", "*": "provisional", "†": "holiday", "‡": "short"}


def latest(groups: Sequence[Group]) -> list[Block]:
    blocks: list[Block] = []
    for group in groups:
        views, usual = group.with_whole, _in_usual_unit(group.with_whole)
        say, shown = usual.say, views[:MOST_ROWS]
        headers = [tables.header(say, name) for name in ("level", "risk", "trend")]
        headers += [pictures.cases_title(usual, WEEK), say("chart.nowcast")]
        headers += [capitalised(say.unit("per 100,000")), say("bulletin.of-record")]
        headers += [tables.header(say, "wave"), say("bulletin.week-to")]
        days = _days(shown)
        rows = [_row(view, usual, [*_latest_cells(view, usual), _date(view, days)]) for view in shown]
        blocks += [Heading(group.title), *tables.limited(headers, rows, say, len(views) - len(shown))]
        notes = _signs(rows, say)
        notes += [say("bulletin.mixed-units")] * (len({view.standing.region.unit for view in shown}) > 1)
        notes += [say("bulletin.mixed-sources")] * (len({view.source for view in group.views}) > 1)
        blocks += [Text(note, note=True) for note in (" ".join(notes), lists.credit(views)) if note]
    return blocks


def outlook(groups: Sequence[Group]) -> list[Block]:
    """It is empty if no region has a forecast."""
    say, blocks = groups[0].views[0].say, [block for group in groups for block in _outlook_of(group)]
    return [*blocks, Text(say("bulletin.outlook-note"), note=True)] if blocks else []


def _outlook_of(group: Group) -> list[Block]:
    found = {view.region: own for view in group.with_whole if (own := ahead(view)).way}
    views = [view for view in group.with_whole if view.region in found]
    if not views:
        return []
    shown = [view for view in views if found[view.region].weeks]
    usual = _in_usual_unit(shown or views)
    say, blocks = usual.say, list[Block]([Heading(group.title)])
    ways = Counter(found[view.region].way for view in group.apart if view.region in found)
    if ways.total() > 1:
        named = (
            say(f"highlight.ahead-{w}", number=say.number(ways[w]))
            for w in (*WAYS[::-1], WITHHELD)
            if ways[w]
        )
        blocks.append(Text(say("highlight.ahead", counts=say.listed(named))))
    days = _days(shown)
    headers = [say("bulletin.direction"), pictures.cases_title(usual, WEEK), say("bulletin.week-to")]
    for number in (1, 2):
        end = [say.date(found[v.region].weeks[number - 1].end, "short") for v in shown[:1] if len(days) == 1]
        week = say("bulletin.forecast-to", date=end[0]) if end else say("bulletin.forecast-in", count=number)
        headers += [week, say("chart.most")]
    rows = [_row(view, usual, _outlook_cells(view, usual, days)) for view in shown[:MOST_ROWS]]
    blocks += tables.limited(headers, rows, say, len(shown) - len(rows))
    if withheld := [view.name for view in views if found[view.region].way == WITHHELD]:
        blocks.append(Text(say("bulletin.withheld", regions=lists.some(withheld, say)), note=bool(rows)))
    notes = _signs(rows, say)
    return [*blocks, *[Text(" ".join(notes), note=True)] * bool(notes)]


def _signs(rows: Sequence[Row], say: Wording) -> list[str]:
    """The notes on the signs that these rows use."""
    written = "".join(cell.text for row in rows for cell in row.cells)
    keys = dict.fromkeys(key for sign, key in _SIGNS.items() if sign in written)
    return [say(f"bulletin.sign-{key}") for key in keys]


def _outlook_cells(view: View, usual: View, days: set[date]) -> list[Cell]:
    own, say = ahead(view), view.say
    cells = [Cell(say(f"bulletin.way-{own.way}"), WAYS.index(own.way)), _week(view, usual), _date(view, days)]
    for week in own.weeks[:2]:
        low, middle, high = (
            amounts.amount(say, value, bare=True, rough=True)
            for value in (week.quantiles[LOW], week.cases, week.quantiles[HIGH])
        )
        cells += [_amount(view, usual, middle, week.cases)]
        cells += [_amount(view, usual, f"{low}–{high}", week.quantiles[HIGH])]
    return cells


def _latest_cells(view: View, usual: View) -> list[Cell]:
    rate = None if view.standing.region.unit else view.value(view.period.rate)
    week = _week(view, usual)
    per_100_000 = (
        BLANK if rate is None else Cell(view.shown(view.period.rate), current(view, view.period.rate))
    )
    if view.doubtful:
        return [BLANK, BLANK, BLANK, week, BLANK, per_100_000, BLANK, BLANK]
    risk, share = view.value("risk"), view.value("record_share")
    return [
        _level(view),
        BLANK if risk is None else Cell(view.shown("risk"), risk, season_report.colour(view, "risk")),
        Cell(season_report.short_trend(view), view.value("trend")),
        week,
        _amount(view, usual, season_report.expected_figure(view), seasons.expected_week(view)),
        per_100_000,
        BLANK if share is None else Cell(season_report.record_share(view), share),
        _wave(view),
    ]


def _level(view: View) -> Cell:
    if view.value("level") is None:
        return BLANK
    change = level_change(view)
    text = "↑ " * (change > 0) + "↓ " * (change < 0) + view.shown("level")
    return Cell(
        text + " ‡" * bool(seasons.history_note(view)),
        seasons.position(view),
        season_report.colour(view, "level"),
    )


def _week(view: View, usual: View) -> Cell:
    text = season_report.week_figure(view)
    if text and not view.stale:
        text += "*" * view.provisional + "†" * ("holiday" in view.standing.flags)
    return _amount(view, usual, text, view.last_week)


def _amount(view: View, usual: View, text: str, value: float | None) -> Cell:
    """A figure that is old, or in another unit, is not sorted among the rest."""
    alike = view.standing.region.unit == usual.standing.region.unit and not view.doubtful
    return Cell(text, value if alike else None) if text else BLANK


def _wave(view: View) -> Cell:
    say, wave, peak = view.say, view.value("wave"), seasons.peak_day(view)
    if not wave:
        return BLANK
    if view.value("past_peak") and peak:
        return Cell(say("bulletin.peaked", date=say.date(peak, "short")), peak.toordinal())
    # A peak that is still to come sorts after all that have passed.
    return Cell(say("bulletin.new-wave" if wave > 1 else "bulletin.under-way"), date.max.toordinal())


def _days(views: Sequence[View]) -> set[date]:
    return {view.standing.date for view in views if not view.stale}


def _date(view: View, days: set[date]) -> Cell:
    """The rows need dates only if their latest weeks differ."""
    return tables.dated(view.say, view.standing.date) if len(days) > 1 and not view.stale else BLANK


def _row(view: View, usual: View, cells: Sequence[Cell]) -> Row:
    unit, name = view.standing.region.unit, view.name
    if unit != usual.standing.region.unit:
        name += f" ({amounts.unit_name(view.say) if unit else view.say.unit('cases')})"
    return Row(view.region, name, cells, tables.warning(view))


def _in_usual_unit(views: Sequence[View]) -> View:
    """A region whose unit most of them share. The headers are worded for it."""
    [(unit, _)] = Counter(view.standing.region.unit for view in views).most_common(1)
    return next(view for view in views if view.standing.region.unit == unit)
