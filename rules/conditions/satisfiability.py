"""Whether any figures at all could make a condition true."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

import numpy as np

from core.arrays import Bools, Floats
from core.indicators.catalogue import INDICATORS, Indicator
from rules.conditions.expression import Call, Node, Operation, clauses, fixed
from rules.conditions.truths import FALSE, JOINS, UNKNOWN, Truths, compared

_MOST_COMBINATIONS = 100_000
_SHAPE = INDICATORS["epg"], INDICATORS["a14"], INDICATORS["rho7"]


def can_be_true(*conditions: Node) -> bool:
    """Whether all the conditions can hold at once. In doubt they can, so a sound rule gets no warning.

    The numbers that a figure is compared with cut its range into stretches, and every combination of
    stretches is tried.
    """
    cuts: dict[Node, set[float]] = defaultdict(set)
    for clause in (clause for condition in conditions for clause in clauses(condition)):
        value = fixed(clause.right)
        if value is not None and math.isfinite(value) and fixed(clause.left) is None:
            cuts[clause.left].add(value)
    stretches = {figure: np.array(list(_stretches(figure, values))) for figure, values in cuts.items()}
    if math.prod(len(options) for options in stretches.values()) > _MOST_COMBINATIONS:
        return True
    picks = np.meshgrid(*(np.arange(len(options)) for options in stretches.values()), sparse=True)
    grid = {figure: options[pick] for (figure, options), pick in zip(stretches.items(), picks, strict=True)}
    possible = _consistent(grid)
    for condition in conditions:
        possible = possible & (_truth(condition, grid) != FALSE)
    return bool(possible.any())


def negation(condition: Node) -> Node:
    return Call("not", condition)


def _stretches(figure: Node, cuts: Iterable[float]) -> Iterator[tuple[float, float, float]]:
    """For each stretch between the cuts: a value inside it, and its two ends."""
    low, high, whole = _range(figure)
    if whole:
        cuts = [step for cut in cuts for step in (math.floor(cut), math.ceil(cut))]
    points = sorted({low, high, *(cut for cut in cuts if low < cut < high)})
    yield from ((point, point, point) for point in points if math.isfinite(point))
    for start, end in pairwise(points):
        if not whole or end - start > 1:
            inside = start + 1 if whole or end == math.inf else end - 1 if start == -math.inf else None
            yield float(np.nan_to_num((start + end) / 2 if inside is None else inside)), start, end


def _range(figure: Node) -> tuple[float, float, bool]:
    """The least and the most that it can be, and whether it takes whole values only."""
    match figure:
        case Indicator():
            return figure.least, figure.most, figure.stepped
        case Call("ago", operand):
            return _range(operand)
        case Call("days_in_a_row", operand):
            return 0, math.inf if can_be_true(operand) else 0, True
        case Call("change", operand):
            low, high, whole = _range(operand)
            return low - high, high - low, whole
        case Call("percent_change", Indicator(least=0)):
            return -100, math.inf, False
    return -math.inf, math.inf, False


def _consistent(grid: Mapping[Node, Floats]) -> Bools:
    """Which combinations are possible, given that EPG is A14 times ρ7."""
    epg, a14, rho7 = (grid.get(figure, np.array([0, 0, figure.most])) for figure in _SHAPE)
    with np.errstate(invalid="ignore"):
        return ~(epg[..., 1] > a14[..., 2] * rho7[..., 2]) & ~(epg[..., 2] < a14[..., 1] * rho7[..., 1])


def _truth(node: Node, grid: Mapping[Node, Floats]) -> Truths:
    """The node's truth for each combination. It is unknown for a clause that cannot be analysed."""
    if isinstance(node, Call):
        return -_truth(node.operand, grid) if node.function == "not" else np.array(UNKNOWN, np.int8)
    assert isinstance(node, Operation)
    if not node.compares:
        return np.asarray(JOINS[node.symbol](_truth(node.left, grid), _truth(node.right, grid)))
    clause = node.fixed_side_last()
    left, right = (0, 0) if clause.left == clause.right else (fixed(clause.left), fixed(clause.right))
    values = grid[clause.left][..., 0] if left is None and clause.left in grid else np.array(left, float)
    return compared(clause.symbol, values, np.array(right, float))
