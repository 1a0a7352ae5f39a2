"""Which of a file's rows are its header, which are data, and which are titles and notes."""

import itertools
import re
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from core.errors import InputError, LineError
from core.ingest import two_rows, vocabulary
from core.ingest.cells import few, is_total, tidy
from core.ingest.table import Table, column_key, skipped
from core.ingest.when.dates import looks_like_date
from core.ingest.workbook import Row

MAX_COLUMNS = 20_000
MAX_TITLE_ROWS = 50
_RATED_CELLS = 200
_BATCH_CELLS = 2_000
_MOST_SHARED = 200_000
_NUMBER = re.compile(r"[+−-]?\d[\d.,'’\s]*(e[+-]\d+)?")
_NOTE = re.compile(r"[*#`†‡©¹²³]|[(\[]?\w[)\]]\s|[^\W\d]+(?: [^\W\d]+){0,3} ?:")
HeaderScore = Callable[[Sequence[str]], int]


def check_limit(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise InputError(f"it has more than the limit of {limit:,} {what}.")


def _filled(rows: Iterable[Row]) -> Iterator[Row]:
    return (row for row in rows if "".join(row[1]).strip())


def best_header(rows: Iterable[Row], header_score: HeaderScore) -> tuple[tuple[int, int, int], int]:
    """The best header's rating, and its place among the rows that are not empty."""

    def rate(row: list[str]) -> tuple[int, int, int]:
        cells = [tidy(cell) for cell in itertools.islice(filter(None, row), _RATED_CELLS)]
        dates, numbers = sum(map(looks_like_date, cells)), sum(bool(_NUMBER.fullmatch(c)) for c in cells)
        dates_across = dates >= max(2, len(cells) / 2) and not any(map(str.isdigit, cells))
        known = header_score([column_key(cell) for cell in cells])
        # A row of data may hold words such as "county" or "cases" too, but then beside a date or a figure.
        worded = vocabulary.header_score(cells) if len(cells) > 1 and not dates and not numbers else 0
        score = max(known, worded if worded > 1 else 0) + 2 * dates_across
        # A wide table's header may leave its corner empty.
        return score, max(len(cells) - dates - numbers, 1), min(len(cells) + (not row[0]), _RATED_CELLS)

    early = itertools.islice(_filled(rows), MAX_TITLE_ROWS)
    rated = ((rate(row), place) for place, (_, row) in enumerate(early))
    return max(rated, key=lambda pair: pair[0], default=((0, 0, 0), 0))


def table_of(all_rows: Iterable[Row], header_score: HeaderScore, delimiter: str | None) -> Table:
    rows = _filled(all_rows)
    early = list(itertools.islice(rows, MAX_TITLE_ROWS))
    if not early:
        raise InputError("it is empty.")
    _, place = best_header(early, header_score)
    first, last, header, spanning = two_rows.header_at([row for _, row in early], place)
    width = len(header) - next(i for i, cell in enumerate(reversed(header)) if cell.strip())
    check_limit(width, MAX_COLUMNS, "columns")
    titles = [tidy(cell) for cell in header[:width]]

    notes: list[int] = []
    body = _without_notes(itertools.chain(early[last + 1 :], rows), width, notes)
    # Downloads that were joined into one file repeat their titles as well as their header.
    opening = [_trimmed(row) for _, row in early[: last + 1]]
    first_cells = {row[0] for _, row in early[: last + 1]} | {titles[0]}
    kept, repeats, ragged = _Cells(width), [], []
    total = line = 0
    for batch in body:
        lines, cells = [], []
        for line, row in batch:
            if row[0].startswith("#") and _is_footnote(row, width):
                notes.append(line)
            elif (row[0] in first_cells or row[-1] == header[-1]) and _trimmed(row) in opening:
                repeats.append(line)
            elif len(row) < width or (len(row) > width and "".join(row[width:]).strip()):
                ragged.append(line)
            else:
                lines.append(line)
                cells += row if len(row) == width else row[:width]
        kept.add(lines, cells)
        total += len(batch)
    # A broken last line is the sign of a file that was cut short.
    if ragged and (not few(len(ragged), total) or ragged[-1] == line):
        # The row is not quoted, because in a line list it is about a patient.
        raise LineError(f"line {ragged[0]} does not have the header's {width} cells.")
    if not kept.lines:
        raise InputError("it has a header but no rows.")
    warnings = [
        *skipped([line for line, _ in early[:first]], "above the header"),
        *skipped(repeats, "the header again"),
        *skipped(sorted(notes), "notes, not data"),
        *skipped(ragged, f"{len(ragged):,} of {total:,} rows do not have the header's {width} cells"),
    ]
    captions = (*(" ".join(_trimmed(row)) for _, row in early[:first]), *spanning)
    table = Table(titles, early[last][0], np.array(kept.lines, np.int64), kept.joined(), delimiter, warnings)
    return replace(table, captions=captions)


def _without_notes(body: Iterator[Row], width: int, notes: list[int]) -> Iterator[list[Row]]:
    """The rows in batches, less the units at the top and the footnotes at the end, which go to `notes`."""
    if top := next(body, None):
        if all(re.fullmatch(r"([(\[].*[)\]]|-)?", cell.strip()) for cell in top[1]):
            notes.append(top[0])
        else:
            body = itertools.chain([top], body)
    # Rows that look like footnotes wait here, since they are none if data follow them.
    waiting: list[Row] = []
    while batch := list(itertools.islice(body, max(_BATCH_CELLS // width, 1))):
        end = len(batch)
        while end and width > 1 and _is_footnote(batch[end - 1][1], width):
            end -= 1
        if end:
            yield waiting + batch[:end]
            waiting = []
        waiting += batch[end:]
    notes += [line for line, _ in waiting]


class _Cells:
    """Equal cells share one string. A long table repeats a few thousand texts millions of times."""

    def __init__(self, width: int) -> None:
        self.lines = array("q")
        self._width = width
        self._cells: list[str] = []
        self._texts: dict[str, str] = {}

    def add(self, lines: list[int], cells: list[str]) -> None:
        if len(self._texts) > _MOST_SHARED:
            self._texts.clear()
        self.lines.extend(lines)
        self._cells += map(self._texts.setdefault, cells, cells)

    def joined(self) -> NDArray[np.object_]:
        return np.fromiter(self._cells, object, len(self._cells)).reshape(-1, self._width)


def _trimmed(row: list[str]) -> list[str]:
    cells = [tidy(cell) for cell in row]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _is_footnote(row: list[str], width: int) -> bool:
    """A row cut short, or one whose figures are mistyped, is no footnote: it must be refused."""
    filled = filter(None, map(tidy, row))
    cells = list(itertools.islice(filled, 2))
    # This settles nearly every row of data, without going through its thousands of cells.
    if len(row) == width and cells[1:] and not cells[0].endswith(":") and not _NOTE.match(cells[0]):
        return False
    cells += filled
    # Most rows are settled here, without a look at each of a wide table's figures.
    if cells[1:] and len(row) == width and not (cells[0].endswith(":") or _NOTE.match(cells[0])):
        return False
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
