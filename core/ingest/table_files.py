"""The one table reader: a CSV, TSV, workbook or Parquet file becomes a `Table`."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from core.errors import InputError, LineError, quote, some_of, suggest
from core.ingest import workbook
from core.ingest.cells import tidy
from core.ingest.doubts import Choice, Doubt
from core.ingest.encoding import decode
from core.ingest.files import check_bytes
from core.ingest.table import Table, value_key
from core.ingest.table_rows import (
    MAX_COLUMNS,
    MAX_TITLE_ROWS,
    HeaderScore,
    best_header,
    check_limit,
    table_of,
)
from core.ingest.workbook import Row

MAX_LINES = 10_000_000
MAX_CELLS = 50_000_000
_PARQUET = re.compile(rb"PAR[1E][^\t -~]")
_DELIMITERS = ",;\t|"
_LINE_END = re.compile(r"\r\n?|\n")
_PIECE = 1_000_000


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
        delimiter = _delimiter(text[:65_536], header_score)
    lines = max(text.count("\n"), text.count("\r"))
    check_limit(lines, MAX_LINES, "lines")
    check_limit(lines + text.count(delimiter), MAX_CELLS, "cells")
    return table_of(_text_rows(text, delimiter, strict=True), header_score, delimiter)


def _delimiter(opening: str, header_score: HeaderScore) -> str:
    """The one that gives the best header."""
    marks = [mark for mark in _DELIMITERS if mark in opening] or [","]
    if len(marks) == 1:
        return marks[0]
    return max(marks, key=lambda mark: best_header(_text_rows(opening, mark, strict=False), header_score)[0])


def _lines(text: str) -> Iterator[str]:
    """StringIO takes four bytes for each character, so it gets the text a piece at a time."""
    start = 0
    while start < len(text):
        line_end = _LINE_END.search(text, start + _PIECE)
        end = line_end.end() if line_end else len(text)
        yield from io.StringIO(text[start:end], newline="")
        start = end


def _text_rows(text: str, delimiter: str, *, strict: bool) -> Iterator[Row]:
    reader = csv.reader(_lines(text), delimiter=delimiter, skipinitialspace=delimiter != " ")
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
    every = list(sheets)
    if name is not None:
        named = {title: sheet for title, sheet in sheets.items() if value_key(title) == value_key(name)}
        if not named:
            raise InputError(f"there is no sheet {quote(name)}. {suggest(name, sheets)}")
        sheets = named
    if not sheets:
        raise InputError("it is empty.")
    ratings = {
        title: best_header(workbook.sheet_rows(sheet, 4 * MAX_TITLE_ROWS), header_score)[0]
        for title, sheet in sheets.items()
    }
    best = max(ratings, key=lambda title: (ratings[title][0], title not in hidden, ratings[title]))
    table = table_of(workbook.sheet_rows(sheets[best]), header_score, None)
    if rivals := [t for t in sheets if t != best and ratings[t][0] >= min(ratings[best][0], 2) > 0]:
        finding = (
            f"read sheet {quote(best)}, and not {some_of([quote(title) for title in rivals])}. "
            "Give each sheet a source, with `sheet`."
        )
        table.warnings.append(finding)
    if equals := [
        t for t in sheets if t != best and t not in hidden and ratings[t][0] >= max(ratings[best][0], 2)
    ]:
        # Sheets that are named by years are parts of one table, and any of them will do to begin with.
        yearly = all(re.fullmatch(r"\D{0,12}(19|20)\d\d", title) for title in (best, *equals))
        titles = sorted((best, *equals), reverse=True) if yearly else (best, *equals)
        choices = tuple(Choice(f"the sheet '{title}'", {"sheet": title}) for title in titles)
        table.doubts.append(
            Doubt("several sheets hold a table.", "Which should be read?", choices, yearly, True)
        )
    others = tuple(title for title in every if title != best and title not in hidden)
    return replace(table, captions=(*table.captions, best), sheet=best, other_sheets=others)


def _from_parquet(content: bytes) -> Table:
    from core.ingest import parquet

    stated = parquet.sizes(content)
    check_limit(stated.rows, MAX_LINES, "rows")
    check_limit(stated.columns, MAX_COLUMNS, "columns")
    check_limit(max(stated.cells, stated.rows * stated.columns), MAX_CELLS, "cells")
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
