"""The commands' options and help. Each imports its work only when it runs, so help comes at once."""

import atexit
import gc
import os
import sys
from datetime import date
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from bot import logs
from bot.cli import app_rules, app_upkeep, startup
from bot.cli.options import AsOf, DatasetName, Files, Json, Out, Raw, Regions, Set, date_option

app = typer.Typer(
    add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
)
app.add_typer(app_rules.app, name="rules")
app.add_typer(app_upkeep.app)


class Rho(StrEnum):
    SMOOTHED = "smoothed"
    AVERAGED = "averaged"


class Model(StrEnum):
    BEST = "best"
    GOMPERTZ = "gompertz"


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"epibell {version('epibell')}")
        raise typer.Exit


@app.callback()
def _options(
    context: typer.Context,
    config: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Left out: $EPIBELL_CONFIG, then ./config.yaml.")
    ] = None,
    _version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the release.")
    ] = False,
) -> None:
    """Tells people on Telegram and Slack when an epidemic turns."""
    context.obj = config or Path(os.environ.get("EPIBELL_CONFIG") or "config.yaml")
    logs.configure(timestamps=context.invoked_subcommand == "serve")


@app.command()
def demo(
    files: Annotated[
        list[str] | None, typer.Argument(metavar="[FILE]...", help="Left out: a simulation.")
    ] = None,
    settings: Set = None,
    real: Annotated[
        bool, typer.Option("--real", help="Download the publishers' archives and play 2020.")
    ] = False,
    winter: Annotated[
        bool, typer.Option("--winter", help="Play a simulated influenza season, and keep it in DIR/winter.")
    ] = False,
    out: Out = Path("epibell-demo"),
    region: Regions = None,
    since: Annotated[date | None, date_option("The first day to play.")] = None,
    until: Annotated[date | None, date_option("The last day to play.")] = None,
    dataset: DatasetName = None,
) -> None:
    """Play an outbreak through the real pipeline, with no tokens.

    Example: epibell demo
    """
    if winter and (files or real):
        raise typer.BadParameter(f"choose --winter or {'--real' if real else 'files'}, not both.")
    from bot.cli.assignments import sources_of, without_kind

    if without_kind(settings or [])[1]:
        raise typer.BadParameter("the demo takes no --set kind. Try it with `epibell rules backtest FILE`.")
    sources = sources_of(files or [], settings or [])
    if winter:
        from bot.demo.winter import play_winter

        play_winter(out=out, selectors=region or [], since=since, until=until)
    else:
        from bot.demo.play import play

        play(sources, real=real, out=out, selectors=region or [], since=since, until=until, dataset=dataset)


@app.command()
def init(
    directory: Annotated[Path, typer.Argument(metavar="[DIR]")] = Path(),
    setup: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", help="erviss, rki or cdc (still published), own, or covid-archives (ended)."
        ),
    ] = None,
) -> None:
    """Write a commented config.yaml, rules with their tests, and a Slack manifest.

    Example: epibell init my-bot --setup rki
    """
    from bot.cli.commands.init import init as write_files

    write_files(directory, setup)


@app.command()
def add(
    context: typer.Context,
    file: Annotated[str, typer.Argument(metavar="FILE", help="A path or URL.")],
    name: Annotated[
        str | None, typer.Option("--name", metavar="NAME", help="Left out: the disease's.")
    ] = None,
    settings: Set = None,
    yes: Annotated[bool, typer.Option("--yes", help="Ask nothing, and refuse rather than guess.")] = False,
    out: Out = Path(),
) -> None:
    """Look at a table, ask about what is unclear, and add it to config.yaml.

    Example: epibell add cases.xlsx --set columns.cases=Confirmed
    """
    from bot.cli.commands.add import add as add_dataset

    add_dataset(context.obj, file, name, settings or [], out, asks=not yes)


@app.command()
def run(
    context: typer.Context,
    as_of: AsOf = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show the messages and change nothing.")] = False,
    dataset: Annotated[str | None, typer.Option(metavar="NAME", help="Left out: all.")] = None,
    json: Json = False,
) -> None:
    """Do the daily job once: read, compute, evaluate, deliver.

    Example: epibell run --as-of 2020-06-23 --dry-run
    """
    with startup.garbage_left():
        startup.load_sqlite_utils()
        from bot.cli.commands import run_serve
    startup.collect_seldom()
    raise typer.Exit(run_serve.run(context.obj, as_of, dataset, dry_run=dry_run, as_json=json))


@app.command()
def serve(context: typer.Context, as_of: AsOf = None) -> None:
    """Answer in chat, and do the daily job on schedule.

    Example: epibell --config my-bot/config.yaml serve
    """
    from bot.cli.commands import run_serve

    startup.collect_seldom()
    run_serve.serve(context.obj, as_of)


@app.command()
def ask(
    context: typer.Context,
    text: Annotated[list[str], typer.Argument(metavar="TEXT", help="A chat command.")],
    out: Out = Path(),
    as_of: AsOf = None,
    dataset: DatasetName = None,
) -> None:
    """Answer a chat command at the terminal.

    Example: epibell ask "/risk Lleida"
    """
    with startup.garbage_left(), startup.flat_charts_only():
        startup.load_sqlite_utils()
        from bot.cli.commands.ask import ask as answer

        answer(context.obj, " ".join(text), out, as_of, dataset)


