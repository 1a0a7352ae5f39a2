"""The alerts that a file would have brought: how many, and the latest as a subscriber reads them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from bot import clock
from bot.alerts.evaluation import evaluate_dataset
from bot.config.settings import TERMINAL, Config
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from bot.job.enqueue import Enqueuer
from bot.message import Message
from bot.monitoring.cannot_fire import unusable_rules
from bot.platforms.terminal import Terminal
from bot.store import outbox
from bot.store.database import open_database, transaction
from bot.store.subscriptions import Subscription
from core.regions.groups import place_and_group
from rules.rule import Rule, rules_for
from rules.state import STALE, Event
from rules.tools.backtest import backtest

_SHOWN = 3


def show(terminal: Terminal, config: Config, datasets: Mapping[str, Dataset], rules: Sequence[Rule]) -> None:
    """`config` has a dataset for each of `datasets`."""
    say, events = Wording(), []
    for name, dataset in datasets.items():
        figures = dataset.figures
        places = [region for region in figures.counts.rows if not place_and_group(region)[1]]
        result = backtest(rules_for(name, figures, rules), figures, regions=places or None)
        events += [(name, event) for event in result.events if event.rule != STALE]
    terminal.write("\nThe alerts that it would have brought", "bold")
    if not events:
        problems = _problems(datasets, rules)
        terminal.write("  None, with the rules as they are.")
        for problem in problems[:_SHOWN]:
            terminal.write(f"  {problem}")
        return
    counted = ", ".join(f"{n:,} from {rule}" for rule, n in Counter(e.rule for _, e in events).most_common())
    places_told = len({event.region for _, event in events})
    terminal.write(
        f"  {len(events):,} since {say.date(min(event.date for _, event in events))}, in {places_told:,} "
        f"place{'s' * (places_told > 1)}: {counted}."
    )
    if follow_ups := sum(event.kind in ("resolved", "reminder") for _, event in events):
        terminal.write(f"  Ends and reminders make up {follow_ups:,} of them.")
    # The start of a serious alert says more of what the rules are for than an end does.
    serious = {rule.name for rule in rules if rule.severity != "info"}
    begun = [pair for pair in events if pair[1].kind in ("firing", "new")]
    starts = [pair for pair in begun if pair[1].rule in serious] or begun or events
    latest = {(name, e.region, _day(e)): e for name, e in sorted(starts, key=lambda pair: _day(pair[1]))}
    terminal.write("  The latest of the main ones:\n")
    for name, region, day in list(latest)[-_SHOWN:]:
        for message in _messages(config, datasets[name], rules, region, day):
            terminal.write(f"── {say.date(day)} ──", "dim")
            terminal.show(replace(message, chart=None))


def _problems(datasets: Mapping[str, Dataset], rules: Sequence[Rule]) -> list[str]:
    problems = list(dict.fromkeys(unusable_rules(rules, list(datasets.values()))))
    sized = any(r.population or r.unit for d in datasets.values() for r in d.figures.counts.regions)
    # Outbreaks are found in counts, so they need no population.
    counting = any(
        rule.finds_outbreaks or rule.on_new
        for name, dataset in datasets.items()
        for rule in rules_for(name, dataset.figures, rules)
    )
    if problems and not (sized or counting):
        return [
            "Its rules judge cases per 100,000 people, so none can fire until you add populations.",
            "To hear of more cases than usual instead, which needs none, add --set kind=outbreak.",
        ]
    return problems


def _day(event: Event) -> date:
    return event.as_of or event.date


def _messages(
    config: Config, dataset: Dataset, rules: Sequence[Rule], region: str, day: date
) -> list[Message]:
    """The daily job is done for the day before too, so that only this day's news is news."""
    audience = {TERMINAL: [Subscription(dataset.name, region)]}
    counts, sent = dataset.figures.counts.only([region]), []
    with TemporaryDirectory() as folder, open_database(Path(folder) / "past.sqlite") as db:
        for today in (day - timedelta(1), day):
            # Built afresh from one region's counts, the dataset might be taken for another kind.
            then = replace(dataset, basis=dataset.figures.recompute(counts, today))
            evaluation = evaluate_dataset(db, then, rules, {}, clock.now())
            enqueuer = Enqueuer(db, [evaluation], audience.copy, config.language, clock.now())
            with transaction(db):
                evaluation.store(db, clock.now())
                enqueuer.enqueue(db)
            sent = [row.message for row in outbox.take_all(db)]
    return sent
