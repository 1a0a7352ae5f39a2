"""The last good reading of each source. Chat answers use it, and so does a run whose source fails."""

import json
import zlib
from datetime import date

import numpy as np
from sqlite_utils import Database

from bot.datasets.sources import Readings
from core.model.counts import COVID, Counts, Region, Validators

# A series is stored as its region × day array, row by row, in this type, compressed with zlib.
_NUMBER = np.dtype("<f8")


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
            """INSERT INTO regions (source, position, region, population, publisher, complete_until, unit)
               VALUES (?, ?, ?, ?, ?, ?, ?)""",
            [
                (source, n, r.id, r.population, r.source, r.complete_until and str(r.complete_until), r.unit)
                for n, r in enumerate(counts.regions)
            ],
        )
        db.conn.executemany(
            "INSERT INTO series VALUES (?, ?, ?)",
            [
                (source, name, zlib.compress(v.astype(_NUMBER).tobytes(), 1))
                for name, v in counts.series.items()
            ],
        )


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
            regions = tuple(
                Region(
                    row["region"],
                    row["population"],
                    row["publisher"],
                    row["complete_until"] and date.fromisoformat(row["complete_until"]),
                    unit=row["unit"] or "",
                )
                for row in db.query(
                    "SELECT * FROM regions WHERE source = ? ORDER BY position", [source["id"]]
                )
            )
            series = {
                row["measure"]: np.frombuffer(zlib.decompress(row["counts"]), _NUMBER).reshape(
                    len(regions), -1
                )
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
            )
    return readings
