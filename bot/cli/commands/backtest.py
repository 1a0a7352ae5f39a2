"""`rules backtest`: what the rules would have sent, as tables, JSON and a picture."""

import json
import logging
from collections import Counter
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from bot.cli.event_figures import amount, figures_of
from bot.cli.output import event_record, plural, print_table
from bot.cli.query import Query, rules_name
from bot.compose.timeline import timeline
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from bot.message import Chart
from bot.monitoring.cannot_fire import unusable_rules
from bot.platforms.terminal import save_chart
from core import InputError
from core.errors import some_of
from core.regions import gazetteer
from rules import load_rules
from rules.rule import Rule, rules_for
from rules.state import STALE, Event
from rules.tools.backtest import Backtest, Difference, Score, backtests, compare

log = logging.getLogger(__name__)

NOTE = (
    "This uses today's revision of the data. At the time, late and revised reports "
    "could have brought a notice on another day, or not at all."
)
NOTE_WITH_VERSIONS = "This replays each version of the data, so each day is judged on what was known then."
# Longer lists are cut in the text. The JSON has them whole.
_MOST_EVENTS = 40
_MOST_REGIONS = 15
_MOST_NAMES = 20


class _Run(NamedTuple):
    dataset: Dataset
    result: Backtest
    # With the rules of --against.
    other: Backtest | None = None

    @property
    def differs(self) -> bool:
        if self.other is None:
            return False
        difference = compare(self.result.events, self.other.events)
        return bool(difference.added or difference.removed or difference.moved)


def run(
    query: Query,
    named: Path | None,
    against: Path | None,
    since: date | None,
    out: Path | None,
    as_json: bool,
) -> None:
    path = query.rules_path(named)
    books: list[Sequence[Rule]] = [load_rules(path), *([load_rules(against)] if against else [])]
    # The JSON is of one dataset. In the text, "no difference" must hold for all that the rules cover.
    if against and not as_json:
        config, datasets = query.load_every()
    else:
        config, dataset, _ = query.load_configured(to_last_day=True)
        datasets = [dataset]
    books = [config.spelt_out(rules) for rules in books] if config else books
    if since and since > (last := max(dataset.figures.today for dataset in datasets)):
        raise InputError(f"--since {since} is after the last day, {last}.")
    for problem in dict.fromkeys(p for rules in books for p in unusable_rules(rules, datasets)):
        log.warning("%s", problem)
    names = some_of([dataset.name for dataset in datasets], _MOST_NAMES)
    for name in dict.fromkeys(
        r.name for b in books for r in b if not any(r.covers(d.name) for d in datasets)
    ):
        log.warning("Rule %s is left out: it is not for the dataset %s. See --dataset.", name, names)
    runs = [
        _Run(
            dataset,
            *backtests(
                [rules_for(dataset.name, dataset.figures, b) for b in books], dataset.figures, since, regions
            ),
        )
        for dataset, regions in query.places_in(datasets)
        if not since or since <= dataset.figures.today
    ]
    if not runs:
        raise InputError(f"--since {since} is after the last day of the regions asked for.")

    shown = [run for run in runs if run.differs] or runs[:1]
    for position, (dataset, result, other) in enumerate(shown):
        if as_json:
            print(json.dumps(_record(dataset, result, other), indent=2))
        else:
            if runs[1:]:
                print("\n" * bool(position) + f"Dataset {dataset.name}")
            _print(result, rules_name(path), other, str(against))
        if out or not as_json:
            name = f"backtest-{dataset.name}" if position else "backtest"
            picture = Chart(timeline(dataset, result, other, Wording()), "", name)
            log.info("Timeline: %s", save_chart(picture, out or Path()))
    if runs[1:] and (same := [run.dataset.name for run in runs if not run.differs]):
        print(f"\nBoth files give the same notices in {some_of(same, _MOST_NAMES)}.")


def _record(dataset: Dataset, result: Backtest, other: Backtest | None) -> dict[str, object]:
    def records(events: Sequence[Event], source: Backtest) -> list[dict[str, object]]:
        return [event_record(event, dataset.name, source.rules) for event in events]

    record: dict[str, object] = {"events": records(result.events, result), "summary": _summary(result)}
    if other:
        difference = compare(result.events, other.events)
        record["against"] = {
            "events": records(other.events, other),
            "summary": _summary(other),
            "added": records(difference.added, result),
            "removed": records(difference.removed, other),
            "moved": [
                records([new], result)[0] | {"was": old.date.isoformat()} for old, new in difference.moved
            ],
            "unchanged": difference.unchanged,
        }
    return record


def _summary(result: Backtest) -> dict[str, object]:
    by_region: dict[str, Counter[str]] = {region: Counter() for region in result.days}
    for event in result.events:
        by_region[event.region][f"{event.date:%Y-%m}"] += 1
    return {
        "note": _note(result),
        "since": result.since.isoformat(),
        "until": result.until.isoformat(),
        "notices": len(result.events),
        "per_region_month": _per_month(result, len(result.events), list(result.days)),
        "rules": {name: vars(score) for name, score in _scores(result).items()},
        "regions": {
            region: {
                "notices": months.total(),
                "per_month": _per_month(result, months.total(), [region]),
                "months": months,
            }
            for region, months in by_region.items()
        },
    }


