"""Helpers for a column of text: tidying its cells, testing them, and refusing one."""

import re
from collections.abc import Callable, Collection
from typing import TYPE_CHECKING, NoReturn

import numpy as np

from core.arrays import Bools, Ints
from core.errors import LineError, quote
from core.ingest import vocabulary
from core.ingest.doubts import Choice, Doubt, DoubtError

if TYPE_CHECKING:
    # Names of diseases are tested with `is_total` even where no table is read, and pandas loads slowly.
    import pandas as pd

_TOTAL = re.compile(
    r"((grand|sub)[ -]?)?(total(s|e|es|i)?|totaux|totaal|sum|summe|suma|gesamt|insgesamt|gesamtergebnis)"
    r"( (general|geral|général|generale|complessivo))?\W*",
    re.IGNORECASE,
)
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\xad]")
# One row in _SLIP may be unreadable, in a table of at least _MANY.
_MANY, _SLIP = 1000, 200


class UnreadableRowsError(LineError):
    """Some rows cannot be read. If they are few, the table is read again without them."""

    def __init__(self, message: str, lines: Ints) -> None:
        super().__init__(message)
        self.lines = lines


def tidy(cell: str) -> str:
    """Remove padding, invisible marks, and the `="08"` that exports use to protect a leading zero."""
    text = (cell if cell.isascii() else _INVISIBLE.sub("", cell)).strip()
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def is_total(cell: str) -> bool:
    return bool(_TOTAL.fullmatch(cell))


def is_everyone(cell: str) -> bool:
    """Whether a group's label, such as "All ages", stands for all the groups together."""
    return is_total(cell) or bool(vocabulary.EVERYONE.fullmatch(cell))


def opens_with_total(cell: str) -> bool:
    """Such as "Total 2021" or "Total region"."""
    return is_total(cell) or is_total(cell.partition(" ")[0])


def factorize(column: "pd.Series[str]") -> tuple[Ints, list[str]]:
    """Each cell's position among the distinct texts, and those texts. Each is then parsed only once."""
    import pandas as pd

    codes, distinct = pd.factorize(column.to_numpy())
    return codes.astype(np.int64), distinct.tolist()


def satisfies(column: "pd.Series[str]", test: Callable[[str], bool]) -> Bools:
    codes, distinct = factorize(column)
    return np.take(np.array([test(cell) for cell in distinct], dtype=bool), codes)


def few(count: int, among: int) -> bool:
    """Whether so many unreadable rows are slips, which can be skipped, and not a misread table."""
    return among >= _MANY and count * _SLIP <= among


def refuse(column: "pd.Series[str]", cell: str, problem: str) -> NoReturn:
    raise LineError(about(column, cell, problem))


def unreadable(column: "pd.Series[str]", cells: Collection[str], problem: str) -> NoReturn:
    lines = column.index[column.isin(cells)].to_numpy()
    raise UnreadableRowsError(about(column, next(iter(cells)), problem), lines)


def ask(column: "pd.Series[str]", cell: str, problem: str, question: str, *choices: Choice) -> NoReturn:
    raise DoubtError(Doubt(about(column, cell, problem), question, choices))


def about(column: "pd.Series[str]", cell: str, problem: str) -> str:
    line = column.index[column == cell][0]
    place = "" if column.name is None else f" in column {quote(str(column.name))}"
    return f"line {line}: {quote(cell)}{place} {problem}"


def mapped(column: "pd.Series[str]", change: Callable[[str], str]) -> "pd.Series[str]":
    import pandas as pd

    codes, distinct = factorize(column)
    cells = np.array([change(cell) for cell in distinct], dtype=object)[codes]
    return pd.Series(cells, column.index, dtype=object, name=column.name)
