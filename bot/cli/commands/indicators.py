"""`indicators`: each region's figures, as a table, JSON or CSV."""

import csv
import json
import logging
import sys
from collections.abc import Iterable, Mapping
from datetime import date
from functools import partial
from typing import Literal

from bot.cli.output import as_text, print_table
from bot.cli.query import Query
from bot.compose import amounts
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording, capitalised
from core import InputError
from core.indicators.catalogue import INDICATORS
from core.indicators.figures import Standing
from core.model.units import PER_100_000
from core.regions import gazetteer

log = logging.getLogger(__name__)

# Scripts may read columns by position, so columns added after the first release go at the end.
_FIRST = list(INDICATORS)[: list(INDICATORS).index("cfr_total") + 1]
_CSV_COLUMNS = list(
    dict.fromkeys(
        ["dataset", "region", "name", "date", *_FIRST, "flags", "source", "measure", "unit", *INDICATORS]
    )
)
_EPG_COLUMNS = {"a14": "A14", "rho7": "ρ7", "epg": "EPG", "risk": "Risk", "degree": "Degree"}
_WEEK_COLUMNS = {"weekly_rate": "Weekly rate", "rho7": "ρ7"}
_MONTH_COLUMNS = {"monthly_rate": "Monthly rate", "monthly_growth": "Growth"}
_USUAL_COLUMNS = {"expected": "Expected", "upper_bound": "Upper bound"}
_SEASON_COLUMNS = {"excess": "Excess", "percentile": "Percentile", "level": "Level", "trend": "Trend"}


def indicators(query: Query, since: date | None, form: Literal["table", "json", "csv"]) -> None:
    dataset, regions = query.load()
    figures = dataset.figures
    if since and since > figures.today:
        raise InputError(f"--since {since} is after the last day, {figures.today}.")
    for region in regions if query.regions else ():
        if figures.latest[figures.counts.rows[region]] < 0:
            log.warning("%s has no complete report up to %s.", gazetteer.name(region), figures.today)

    each = partial(figures.standings, regions, since)
    records = (_record(dataset, standing) for standing in each())
    if form == "json":
        _print_json(records)
    elif form == "csv":
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(_CSV_COLUMNS)
        writer.writerows([_csv_cell(record[name]) for name in _CSV_COLUMNS] for record in records)
    else:
        counted, monthly = figures.counts.counted, figures.counts.monthly
        say = {unit: Wording("en", counted, unit, monthly) for unit in {s.region.unit for s in each()}}
        columns = _table_columns(dataset, say.values())
        rows = (_table_row(View(dataset, s, (), say[s.region.unit]), columns) for s in each())
        numeric = [position for position, name in enumerate(columns, 3) if not INDICATORS[name].levels]
        print_table(["Region", "Name", "Date", *columns.values(), "Flags"], rows, numeric)


def _print_json(records: Iterable[Mapping[str, object]]) -> None:
    """Print the same as `json.dumps` would of a list, without holding the list."""
    opening = "["
    for record in records:
        # The brackets and the last line break of a list of one are left off.
        sys.stdout.write(opening + json.dumps([record], indent=2)[1:-2])
        opening = ","
    print("[]" if opening == "[" else "\n]")


def _record(dataset: Dataset, standing: Standing) -> dict[str, object]:
    return {
        "dataset": dataset.name,
        "region": standing.region.id,
        "name": standing.region.name,
        "date": standing.date.isoformat(),
        **{name: indicator.plain(standing.values[name]) for name, indicator in INDICATORS.items()},
        "flags": list(standing.flags),
        "source": standing.region.source,
        "measure": dataset.figures.counts.counted,
        "unit": standing.region.unit or None,
    }


def _csv_cell(value: object) -> object:
    return " ".join(value) if isinstance(value, list) else as_text(value)


def _table_columns(dataset: Dataset, wordings: Iterable[Wording]) -> dict[str, str]:
    counts, period = dataset.figures.counts, dataset.figures.period
    of_season = (_MONTH_COLUMNS if counts.monthly else _WEEK_COLUMNS) | _SEASON_COLUMNS
    titles = set(map(amounts.title, wordings))
    if len(titles) == 1 and all(titles):
        return of_season | {period.rate: titles.pop()}
    columns = {period.cases: capitalised(counts.counted) + ("" if counts.monthly else " 7d")}
    if dataset.figures.kind == "outbreak":
        columns |= _USUAL_COLUMNS
    else:
        columns |= of_season if dataset.figures.seasonal else _EPG_COLUMNS
    return columns | ({"positivity": "Positivity (%)"} if "tests" in counts.series else {})


def _table_row(view: View, columns: Mapping[str, str]) -> list[str]:
    figures = ["-" if view.value(name) is None else view.shown(name) for name in columns]
    # Rates per consultation share a column with rates per person, so their unit is shown.
    named = view.standing.region.unit in ("", PER_100_000) or amounts.title(view.say) in columns.values()
    unit = [] if named else [view.standing.region.unit]
    flags = list(view.standing.flags)
    if "upper_bound" in columns:
        # That cases are too few to tell a trend is no caveat in a table that shows none.
        flags = [flag for flag in flags if flag != "few-cases"]
        cases, bound = view.value(view.dataset.figures.period.cases), view.value("upper_bound")
        flags = ["above-usual"] * (cases is not None and bound is not None and cases > bound) + flags
    return [
        view.standing.region.id,
        view.name,
        view.standing.date.isoformat(),
        *figures,
        " ".join([*flags, *unit]),
    ]
