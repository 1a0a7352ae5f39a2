"""Conditions such as `rho7 > 1.5 and a14 < 200`, which are true (1), false (0) or unknown (NaN).

Python's parser reads the text, and only the constructs listed here are kept. Nothing is executed.
"""

import ast
import itertools
import re
import warnings
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from core.arrays import Floats, divide
from core.catalogue import INDICATORS, Indicator, find_indicator
from core.errors import quote, suggest

MAX_LENGTH = 500
MAX_DEPTH = 20

Values = Mapping[str, Floats]
Operator = Callable[[Floats, Floats], Floats]


def _comparing(test: np.ufunc) -> Operator:
    return lambda left, right: np.where(np.isnan(left) | np.isnan(right), np.nan, test(left, right))


def both(left: Floats, right: Floats) -> Floats:
    """False and unknown is false; true and unknown is unknown."""
    return np.where((left == 0) | (right == 0), 0, left * right)


_OPERATORS: dict[str, Operator] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": divide,
    ">": _comparing(np.greater),
    ">=": _comparing(np.greater_equal),
    "<": _comparing(np.less),
    "<=": _comparing(np.less_equal),
    "==": _comparing(np.equal),
    "!=": _comparing(np.not_equal),
    "and": both,
    "or": lambda left, right: 1 - both(1 - left, 1 - right),
}
_ARITHMETIC: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_COMPARISONS: dict[type, str] = {
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
_MIRRORED = {">": "<", ">=": "<=", "<": ">", "<=": ">=", "==": "==", "!=": "!="}
_TYPOGRAPHY = str.maketrans(
    {"≥": ">=", "≤": "<=", "≠": "!=", "×": "*", "−": "-", "“": '"', "”": '"', "’": "'"}
)
_SLIPS = (
    (r"\d,\d", "Write decimals with a point (1.5) and thousands with no mark (1000)."),
    (r"=>|=<", "Write >= or <=."),
    (r"(?<![<>=!])=(?!=)", "Write == to test for equality."),
    (r"[&|]", "Write `and` and `or` as words."),
    (r"%", "Leave out the % sign."),
)


@dataclass(frozen=True)
class _Operation:
    symbol: str
    left: "_Node"
    right: "_Node"


_Node = float | Indicator | _Operation


@dataclass(frozen=True)
class Threshold:
    """A clause that compares one indicator with a fixed number."""

    indicator: Indicator
    symbol: str
    value: float

    def holds(self, values: Floats) -> Floats:
        return _OPERATORS[self.symbol](values, np.asarray(self.value))


@dataclass(frozen=True)
class Expression:
    text: str
    _root: _Node

    def evaluate(self, values: Values) -> Floats:
        with np.errstate(all="ignore"):
            return _evaluate(self._root, values)

    @property
    def indicators(self) -> tuple[Indicator, ...]:
        return tuple(dict.fromkeys(node for node in _walk(self._root) if isinstance(node, Indicator)))

    @property
    def thresholds(self) -> tuple[Threshold, ...]:
        found = []
        for node in _walk(self._root):
            match node:
                case _Operation(symbol, Indicator() as indicator, float(value)) if symbol in _MIRRORED:
                    found.append(Threshold(indicator, symbol, value))
                case _Operation(symbol, float(value), Indicator() as indicator) if symbol in _MIRRORED:
                    found.append(Threshold(indicator, _MIRRORED[symbol], value))
        return tuple(found)


def parse(text: str) -> Expression:
    """Raises ValueError, with a sentence for the rule's author."""
    if len(text) > MAX_LENGTH:
        raise ValueError(f"a condition may have {MAX_LENGTH} characters at most.")
    text = " ".join(text.split())
    plain = text.lower().translate(_TYPOGRAPHY)
    for pattern, advice in _SLIPS:
        if re.search(pattern, plain):
            raise ValueError(f"cannot read {quote(text)}. {advice}")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(plain, mode="eval").body
    except (SyntaxError, ValueError, MemoryError):
        raise ValueError(
            f"cannot read {quote(text)}. A condition looks like: rho7 > 1.5 and a14 < 200"
        ) from None
    expression = Expression(text, _condition(tree, 0))
    if not expression.indicators:
        raise ValueError(f"{quote(text)} uses no indicator, so it never changes.")
    return expression


def indicator_named(name: str) -> Indicator:
    indicator = find_indicator(name)
    if indicator is None:
        raise ValueError(f"unknown indicator {quote(name)}. {suggest(name, INDICATORS)}")
    return indicator


def _condition(node: ast.expr, depth: int) -> _Node:
    _check_depth(depth)
    match node:
        case ast.BoolOp(op, values):
            return _joined(
                "and" if isinstance(op, ast.And) else "or", [_condition(v, depth + 1) for v in values]
            )
        case ast.UnaryOp(ast.Not(), operand):
            return _Operation("-", 1.0, _condition(operand, depth + 1))
        case ast.Compare(left, ops, rest) if all(type(op) in _COMPARISONS for op in ops):
            pairs = zip(ops, itertools.pairwise([left, *rest]), strict=True)
            clauses: list[_Node] = [
                _Operation(_COMPARISONS[type(op)], _operand(a, b, depth + 1), _operand(b, a, depth + 1))
                for op, (a, b) in pairs
            ]
            return _joined("and", clauses)
    _number(node, depth)
    text = ast.unparse(node)
    raise ValueError(f"{quote(text)} is a number, not a condition. Compare it: {text} > 100")


def _joined(symbol: str, nodes: list[_Node]) -> _Node:
    return nodes[0] if len(nodes) == 1 else _Operation(symbol, nodes[0], _joined(symbol, nodes[1:]))


def _operand(node: ast.expr, other: ast.expr, depth: int) -> _Node:
    """Beside an indicator whose steps have names, such as risk, a name stands for its step."""
    levels = (
        indicator.levels if isinstance(other, ast.Name) and (indicator := find_indicator(other.id)) else ()
    )
    if not levels:
        return _number(node, depth)
    name = re.sub(r"[\s_-]+", "-", ast.unparse(node).strip("'"))
    if name not in levels:
        raise ValueError(f"{quote(name)} is no level of {ast.unparse(other)}. {suggest(name, levels)}")
    return float(levels.index(name))


def _number(node: ast.expr, depth: int) -> _Node:
    _check_depth(depth)
    match node:
        case ast.Constant(int() | float() as value) if abs(value) < 1e15:
            return float(value)
        case ast.Name(name):
            return indicator_named(name)
        case ast.UnaryOp(ast.USub(), operand):
            inner = _number(operand, depth + 1)
            return -inner if isinstance(inner, float) else _Operation("-", 0.0, inner)
        case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
            return _Operation(_ARITHMETIC[type(op)], _number(left, depth + 1), _number(right, depth + 1))
    raise ValueError(
        f"{quote(ast.unparse(node))} is not allowed here. Use indicators, numbers, + - * /, comparisons, "
        "and, or, not."
    )


def _check_depth(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise ValueError(f"a condition may be nested {MAX_DEPTH} levels deep at most.")


def _walk(node: _Node) -> Iterator[_Node]:
    yield node
    if isinstance(node, _Operation):
        yield from _walk(node.left)
        yield from _walk(node.right)


def _evaluate(node: _Node, values: Values) -> Floats:
    if isinstance(node, _Operation):
        return _OPERATORS[node.symbol](_evaluate(node.left, values), _evaluate(node.right, values))
    return values[node.name] if isinstance(node, Indicator) else np.asarray(node)