@app.command()
def indicators(
    context: typer.Context,
    files: Files = None,
    settings: Set = None,
    region: Regions = None,
    as_of: AsOf = None,
    since: Annotated[date | None, date_option("Print every day from this one.")] = None,
    raw: Raw = False,
    rho: Annotated[
        Rho | None, typer.Option(help="The form of ρ7. Left out: the dataset's, or smoothed.")
    ] = None,
    dataset: DatasetName = None,
    json: Json = False,
    csv: Annotated[bool, typer.Option("--csv", help="Print CSV.")] = False,
) -> None:
    """Print each region's latest figures.

    Example: epibell indicators cases.csv --region Lleida
    """
    if json and csv:
        raise typer.BadParameter("choose --json or --csv, not both.")
    from bot.cli.commands.indicators import indicators as show
    from bot.cli.query import Query

    query = Query(
        context.obj,
        files or [],
        dataset,
        region or [],
        as_of,
        raw,
        rho.value if rho else None,
        settings or [],
    )
    show(query, since, "json" if json else "csv" if csv else "table")


@app.command()
def forecast(
    context: typer.Context,
    files: Files = None,
    settings: Set = None,
    region: Regions = None,
    as_of: AsOf = None,
    model: Annotated[
        Model | None, typer.Option(help="Left out: the reports' Gompertz fit, where it can serve.")
    ] = None,
    unweighted: Annotated[bool, typer.Option("--unweighted", help="Weigh all fitted days alike.")] = False,
    days: Annotated[
        int | None,
        typer.Option(min=1, max=28, help="Left out: the weeks' and at least 14, or for gompertz 1 to 5."),
    ] = None,
    weeks: Annotated[
        int | None, typer.Option(min=1, max=4, help="Left out: 2, or with --hubverse 4.")
    ] = None,
    weeks_from: Annotated[date | None, date_option("The first day of the weeks. Left out: the next.")] = None,
    raw: Raw = False,
    dataset: DatasetName = None,
    json: Json = False,
    hubverse: Annotated[
        bool, typer.Option("--hubverse", help="Print the quantiles as a forecast hub's CSV.")
    ] = False,
) -> None:
    """Predict the next days' cases, with intervals.

    Example: epibell forecast cases.csv --region ES --model best
    """
    others = {
        "--json": json,
        "--days": days,
        "--unweighted": unweighted,
        "--model gompertz": model == Model.GOMPERTZ,
    }
    if hubverse and (other := next(filter(others.get, others), None)):
        raise typer.BadParameter(f"choose --hubverse or {other}, not both.")
    from bot.cli.query import Query

    query = Query(context.obj, files or [], dataset, region or [], as_of, raw, settings=settings or [])
    if hubverse:
        from bot.cli.commands.forecast_hubverse import hubverse as submit

        submit(query, weeks=weeks, weeks_from=weeks_from)
    else:
        from bot.cli.commands.forecast import forecast as predict

        predict(
            query,
            model and model.value,
            weighted=not unweighted,
            days=days,
            weeks=weeks,
            weeks_from=weeks_from,
            as_json=json,
        )


@app.command()
def report(
    context: typer.Context,
    out: Annotated[list[Path], typer.Option(metavar="FILE", help="A .pdf or .html file. Repeatable.")],
    files: Files = None,
    settings: Set = None,
    region: Regions = None,
    as_of: AsOf = None,
    boundaries: Annotated[
        list[str] | None, typer.Option(metavar="GEOJSON", help="For the maps. Repeatable.")
    ] = None,
    language: Annotated[str | None, typer.Option(metavar="CODE", help="en, es, ca or de.")] = None,
    pages: Annotated[
        int | None, typer.Option(min=0, max=1000, help="The most regions with a page. Left out: 150.")
    ] = None,
    dataset: DatasetName = None,
) -> None:
    """Write the bulletin: highlights, maps, tables and a page for each region.

    Example: epibell report cases.csv --region "ES-*" --out bulletin.pdf
    """
    from bot.cli.commands.report import report as write
    from bot.cli.query import Query

    query = Query(context.obj, files or [], dataset, [], as_of, settings=settings or [])
    raise typer.Exit(write(query, region or [], out, boundaries or [], language, pages))


def main() -> None:
    # Otherwise Python spends a tenth of a second or more collecting garbage as it ends.
    atexit.register(gc.freeze)
    # Files and pipes get UTF-8 whatever the locale. A console that cannot show ρ still gets the rest.
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        app(prog_name="epibell")
    except Exception as error:
        sys.exit(_report(error))


def _report(error: Exception) -> int:
    import traceback

    from core.errors import InputError
    from core.ingest.doubts import DoubtError

    if isinstance(error, InputError | OSError):
        message = (
            f"{error.filename}: {error.strerror}." if isinstance(error, OSError) and error.filename else error
        )
        print(logs.redact(f"Error: {message}"), file=sys.stderr)
        if isinstance(error, DoubtError) and error.doubt.choices:
            from bot.cli.assignments import as_options

            print("With a file on the command line, add the one that is right:", file=sys.stderr)
            for label, settings in error.doubt.choices:
                print(logs.redact(f"  for {label}:  {as_options(settings)}"), file=sys.stderr)
        return 2
    # This is a bug in epibell. The traceback is redacted, because it could show a token.
    print(logs.redact("".join(traceback.format_exception(error))), file=sys.stderr)
    return 1
