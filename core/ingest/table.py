"""A table as named columns of text, with what has been noticed in reading it."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from core.arrays import Bools, Ints
from core.errors import InputError, quote, some_of, spelt_like
from core.ingest.cells import satisfies, tidy
from core.ingest.doubts import Doubt, merged

_MOST_LISTED = 200
_DATE = re.compile(r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}")


def column_key(name: str) -> str:
    """A header as it is compared: case, spaces and hyphens do not matter."""
    return re.sub(r"[\s_-]+", "_", unicodedata.normalize("NFKC", tidy(name)).casefold())


@dataclass(frozen=True, eq=False)
class Table:
    """Cells as text, with their line numbers. No text is taken for "missing" here: `NA` is Namibia."""

    # The header as written.
    titles: Sequence[str]
    header_line: int
    lines: Ints
    cells: NDArray[np.object_]
    # None for a workbook, and empty for a Parquet file.
    delimiter: str | None
    # Warnings for the user, such as each row left out. Tables cut from this one share the list.
    warnings: list[str] = field(default_factory=list)
    # These two are shared in the same way: what is left open, and the settings that the content decided.
    doubts: list[Doubt] = field(default_factory=list)
    settled: dict[str, object] = field(default_factory=dict)
    # What is written about the table: its titles, a header over all its figures, and its sheet's name.
    captions: tuple[str, ...] = ()
    sheet: str | None = None
    # The role of the labels that ran across the file, if they have been turned into a column.
    across: str | None = None
    # The workbook's other sheets.
    other_sheets: tuple[str, ...] = ()

    @cached_property
    def header(self) -> list[str]:
        return [column_key(title) for title in self.titles]

    def position(self, name: str) -> int:
        key = column_key(name)
        if key not in self.header:
            raise InputError(f"there is no column {quote(name)}. {self._nearest(key)}{self.listed}")
        if self.header.count(key) > 1:
            raise InputError(f"two columns are named {quote(name)}.")
        return self.header.index(key)

    def _nearest(self, key: str) -> str:
        close = spelt_like(key, self.header, 75)
        return f"Did you mean {quote(self.titles[self.header.index(close[0])])}? " if close else ""

    def column(self, name: str) -> "pd.Series[str]":
        return self.block([self.position(name)], column_key(name))

    def block(self, positions: Sequence[int], name: str | None = None) -> "pd.Series[str]":
        """The cells of these columns, line after line."""
        cells = self.cells[:, list(positions)].ravel()
        # Millions of bare counts need no tidying. The first cell rules out most other columns at once.
        if not (len(cells) and cells[0].isdecimal() and "".join(cells).isdecimal()):
            codes, distinct = pd.factorize(cells)
            cells = np.array([tidy(cell) for cell in distinct], dtype=object)[codes]
        return pd.Series(cells, np.repeat(self.lines, len(positions)), dtype=object, name=name)

    def holds(self, name: str, values: Iterable[str]) -> Bools:
        wanted = {value_key(value) for value in values}
        return satisfies(self.column(name), lambda cell: value_key(cell) in wanted)

    def where(self, name: str, values: Sequence[str], *, private: bool = False) -> "Table":
        kept = self.holds(name, values)
        if not kept.any():
            found = ", ".join(quote(value) for value in self.column(name).unique()[:8])
            holds = "" if private else f" That column holds {found}."
            raise InputError(f"no row has {name} = {quote(' or '.join(values))}.{holds}")
        return self.only(kept)

    def with_column(self, position: int, cells: "pd.Series[str]") -> "Table":
        changed = self.cells.copy()
        changed[:, position] = cells.to_numpy()
        return replace(self, cells=changed)

    def settle(self, **settings: object) -> None:
        self.settled.update(merged(self.settled, settings))

    @property
    def listed(self) -> str:
        """A sentence that names every column."""
        if 1 <= sum(bool(_DATE.match(title)) for title in self.titles) < len(self.titles) / 2:
            # These are a row's cells, which in a line list may be a patient's name and address.
            return "Its first row holds a date, so it seems to have no header. Give it one."
        dates = [title for title in self.titles if _DATE.match(title)]
        named = [quote(title) for title in self.titles if len(dates) < 10 or not _DATE.match(title)]
        across = f", and {len(dates):,} dates from {quote(dates[0])} on" if len(dates) >= 10 else ""
        return f"Its columns are {some_of(named, _MOST_LISTED)}{across}."

    def only(self, kept: Bools) -> "Table":
        return self if kept.all() else replace(self, lines=self.lines[kept], cells=self.cells[kept])

    def skip(self, unwanted: Bools, reason: str) -> "Table":
        if unwanted.all():
            raise InputError(f"it has no rows but {reason}.")
        self.warnings.extend(skipped(pd.unique(self.lines[unwanted]).tolist(), reason))
        return self.only(~unwanted)


def value_key(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def skipped(lines: Sequence[int], reason: str) -> list[str]:
    listed = some_of([str(line) for line in lines], 10)
    counted = f"{len(lines):,} rows, " if len(lines) > 10 else ""
    return [f"skipped {counted}line{'s' if lines[1:] else ''} {listed}: {reason}."] if lines else []
