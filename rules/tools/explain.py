"""Why a rule is or is not firing: each clause with its value, by the evaluator's own arithmetic."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from core.indicators.catalogue import INDICATORS
from core.indicators.figures import Figures
from core.lazy import Lazy
from rules.conditions.expression import Node, Operation, compute
from rules.engine.evaluator import hidden_by
from rules.rule import Rule
from rules.state import Status


@dataclass(frozen=True)
class Reading:
    """One comparison on one day. What is unknown is None."""

    clause: Operation
    value: float | None
    limit: float | None
    met: bool | None

    @property
    def distance(self) -> float | None:
        return None if self.value is None or self.limit is None else round(abs(self.value - self.limit), 10)


@dataclass(frozen=True)
class Explanation:
    # The rule with this region's thresholds filled in.
    rule: Rule
    # It is None until a daily job has evaluated the rule in this region.
    status: Status | None
    hidden_by: Rule | None
    # The clauses, grouped under `when` and `clear`, or for an `on_change` rule under `up` and `down`.
    readings: dict[str, list[Reading]]
    # Whether `when` as a whole is true, or the watched indicator above its confirmed level.
    called_for: bool | None
    too_few_cases: bool


def explain(
    rules: Sequence[Rule],
    figures: Figures,
    state: Mapping[tuple[str, str], Status],
    region: str,
    column: int | None = None,
) -> list[Explanation]:
    """Explain each rule that covers the region, by default on its latest day with figures."""
    places, row = figures.counts.places, figures.counts.rows[region]
    day = _Day(figures, row, int(figures.latest[row]) if column is None else column)
    explanations = []
    for rule in (rule.in_region(region, places) for rule in rules if region in rule.select(places)[0]):
        status = state.get((rule.name, region))
        if status and status.watches != rule.watches:
            status = None
        clauses = {key: condition.clauses for key, condition in rule.conditions.items()}
        if rule.when:
            truth = day.value(rule.when.root)
            called_for = None if truth is None else bool(truth)
        elif rule.on_new:
            called_for = None
        else:
            value = day.value(rule.subject)
            level = status.level if status else value
            clauses = (
                {}
                if level is None
                else _steps(rule, figures.behind(rule.subject.name, row, day.column), int(level))
            )
            called_for = None if value is None or level is None else value > level
        cases = day.value(INDICATORS[figures.period.cases])
        explanations.append(
            Explanation(
                rule,
                status,
                hidden_by(rule, region, rules, state),
                {key: [day.reading(clause) for clause in found] for key, found in clauses.items()},
                called_for,
                cases is not None and cases < rule.min_cases,
            )
        )
    return explanations


def _steps(rule: Rule, scale: tuple[str, Sequence[float]], level: int) -> dict[str, tuple[Operation, ...]]:
    behind, limits = scale
    edges = {"up": (">", level), "down": ("<=", level - 1)}
    return {
        way: (Operation(symbol, INDICATORS[behind], float(limits[edge])),)
        for way, (symbol, edge) in edges.items()
        if 0 <= edge < len(limits) and rule.direction in (way, "both")
    }


class _Day:
    def __init__(self, figures: Figures, row: int, column: int) -> None:
        self._values = Lazy(INDICATORS, lambda name: {name: figures.series(name, row)[: column + 1]})
        self._step, self.column = figures.counts.step, column

    def value(self, node: Node) -> float | None:
        days = np.ravel(compute(node, self._values, self._step))
        return float(days[-1]) if len(days) and np.isfinite(days[-1]) else None

    def reading(self, clause: Operation) -> Reading:
        met = self.value(clause)
        return Reading(
            clause, self.value(clause.left), self.value(clause.right), None if met is None else bool(met)
        )
