"""A column of text becomes numbers. The whole column is read one way, or refused."""

import re
from collections import Counter
from contextlib import suppress

import numpy as np
import pandas as pd

from core.arrays import Floats
from core.ingest.cells import about, ask, factorize, few, refuse
from core.ingest.doubts import Choice

MAX_COUNT = 1e12
_BLANKS = {"", "na", "n/a", "#n/a", "n.a.", "n/d", "n.d.", "nan", "null", "none", "-", "–", "—", "--", ":"}
_BLANKS |= {".", "..", "...", "…"}
_EITHER_MARK = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
# The workbook and Parquet readers write fractions in this form, whatever decimal mark text cells use.
_FROM_WORKBOOK = re.compile(r"-?\d\.\d{17}e[+-]\d+")
# The true minus sign, and the full-width figures of East Asian keyboards.
_PLAIN_SIGNS = {0x2212: ord("-")} | {code: code - 0xFEE0 for code in range(0xFF0B, 0xFF1A)}


def parse_numbers(
    column: "pd.Series[str]",
    decimal: str | None,
    *,
    likely_decimal: str | None,
    whole: bool = True,
    warnings: list[str] | None = None,
) -> Floats:
    """`likely_decimal` is used only if the values leave it open. Counts are `whole`; rates are not.

    Given `warnings`, a few unreadable cells among thousands are unknown, and are reported there.
    """
    with suppress(ValueError):
        # Most columns hold only digits, and take this quick path. An empty cell makes it fail.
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
        digits, mark = re.sub(r"[.,]", "", doubtful), marked[doubtful][-4]
        ask(
            column,
            doubtful,
            "could be thousands or a decimal.",
            "Which is it?",
            Choice(f"thousands, as in {digits}", {"decimal": _other(mark)}),
            Choice("a number with three decimals", {"decimal": mark}),
        )
    group = _other(point)
    spelling = re.compile(
        rf"[+-]?(\d+|[1-9]\d{{0,2}}(\{group}\d{{2,3}})*\{group}\d{{3}}|(?=\{point}\d))"
        rf"(\{point}\d*)?([eE][+-]?\d{{1,2}})?"
    )
    wrong = []
    for cell, text in marked.items():
        # A space may group thousands. Anywhere else it means that the cell holds two numbers.
        if not spelling.fullmatch(text) or re.search(r"\d\s+(?!\d{3}(?!\d))\d", cell):
            wrong.append(cell)
        else:
            values[cell] = float(text.replace(group, "").replace(point, "."))
    if wrong:
        _skip_cells(column, wrong, warnings)
    numbers = np.array([values.get(cell, np.nan) for cell in distinct], dtype=np.float64)
    if (huge := np.abs(numbers) > MAX_COUNT).any():
        refuse(column, distinct[huge.argmax()], "is too large to be a count of people.")
    return np.take(numbers, codes)


def _skip_cells(column: "pd.Series[str]", cells: list[str], warnings: list[str] | None) -> None:
    lines = column.index[column.isin(cells)]
    # A fault in the last line may be a file that was cut short.
    if warnings is None or not few(len(lines), len(column)) or lines[-1] == column.index[-1]:
        refuse(column, cells[0], "is not a number.")
    skipped = f"skipped {len(lines):,} unreadable figure{'s' * (len(lines) > 1)} of {len(column):,}"
    warnings.append(f"{skipped}. The first is on {about(column, cells[0], 'is not a number.')}")


def is_blank(cell: str) -> bool:
    return cell.casefold() in _BLANKS


def _decimal_mark(numbers: list[str], whole: bool, beside_digits: bool) -> str | None:
    doubtful = [text for text in numbers if _EITHER_MARK.fullmatch(text)]
    votes: Counter[str] = Counter()
    for text in numbers:
        marks = re.findall(r"[.,]", text)
        if marks and not _EITHER_MARK.fullmatch(text) and re.fullmatch(r"[\d.,eE+-]+", text):
            votes[_other(marks[-1]) if marks.count(marks[-1]) > 1 else marks[-1]] += 1
    if votes:
        return votes.most_common(1)[0][0]
    if not doubtful:
        return "."
    # Beside counts such as 950, the point in 1.234 must mark thousands.
    return _other(doubtful[0][-4]) if whole and (beside_digits or len(doubtful) < len(numbers)) else None


def _other(mark: str) -> str:
    return "," if mark == "." else "."
