"""The one table reader: a CSV, TSV, workbook or Parquet file becomes named columns of text."""

import csv
import io
import itertools
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from core.arrays import Bools, Ints
from core.errors import InputError, LineError, quote, some_of, suggest
from core.ingest import workbook
from core.ingest.cells import is_total, satisfies, tidy
from core.ingest.dates import looks_like_date
from core.ingest.encoding import decode
from core.ingest.files import check_bytes
from core.ingest.workbook import Row

MAX_LINES = 5_000_000
MAX_COLUMNS = 20_000
MAX_CELLS = 40_000_000
_PARQUET = re.compile(rb"PAR[1E][^\t -~]")
_DELIMITERS = ",;\t|"
_MAX_TITLE_ROWS = 50
_RATED_CELLS = 200
_NUMBER = re.compile(r"[+−-]?\d[\d.,'’\s]*(e[+-]\d+)?")
_NOTE = re.compile(r"[*#`†‡©¹²³]|[(\[]?\w[)\]]\s|[^\W\d]+(?: [^\W\d]+){0,3} ?:")

HeaderScore = Callable[[Sequence[str]], int]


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

    @cached_property
    def header(self) -> list[str]:
        return [column_key(title) for title in self.titles]

    def position(self, name: str) -> int:
        key = column_key(name)
        if key not in self.header:
            raise InputError(f"there is no column {quote(name)}. {suggest(key, self.header[:50])}")
        if self.header.count(key) > 1:
            raise InputError(f"two columns are named {quote(name)}.")
        return self.header.index(key)

    def column(self, name: str) -> "pd.Series[str]":
        return self.block([self.position(name)]).rename(column_key(name))

    def block(self, positions: Sequence[int]) -> "pd.Series[str]":
        """The cells of these columns, line after line."""
        cells = self.cells[:, list(positions)].ravel()
        # Millions of bare counts need no tidying.
        if not "".join(cells).isdecimal():
            codes, distinct = pd.factorize(cells)
            cells = np.array([tidy(cell) for cell in distinct], dtype=object)[codes]
        return pd.Series(cells, np.repeat(self.lines, len(positions)), dtype=object)

    def holds(self, name: str, values: Iterable[str]) -> Bools:
        wanted = {_value_key(value) for value in values}
        return satisfies(self.column(name), lambda cell: _value_key(cell) in wanted)

    def where(self, name: str, values: Sequence[str]) -> "Table":
        kept = self.holds(name, values)
        if not kept.any():
            found = ", ".join(quote(value) for value in self.column(name).unique()[:8])
            raise InputError(f"no row has {name} = {quote(' or '.join(values))}. That column holds {found}.")
        return self.only(kept)

    def only(self, kept: Bools) -> "Table":
        return self if kept.all() else replace(self, lines=self.lines[kept], cells=self.cells[kept])

    def skip(self, unwanted: Bools, reason: str) -> "Table":
        if unwanted.all():
            raise InputError(f"it has no rows but {reason}.")
        self.warnings.extend(_skipped(self.lines[unwanted].tolist(), reason))
        return self.only(~unwanted)


