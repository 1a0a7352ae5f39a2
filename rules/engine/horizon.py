"""How far back a run that starts from a stored state has to look."""

import math
from collections.abc import Sequence
from datetime import date

import numpy as np

from core.arrays import Ints
from core.indicators.catalogue import AGAINST_USUAL, PREDICTED, SEASONAL, Indicator
from core.indicators.figures import Figures
from core.model.periods import columns_back, columns_of
from rules.conditions.expression import Call, Named, Node, Operation, fixed, walk
from rules.rule import Rule
from rules.state import State

# A revision that moves the end of a wave by fewer days than this still counts as a recovery.
REVISION_SLACK = 3
# A rule with no state in a region replays this many days there, to find whether its alert is on.
REPLAYED_DAYS = 365
# A rule looks again at the last four weeks for late reports. The rest is for days that cannot be judged.
_SEEN_AGAIN_DAYS = 56


def first_read(rule: Rule, figures: Figures, state: State, rows: Ints) -> Ints:
    """For each of these rows, the first column whose figures can affect the rule's next run."""
    counts = figures.counts
    reach = max(
        (_looks_back(condition.root, counts.step) for condition in rule.conditions.values()), default=0
    )
    # These rules go over days that they have already evaluated, to find late reports and corrections.
    again = rule.finds_outbreaks or rule.remind_rise or any(i.name in SEASONAL for i in rule.indicators)
    if again or math.isinf(reach) or not state:
        return np.zeros(len(rows), np.int64)
    name, watches, start = rule.name, rule.watches, counts.start.toordinal()
    statuses = (state.get((name, counts.regions[row].id)) for row in rows.tolist())
    days = [s.judged.toordinal() if s and s.watches == watches else start for s in statuses]
    judged = np.minimum(columns_of(start, counts.step, np.array(days, np.int64)), counts.width - 1)
    first: Ints = np.maximum(judged - REVISION_SLACK - int(reach), 0)
    return first


def first_predicted(rules: Sequence[Rule], figures: Figures, state: State) -> Ints:
    """Each region's first column whose `epg_predicted` or `epg_chance` can affect the run."""
    counts = figures.counts
    first = np.full(len(counts.regions), counts.width)
    for rule in rules:
        if any(indicator.name in PREDICTED for indicator in rule.indicators):
            rows = _rows_of(rule, figures)
            first[rows] = np.minimum(first[rows], first_read(rule, figures, state, rows))
    return first


def _rows_of(rule: Rule, figures: Figures) -> Ints:
    counts = figures.counts
    return np.array([counts.rows[region] for region in rule.select(counts.places)[0]], np.int64)


def _looks_back(node: Node, step: int) -> float:
    """How many columns before a day this part of a condition reads any figure."""
    match node:
        case Operation(_, left, right):
            return max(_looks_back(left, step), _looks_back(right, step))
        case Call("days_in_a_row"):
            return math.inf
        case Call(_, operand, days):
            return columns_back(days, step) + _looks_back(operand, step)
    return 0


def first_needed(rules: Sequence[Rule], figures: Figures, state: State, last_run: date | None) -> Ints:
    """Each region's first column whose `by_chance`, `expected` or `upper_bound` can affect the run."""
    counts, step = figures.counts, figures.counts.step
    first = np.full(len(counts.regions), counts.width)
    rules = [rule for rule in rules if any(i.name in AGAINST_USUAL for i in rule.indicators)]
    if not rules or not counts.width:
        return first
    # Days without figures neither add to a run of days nor break it, so they are not counted.
    so_far = figures.evaluable.cumsum(axis=1)
    for rule in rules:
        rows = _rows_of(rule, figures)
        statuses = [state.get((rule.name, counts.regions[row].id)) for row in rows.tolist()]
        judged = [s.judged if s and s.watches == rule.watches else None for s in statuses]
        # What a new rule finds since the last run is news, however long ago that was.
        days = [(day or last_run or figures.today).toordinal() for day in judged]
        columns = columns_of(counts.start.toordinal(), step, days).clip(0, counts.width - 1)
        back = np.where(
            [day is None for day in judged],
            columns_back(REPLAYED_DAYS, step),
            columns_back(_SEEN_AGAIN_DAYS, step),
        ) + max((_reach(condition.root, step) for condition in rule.conditions.values()), default=0)
        needless = so_far[rows] < (so_far[rows, columns] - back)[:, None]
        first[rows] = np.minimum(first[rows], needless.sum(axis=1))
    return first


def _reach(node: Node, step: int) -> float:
    """How many columns before a day this part of a condition reads what was usual."""
    if not any(isinstance(part, Indicator) and part.name in AGAINST_USUAL for part in walk(node)):
        return 0
    match node:
        case Operation() if node.compares and (run := _bounded_run(node)):
            return columns_back(run[1], step) + 1 + _reach(run[0], step)
        case Operation(_, left, right):
            return max(_reach(left, step), _reach(right, step))
        case Call("days_in_a_row"):
            return math.inf
        case Call(_, operand, days):
            return columns_back(days, step) + _reach(operand, step)
    return 0


def _bounded_run(comparison: Operation) -> tuple[Node, int] | None:
    """The condition and the limit in `days_in_a_row(…) >= 21`. Beyond the limit, all runs compare alike."""
    comparison = comparison.fixed_side_last()
    run, limit = comparison.left, fixed(comparison.right)
    if not isinstance(run, Call) or run.function != "days_in_a_row" or limit is None:
        return None
    # A named threshold may be higher in some regions than its default.
    if not math.isfinite(limit) or any(isinstance(part, Named) for part in walk(comparison.right)):
        return None
    return run.operand, max(math.ceil(limit), 0)
