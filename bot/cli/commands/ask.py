"""`ask`: a chat command, answered in the terminal."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from sqlite_utils import Database

from bot import clock
from bot.chat.request import Request
from bot.chat.router import Router
from bot.chat.snapshot import Snapshot
from bot.config.loader import load_config
from bot.config.settings import TERMINAL, Config
from bot.datasets.dataset import Dataset, build
from bot.datasets.sources import read_configured
from bot.platforms.terminal import Terminal
from rules import evaluate, load_rules
from rules.rule import Rule, rules_for


def ask(path: Path, text: str, out: Path, as_of: date | None, dataset: str | None) -> None:
    config = load_config(path, sending=False)
    rules = load_rules(config.rules_path)
    names = [config.dataset_name(dataset)] if dataset else list(config.datasets)
    stored = Snapshot(config, clock.now, as_of)

    def datasets(db: Database) -> Mapping[str, Dataset]:
        # Before the first daily job there is nothing stored, and the sources are read instead.
        return {name: stored(db).get(name) or _unstored(config, name, rules, as_of) for name in names}

    reply = Router(config, rules, datasets, clock.now).answer_always(Request(TERMINAL, text))
    Terminal(out, buttons=True).show(reply.message)


def _unstored(config: Config, name: str, rules: Sequence[Rule], as_of: date | None) -> Dataset:
    dataset = build(
        name, config.datasets[name], read_configured(config, name), as_of or config.today(clock.now())
    )
    return replace(dataset, state=evaluate(rules_for(name, dataset.figures, rules), dataset.figures)[1])
