"""`rules check`, `rules schema`, `rules test` and `rules explain`."""

import json
import logging
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from bot.cli import configured as data
from bot.cli import older_rules
from bot.cli.query import Query, rules_in_force, rules_name, rules_not_in_force
from bot.compose import why
from bot.compose.view import view_of
from bot.config.loader import load_config
from bot.config.settings import Config
from bot.datasets.dataset import Dataset
from bot.datasets.kinds import figures_of_kind, without_downloads
from bot.i18n.wording import Wording, capitalised
from bot.platforms.terminal import Terminal
from bot.store import history
from bot.store.database import open_database
from core import InputError
from core.regions import gazetteer
from rules import evaluate, load_rules
from rules.loader import json_schema, read_rulebook
from rules.rule import Rule, rules_for
from rules.state import Event, State
from rules.tools.coverage import Datasets, inapplicable
from rules.tools.lint import lint
from rules.tools.rule_test_runner import Outcome, run_rule_test
from rules.tools.rule_tests import SHIPPED_TESTS, Expected, RuleTest, read_rule_tests

log = logging.getLogger(__name__)


def check(path: Path | None, config: Path) -> None:
    path = path or rules_in_force(config)
    book = read_rulebook(path)
    configured, datasets = _datasets(config)
    warnings = lint(book, configured.names_known_to(book.rules) if configured else ())
    warnings += rules_not_in_force(configured) if configured else []
    for warning in warnings:
        log.warning("%s", warning)
    found = f"it can be used, but see the warnings ({len(warnings)})" if warnings else "no mistakes found"
    print(f"{path or capitalised(rules_name(path))}: {found}.")
    for rule in book.rules:
        where = f"; regions: {', '.join(rule.regions)}" if rule.regions else ""
        where += f"; groups: {', '.join(rule.groups)}" if rule.groups else ""
        where += f"; kinds: {', '.join(rule.kinds)}" if rule.kinds else ""
        print(f"  {rule.name} ({rule.severity})  {rule.text}{where}")
    rules = configured.spelt_out(book.rules) if configured else book.rules
    for rule, reason in inapplicable(rules, datasets):
        print(f"Rule {rule.name} applies to no dataset: {reason}.")
    for line in (*older_rules.updates(book.rules, datasets), *older_rules.advice(rules, datasets)):
        print(line)


def _datasets(path: Path) -> tuple[Config | None, Datasets]:
    # A rules file can be checked by itself, beside a configuration that is absent or unfinished.
    with suppress(InputError):
        config = data.with_known_diseases(load_config(path, sending=False))
        found = []
        for entry in config.entries:
            holding = without_downloads(config, entry, data.stored(config, entry).holding)
            config = config.with_members({entry: holding.members})
            found += [
                (name, figures)
                for name in config.datasets_of(entry)
                for figures in figures_of_kind(config, name, holding.readings.get(name, {}))
            ]
        return config, found
    return None, []


def schema_text() -> str:
    return json.dumps(json_schema(), indent=2) + "\n"


def run_tests(paths: Sequence[Path], named_rules: Path | None, config: Path) -> int:
    """Returns the exit code."""
    passed = failed = 0
    for path in paths or [SHIPPED_TESTS]:
        document, file = read_rule_tests(path)
        beside = path.parent / (file.rules or "rules.yaml")
        rules_path = named_rules or (beside if file.rules or beside.exists() else rules_in_force(config))
        rules = load_rules(rules_path)
        print(f"{path if paths else 'The shipped tests'}, on {rules_name(rules_path)}")
        for position, test in enumerate(file.tests):
            # A file from an earlier release lacks the rules that have been shipped since.
            if not paths and (lacking := set(test.only) - {rule.name for rule in rules}):
                print(f"  skip  {test.name} (no rule {min(lacking)})")
                continue
            try:
                outcome = run_rule_test(test, rules)
            except ValueError as error:
                raise InputError(document.describe(("tests", position), str(error))) from None
            passed, failed = passed + outcome.passed, failed + (not outcome.passed)
            print(f"  {'ok  ' if outcome.passed else 'FAIL'}  {test.name}")
            if not outcome.passed:
                lines = [
                    document.describe(("tests", position), "the events differ."),
                    *_why(test, outcome, rules),
                ]
                print(*(f"        {line}" for line in lines), sep="\n")
    print(f"Passed: {passed}. Failed: {failed}.")
    return int(failed > 0)


def _why(test: RuleTest, outcome: Outcome, rules: Sequence[Rule]) -> list[str]:
    def describe(event: Expected) -> str:
        watched = next((rule.on_change for rule in rules if rule.name == event.rule), None)
        to = f" to {watched.plain(float(event.to))}" if watched and event.to is not None else ""
        return f"day {event.day}, {f'{event.rule} ' if event.rule else ''}{event.event}{to}"

    lines = [f"Expected, but did not come: {describe(event)}" for event in outcome.missing]
    lines += [f"Came, but was not expected: {describe(event)}" for event in outcome.unexpected]
    if outcome.first_difference:
        day, explanation = outcome.first_difference
        lines.append(f"After day {day}, {explanation.rule.name} reads:")
        say = Wording(monthly=test.monthly)
        lines += [f"  {line}" for line in why.clause_lines(explanation, test.step, say)]
    return lines


def explain(query: Query, named_rules: Path | None) -> None:
    every_rule = load_rules(query.rules_path(named_rules))
    config, dataset, regions = query.load_configured()
    rules = rules_for(dataset.name, dataset.figures, config.spelt_out(every_rule) if config else every_rule)
    # The stored state belongs to the configured rules and data. With any others, the history is replayed.
    stored = {} if query.files or named_rules else _stored_state(query, dataset)
    events, state = evaluate(rules, dataset.figures, stored)
    for region in regions:
        view = view_of(replace(dataset, state=state), region, rules, Wording())
        if view is None:
            log.warning("%s has no complete report up to %s.", gazetteer.name(region), dataset.figures.today)
            continue
        latest = _on_record(query, dataset, region) if stored else {}
        latest |= {e.rule: e for e in events if e.region == region and e.kind != "reminder"}
        Terminal(None).show(why.explanation(view, latest))


def _stored_state(query: Query, dataset: Dataset) -> State:
    path = load_config(query.config, sending=False).database_path
    if not path.exists():
        return {}
    with open_database(path) as db:
        state = history.load_state(db, dataset.name)
    return {key: status for key, status in state.items() if status.judged <= dataset.figures.today}


def _on_record(query: Query, dataset: Dataset, region: str) -> dict[str, Event]:
    with open_database(load_config(query.config, sending=False).database_path) as db:
        return history.last_events(db, dataset.name, region, dataset.figures.today)
