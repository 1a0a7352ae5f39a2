"""A workbook's sheets as rows of text."""

import io
import re
from collections.abc import Iterator
from datetime import date
from functools import reduce
from operator import itemgetter

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetVisibleEnum

from core.errors import InputError
from core.ingest.archives import ZIP_MARK, open_zip, read_member
from core.ingest.files import damage_reported

MARKS = (ZIP_MARK, b"\xd0\xcf\x11\xe0")
MAX_CELLS = 10_000_000

# A line's number and its cells.
Row = tuple[int, list[str]]

# Self-closing cells hold only a style and take no memory, so they are not matched.
_PLACED_CELL = re.compile(
    rb"""<(?:\w+:)?c\s(?:[^<>]*?\s)??r\s*=\s*["']([A-Za-z]{1,9})(\d{1,12})[^<>]*+(?<!/)>"""
)
_UNPLACED_CELL = re.compile(rb"<(?:\w+:)?c(?=[\s>])(?![^<>]*?\sr\s*=)[^<>]*+(?<!/)>")
_ROW_NUMBER = re.compile(rb"""<(?:\w+:)?row\s(?:[^<>]*?\s)??r\s*=\s*["'](\d{1,12})""")
_ANY_CELL = re.compile(rb"<(?:\w+:)?c[\s/>]")
_OPEN_DOCUMENT_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^<>]*)?/?>")
_REPEATS = re.compile(rb"""number-(?:rows|columns)-repeated\s*=\s*["'](\d{1,12})""")


def open_sheets(content: bytes) -> tuple[dict[str, CalamineSheet], set[str]]:
    """The sheets by name, and the names of those that are hidden."""
    if content.startswith(ZIP_MARK):
        _check_extents(content)
    with damage_reported("this is not a workbook that can be read. Save it as .xlsx or CSV."):
        try:
            book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        except PasswordError:
            raise InputError("this workbook has a password. Save it without one.") from None
        sheets, cells = {}, 0
        for name in book.sheet_names:
            sheets[name] = book.get_sheet_by_name(name)
            last_row, last_column = sheets[name].end or (0, 0)
            _check_cells(cells := cells + (last_row + 1) * (last_column + 1))
        hidden = {sheet.name for sheet in book.sheets_metadata if sheet.visible != SheetVisibleEnum.Visible}
    return sheets, hidden


def sheet_rows(sheet: CalamineSheet, limit: int | None = None) -> Iterator[Row]:
    try:
        rows = sheet.to_python(skip_empty_area=False, nrows=limit)
    except (ValueError, OverflowError):
        raise InputError("a cell holds a date or time that no calendar has.") from None
    for line, row in enumerate(rows, 1):
        yield line, [cell if isinstance(cell, str) else cell_text(cell) for cell in row]


def cell_text(cell: object) -> str:
    if isinstance(cell, float):
        # Exponent form keeps 1.234 from looking like a number with a thousands mark.
        return str(int(cell)) if cell.is_integer() else f"{cell:.17e}"
    return cell.isoformat()[:10] if isinstance(cell, date) else str(cell)


def _check_cells(cells: int) -> None:
    if cells > MAX_CELLS:
        raise InputError(
            f"its sheets span more than the limit of {MAX_CELLS:,} cells. Is there a stray cell far from "
            "the table? If not, save the table as CSV."
        )


def _check_extents(content: bytes) -> None:
    """Refuse huge sheets first: calamine fills their whole rectangle, and aborts if memory runs out."""
    cells = 0
    with open_zip(content) as archive:
        for member in archive.infolist():
            xml = read_member(archive, member)
            if member.filename == "content.xml":
                cells += _open_document_extent(xml)
            elif b"sheetData" in xml:
                cells += _excel_extent(xml)
            _check_cells(cells)


def _excel_extent(xml: bytes) -> int:
    places = _PLACED_CELL.findall(xml)
    height = max(map(int, set(map(itemgetter(1), places))), default=0)
    width = max(map(_column_number, set(map(itemgetter(0), places))), default=0)
    if _UNPLACED_CELL.search(xml):
        # A cell without an address follows the one before it.
        rows = re.split(rb"<(?:\w+:)?row[\s/>]", xml)
        height = max([height, len(rows), *map(int, _ROW_NUMBER.findall(xml))])
        width += max(len(_ANY_CELL.findall(row)) for row in rows)
    return height * width


def _column_number(letters: bytes) -> int:
    return reduce(lambda number, letter: number * 26 + letter - ord("A") + 1, letters.upper(), 0)


def _open_document_extent(xml: bytes) -> int:
    cells = height = width = row = column = 0
    for match in _OPEN_DOCUMENT_TAG.finditer(xml):
        tag, attributes = match[1], match[2] or b""
        times = int(repeats[1]) if (repeats := _REPEATS.search(attributes)) else 1
        if tag == b"table":
            cells, height, width, row = cells + height * width, 0, 0, 0
        elif tag == b"table-row":
            row, column = row + times, 0
        else:
            column += times
            if b"value" in attributes:
                height, width = row, max(width, column)
    return cells + height * width
