"""`indicators` and `forecast`."""

import csv
import json
import logging
import sys
from collections.abc import Iterable
from datetime import date
from typing import Literal

from bot.cli.output import print_table
from bot.cli.query import Query
from bot.compose.view import View
from bot.datasets import Dataset
from bot.wording import Wording
from core import InputError, forecast_gompertz, gazetteer
from core.catalogue import INDICATORS
from core.errors import some_of
from core.figures import Standing
from core.forecast import Forecast, Parameter
from core.layout import PER_100_000

log = logging.getLogger(__name__)

# Scripts may read columns by position, so those that came later go at the end.
_FIRST = list(INDICATORS)[: list(INDICATORS).index("cfr_total") + 1]
_CSV_COLUMNS = list(
    dict.fromkeys(
        ["dataset", "region", "name", "date", *_FIRST, "flags", "source", "measure", "unit", *INDICATORS]
    )
)
_EPG_COLUMNS = {"a14": "A14", "rho7": "ρ7", "epg": "EPG", "risk": "Risk", "degree": "Degree"}
_SEASON_COLUMNS = {"weekly_rate": "Weekly rate", "rho7": "ρ7", "excess": "Excess", "percentile": "Percentile"}


def indicators(query: Query, since: date | None, form: Literal["table", "json", "csv"]) -> None:
    dataset, regions = query.load()
    figures = dataset.figures
    if since and since > figures.today:
        raise InputError(f"--since {since} is after the last day, {figures.today}.")
    standings: list[Standing] = []
    for region in regions:
        if latest := figures.standing(region):
            standings += figures.history(region, since) if since else [latest]
        elif query.regions:
            log.warning("%s has no complete report up to %s.", gazetteer.name(region), figures.today)

    if form == "json":
        print(json.dumps([_record(dataset, standing) for standing in standings], indent=2))
    elif form == "csv":
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(_CSV_COLUMNS)
        records = (_record(dataset, standing) for standing in standings)
        writer.writerows([_csv_cell(record[name]) for name in _CSV_COLUMNS] for record in records)
    else:
        columns = {"cases_7d": f"{figures.counts.counted.capitalize()} 7d"}
        columns |= _SEASON_COLUMNS if figures.seasonal else _EPG_COLUMNS
        rows = (_table_row(View(dataset, standing, (), Wording()), columns) for standing in standings)
        numeric = [position for position, name in enumerate(columns, 3) if name != "risk"]
        print_table(["Region", "Name", "Date", *columns.values(), "Flags"], rows, numeric)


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
    if isinstance(value, list):
        return " ".join(value)
    # A spreadsheet would run a name that starts like a formula.
    return f"'{value}" if isinstance(value, str) and value.startswith(("=", "+", "-", "@")) else value


def _table_row(view: View, columns: Iterable[str]) -> list[str]:
    figures = ["-" if view.value(name) is None else view.shown(name) for name in columns]
    # Rates of consultations are no rates of people, and stand in one column with them.
    unit = [view.standing.region.unit] if view.standing.region.unit not in ("", PER_100_000) else []
    return [
        view.standing.region.id,
        view.name,
        view.standing.date.isoformat(),
        *figures,
        " ".join([*view.standing.flags, *unit]),
    ]


def forecast(query: Query, model: str, *, weighted: bool, days: int | None, as_json: bool) -> None:
    dataset, regions = query.load()
    say = Wording()
    results = forecast_gompertz(dataset.figures, weighted=weighted, days=days)
    forecasts = [result for region in regions if isinstance(result := results[region], Forecast)]
    if without := [region for region in regions if not isinstance(results[region], Forecast)]:
        names = some_of([gazetteer.name(region) for region in without])
        log.warning("%s. %s", names, say(f"reply.{results[without[0]]}"))
    if as_json:
        print(json.dumps([_forecast_record(dataset, model, result) for result in forecasts], indent=2))
        return
    for result in forecasts:
        name = gazetteer.name(result.region)
        print(f"{name}: {say.number(result.cumulative)} cases up to {result.date}")
        rows = ([str(d.date), *map(say.number, (d.cases, d.cumulative, d.low, d.high))] for d in result.days)
        print_table(["Date", "New cases", "Total", "99% low", "99% high"], rows, numeric={1, 2, 3, 4})
        size = (
            _interval(result.final_size, 0)
            if result.final_size
            else "not identified: growth shows no clear slowing"
        )
        r2 = "unknown" if result.r2 is None else say.number(result.r2, 4)
        print(f"a {_interval(result.a, 3)} · K {size} · R² {r2}\n")


def _interval(parameter: Parameter | None, decimals: int) -> str:
    if parameter is None:
        return "unknown"
    value, low, high = (
        Wording().number(x, decimals) for x in (parameter.value, parameter.low, parameter.high)
    )
    return f"{value} ({low} to {high})"


def _forecast_record(dataset: Dataset, model: str, result: Forecast) -> dict[str, object]:
    record: dict[str, object] = {
        "dataset": dataset.name,
        "region": result.region,
        "name": gazetteer.name(result.region),
        "date": result.date.isoformat(),
        "model": model,
        "days": [{**vars(day), "date": day.date.isoformat()} for day in result.days],
        "weeks": [],
    }
    for name, parameter in (("a", result.a), ("K", result.final_size)):
        record[name] = parameter and parameter.value
        record[f"{name}_interval"] = parameter and [parameter.low, parameter.high]
    return record | {"r2": result.r2}