def _value_key(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def _skipped(lines: Sequence[int], reason: str) -> list[str]:
    listed = some_of([str(line) for line in lines], 10)
    return [f"skipped line{'s' if lines[1:] else ''} {listed}: {reason}."] if lines else []


def read_table(
    content: bytes, header_score: HeaderScore, encoding: str | None = None, sheet: str | None = None
) -> Table:
    """The header is the early row that `header_score` rates highest, so titles above it do no harm."""
    if content.startswith(workbook.MARKS):
        return _from_workbook(content, header_score, sheet)
    if _PARQUET.match(content):
        return _from_parquet(content)
    text = decode(content, encoding)
    if re.match(r"\s*<([!?]|(html|head|body|title|meta|script|div|p|h\d|center|table)\b)", text[:999], re.I):
        raise InputError("this is a web page, not a table. Check that the address leads to the file itself.")
    if re.match(r'\s*(\[\s*)?\{\s*"', text[:999]):
        raise InputError("this is JSON, not a table. Use the publisher's CSV.")
    if declared := re.match(r'"?sep=([^\w\r\n"])"?[,;\t]*(?=[\r\n])', text, re.IGNORECASE):
        text, delimiter = text[declared.end() :], declared[1]
    else:
        opening = text[:65_536]
        candidates = [mark for mark in _DELIMITERS if mark in opening] or [","]
        delimiter = max(
            candidates, key=lambda mark: _header(_text_rows(opening, mark, strict=False), header_score)[0]
        )
    lines = max(text.count("\n"), text.count("\r"))
    _check_limit(lines, MAX_LINES, "lines")
    _check_limit(lines + text.count(delimiter), MAX_CELLS, "cells")
    return _table(_text_rows(text, delimiter, strict=True), header_score, delimiter)


def _check_limit(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise InputError(f"it has more than the limit of {limit:,} {what}.")


def _text_rows(text: str, delimiter: str, *, strict: bool) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=delimiter != " ")
    start = 1
    try:
        for row in reader:
            # A quoted cell may span lines. But if it holds a whole row's delimiters, a quote was left open.
            if strict and reader.line_num > start and "".join(row).count(delimiter) >= max(len(row) - 1, 1):
                raise LineError(f"line {start}: a quotation mark is never closed.")
            yield start, row
            start = reader.line_num + 1
    except csv.Error as error:
        if strict:
            raise LineError(f"line {start}: {error}. Is a quotation mark left open?") from None


def _from_workbook(content: bytes, header_score: HeaderScore, name: str | None) -> Table:
    sheets, hidden = workbook.open_sheets(content)
    if name is not None:
        named = {title: sheet for title, sheet in sheets.items() if _value_key(title) == _value_key(name)}
        if not named:
            raise InputError(f"there is no sheet {quote(name)}. {suggest(name, sheets)}")
        sheets = named
    if not sheets:
        raise InputError("it is empty.")
    ratings = {
        title: _header(workbook.sheet_rows(sheet, 4 * _MAX_TITLE_ROWS), header_score)[0]
        for title, sheet in sheets.items()
    }
    best = max(ratings, key=lambda title: (ratings[title][0], title not in hidden, ratings[title]))
    table = _table(workbook.sheet_rows(sheets[best]), header_score, None)
    if rivals := [quote(t) for t in sheets if t != best and ratings[t][0] >= min(ratings[best][0], 2) > 0]:
        table.warnings.append(
            f"read sheet {quote(best)}, and not {some_of(rivals)}. Give each sheet a source, with `sheet`."
        )
    return table


def _from_parquet(content: bytes) -> Table:
    from core.ingest import parquet

    stated = parquet.sizes(content)
    _check_limit(stated.rows, MAX_LINES, "rows")
    _check_limit(stated.columns, MAX_COLUMNS, "columns")
    _check_limit(max(stated.cells, stated.rows * stated.columns), MAX_CELLS, "cells")
    check_bytes(stated.unpacked_bytes)
    titles, cells, nested = parquet.read_columns(content, stated)
    skipped = f"{some_of([quote(title) for title in nested])}: lists, records or raw bytes"
    if nested and not titles:
        raise InputError(f"it has no columns but {skipped}.")
    if not cells.size:
        raise InputError("it has a header but no rows.")
    warnings = [f"skipped column{'s' if nested[1:] else ''} {skipped}."] if nested else []
    # Messages call a row by its number, as they would a line.
    return Table([tidy(title) for title in titles], 0, np.arange(1, len(cells) + 1), cells, "", warnings)


def _filled(rows: Iterable[Row]) -> Iterator[Row]:
    return (row for row in rows if "".join(row[1]).strip())


def _header(rows: Iterable[Row], header_score: HeaderScore) -> tuple[tuple[int, int, int], int]:
    """The best header's rating, and its place among the rows that are not empty."""

    def rate(row: list[str]) -> tuple[int, int, int]:
        cells = [tidy(cell) for cell in itertools.islice(filter(None, row), _RATED_CELLS)]
        dates, numbers = sum(map(looks_like_date, cells)), sum(bool(_NUMBER.fullmatch(c)) for c in cells)
        dates_across = dates >= max(2, len(cells) / 2) and not any(map(str.isdigit, cells))
        score = header_score([column_key(cell) for cell in cells]) + 2 * dates_across
        # A wide table's header may leave its corner empty.
        return score, max(len(cells) - dates - numbers, 1), min(len(cells) + (not row[0]), _RATED_CELLS)

    early = itertools.islice(_filled(rows), _MAX_TITLE_ROWS)
    rated = ((rate(row), place) for place, (_, row) in enumerate(early))
    return max(rated, key=lambda pair: pair[0], default=((0, 0, 0), 0))


def _table(all_rows: Iterable[Row], header_score: HeaderScore, delimiter: str | None) -> Table:
    rows = _filled(all_rows)
    early = list(itertools.islice(rows, _MAX_TITLE_ROWS))
    if not early:
        raise InputError("it is empty.")
    _, place = _header(early, header_score)
    header_line, header = early[place]
    width = len(header) - next(i for i, cell in enumerate(reversed(header)) if cell.strip())
    _check_limit(width, MAX_COLUMNS, "columns")
    titles = [tidy(cell) for cell in header[:width]]

    body = [*early[place + 1 :], *rows]
    notes = []
    if body and all(re.fullmatch(r"([(\[].*[)\]]|-)?", cell.strip()) for cell in body[0][1]):
        # This row gives the units under the header.
        notes.append(body.pop(0)[0])
    while body and width > 1 and _is_footnote(body[-1][1], width):
        notes.append(body.pop()[0])
    lines, cells, repeats = [], [], []
    for line, row in body:
        if row[0].startswith("#") and _is_footnote(row, width):
            notes.append(line)
        elif len(row) < width or (len(row) > width and "".join(row[width:]).strip()):
            raise LineError(f"line {line} does not have the header's {width} cells: {quote(' '.join(row))}.")
        elif row[width - 1] == header[width - 1] and [tidy(cell) for cell in row[:width]] == titles:
            repeats.append(line)
        else:
            lines.append(line)
            cells.append(row if len(row) == width else row[:width])
    if not cells:
        raise InputError("it has a header but no rows.")
    warnings = [
        *_skipped([line for line, _ in early[:place]], "above the header"),
        *_skipped(repeats, "the header again"),
        *_skipped(sorted(notes), "notes, not data"),
    ]
    return Table(titles, header_line, np.array(lines), np.array(cells, dtype=object), delimiter, warnings)


def _is_footnote(row: list[str], width: int) -> bool:
    """A row cut short, or one whose figures are mistyped, is no footnote: it must be refused."""
    cells = [text for cell in row if (text := tidy(cell))]
    if cells[2:] and len(row) == width and not is_total(cells[0]):
        # A region may be called "Zone: North". Its row has a date and a count, or figures throughout.
        numbers = sum(bool(_NUMBER.fullmatch(cell)) and not looks_like_date(cell) for cell in cells)
        if numbers == width - 1 or (numbers and any(map(looks_like_date, cells))):
            return False
    if not cells or cells[0].endswith(":") or (is_total(cells[0]) and len(row) != width):
        return True
    figures = any(looks_like_date(cell) or _NUMBER.fullmatch(cell) for cell in cells)
    if _NOTE.match(cells[0]):
        return not figures or len(cells) < width - 1 or len(row) != width
    if len(row) == width:
        return len(cells) == 1 and not figures
    return " " in cells[0] and not figures
