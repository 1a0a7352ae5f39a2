"""`rules backtest --sweep`: the alerts at each value of a threshold, as a table, JSON and a picture."""

import json
import logging
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from pathlib import Path

from bot.charts import render
from bot.charts.specs import Frame, SweepBar, SweepChart
from bot.cli.commands.backtest import NOTE, NOTE_WITH_VERSIONS
from bot.cli.output import plural, print_table
from bot.cli.query import Query, rules_name
from bot.datasets.dataset import Dataset
from bot.message import Chart
from bot.monitoring.cannot_fire import unusable_rules
from bot.platforms.terminal import save_chart
from core import InputError
from core.errors import some_of
from core.regions import gazetteer
from rules.loader import read_rulebook
from rules.rule import SENSITIVITY, Rule, rules_for
from rules.tools.sweep import Load, Sweep, Target, sweep
from rules.tools.sweep_values import check_name, read_request, threshold_of

log = logging.getLogger(__name__)

_MOST_NAMES = 8
# A year of whole weeks is a day or two short.
_A_YEAR = 0.99
_MOST_OF_THE_TIME = 0.8


def run(
    query: Query, request: str, named: Path | None, since: date | None, out: Path | None, as_json: bool
) -> None:
    name, values = read_request(request)
    path = query.rules_path(named)
    book = read_rulebook(path)
    check_name(book, name, rules_name(path))
    config, datasets = query.load_every()
    rules = config.spelt_out(book.rules) if config else list(book.rules)
    targets = _targets(query, name, rules, datasets)
    if since and since > (last := max(target.figures.today for target in targets)):
        raise InputError(f"--since {since} is after the last day, {last}.")
    titles = {dataset.name: _title(query, dataset) for dataset in datasets}
    for problem in dict.fromkeys(unusable_rules([r for r in rules if threshold_of(r, name)], datasets)):
        log.warning("%s", problem)
    result = sweep(name, values, targets, since)
    notes = list(_notes(result, targets, titles))
    if as_json:
        print(json.dumps({"sweep": _record(result, notes)}, indent=2))
    else:
        print(f"Sweep of {name} in {rules_name(path)}.\n{_scope(result, titles)}\n")
        _print_table(result)
        print("", *notes, sep="\n")
    if out or not as_json:
        picture = Chart(render.draw(_chart(result, titles)), "", "sweep")
        log.info("Picture: %s", save_chart(picture, out or Path()))


def _title(query: Query, dataset: Dataset) -> str:
    """A file's dataset has no name that its reader would know, unless it is one of several."""
    return dataset.title if query.files else dataset.name


def _targets(query: Query, name: str, rules: Sequence[Rule], datasets: Sequence[Dataset]) -> list[Target]:
    targets = []
    for dataset, regions in query.places_in(datasets):
        own = rules_for(dataset.name, dataset.figures, rules)
        # A group's alerts go only to those who follow it, so they count only if named, or if no place does.
        options = (
            [sorted(regions)]
            if query.regions
            else [dataset.places.without_groups, dataset.figures.counts.rows]
        )
        possible = (Target(dataset.name, dataset.figures, own, list(ids)) for ids in options)
        targets += [target for target in possible if target.swept(name)][:1]
    if not targets:
        raise InputError(f"--sweep {name}: {_why_none(query, name, rules, datasets)}")
    return targets


def _why_none(query: Query, name: str, rules: Sequence[Rule], datasets: Sequence[Dataset]) -> str:
    using = [rule for rule in rules if threshold_of(rule, name)]
    start = f"no rule that uses it ({some_of([rule.name for rule in using])}) applies to"
    if any(rules_for(dataset.name, dataset.figures, using) for dataset in datasets):
        places = some_of(query.regions) or "a place in the data"
        return f"{start} {places}. See the rule's `regions` and `groups`."
    listed = some_of([f"{_title(query, d)} (kind: {d.figures.kind})" for d in datasets], _MOST_NAMES)
    kinds = [k for rule in using if any(rule.covers(d.name) for d in datasets) for k in rule.kinds]
    if not kinds:
        return f"{start} {listed}. See the rule's `datasets` and `seasonal`, and --dataset."
    how = f"add --set kind={kinds[0]}" if query.files else f"give it `kind: {kinds[0]}` in the configuration"
    return f"{start} {listed}. To have a dataset judged by it, {how}."


