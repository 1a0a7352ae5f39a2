"""Conditions such as `rho7 > 1.5 and a14 < 200`, which are true (1), false (0) or unknown (NaN)."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from core.arrays import Floats, divide, lag
from core.indicators.catalogue import Indicator
from core.model.periods import columns_back, days_in
from rules.conditions.truths import (
    FALSE,
    JOINS,
    OPPOSITE,
    TRUE,
    UNKNOWN,
    Truths,
    as_numbers,
    compared,
    is_known,
)
from rules.thresholds import NamedThreshold

Values = Mapping[str, Floats]

# Results are rounded as the figures are, so that 1.1 - 1 is not more than 0.1.
_DECIMALS = 10
# A result this large is beyond any count of people, and is taken as unknown.
LARGEST = 1e15
_ARITHMETIC: dict[str, Callable[[Floats, Floats], Floats]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": divide,
}
_MIRRORED = {">": "<", ">=": "<=", "<": ">", "<=": ">=", "==": "==", "!=": "!="}


def both(left: Floats, right: Floats) -> Floats:
    """False and unknown is false; true and unknown is unknown."""
    return np.where((left == 0) | (right == 0), 0, left * right)


@dataclass(frozen=True)
class Named:
    """A named threshold, with its value in the region at hand."""

    threshold: NamedThreshold
    value: float


@dataclass(frozen=True)
class Operation:
    symbol: str
    left: "Node"
    right: "Node"
    text: str = field(default="", compare=False)

    @property
    def compares(self) -> bool:
        return self.symbol in OPPOSITE

    def negated(self) -> "Operation":
        return replace(self, symbol=OPPOSITE[self.symbol])

    def fixed_side_last(self) -> "Operation":
        """Turn `100 < epg` into `epg > 100`."""
        if fixed(self.left) is None:
            return self
        return Operation(_MIRRORED[self.symbol], self.right, self.left, self.text)


@dataclass(frozen=True)
class Call:
    """`not`, `known`, or one of the functions that look back in time."""

    function: str
    operand: "Node"
    days: int = 0
    text: str = field(default="", compare=False)


Node = float | Indicator | Named | Operation | Call


@dataclass(frozen=True)
class Threshold:
    """A clause that compares one indicator with a fixed number."""

    indicator: Indicator
    symbol: str
    value: float

    def holds(self, values: Floats) -> Floats:
        return as_numbers(compared(self.symbol, values, np.asarray(self.value)))


@dataclass(frozen=True)
class Expression:
    text: str
    root: Node

    def evaluate(self, values: Values, step: int = 1) -> Floats:
        """`step` is the days between two values."""
        return compute(self.root, values, step)

    def with_thresholds(self, values: Mapping[str, float]) -> "Expression":
        return replace(self, root=_with_thresholds(self.root, values))

    @cached_property
    def indicators(self) -> tuple[Indicator, ...]:
        return tuple(dict.fromkeys(node for node in walk(self.root) if isinstance(node, Indicator)))

    @cached_property
    def named(self) -> tuple[Named, ...]:
        return tuple(dict.fromkeys(node for node in walk(self.root) if isinstance(node, Named)))

    @property
    def clauses(self) -> tuple[Operation, ...]:
        return tuple(dict.fromkeys(clauses(self.root)))

    @cached_property
    def thresholds(self) -> tuple[Threshold, ...]:
        return tuple(_thresholds(self.root))

    @property
    def record(self) -> str:
        """The text, with the values that its named thresholds have here."""
        values = ", ".join(f"{named.threshold.name} = {named.value:.15g}" for named in self.named)
        return f"{self.text} ({values})" if values else self.text


def compute(node: Node, values: Values, step: int) -> Floats:
    match node:
        case Operation(symbol, left, right) if symbol in _ARITHMETIC:
            with np.errstate(all="ignore"):
                return _tidy(_ARITHMETIC[symbol](compute(left, values, step), compute(right, values, step)))
        case Operation() | Call("not" | "known"):
            return as_numbers(_truth(node, values, step))
        case Call("days_in_a_row", operand):
            return days_in(_run_lengths(_truth(operand, values, step)), step)
        case Call(function, operand, days):
            return _looking_back(function, compute(operand, values, step), columns_back(days, step))
        case Indicator():
            return values[node.name]
    return np.asarray(node.value if isinstance(node, Named) else node)


def _truth(condition: Node, values: Values, step: int) -> Truths:
    match condition:
        case Call("not", operand):
            return -_truth(operand, values, step)
        case Call("known", operand):
            return is_known(compute(operand, values, step))
        case Operation(symbol, left, right) if symbol in JOINS:
            return np.asarray(JOINS[symbol](_truth(left, values, step), _truth(right, values, step)))
    assert isinstance(condition, Operation)
    left_side, right_side = (compute(side, values, step) for side in (condition.left, condition.right))
    return compared(condition.symbol, left_side, right_side)


def fixed(node: Node) -> float | None:
    """The value of a part that uses no indicator, or None if it uses one."""
    return None if any(isinstance(part, Indicator) for part in walk(node)) else float(compute(node, {}, 1))


def walk(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, Operation):
        yield from walk(node.left)
        yield from walk(node.right)
    elif isinstance(node, Call):
        yield from walk(node.operand)


def _looking_back(function: str, now: Floats, back: int) -> Floats:
    then = lag(now, back)
    if function == "ago":
        return then
    with np.errstate(all="ignore"):
        result = now - then if function == "change" else 100 * divide(now - then, then)
        return _tidy(result)


def _tidy(values: Floats) -> Floats:
    bounded: Floats = np.where(np.abs(values) < LARGEST, values, np.nan)
    return np.round(bounded, _DECIMALS)


def _run_lengths(truths: Truths) -> Floats:
    """The days in a row that were true. An unknown day neither adds to a run nor breaks it."""
    so_far = np.cumsum(truths == TRUE, axis=-1, dtype=np.int32)
    at_last_break = np.maximum.accumulate(so_far * (truths == FALSE), axis=-1)
    return np.where(truths == UNKNOWN, np.nan, so_far - at_last_break)


def clauses(condition: Node, *, negated: bool = False) -> Iterator[Operation]:
    """The condition's comparisons, with those under a `not` reversed."""
    if isinstance(condition, Call):
        yield from clauses(condition.operand, negated=not negated) if condition.function == "not" else ()
    elif isinstance(condition, Operation) and condition.compares:
        yield (condition.negated() if negated else condition).fixed_side_last()
    elif isinstance(condition, Operation):
        yield from clauses(condition.left, negated=negated)
        yield from clauses(condition.right, negated=negated)


def _thresholds(condition: Node) -> Iterator[Threshold]:
    for clause in clauses(condition):
        value = fixed(clause.right)
        if isinstance(clause.left, Indicator) and value is not None and math.isfinite(value):
            yield Threshold(clause.left, clause.symbol, value)
        elif isinstance(clause.left, Call) and clause.left.function == "days_in_a_row":
            yield from _thresholds(clause.left.operand) if clause.symbol in (">", ">=") else ()


def _with_thresholds(node: Node, values: Mapping[str, float]) -> Node:
    match node:
        case Named(threshold):
            return Named(threshold, values.get(threshold.name, threshold.default))
        case Operation(_, left, right):
            return replace(node, left=_with_thresholds(left, values), right=_with_thresholds(right, values))
        case Call(_, operand):
            return replace(node, operand=_with_thresholds(operand, values))
    return node
