"""The one evaluator: (rules, figures, state) → (events, state). Data days drive it, never the clock."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import date
from graphlib import TopologicalSorter

from core.compute.recent import only_recent
from core.indicators.by_region import COSTLY, prepare
from core.indicators.figures import Figures
from rules.engine.horizon import REPLAYED_DAYS, first_needed, first_predicted
from rules.engine.new_cases import NewCases
from rules.engine.staleness import evaluate_staleness
from rules.engine.state_machine import StateMachine
from rules.rule import Rule
from rules.state import STALE, Event, State, Status


def evaluate(
    rules: Sequence[Rule], figures: Figures, state: State | None = None
) -> tuple[list[Event], State]:
    """Evaluate the days that `state` has not seen. The new state drops rules that are no longer given."""
    events, updated = evaluate_with_expiries(rules, figures, state)
    return [event for event in events if event.reason != "expired"], updated


def evaluate_recent(
    rules: Sequence[Rule], figures: Figures, state: State | None = None, last_run: date | None = None
) -> tuple[list[Event], State]:
    """As `evaluate`, for a caller that wants the news and the alerts that are on, and no history.

    Where a rule has no state, its outbreaks and new cases are looked for only from a year before `last_run`,
    or before today, and its events up to `last_run` are given only for the alerts that are still on. Every
    day that a stored state has not seen is still evaluated.
    """
    state, rules = state or {}, [rule for rule in rules if rule.suits(figures)]
    recent = only_recent(
        figures, first_needed(rules, figures, state, last_run), first_predicted(rules, figures, state)
    )
    since = min(last_run or figures.today, figures.today).toordinal() - REPLAYED_DAYS
    events, updated = evaluate_with_expiries(
        rules, recent, state, date.fromordinal(max(since, 1)), last_run or date.max
    )
    return [event for event in events if event.reason != "expired"], updated


def evaluate_with_expiries(
    rules: Sequence[Rule],
    figures: Figures,
    state: State | None = None,
    cases_from: date = date.min,
    news_after: date | None = None,
) -> tuple[list[Event], State]:
    """The events include the end of each alert that expires, which is no news.

    Where an `on_new` rule has no state yet, the cases before `cases_from` get no events. For `news_after`,
    see `StateMachine.events`.
    """
    state, rules = state or {}, [rule for rule in rules if rule.suits(figures)]
    by_name = {rule.name: rule for rule in rules}
    hiding = [rule for rule in rules if rule.hides]
    greater = {rule.name: [other.name for other in hiding if rule.name in other.hides] for rule in rules}
    _prepare_costly(rules, figures)
    own: dict[str, State] = defaultdict(dict)
    for key, status in state.items():
        own[key[0]][key] = status
    hiders: dict[str, StateMachine] = {}
    outcomes: dict[str, tuple[list[Event], State]] = {}
    watched: set[str] = set()
    for name in TopologicalSorter(greater).static_order():
        rule = by_name[name]
        machine = (
            NewCases(rule, figures, own[name], cases_from)
            if rule.on_new
            else StateMachine(rule, figures, own[name], [hiders[n] for n in greater[name] if n in hiders])
        )
        machine.run()
        found = machine.events if isinstance(machine, NewCases) else machine.events(news_after)
        outcomes[name] = found, machine.state()
        watched |= machine.regions
        # A machine's arrays are as large as the figures', so it is kept only if another rule needs it.
        if rule.hides and isinstance(machine, StateMachine):
            hiders[name] = machine
        del machine

    updated = {key: status for name in by_name for key, status in outcomes[name][1].items()}
    events, staleness = evaluate_staleness(figures, watched, state | updated)
    events += [event for name in by_name for event in outcomes[name][0]]
    return sorted(events, key=lambda event: (event.date, event.rule != STALE)), updated | staleness


def _prepare_costly(rules: Sequence[Rule], figures: Figures) -> None:
    """Work out each costly indicator once, for just the regions in which a rule reads it."""
    counts, rows = figures.counts, {name: set[int]() for name in COSTLY}
    for rule in rules:
        for name in rows.keys() & {indicator.name for indicator in rule.indicators}:
            rows[name].update(counts.rows[region] for region in rule.select(counts.places)[0])
    for name, own in rows.items():
        prepare(figures.values, name, list(own))


def hidden_by(
    rule: Rule, region: str, rules: Sequence[Rule], state: Mapping[tuple[str, str], Status]
) -> Rule | None:
    """The rule that is on in the region and hides this one, if there is one."""
    greater = ((other, state.get((other.name, region))) for other in rules if rule.name in other.hides)
    return next((other for other, status in greater if status and status.firing), None)
