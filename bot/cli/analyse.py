"""`indicators` and `forecast`."""

import csv
import json
import logging
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Literal

from rich.cells import cell_len

from bot import clock
from bot.compose.view import View
from bot.config import load_config
from bot.datasets import FILES_DATASET, Dataset, build, read_configured, read_files
from bot.wording import Wording
from core import InputError, compute_figures, forecast_gompertz, gazetteer
from core.catalogue import INDICATORS
from core.errors import some_of
from core.figures import Standing
from core.forecast import Forecast, Parameter
from core.indicators import Rho

log = logging.getLogger(__name__)

_TABLE_INDICATORS = ("cases_7d", "a14", "rho7", "epg", "risk", "degree")


@dataclass(frozen=True)
class Query:
    config: Path
    files: Sequence[str]
    dataset: str | None
    regions: Sequence[str]
    as_of: date | None
    raw: bool
    rho: Rho | None = None

    def load(self) -> tuple[Dataset, list[str]]:
        """The dataset, and the regions asked for."""
        if self.files:
            figures = compute_figures(
                read_files(self.files), self.as_of, rho=self.rho or "smoothed", raw=self.raw
            )
            dataset = Dataset(self.dataset or FILES_DATASET, "", figures)
        else:
            config = load_config(self.config, sending=False)
            name, today = config.dataset_name(self.dataset), self.as_of or config.today(clock.now())
            dataset = build(
                name, config.datasets[name], read_configured(config, name), today, rho=self.rho, raw=self.raw
            )
        counts = dataset.figures.counts
        if not counts.width:
            raise InputError(f"The data begin on {counts.start}, after {dataset.figures.today}.")
        chosen = [region for selector in self.regions for region in dataset.places.select(selector)]
        return dataset, list(dict.fromkeys(chosen or counts.rows))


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
        writer.writerow(["dataset", "region", "name", "date", *INDICATORS, "flags", "source"])
        writer.writerows([_csv_cell(value) for value in _record(dataset, s).values()] for s in standings)
    else:
        header = ["Region", "Name", "Date", "Cases 7d", "A14", "ρ7", "EPG", "Risk", "Degree", "Flags"]
        _print_table(
            header, (_table_row(View(dataset, s, (), Wording())) for s in standings), numeric={3, 4, 5, 6, 8}
        )


def _record(dataset: Dataset, standing: Standing) -> dict[str, object]:
    return {
        "dataset": dataset.name,
        "region": standing.region.id,
        "name": standing.region.name,
        "date": standing.date.isoformat(),
        **{name: indicator.plain(standing.values[name]) for name, indicator in INDICATORS.items()},
        "flags": list(standing.flags),
        "source": standing.region.source,
    }


def _csv_cell(value: object) -> object:
    if isinstance(value, list):
        return " ".join(value)
    # A spreadsheet would run a name that starts like a formula.
    return f"'{value}" if isinstance(value, str) and value.startswith(("=", "+", "-", "@")) else value


def _table_row(view: View) -> list[str]:
    figures = ["-" if view.value(name) is None else view.shown(name) for name in _TABLE_INDICATORS]
    return [
        view.standing.region.id,
        view.name,
        view.standing.date.isoformat(),
        *figures,
        " ".join(view.standing.flags),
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
        _print_table(["Date", "New cases", "Total", "99% low", "99% high"], rows, numeric={1, 2, 3, 4})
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


def _print_table(header: list[str], rows: Iterable[list[str]], numeric: set[int]) -> None:
    """Plain aligned text that is never cut to the terminal's width, so that it can be piped."""
    lines = [header, *rows]
    widths = [max(cell_len(line[i]) for line in lines) for i in range(len(header))]
    for line in lines:
        padding = [" " * (width - cell_len(cell)) for cell, width in zip(line, widths, strict=True)]
        print(
            "  ".join(
                padding[i] + cell if i in numeric else cell + padding[i] for i, cell in enumerate(line)
            ).rstrip()
        )
