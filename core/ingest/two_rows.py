"""A header that takes two rows, with merged cells in the upper one, becomes one row."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise, zip_longest
from typing import NamedTuple

from core.ingest import vocabulary
from core.ingest.cells import tidy
from core.ingest.when.dates import looks_like_date, month_number

_YEAR = re.compile(r"(19|20)\d\d")
_FIGURE = re.compile(r"[<+−-]?\d[\d.,'’\s]*(e[+-]\d+)?%?")
_WEEK_NUMBER = re.compile(r"[^\W\d]*[. ]*\d\d?")


class Header(NamedTuple):
    # The places of its first and last row.
    first: int
    last: int
    titles: list[str]
    # Upper cells that were left out, because the lower ones tell the columns apart.
    spanning: tuple[str, ...] = ()


def header_at(rows: Sequence[list[str]], place: int) -> Header:
    """The header that the row at this place is, or is one half of."""
    for first in (place - 1, place):
        if 0 <= first < len(rows) - 2:
            pairs = zip_longest(rows[first], rows[first + 1], fillvalue="")
            upper, lower = ([tidy(cell) for cell in row] for row in zip(*pairs, strict=True))
            if _belong_together(upper, lower, needed=first < place):
                return Header(first, first + 1, *_joined(upper, lower))
    return Header(place, place, rows[place])


def _belong_together(upper: list[str], lower: list[str], *, needed: bool) -> bool:
    """If the lower row would pass for the header, the upper is a mere title unless it is `needed`."""
    above, below = [cell for cell in upper if cell], [cell for cell in lower if cell]
    merged = any(low and not up for up, low in zip(upper, lower, strict=True)) or len(set(above)) < len(above)
    if not merged or len(below) < 2 or above[:1] == [] or above[0].endswith(":"):
        return False
    if _years_over_periods(upper, lower):
        return True
    dates = sum(map(looks_like_date, below))
    if any(_FIGURE.fullmatch(cell) for cell in (*above, *below)) or 0 < dates < len(below) / 2:
        return False
    corner = bool(upper[0] and not lower[0])
    repeats = len(set(below)) < len(below)
    if len(above) < 2:
        return corner and len(upper[0].split()) <= 2 and vocabulary.header_score(upper[:1]) > 0
    return corner or repeats or (not needed and any(not up for up in upper[1:]))


def _years_over_periods(upper: list[str], lower: list[str]) -> bool:
    start = next((i for i, cell in enumerate(upper) if _YEAR.fullmatch(cell)), None)
    if start is None:
        return False
    cells = [cell for cell in lower[start:] if cell and not vocabulary.EVERYONE.fullmatch(cell)]
    if len(cells) < 3 or not all(_WEEK_NUMBER.fullmatch(cell) or month_number(cell) for cell in cells):
        return False
    # Bare numbers could be a row of counts, unless they run in order as weeks and months do.
    numbers = [int(cell) for cell in cells if cell.isdecimal()]
    return all(later in (earlier + 1, 1) for earlier, later in pairwise(numbers))


def _joined(upper: list[str], lower: list[str]) -> tuple[list[str], tuple[str, ...]]:
    times = Counter(lower)
    repeats = any(count > 1 for cell, count in times.items() if cell)
    spanning: dict[str, None] = {}
    titles, over = [], ""
    for up, low in zip(upper, lower, strict=True):
        over = up or over
        if not low:
            titles.append(up)
        elif _YEAR.fullmatch(over) and low.isdecimal():
            titles.append(f"{over}-{int(low):02}")
        elif _YEAR.fullmatch(over) and (_WEEK_NUMBER.fullmatch(low) or month_number(low)):
            titles.append(f"{low} {over}")
        elif over and over != low and repeats and (up or times[low] > 1):
            titles.append(f"{over} {low}")
        else:
            titles.append(low)
            spanning[over] = None
    if len(spanning.keys() - {""}) > 1 and not repeats:
        # Under several upper cells, a word such as "New" or "Total" needs its own to say what it counts.
        return _with_measures(upper, titles), ()
    return titles, tuple(filter(None, spanning))


def _with_measures(upper: list[str], titles: list[str]) -> list[str]:
    named, over = [], ""
    for up, title in zip(upper, titles, strict=True):
        over = up or over
        measure = any(vocabulary.says(kind, over) for kind in (vocabulary.CASES, vocabulary.DEATHS))
        named.append(f"{over} {title}" if measure and title and title != over else title)
    return named
