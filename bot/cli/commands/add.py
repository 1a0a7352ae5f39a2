"""`add`: look at a file, settle its doubts, and write its dataset into the configuration."""

import re
import shlex
from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path

from bot import clock
from bot.adding import past_alerts, sources, summary
from bot.adding.interview import File, Interview
from bot.adding.sources import Found
from bot.cli import assignments, older_rules
from bot.cli.commands.init import empty_config
from bot.config import writer
from bot.config.loader import config_of
from bot.config.settings import TERMINAL, Config
from bot.datasets.dataset import Dataset
from bot.datasets.diseases import Table, datasets_of, divide
from bot.files import write_whole
from bot.platforms.terminal import Terminal
from bot.progress import download_bar
from core import InputError
from core.errors import quote, some_of, suggest
from core.ingest import diseases
from core.ingest.doubts import as_yaml
from core.ingest.files import display
from core.ingest.sources import fetch, read_diseases
from core.model.counts import Counts
from core.model.roles import MAIN
from core.regions.groups import place_and_group
from rules import load_rules
from rules.document import parse_document, read_text

_LONGEST_NAME = 40
_RECENT_DAYS = 7


def add(path: Path, location: str, name: str | None, given: Sequence[str], out: Path, *, asks: bool) -> None:
    given, kind = assignments.without_kind(given)
    settings, terminal = assignments.parse(given), Terminal(out)
    assignments.checked(location, settings)
    text = read_text(path) if path.exists() else empty_config(path.parent)
    data = parse_document(text, str(path)).data
    if not isinstance(data, dict) or not isinstance(taken := data.get("datasets") or {}, dict):
        raise InputError(f"{path}: this is no configuration of epibell's. Name another with --config.")
    if name is not None and not re.fullmatch(rf"[^\W_][\w.-]{{0,{_LONGEST_NAME}}}", name):
        raise InputError(f"--name {quote(name)}: a dataset's name is one word, such as flu or hepatitis-a.")
    with download_bar(location) as progress:
        file = File(location, *fetch(location, progress), assignments.checked)
    interview = Interview(terminal, asks)
    main = sources.pinned(file, *interview.settle(file, settings))
    written = sources.location_from(path.parent, location)
    if not any("cases" in counts.series for counts in main.reading.counts.values()):
        if kind:
            raise InputError(f"--set kind is for a table of cases, and {display(location)} has none.")
        _add_to_dataset(interview, path, text, name, {"location": written, **main.settings}, main)
        return

    others, unread = sources.other_sheets(file, main)
    name, title = _named(interview, file, main, name, taken)
    entry = {key: value for key, value in (("title", title), ("kind", kind)) if value}
    listed = [{"location": written, **found.settings} for found in (main, *others)]
    text = writer.with_entry(text, ["datasets"], {name: {**entry, "sources": listed}})
    if _prints_each_dataset(data, new=not path.exists()):
        follow = {"to": TERMINAL, "dataset": name, "regions": ["*"]}
        text = writer.with_entry(text, ["subscriptions"], follow, listed=True)
    config = _config_in(text, path)
    load_rules(config.rules_path)
    readings = [found.reading.counts for found in (main, *others)]
    last = max(counts.last_reported for own in readings for counts in own.values() if counts.dated)
    today = max([last, *(c.published for own in readings for c in own.values() if c.published)])
    datasets = datasets_of(name, config.datasets[name], readings, today)

    summary.show(terminal, main.reading, datasets, out)
    _tell_of_sheets(terminal, others, unread)
    if not interview.agrees(f"\nIs that right? If so, it is added to {path}."):
        terminal.write("Nothing was written. To read it another way, see --set in `epibell add --help`.")
        return
    write_whole(path.resolve(), text.encode())
    terminal.write(f"\nAdded {name} to {path}.", "bold")
    _tell_what_next(terminal, path, next(iter(datasets)), today, config.today(clock.now()))
    if not any(r.population or r.unit for d in datasets.values() for r in d.figures.counts.regions):
        only_rates = all(dataset.figures.kind == "outbreak" for dataset in datasets.values())
        purpose = "For rates, add populations:" if only_rates else "To add a table of populations:"
        terminal.write(f"  {purpose:32}{_command(path)} add FILE --name {name}")
    _show_alerts(terminal, config, name, readings, datasets)


def _config_in(text: str, path: Path) -> Config:
    """The configuration that the file would be with this text, which checks it before anything is written."""
    return config_of(parse_document(text, str(path)), path.parent, sending=False)


def _named(
    interview: Interview, file: File, main: Found, name: str | None, taken: dict[str, object]
) -> tuple[str, str]:
    """The dataset's name and title. A table of several diseases has no title, since each has its own."""
    counts, reading = list(main.reading.counts.values()), main.reading
    stem = file.name.partition(".")[0]
    if len(counts) > 1:
        title = ""
    else:
        clues = (
            name or "",
            *(reading.columns.get(r, "") for r in MAIN),
            *reading.captions[::-1],
            stem,
        )
        found = counts[0].disease or next(filter(None, map(diseases.named_in, clues)), "")
        usual = diseases.title(name or re.sub(r"[\W_]+", " ", stem).strip() or "Data")[:_LONGEST_NAME]
        title = (
            found or (usual if name else diseases.title(interview.text("Which disease is it?", usual)))[:100]
        )
        if not (found or name or interview.asks):
            interview.terminal.write(
                f"No disease is named, so it is called {quote(title)}. --name gives another."
            )
    chosen = name or diseases.dataset_name(title or stem)[:_LONGEST_NAME] or "data"
    if chosen in taken:
        raise InputError(
            f"The configuration already has a dataset {quote(chosen)}, and nothing was changed. "
            f"Give this one another name, as in --name {chosen}-2."
        )
    return chosen, title


