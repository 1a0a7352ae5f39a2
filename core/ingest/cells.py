"""Helpers for a column of text: tidying its cells, testing them, and refusing one."""

import re
from collections.abc import Callable
from typing import NoReturn

import numpy as np
import pandas as pd

from core.arrays import Bools, Ints
from core.errors import LineError, quote

_TOTAL = re.compile(
    r"((grand|sub)[ -]?)?(total(s|e|es|i)?|totaux|sum|summe|suma|gesamt|insgesamt|gesamtergebnis)"
    r"( (general|général|generale|complessivo))?\W*",
    re.IGNORECASE,
)
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\xad]")


def tidy(cell: str) -> str:
    """Remove padding, invisible marks, and the `="08"` that exports use to protect a leading zero."""
    text = (cell if cell.isascii() else _INVISIBLE.sub("", cell)).strip()
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def is_total(cell: str) -> bool:
    return bool(_TOTAL.fullmatch(cell))


def factorize(column: "pd.Series[str]") -> tuple[Ints, list[str]]:
    """Each cell's position among the distinct texts, and those texts. Each is then parsed only once."""
    codes, distinct = pd.factorize(column.to_numpy())
    return codes.astype(np.int64), distinct.tolist()


def satisfies(column: "pd.Series[str]", test: Callable[[str], bool]) -> Bools:
    codes, distinct = factorize(column)
    return np.take(np.array([test(cell) for cell in distinct], dtype=bool), codes)


def refuse(column: "pd.Series[str]", cell: str, problem: str) -> NoReturn:
    line = column.index[column == cell][0]
    place = "" if column.name is None else f" in column {quote(str(column.name))}"
    raise LineError(f"line {line}: {quote(cell)}{place} {problem}")
