"""`ask`: a chat command, answered in the terminal."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from bot import clock
from bot.chat.past import replayed
from bot.chat.request import Request
from bot.chat.router import Router
from bot.chat.snapshot import Snapshot
from bot.cli.configured import with_known_diseases
from bot.config.loader import load_config
from bot.config.settings import TERMINAL, Config
from bot.datasets.dataset import Dataset, planned
from bot.datasets.sources import Readings, combined, read_entry
from bot.platforms.terminal import Terminal
from bot.store.database import open_database
from rules import load_rules
from rules.rule import Rule


def ask(path: Path, text: str, out: Path, as_of: date | None, dataset: str | None) -> None:
    config = load_config(path, sending=False)
    rules = load_rules(config.rules_path)
    config = with_known_diseases(config)
    stored = Snapshot(config, clock.now, as_of)
    with open_database(config.database_path) as db:
        datasets = dict(stored(db))
    wanted = set(config.datasets_named(dataset)) if dataset else set()
    for entry in config.entries:
        # Before the first daily job there is nothing stored, and the sources are read instead.
        own = config.datasets_of(entry).keys()
        if own and own.isdisjoint(datasets) and (not wanted or own & wanted):
            holding = read_entry(config, entry)
            config = config.with_members({entry: holding.members})
            datasets |= {n: _unstored(config, n, r, rules, as_of) for n, r in holding.readings.items()}
    names = (config.datasets_named(dataset) or [config.dataset_name(dataset)]) if dataset else config.datasets
    chosen = {name: datasets[name] for name in names if name in datasets}
    reply = Router(config, rules, lambda _: chosen, clock.now).answer(Request(TERMINAL, text))
    Terminal(out, buttons=True).show(reply.message)


def _unstored(
    config: Config, name: str, readings: Readings, rules: Sequence[Rule], as_of: date | None
) -> Dataset:
    dataset = planned(name, config.datasets[name], combined(readings, {}), as_of or config.today(clock.now()))
    return replayed(dataset, config.spelt_out(rules))
