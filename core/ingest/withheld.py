"""Cells that stand for a figure that was withheld, such as `<5`, `*` or -99."""

import re

import numpy as np
import pandas as pd

from core.arrays import Floats
from core.errors import quote, some_of
from core.ingest.cells import factorize

# A bound above this says too little to stand for a count.
_WIDEST = 20
_BELOW = re.compile(r"(<=?|≤|less than|fewer than|under|menos de) ?(\d+(?:[.,]\d+)?)", re.IGNORECASE)
_RANGE = re.compile(r"([01]) ?(?:-|–|to|a|bis) ?(\d\d?)")
_MARK = re.compile(
    r"[*†‡?]+|x|\[[a-z]\]|[cs]|n\.?[rsc]\.?|s/[di]|k\. ?a\.?|nc|ne|np|suppressed|redacted|withheld"
    r"|not (reported|available)|sin datos?|unknown|missing|#[^\s]{2,14}[!?]|#(n/?[adv]|nv)|#{2,}",
    re.IGNORECASE,
)
_ANNOTATED = re.compile(r"(\d[\d.,]*) ?[*†‡]+")
_ZERO = ("", "-", "–", "—", "--")
_SENTINELS = (-99, -999, -9999, -99999, -88, -888, -77, -777, -98, -97, -9, -1)
_HIGH_SENTINELS = (999, 9999, 99999, 999999)


def is_figure(cell: str) -> bool:
    """Whether a cell is a number, or stands for one."""
    return bool(
        re.fullmatch(r"[+−-]?[.,]?\d[\d.,'’\s]*([eE][+-]?\d+)? ?%?", cell)
        or any(shape.fullmatch(cell) for shape in (_BELOW, _RANGE, _ANNOTATED))
    )


def is_mark(cell: str) -> bool:
    return bool(_MARK.fullmatch(cell))


def without_marks(
    column: "pd.Series[str]", warnings: list[str], *, whole: bool, blank_is_zero: bool
) -> "pd.Series[str]":
    """Each bound becomes the middle of its range, and each mark becomes unknown."""
    codes, cells = factorize(column)
    bounded: dict[str, str] = {}
    unknown: dict[str, str] = {}
    others = dict.fromkeys(_ZERO, "0") if blank_is_zero else {}
    for cell in (cell for cell in cells if not cell.isdecimal()):
        if (middle := _middle(cell, whole)) is not None:
            (bounded if middle else unknown)[cell] = middle
        elif is_mark(cell):
            unknown[cell] = ""
        elif match := _ANNOTATED.fullmatch(cell):
            others[cell] = match[1]
    changes = bounded | unknown | others
    if not changes.keys() & cells:
        return column
    for found, reading in ((bounded, "the middle of that range"), (unknown, "unknown")):
        if count := int(column.isin(list(found)).sum()) if found else 0:
            marks = some_of([quote(cell) for cell in found])
            warnings.append(
                f"{_cells(count, column)} suppressed or missing ({marks}), and read as {reading}."
            )
    texts = np.array([changes.get(cell, cell) for cell in cells], dtype=object)[codes]
    return pd.Series(texts, column.index, dtype=object, name=column.name)


def _middle(cell: str, whole: bool) -> str | None:
    """Empty for a range that is too wide, and None for a cell that is no range."""
    if match := _RANGE.fullmatch(cell):
        low, high = float(match[1]), float(match[2])
    elif match := _BELOW.fullmatch(cell):
        inclusive = match[1] in ("<=", "≤")
        low, high = float(whole), float(match[2].replace(",", ".")) - (whole and not inclusive)
    else:
        return None
    if not whole:
        return f"{(low + high) / 2:.17e}"
    return str(int(low + high) // 2) if high <= _WIDEST else ""


def without_sentinels(values: Floats, column: "pd.Series[str]", warnings: list[str]) -> Floats:
    """A real correction can be -99 too, but then it stands alone among large counts, or among others."""
    if not (values >= 0).any():
        return values
    negatives = set(np.unique(values[values < 0]).tolist())
    codes = [code for code in _SENTINELS if code in negatives and _stands_out(values, code, negatives)]
    for code in _HIGH_SENTINELS:
        times, others = (values == code).sum(), values[(values != code) & (values >= 0)]
        if times >= (2 if code == _HIGH_SENTINELS[0] else 1) and len(others) and others.max() * 5 < code:
            codes.append(code)
    if not codes:
        return values
    hidden = np.isin(values, codes)
    numbers = some_of([str(code) for code in codes])
    warnings.append(
        f"{_cells(int(hidden.sum()), column)} {numbers}, a code for a suppressed count: read as unknown."
    )
    return np.where(hidden, np.nan, values)


def _stands_out(values: Floats, code: int, negatives: set[float]) -> bool:
    times, alone = (values == code).sum(), negatives <= set(_SENTINELS)
    if code == -1:
        # It is also the commonest correction. As a code it takes the place of all the smallest counts.
        return bool(alone and times >= 2 and not np.isin(values, (1, 2)).any())
    if code == -9:
        return bool(alone and times >= 2)
    beside = values[np.clip(np.flatnonzero(values == code)[:, None] + (-1, 1), 0, len(values) - 1)]
    return bool(alone and (times >= 2 or not (beside > -code).any()))


def _cells(count: int, column: "pd.Series[str]") -> str:
    place = "" if column.name is None else f" in column {quote(str(column.name))}"
    return f"{count:,} figure{'s' * (count > 1)}{place} {'are' if count > 1 else 'is'}"