def _scope(result: Sweep, titles: Mapping[str, str]) -> str:
    judged, places = result.judged.values(), sorted(result.places)
    names = some_of([titles[name] for name in result.judged], _MOST_NAMES)
    what = f"{len(judged)} datasets together ({names})" if len(judged) > 1 else names
    where = f"{len(places):,} places" if places[1:] else gazetteer.name(places[0])
    years = sorted(own.years for own in judged)
    span = " to ".join(dict.fromkeys(map(_rate, (years[0], years[-1]))))
    return (
        f"Alerts of the rule{'s' * (len(result.rules) > 1)} {some_of(result.rules)} for {what} in {where}. "
        f"{span} years could be judged, from {min(own.first for own in judged)} "
        f"to {max(own.last for own in judged)}."
    )


def _print_table(result: Sweep) -> None:
    rows = [
        [
            _exact(load.value),
            f"{load.alerts:,}",
            _rate(result.per_year(load)),
            _rate(result.per_place_year(load)),
            "{1:,} in {0}".format(*load.busiest_month) if load.busiest_month else "-",
            f"{result.share_on(load):.1%}",
            f"{load.kinds['resolved']:,}",
            f"{load.kinds['reminder']:,}",
            ", ".join(["← in force"] * result.is_in_force(load) + ["past `clear`"] * bool(load.past_clear)),
        ]
        for load in result.loads
    ]
    header = ["Alerts", "A year", "Per place and year", "Busiest month", "Time on", "Ends", "Reminders"]
    print_table([result.name, *header, ""], rows, range(8))


def _notes(result: Sweep, targets: Sequence[Target], titles: Mapping[str, str]) -> Iterator[str]:
    yield "An alert is counted once, when it begins. Its end and its reminders are further messages."
    if crossed := [load for load in result.loads if load.past_clear]:
        rules = some_of(sorted(set().union(*(load.past_clear for load in crossed))))
        yield (
            f"At {some_of([_exact(load.value) for load in crossed], _MOST_NAMES)}, `when` is past `clear` "
            f"in {rules}. With no margin, an alert can ring again and again, so move both."
        )
    if result.in_force[1:]:
        yield (
            f"Several values are in force ({some_of([*map(_exact, result.in_force)], _MOST_NAMES)}), and "
            "each row sets them all. To sweep one, narrow it with --dataset or --region."
        )
    if own := some_of([gazetteer.name(region) for region in result.overridden], _MOST_NAMES):
        yield (
            f"Every place here has a value of its own, so that is swept, and not the `default`: {own}."
            if result.moves_overrides
            else f"Only the `default` is swept. Places with a value of their own keep it, and count "
            f"in every row: {own}. To sweep one's value, name it with --region."
        )
    yield from _on_what_is_counted(result, targets, titles)
    kinds = {own.as_published for own in result.judged.values()}
    mixed = "Data with versions are replayed as published. The others are taken as they are today."
    yield mixed if len(kinds) > 1 else NOTE_WITH_VERSIONS if True in kinds else NOTE


