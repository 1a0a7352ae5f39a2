"""Which diseases each configured entry has had, and the names that their datasets were given."""

import json
from collections import defaultdict
from collections.abc import Sequence

from sqlite_utils import Database

from bot.config.members import Member
from bot.config.settings import Config
from bot.datasets.diseases import Holding
from bot.store import readings


def expanded(db: Database, config: Config) -> Config:
    """The configuration with a dataset for each disease that the daily job has found."""
    members = defaultdict(list)
    for *names, sources in db.execute(
        "SELECT entry, disease, label, dataset, sources FROM diseases ORDER BY position"
    ):
        entry, disease, label, dataset = names
        members[entry].append(Member(entry, disease, label, dataset, json.loads(sources)))
    return config.with_members(members)


def holding(db: Database, config: Config, entry: str) -> Holding:
    """What is stored of an entry. `config` is the expanded one."""
    return Holding(
        config.members(entry), {name: readings.load(db, name) for name in config.datasets_of(entry)}
    )


def save(db: Database, config: Config, entry: str, members: Sequence[Member]) -> None:
    # An entry that has left the configuration gives up its names, which another may now have taken.
    others = json.dumps([name for name in config.entries if name != entry])
    db.execute("DELETE FROM diseases WHERE entry NOT IN (SELECT value FROM json_each(?))", [others])
    db.conn.executemany(
        "INSERT INTO diseases VALUES (?, ?, ?, ?, ?, ?)",
        [(entry, m.disease, n, m.label, m.dataset, json.dumps(m.sources)) for n, m in enumerate(members)],
    )
