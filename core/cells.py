"""Columns of text become numbers. A column is read one way throughout, or refused."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import NoReturn

import numpy as np
import pandas as pd

from core.arrays import Bools, Floats, Ints
from core.errors import InputError, quote

MAX_COUNT = 1e12
_BLANKS = {"", "na", "n/a", "#n/a", "n.a.", "n/d", "n.d.", "nan", "null", "none", "-", "–", "—", "--", ":"}
_BLANKS |= {".", "..", "...", "…"}
_EITHER_MARK = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
# How a workbook's fractions arrive, whatever mark its text cells use.
_FROM_WORKBOOK = re.compile(r"-?\d\.\d{17}e[+-]\d+")
_TOTAL = re.compile(
    r"((grand|sub)[ -]?)?(total(s|e|es|i)?|totaux|sum|summe|suma|gesamt|insgesamt|gesamtergebnis)"
    r"( (general|général|generale|complessivo))?\W*",
    re.IGNORECASE,
)
# The true minus sign, and the full-width figures of East Asian keyboards.
_PLAIN_SIGNS = {0x2212: ord("-")} | {code: code - 0xFEE0 for code in range(0xFF0B, 0xFF1A)}
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\xad]")


def tidy(cell: str) -> str:
    """Without padding, invisible marks, or the `="08"` by which exports keep a spreadsheet off a zero."""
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
    raise InputError(f"line {line}: {quote(cell)}{place} {problem}")


def parse_numbers(
    column: "pd.Series[str]", decimal: str | None, *, likely_decimal: str | None, whole: bool = True
) -> Floats:
    """`likely_decimal` settles only a column that cannot settle itself. Counts are `whole`; rates are not."""
    with suppress(ValueError):
        # Most columns hold nothing but bare counts. An empty cell among them takes the long way.
        if (
            "".join(cells := column.to_numpy()).isdecimal()
            and (bare := cells.astype(float)).max() <= MAX_COUNT
        ):
            return bare
    codes, distinct = factorize(column)
    values, marked = {}, {}
    for cell in distinct:
        if cell.isdecimal() or _FROM_WORKBOOK.fullmatch(cell):
            values[cell] = float(cell)
        elif (text := re.sub(r"[\s'’]", "", cell).translate(_PLAIN_SIGNS)).casefold() not in _BLANKS:
            marked[cell] = text
    point = decimal or _decimal_mark(list(marked.values()), whole, bool(values)) or likely_decimal
    if point is None:
        doubtful = next(cell for cell, text in marked.items() if _EITHER_MARK.fullmatch(text))
        refuse(column, doubtful, "could be thousands or a decimal. Set `decimal` to '.' or ','.")
    group = _other(point)
    spelling = re.compile(
        rf"[+-]?(\d+|[1-9]\d{{0,2}}(\{group}\d{{2,3}})*\{group}\d{{3}}|(?=\{point}\d))"
        rf"(\{point}\d*)?([eE][+-]?\d{{1,2}})?"
    )
    for cell, text in marked.items():
        # A space groups thousands. Elsewhere it parts two numbers.
        if not spelling.fullmatch(text) or re.search(r"\d\s+(?!\d{3}(?!\d))\d", cell):
            refuse(column, cell, "is not a number.")
        values[cell] = float(text.replace(group, "").replace(point, "."))
    numbers = np.array([values.get(cell, np.nan) for cell in distinct], dtype=np.float64)
    if (huge := np.abs(numbers) > MAX_COUNT).any():
        refuse(column, distinct[huge.argmax()], "is too large to be a count of people.")
    return np.take(numbers, codes)


def _decimal_mark(numbers: list[str], whole: bool, beside_digits: bool) -> str | None:
    doubtful = [text for text in numbers if _EITHER_MARK.fullmatch(text)]
    for text in numbers:
        marks = re.findall(r"[.,]", text)
        if marks and not _EITHER_MARK.fullmatch(text):
            return _other(marks[-1]) if marks.count(marks[-1]) > 1 else str(marks[-1])
    if not doubtful:
        return "."
    # Beside counts such as 950, 1.234 is a thousand and more.
    return _other(doubtful[0][-4]) if whole and (beside_digits or len(doubtful) < len(numbers)) else None


def _other(mark: str) -> str:
    return "," if mark == "." else "."