def _on_what_is_counted(result: Sweep, targets: Sequence[Target], titles: Mapping[str, str]) -> Iterator[str]:
    if len(result.judged) > 1:
        yield "The load is that of all these datasets, each over its own years. For one alone, add --dataset."
    if left := [title for name, title in titles.items() if name not in result.judged]:
        yield f"Left out, since these rules judge nothing there: {some_of(left, _MOST_NAMES)}."
    if absent := [
        titles[t.dataset] for t in targets if t.figures.signals.absent and result.name == SENSITIVITY
    ]:
        yield f"Where {some_of(absent)} is usually absent, a single case rings at almost any sensitivity."
    if short := [titles[name] for name, own in result.judged.items() if own.years < _A_YEAR]:
        yield f"Less than a year of {some_of(short)} could be judged, so alerts a year are a rough guess."
    possible = sum(own.years * len(own.places) for own in result.judged.values())
    if (share := sum(own.place_years for own in result.judged.values()) / possible) < _MOST_OF_THE_TIME:
        yield (
            f"The average place could be judged for only {share:.0%} of that time. If all report from "
            "now on, expect the figure per place times the number of places."
        )
    places = [(target.figures.counts.places, set(target.regions)) for target in targets]
    if any(regions.intersection(own.inside(region)) for own, regions in places for region in regions):
        yield "A larger place counts beside its parts. To count only those that you follow, add --region."
    if any(
        own.groups_of(r) and regions.isdisjoint(own.groups_of(r)) for own, regions in places for r in regions
    ):
        yield 'Groups such as age bands are not counted. To count them, add --region "* [*]".'


def _record(result: Sweep, notes: Sequence[str]) -> dict[str, object]:
    return {
        "name": result.name,
        "rules": result.rules,
        "in_force": result.in_force,
        "places": len(result.places),
        "overridden": result.overridden,
        "overrides": "swept" if result.moves_overrides else "kept",
        "datasets": {
            name: {
                "since": own.first.isoformat(),
                "until": own.last.isoformat(),
                "years": own.years,
                "places": len(own.places),
                "place_years": own.place_years,
                "as_published": own.as_published,
            }
            for name, own in result.judged.items()
        },
        "values": [_load_record(result, load) for load in result.loads],
        "notes": notes,
    }


def _load_record(result: Sweep, load: Load) -> dict[str, object]:
    busiest = load.busiest_month
    return {
        "value": load.value,
        "in_force": result.is_in_force(load),
        "alerts": load.alerts,
        "per_year": result.per_year(load),
        "per_place_year": result.per_place_year(load),
        "busiest_month": {"month": busiest[0], "alerts": busiest[1]} if busiest else None,
        "share_firing": result.share_on(load),
        "ends": load.kinds["resolved"],
        "reminders": load.kinds["reminder"],
        "by_dataset": dict(load.by_dataset),
        "past_clear": sorted(load.past_clear),
    }


def _chart(result: Sweep, titles: Mapping[str, str]) -> SweepChart:
    name, present = result.name, next(filter(result.is_in_force, result.loads), None)
    title = f"Alerts a year at each value of {name}"
    if present:
        load = plural(_rate(result.per_year(present)), "alert")
        title = f"With {name} at {_exact(present.value)}, there would have been {load} a year"
    kept = " Places with a value of their own keep it." * bool(
        result.overridden and not result.moves_overrides
    )
    return SweepChart(
        Frame(title, _scope(result, titles) + kept, False, "en"),
        tuple(
            SweepBar(
                _exact(load.value),
                result.per_year(load),
                _rate(result.per_year(load)),
                result.is_in_force(load),
                bool(load.past_clear),
            )
            for load in result.loads
        ),
        f"{name} (a higher value rings more readily)" if name == SENSITIVITY else name,
        "Alerts a year" + ", in all places together" * (len(result.places) > 1),
        "in force",
        "past the limit at which the alert ends",
    )


def _exact(value: float) -> str:
    """As it would be written in the rules file."""
    return f"{value:.12f}".rstrip("0").rstrip(".") if value % 1 else f"{value:.0f}"


def _rate(value: float) -> str:
    return f"{value:,.{0 if value >= 100 or not value else 1 if value >= 1 else 2 if value >= 0.01 else 3}f}"
