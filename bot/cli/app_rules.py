"""The options and help of the `rules` commands."""

from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from bot.cli.options import AsOf, DatasetName, Files, Json, Raw, Regions, Set, date_option

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Check, test and tune alert rules.")

Rules = Annotated[
    Path | None,
    typer.Option("--rules", metavar="RULES", help="Left out: those in force, or with FILE the shipped ones."),
]


@app.command()
def check(
    context: typer.Context,
    rules: Annotated[
        Path | None, typer.Argument(metavar="[RULES]", help="Left out: the rules in force.")
    ] = None,
) -> None:
    """Find mistakes in a rules file, and rules that can never fire or clear.

    Example: epibell rules check rules.yaml
    """
    from bot.cli.commands import rules as work

    work.check(rules, context.obj)


@app.command("test")
def run_tests(
    context: typer.Context,
    tests: Annotated[
        list[Path] | None, typer.Argument(metavar="[TESTS]...", help="Left out: the shipped cases.")
    ] = None,
    rules: Annotated[
        Path | None, typer.Option("--rules", metavar="RULES", help="Left out: the rules beside the cases.")
    ] = None,
) -> None:
    """Run test cases: short series, with the events that they should bring.

    Example: epibell rules test rules.test.yaml
    """
    from bot.cli.commands import rules as work

    raise typer.Exit(work.run_tests(tests or [], rules, context.obj))


@app.command()
def backtest(
    context: typer.Context,
    files: Files = None,
    settings: Set = None,
    rules: Rules = None,
    against: Annotated[
        Path | None, typer.Option("--against", metavar="RULES", help="Show what differs from these rules.")
    ] = None,
    sweep: Annotated[
        list[str] | None,
        typer.Option(
            "--sweep",
            metavar="NAME[=V1,V2,…]",
            help="Count the alerts a year at several values of a named threshold, or of sensitivity. "
            "Without --dataset, it counts those of every dataset.",
        ),
    ] = None,
    since: Annotated[date | None, date_option("The first day to count.")] = None,
    until: Annotated[date | None, date_option("The last day to count.")] = None,
    region: Regions = None,
    dataset: DatasetName = None,
    raw: Raw = False,
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Where the picture is saved. With --json, only if given."),
    ] = None,
    json: Json = False,
) -> None:
    """Show what the rules would have sent.

    Example: epibell rules backtest --rules edited.yaml --against rules.yaml

    Example: epibell rules backtest --sweep sensitivity
    """
    if sweep and against:
        raise typer.BadParameter("--sweep compares values, and --against two files. Use one at a time.")
    if sweep and sweep[1:]:
        raise typer.BadParameter("--sweep moves one threshold at a time. List its values as NAME=1,2,3.")
    from bot.cli.commands import backtest as backtesting
    from bot.cli.commands import sweep as sweeping
    from bot.cli.query import Query

    query = Query(context.obj, files or [], dataset, region or [], until, raw, settings=settings or [])
    if sweep:
        sweeping.run(query, sweep[0], rules, since, out, json)
    else:
        backtesting.run(query, rules, against, since, out, json)


@app.command()
def explain(
    context: typer.Context,
    region: Annotated[str, typer.Argument(metavar="REGION", help="A name, id or pattern.")],
    files: Files = None,
    settings: Set = None,
    rules: Rules = None,
    as_of: AsOf = None,
    dataset: DatasetName = None,
) -> None:
    """Say why each rule is or is not firing in a region.

    Example: epibell rules explain Lleida
    """
    from bot.cli.commands import rules as work
    from bot.cli.query import Query

    work.explain(Query(context.obj, files or [], dataset, [region], as_of, settings=settings or []), rules)


@app.command()
def shipped() -> None:
    """Print the shipped rules, to copy one into your own file.

    Example: epibell rules shipped
    """
    from rules.loader import SHIPPED

    print(SHIPPED.read_text(encoding="utf-8"), end="")


@app.command()
def schema() -> None:
    """Print the JSON Schema of a rules file, for an editor's hints.

    Example: epibell rules schema > rules.schema.json
    """
    from bot.cli.commands import rules as work

    print(work.schema_text(), end="")
