"""A large table is read in pieces, which must not show in what is read."""

import tracemalloc

import pytest

from core import InputError, Source
from core.ingest import several_diseases, table_files, table_rows
from core.ingest.sources import read_diseases
from tests.support.tables import write_rows

LINES = [
    "Weekly report",
    "date,region,cases",
    ",,(number)",
    '2021-03-13,"Lleida',
    'city",950',
    "North,,",
    "South,,",
    "date,region,cases",
    "2021-03-14,Girona,8",
    "Source: the ministry",
    "* provisional",
]


def table_of(text):
    table = table_files.read_table(text.encode(), lambda header: 2 * ("date" in header))
    return table.lines.tolist(), table.cells.tolist(), table.warnings


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("size", [1, 6, 13])
def test_the_size_of_the_pieces_changes_nothing(monkeypatch, line_end, size):
    whole = table_of(line_end.join(LINES))
    assert whole[0] == [4, 6, 7, 9]
    assert "skipped lines 3, 10, 11: notes, not data." in whole[2]
    monkeypatch.setattr(table_files, "_PIECE", size)
    monkeypatch.setattr(table_rows, "_BATCH_CELLS", size)
    assert table_of(line_end.join(LINES)) == whole


def test_repeated_cells_take_little_memory():
    rows = 30_000
    content = b"date,region,disease,cases\n" + b"2021-03-13,Lleida,Salmonellosis,12\n" * rows
    tracemalloc.start()
    table = table_files.read_table(content, lambda header: 2 * ("date" in header))
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert held < 20 * table.cells.size


def test_a_table_too_large_with_its_zeros_says_what_to_do(read, monkeypatch):
    monkeypatch.setattr(several_diseases, "MAX_CELLS", 30)
    lines = [f"2021-03-{n:02},Place {n % 2},Disease {n % 3},1" for n in range(1, 11)]
    with pytest.raises(InputError, match=r"3 diseases in 2 regions .* 60 counts .* give it by week"):
        read("\n".join(["date,region,disease,cases", *lines]), missing="zero")


def test_a_table_that_needs_much_memory_says_so_first(tmp_path, monkeypatch, caplog):
    monkeypatch.setattr(several_diseases, "_BYTES_PER_COUNT", 50_000_000)
    rows = [[f"2021-03-{n:02}", f"Place {n % 2}", f"Disease {n % 3}", 1] for n in range(1, 11)]
    read_diseases(Source(write_rows(tmp_path / "t.csv", "date,region,disease,cases", rows), missing="zero"))
    assert "60 counts with their zeros, and need about 3.0 GB of memory" in caplog.text
