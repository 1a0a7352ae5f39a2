"""Comparing a new copy of a source with the stored one."""

from datetime import date

from core.ingest import revisions
from tests.support.reading import HEAD, november


def test_empty_rows_for_days_to_come(read):
    def table(filled):
        return HEAD + "".join(f"{november(n)},A,{7 if n < filled else ''}\n" for n in range(60))

    assert read(table(10), incomplete_days=2).regions[0].complete_until == date(2026, 11, 8)
    assert "ends on 2026-11-05" in revisions.older(read(table(10)), read(table(5)), november(11))
    assert revisions.older(read(table(10)), read(table(11)), november(11)) is None
    assert revisions.cut_short(read(table(10)), read(table(11)), november(11)) is None
