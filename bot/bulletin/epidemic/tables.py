"""An epidemic's tables: each region's indicators, and how long its first cases took to multiply."""

from collections.abc import Sequence

from bot.bulletin import tables
from bot.bulletin.groups import Group, views_of
from bot.bulletin.model import Block, Heading, Text
from bot.compose import lists, region_report
from bot.i18n.wording import Wording

_COLUMNS = (
    *("a14", "rho7", "epg", "risk", "degree", "cases_7d"),
    *("cumulative_incidence", "deaths14", "cfr", "detection_rate", "epg_est"),
)
_RATE_COLUMNS = ("weekly_rate", "rho7", "cases_7d", "excess", "percentile", "peak_share")
_UNCOLOURED = ("cases_7d", "detection_rate")
_TIMES = ("days_since_50_cases", "days_1_to_10", "days_10_to_100")


def indicators(groups: Sequence[Group]) -> list[Block]:
    views = views_of(groups)
    say, dataset = views[0].say, views[0].dataset
    usual = lists.usual_indicator(dataset)
    columns: tuple[str, ...] = (
        _COLUMNS if usual == "epg" else (*_COLUMNS, "cumulative_cases", "cumulative_deaths")
    )
    if usual == "weekly_rate":
        columns = _RATE_COLUMNS
    coloured = [name for name in (*_COLUMNS, *_RATE_COLUMNS) if name not in _UNCOLOURED]
    blocks: list[Block] = [Text(say("bulletin.tables-note"), note=True)]
    if "epg_est" in columns and any(view.value("detection_rate") is not None for view in views):
        blocks.append(Text(region_report.lethality_note(say, dataset.figures.assumptions), note=True))
    for group in groups:
        blocks += [Heading(group.title), *tables.indicators(group.with_whole, columns, coloured)]
        blocks.append(Text(lists.credit(group.with_whole), note=True))
    return blocks


def times(groups: Sequence[Group], say: Wording) -> list[Block]:
    blocks: list[Block] = []
    for group in groups:
        views = [view for view in group.with_whole if any(view.value(name) is not None for name in _TIMES)]
        blocks += [Heading(group.title), *tables.indicators(views, _TIMES)] if views else []
    return [Text(say("bulletin.times-note")), *blocks] if blocks else [Text(say("bulletin.needs-beginning"))]
