"""Arguments and options that several commands take."""

from datetime import date
from pathlib import Path
from typing import Annotated

import typer


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise typer.BadParameter(f"'{text}' is not a date such as 2020-06-23.") from None


def date_option(help_text: str) -> typer.models.OptionInfo:
    option: typer.models.OptionInfo = typer.Option(parser=_day, metavar="DATE", help=help_text)
    return option


Files = Annotated[
    list[str] | None,
    typer.Argument(metavar="[FILE]...", help="Paths or URLs. Left out: the configured data."),
]
Set = Annotated[
    list[str] | None,
    typer.Option(
        "--set", metavar="KEY=VALUE", help="A setting for FILE, such as columns.region=Country. Repeatable."
    ),
]
Regions = Annotated[
    list[str] | None, typer.Option("--region", metavar="R", help="A name, id or pattern. Repeatable.")
]
AsOf = Annotated[date | None, date_option("Ignore everything after this day, and take it for today.")]
DatasetName = Annotated[str | None, typer.Option("--dataset", metavar="NAME", help="Left out: the first.")]
Raw = Annotated[bool, typer.Option("--raw", help="Use the counts as published, with no repair.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Out = Annotated[Path, typer.Option(metavar="DIR", help="Where charts are saved.")]
