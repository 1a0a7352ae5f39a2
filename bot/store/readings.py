"""The last good reading of each source. Chat answers use it, and so does a run whose source fails."""

import json
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date
from typing import Any

import numpy as np
from sqlite_utils import Database

from bot.datasets.sources import Readings
from core.arrays import Floats
from core.model.counts import COVID, Counts, Region, Validators
from core.model.versions import Changes, LateReports, Versions

# A series is stored as its region × day array, row by row, in this type, compressed with zlib. A
# variable's changes are stored in the same way, with a row for each field of `Changes`.
_NUMBER = np.dtype("<f8")


class _PackedSeries(Mapping[str, Floats]):
    """Series in the form in which they are stored. Each is unpacked anew whenever it is read."""

    def __init__(self, counts: Counts) -> None:
        self.contents, self._rows = _contents(counts), len(counts.regions)

    def __getitem__(self, name: str) -> Floats:
        return _unpacked(self.contents[name], self._rows)

    def __iter__(self) -> Iterator[str]:
        return iter(self.contents)

    def __len__(self) -> int:
        return len(self.contents)


def packed(readings: Readings) -> Readings:
    """The same readings in a fraction of the memory, for when all that is left to do is to `save` them."""
    return {key: replace(counts, series=_PackedSeries(counts)) for key, counts in readings.items()}


def _contents(counts: Counts) -> Mapping[str, bytes]:
    if isinstance(counts.series, _PackedSeries):
        return counts.series.contents
    return {name: _packed(values) for name, values in counts.series.items()}


def save(db: Database, dataset: str, readings: Readings) -> None:
    db.execute("DELETE FROM sources WHERE dataset = ?", [dataset])
    for key, counts in readings.items():
        validators = json.dumps({**vars(counts.validators), "disease": counts.disease})
        source = db.execute(
            """INSERT INTO sources (dataset, key, start, step, covid, counted, edition)
               VALUES (?, ?, ?, ?, ?, ?, ?)""",
            [dataset, key, counts.start.isoformat(), counts.step, counts.covid, counts.counted, validators],
        ).lastrowid
        db.conn.executemany(
            """INSERT INTO regions
               (source, position, region, population, publisher, complete_until, unit, notes)
               VALUES (?, ?, ?, ?, ?, ?, ?, ?)""",
            [(source, position, *_row(region)) for position, region in enumerate(counts.regions)],
        )
        db.conn.executemany(
            "INSERT INTO series VALUES (?, ?, ?)",
            [(source, name, content) for name, content in _contents(counts).items()],
        )
        if versions := counts.versions:
            dated = json.dumps({"days": list(map(str, versions.days)), "stated": versions.stated})
            db.execute("UPDATE sources SET versions = ? WHERE id = ?", [dated, source])
            db.conn.executemany(
                "INSERT INTO changes VALUES (?, ?, ?)",
                [(source, name, _packed(np.array(changes))) for name, changes in versions.changes.items()],
            )


def _row(region: Region) -> tuple[object, ...]:
    notes: dict[str, object] = {"late": region.late and vars(region.late), "impossible": region.impossible}
    notes |= {"populations": region.populations} if region.populations else {}
    written = json.dumps(notes, default=str) if any(notes.values()) else None
    complete_until = region.complete_until and str(region.complete_until)
    return region.id, region.population, region.source, complete_until, region.unit, written


def _region(row: dict[str, Any]) -> Region:
    notes = json.loads(row["notes"]) if row["notes"] else {}
    return Region(
        row["region"],
        row["population"],
        row["publisher"],
        row["complete_until"] and date.fromisoformat(row["complete_until"]),
        unit=row["unit"] or "",
        late=LateReports(**notes["late"]) if notes.get("late") else None,
        impossible=_dated(notes.get("impossible", [])),
        populations=_dated(notes.get("populations", [])),
    )


def _dated(figures: list[tuple[str, float]]) -> tuple[tuple[date, float], ...]:
    return tuple((date.fromisoformat(day), value) for day, value in figures)


def _packed(values: Floats) -> bytes:
    return zlib.compress(np.ascontiguousarray(values, _NUMBER).reshape(-1).data, 1)


def _unpacked(content: bytes, rows: int) -> Floats:
    values = np.frombuffer(zlib.decompress(content), _NUMBER)
    return values.reshape(rows, len(values) // rows)


def _versions(db: Database, source: dict[str, Any]) -> Versions | None:
    if not source["versions"]:
        return None
    dated, changes = json.loads(source["versions"]), {}
    for name, content in db.execute("SELECT measure, entries FROM changes WHERE source = ?", [source["id"]]):
        as_of, rows, days, before = _unpacked(content, len(Changes._fields))
        changes[name] = Changes(as_of.astype(np.int64), rows.astype(np.int64), days.astype(np.int64), before)
    return Versions(tuple(map(date.fromisoformat, dated["days"])), changes, dated["stated"])


def last_days(db: Database) -> dict[str, dict[str, date]]:
    """The last day of each source that has dates, by dataset and source key."""
    found: dict[str, dict[str, date]] = {}
    for (dataset,) in db.execute("SELECT DISTINCT dataset FROM sources").fetchall():
        found[dataset] = {key: counts.end for key, counts in load(db, dataset).items() if counts.dated}
    return found


def load(db: Database, dataset: str) -> Readings:
    readings = {}
    # One read transaction, so that a run committing meanwhile is seen whole or not at all.
    with db.atomic():
        for source in list(db.query("SELECT * FROM sources WHERE dataset = ? ORDER BY id", [dataset])):
            rows = db.query("SELECT * FROM regions WHERE source = ? ORDER BY position", [source["id"]])
            regions = tuple(map(_region, rows))
            series = {
                row["measure"]: _unpacked(row["counts"], len(regions))
                for row in db.query("SELECT * FROM series WHERE source = ?", [source["id"]])
            }
            # The first release's rows have neither `counted` nor `edition`, the column of the validators.
            notes = json.loads(source["edition"] or "{}")
            disease = notes.pop("disease", COVID if source["covid"] else "")
            readings[source["key"]] = Counts(
                regions,
                series,
                date.fromisoformat(source["start"]),
                source["step"],
                bool(source["covid"]),
                source["counted"] or "cases",
                disease,
                Validators(**notes | {"problem": tuple(notes.get("problem", ()))}),
                versions=_versions(db, source),
            )
    return readings
