"""The one table reader: a CSV, TSV or workbook becomes named columns of text."""

import csv
import io
import itertools
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date

import pandas as pd
from python_calamine import CalamineError, CalamineWorkbook

from core.decoding import decode
from core.errors import InputError, quote, suggest
from core.fetch import check_size

_DELIMITERS = ",;\t|"
_MAX_TITLE_ROWS = 20
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")

Row = tuple[int, list[str]]
HeaderScore = Callable[[Sequence[str]], int]


def column_key(name: str) -> str:
    """A header as it is compared: case, spaces and hyphens do not matter."""
    return re.sub(r"[\s_-]+", "_", name.strip().casefold())


@dataclass(frozen=True)
class Table:
    """Cells as text, indexed by line number. No text is taken for "missing" here: `NA` is Namibia."""

    cells: pd.DataFrame
    delimiter: str | None

    @property
    def header(self) -> list[str]:
        return list(self.cells.columns)

    def column(self, name: str) -> "pd.Series[str]":
        key = column_key(name)
        if key not in self.header:
            raise InputError(f"there is no column {quote(name)}. {suggest(key, self.header)}")
        if self.header.count(key) > 1:
            raise InputError(f"two columns are named {quote(name)}.")
        return self.cells[key]

    def where(self, name: str, values: Sequence[str]) -> "Table":
        column = self.column(name)
        kept = column.str.casefold().isin([value.casefold() for value in values])
        if not kept.any():
            found = ", ".join(quote(value) for value in column.unique()[:8])
            raise InputError(f"no row has {name} = {quote(' or '.join(values))}. That column holds {found}.")
        return Table(self.cells[kept], self.delimiter)


def read_table(content: bytes, header_score: HeaderScore, encoding: str | None = None) -> Table:
    """The header is the early row that `header_score` rates highest, so titles above it do no harm."""
    if content.startswith(_WORKBOOK_MARKS):
        return _table(_workbook_rows(content, header_score), header_score, None)
    text = decode(content, encoding)
    if re.match(r"\s*<(!doctype|html|head|body|\?xml)", text[:200], re.IGNORECASE):
        raise InputError("this is a web page, not a table. Check that the address leads to the file itself.")
    opening = text[:65_536]
    delimiter = max(
        _DELIMITERS, key=lambda mark: _header(_text_rows(opening, mark, strict=False), header_score)[0]
    )
    return _table(_text_rows(text, delimiter, strict=True), header_score, delimiter)


def _text_rows(text: str, delimiter: str, *, strict: bool) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for row in reader:
            # A cell may span lines, but one holding a whole row's delimiters has swallowed that row.
            if strict and reader.line_num > start and "\n".join(row).count(delimiter) >= len(row) - 1:
                raise InputError(f"line {start}: a quotation mark is never closed.")
            yield start, [cell.strip() for cell in row]
            start = reader.line_num + 1
    except csv.Error as error:
        if strict:
            raise InputError(f"line {start}: {error}. Is a quotation mark left open?") from None


def _workbook_rows(content: bytes, header_score: HeaderScore) -> list[Row]:
    try:
        if zipfile.is_zipfile(io.BytesIO(content)):
            check_size(sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist()))
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names]
    except (CalamineError, zipfile.BadZipFile):
        raise InputError("this is not a workbook that can be read. Save it as .xlsx or CSV.") from None
    candidates = [[(n, [_cell_text(cell) for cell in row]) for n, row in enumerate(s, 1)] for s in sheets]
    return max(candidates, key=lambda rows: _header(rows, header_score)[0], default=[])


def _cell_text(cell: object) -> str:
    if isinstance(cell, date):
        return cell.isoformat()[:10]
    if isinstance(cell, float):
        # Exponent form keeps 1.234 from looking like a number with a thousands mark.
        return str(int(cell)) if cell.is_integer() else f"{cell:.17e}"
    return str(cell).strip()


def _header(rows: Iterable[Row], header_score: HeaderScore) -> tuple[tuple[int, int], int]:
    """The best header's rating and line number."""
    rated = (
        ((header_score([column_key(cell) for cell in row]), sum(map(bool, row))), line)
        for line, row in itertools.islice((r for r in rows if any(r[1])), _MAX_TITLE_ROWS)
    )
    return max(rated, key=lambda pair: pair[0], default=((0, 0), 0))


def _table(all_rows: Iterable[Row], header_score: HeaderScore, delimiter: str | None) -> Table:
    rows = [(line, row) for line, row in all_rows if any(row)]
    if not rows:
        raise InputError("it is empty.")
    _, header_line = _header(rows, header_score)
    header = next(row for line, row in rows if line == header_line)
    width = max(i for i, cell in enumerate(header) if cell) + 1
    body = [(line, row) for line, row in rows if line > header_line and row != header]
    if not body:
        raise InputError("it has a header but no rows.")
    for line, row in body:
        if len(row) < width or any(row[width:]):
            raise InputError(f"line {line} does not have the header's {width} cells: {quote(' '.join(row))}.")
    cells = pd.DataFrame(
        [row[:width] for _, row in body],
        index=[line for line, _ in body],
        columns=[column_key(name) for name in header[:width]],
        dtype=str,
    )
    return Table(cells, delimiter)
