"""Tables of indicators, a row for each region."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from bot.bulletin.model import Block, Cell, Row, Table, Text
from bot.compose import amounts, lists
from bot.compose.scales import Scale, current, scale_for
from bot.compose.view import View
from bot.i18n.wording import Wording, capitalised
from core.indicators.catalogue import INDICATORS, PERIOD_RATES

MOST_ROWS = 300
BLANK = Cell("–")


def header(say: Wording, name: str) -> str:
    if name in PERIOD_RATES and say.is_level:
        return amounts.title(say)
    indicator = INDICATORS[name]
    return capitalised(say.label(indicator)) + (
        " (%)" if indicator.unit == "%" and name != "percentile" else ""
    )


def number(say: Wording, value: float | None, decimals: int = 0, *, old: bool = False) -> Cell:
    return BLANK if value is None else Cell(say.number(value, decimals), None if old else value)


def scaled(cell: Cell, scale: Scale) -> Cell:
    return cell if cell.order is None else replace(cell, colour=scale.colour(cell.order))


def dated(say: Wording, day: date) -> Cell:
    return Cell(say.date(day, "short"), day.toordinal())


def warning(view: View) -> str:
    if view.stale:
        return view.say("bulletin.last-report", date=view.say.date(view.standing.date))
    return view.say("bulletin.jump") if view.unconfirmed_jump else ""


def limited(headers: Sequence[str], rows: Sequence[Row], say: Wording, left_out: int = 0) -> list[Block]:
    """A table of at most MOST_ROWS rows, without the columns that are blank throughout."""
    shown, left_out = rows[:MOST_ROWS], left_out + len(rows[MOST_ROWS:])
    kept = [n for n in range(len(headers)) if any(row.cells[n] != BLANK for row in shown)]
    if not kept:
        return []
    table = Table(
        [say("bulletin.place"), *(headers[n] for n in kept)],
        [Row(row.region, row.name, [row.cells[n] for n in kept], row.warning) for row in shown],
    )
    more = [Text(say("bulletin.more-rows", count=left_out, limit=MOST_ROWS), note=True)] if left_out else []
    return [table, *more]


def indicators(views: Sequence[View], names: Sequence[str], coloured: Sequence[str] = ()) -> list[Block]:
    say = views[0].say
    # Rates in another unit cannot share a scale with the rest, nor be ranked among them.
    odd = {view.region for view in views} - {view.region for view in lists.same_unit(views)}
    alike = [view for view in views if view.region not in odd]
    scales = {name: scale_for(name, alike) for name in names if name in coloured}
    rows = []
    for view in views[:MOST_ROWS]:
        own = view.region in odd
        cells = [
            Cell(view.shown(name))
            if own and name == "weekly_rate" and view.value(name) is not None
            else _cell(view, name, scales.get(name))
            for name in names
        ]
        unit = f" ({amounts.unit_name(view.say)})" if own else ""
        rows.append(Row(view.region, view.name + unit, cells, warning(view)))
    return limited([header(alike[0].say, name) for name in names], rows, say, len(views[MOST_ROWS:]))


def _cell(view: View, name: str, scale: Scale | None) -> Cell:
    value = current(view, name)
    if view.value(name) is None or (value is None and INDICATORS[name].stepped):
        return BLANK
    # With only a handful of cases ρ7 is mostly chance, so it gets no colour.
    coloured = scale and value is not None and (name != "rho7" or view.direction)
    return Cell(view.shown(name), value, scale.colour(value or 0) if scale and coloured else "")