def _note(result: Backtest) -> str:
    return NOTE_WITH_VERSIONS if result.as_published else NOTE


def _scores(result: Backtest) -> dict[str, Score]:
    return {rule.name: result.score(rule) for rule in result.rules} | {STALE: result.score(None)}


def _per_month(result: Backtest, notices: int, regions: Sequence[str]) -> float | None:
    return notices / months if (months := result.months(regions)) else None


def _print(result: Backtest, name: str, other: Backtest | None, other_name: str) -> None:
    print(f"Backtest from {result.since} to {result.until}. Regions: {len(result.days):,}.\n{_note(result)}")
    if other is None:
        _print_events("Notices", result.events, result)
        _print_regions(result)
    else:
        _print_difference(compare(result.events, other.events), result, name, other, other_name)
    for title, source in ((name, result), (other_name, other)):
        if source:
            print(f"\nWith {title}:")
            _print_scores(source)


def _print_scores(result: Backtest) -> None:
    rows = [
        [
            name,
            f"{score.notices:,}",
            _number(score.per_region_month, ".2f"),
            f"{score.reversed:,} ({score.share_reversed:.1%})" if score.notices else "-",
            _number(score.share_firing, ".0%"),
        ]
        for name, score in _scores(result).items()
        if score.notices or name != STALE
    ]
    overall = _per_month(result, len(result.events), list(result.days))
    rows.append(["All", f"{len(result.events):,}", _number(overall, ".2f"), "", ""])
    header = ["Rule", "Notices", "Per region and month", "Reversed within a week", "Time on"]
    print_table(header, rows, range(1, 5))
    for rule in result.rules:
        if line := _in_words(rule, result):
            print(f"{rule.name}: {line}")


def _in_words(rule: Rule, result: Backtest) -> str:
    """What the notices amount to, where their number alone would mislead."""
    events = [event for event in result.events if event.rule == rule.name]
    if rule.on_new and events:
        # A case in a district is also one in its state, and must not be counted twice.
        places, told = result.figures.counts.places, {event.region for event in events}
        parts = {part for region in told for part in (*places.inside(region), *places.groups_of(region))}
        changes = [event.after - event.before for event in events if event.region not in parts]
        new, gone = sum(n for n in changes if n > 0), -sum(n for n in changes if n < 0)
        return f"{amount(new, result.figures)} announced, and {gone:,} withdrawn."
    if not (rule.finds_outbreaks and events):
        return ""
    kinds = Counter[str](event.kind for event in events)
    nouns = {"firing": "alert", "resolved": "end", "reminder": "reminder"}
    counted = ", ".join(plural(f"{kinds[kind]:,}", noun) for kind, noun in nouns.items())
    return f"{counted}." + " To weigh other settings, add --sweep sensitivity." * bool(rule.sensitivity)


def _print_regions(result: Backtest) -> None:
    busiest = Counter(event.region for event in result.events).most_common(_MOST_REGIONS)
    if len(result.days) < 2 or not busiest:
        return
    print("\nThe regions with the most notices:")
    rows = []
    for region, notices in busiest:
        [(month, most)] = Counter(f"{e.date:%Y-%m}" for e in result.events if e.region == region).most_common(
            1
        )
        rate = _number(_per_month(result, notices, [region]), ".2f")
        rows.append([gazetteer.name(region), f"{notices:,}", rate, f"{most} in {month}"])
    print_table(["Region", "Notices", "Per month", "Busiest month"], rows, range(1, 4))


def _print_difference(
    difference: Difference, result: Backtest, name: str, other: Backtest, other_name: str
) -> None:
    print(f"\nNotices that are the same with both: {difference.unchanged:,}.")
    _print_events(f"Only with {name}", difference.added, result)
    _print_events(f"Only with {other_name}", difference.removed, other)
    shifts = [(new.date - old.date).days for old, new in difference.moved]
    remarks = [f", {plural(str(abs(days)), 'day')} {'later' if days > 0 else 'earlier'}" for days in shifts]
    _print_events(f"On another day with {name}", [new for _, new in difference.moved], result, remarks)


def _print_events(title: str, events: Sequence[Event], source: Backtest, remarks: Sequence[str] = ()) -> None:
    cut = f" The last {_MOST_EVENTS} follow; for others use --region, --until or --json."
    print(f"\n{title}: {len(events):,}.{cut if len(events) > _MOST_EVENTS else ''}")
    if shown := list(zip(events, remarks or [""] * len(events), strict=True))[-_MOST_EVENTS:]:
        rows = [_row(event, source, remark) for event, remark in shown]
        print_table(["Date", "Region", "Rule", "News", "Figures"], rows)


def _row(event: Event, source: Backtest, remark: str) -> list[str]:
    rule = next((rule for rule in source.rules if rule.name == event.rule), None)
    news: str = event.kind
    if rule and rule.on_change:
        news = f"{rule.subject.plain(event.before)} → {rule.subject.plain(event.after)}"
    day = f"{event.date}, known {event.as_of}" if event.as_of else str(event.date)
    figures = figures_of(event, rule, source.figures)
    return [day, gazetteer.name(event.region), event.rule, news + remark, figures]


def _number(value: float | None, form: str) -> str:
    return "-" if value is None else format(value, form)