def _prints_each_dataset(data: dict[str, object], *, new: bool) -> bool:
    """A configuration that `add` began prints every dataset's alerts, so that `run` has something to show."""
    subscriptions = data.get("subscriptions")
    listed = subscriptions if isinstance(subscriptions, list) else []
    return new or any(
        isinstance(s, dict) and s.get("to") == TERMINAL and s.get("dataset") and s.get("regions") == ["*"]
        for s in listed
    )


def _add_to_dataset(
    interview: Interview, path: Path, text: str, name: str | None, source: dict[str, object], found: Found
) -> None:
    """Populations, deaths or occupancy make no dataset of their own."""
    [counts, *_] = found.reading.counts.values()
    held = "figures other than cases" if counts.dated else "populations"
    start = f"{display(str(source['location']))} holds only {held}"
    entries = parse_document(text, str(path)).data.get("datasets") or {}
    if not entries:
        raise InputError(
            f"{start}. Add the table of cases first, or name its column with --set columns.cases=HEADER."
        )
    if name is None and len(entries) > 1:
        raise InputError(f"{start}. Say which dataset they are for with --name: {', '.join(entries)}.")
    name = name or next(iter(entries))
    if name not in entries:
        raise InputError(
            f"{start}, and there is no dataset {quote(name)} to add them to. {suggest(name, entries)}"
        )
    config = _config_in(text, path)
    if any(
        own.location == source["location"] and own.sheet == source.get("sheet")
        for own in config.datasets[name].sources
    ):
        raise InputError(f"{start}, and {name} already has them.")
    within = next((own.within for own in config.datasets[name].sources if own.within), None)
    source = {**source, "within": within} if within else source
    text = writer.with_entry(text, ["datasets", name, "sources"], source, listed=True)
    config = _config_in(text, path)
    readings = [read_diseases(config.source(own)) for own in config.datasets[name].sources]
    last = max(c.last_reported for own in readings for c in own.values() if "cases" in c.series)
    datasets = datasets_of(name, config.datasets[name], readings, last)
    regions = {
        r.id: r for d in datasets.values() for r in d.figures.counts.regions if not place_and_group(r.id)[1]
    }
    interview.terminal.write(f"{start}, for {some_of([region.name for region in counts.regions], 8)}.")
    if lacking := [region.name for region in regions.values() if not region.population and not counts.dated]:
        interview.terminal.write(f"It has none for {some_of(lacking, 8)}.")
    if not interview.agrees(f"Add them to {name}?"):
        interview.terminal.write("Nothing was written.")
        return
    write_whole(path.resolve(), text.encode())
    interview.terminal.write(f"\nAdded them to {name} in {path}.", "bold")
    _show_alerts(interview.terminal, config, name, readings, datasets)


def _show_alerts(
    terminal: Terminal,
    config: Config,
    name: str,
    readings: Sequence[Mapping[str, Counts]],
    datasets: Mapping[str, Dataset],
) -> None:
    alone = config.model_copy(update={"datasets": {name: config.datasets[name]}, "subscriptions": ()})
    members = divide(alone, name, {str(n): Table(own) for n, own in enumerate(readings)}).members
    alone = alone.with_members({name: members})
    rules = alone.spelt_out(load_rules(config.rules_path))
    past_alerts.show(terminal, alone, datasets, rules)
    for line in older_rules.advice(rules, [(own, dataset.figures) for own, dataset in datasets.items()]):
        terminal.write(f"  {line}")
    of_outbreaks = [own for own, dataset in datasets.items() if dataset.figures.kind == "outbreak"]
    if of_outbreaks and not any(rule.on_new for rule in rules):
        example = next((own for own in of_outbreaks if datasets[own].figures.signals.absent), of_outbreaks[0])
        terminal.write(
            "\nThese rules tell of unusual numbers, and not of each case. To hear of every case of a "
            "disease, add a rule like this to your rules file:"
        )
        terminal.write(f"  - {{name: every-case, on_new: cases, datasets: [{as_yaml(example)}]}}")


def _tell_of_sheets(terminal: Terminal, others: Sequence[Found], unread: Sequence[str]) -> None:
    if others:
        terminal.write(
            f"\nAlso read: sheet {some_of([quote(str(found.settings['sheet'])) for found in others], 10)}."
        )
    if unread:
        names = some_of([quote(sheet) for sheet in unread], 10)
        terminal.write(f"\nNot read: sheet {names}. To add one, run this again with --set sheet=NAME.")


def _command(path: Path) -> str:
    return "epibell" if path == Path("config.yaml") else f"epibell --config {shlex.quote(str(path))}"


def _tell_what_next(terminal: Terminal, path: Path, name: str, last: date, today: date) -> None:
    # Figures that have gone stale are no news, so an old file is shown as of its last day.
    day = f" --as-of {last}" if (today - last).days > _RECENT_DAYS else ""
    terminal.write(f"  To see what would be sent:      {_command(path)} run --dry-run{day}")
    terminal.write(f"  To list every alert:            {_command(path)} rules backtest --dataset {name}")
    terminal.write(
        f"  To get alerts on a phone:       fill in `telegram` in {path}, then {_command(path)} serve"
    )
