"""What a run must show."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from statistics import median
from typing import NamedTuple

from benchmarks.soak import heard
from benchmarks.soak.expected import Notice, weekly
from benchmarks.soak.feeds import FILES, PROVINCES, Feeds, day_of
from benchmarks.soak.play import JOB_HOUR, Answer, Record
from benchmarks.soak.process import Sizes
from benchmarks.soak.script import (
    ADMIN,
    BULLETIN_READER,
    QUIET,
    READERS,
    TROUBLES,
    last_good,
    restarts,
    troubled,
)
from core.merge.versions import KEPT_DAYS

# The second half may exceed the first by this much. The feeds grow, and the two winters differ.
_MORE_MEMORY, _MORE_STORED = 1.05, 1.25
# A small table or count may move by this many, whatever its size.
_FEW = 10
_MOST_SHOWN = 10


class Check(NamedTuple):
    met: bool
    what: str
    details: tuple[str, ...] = ()


def all_of(record: Record, feeds: Feeds, due: list[Notice]) -> Iterator[Check]:
    left = record.left_by_the_release
    yield Check(all(left.values()), f"The release left {', '.join(f'{k}: {n}' for k, n in left.items())}")
    readers = {reader.chat for reader in READERS}
    got = [notice for one in record.arrivals if one.chat in readers for notice in heard.notices(one)]
    yield from _notices(record, Counter(map(heard.legible, due)), Counter(got))
    yield _planted(record, feeds, got)
    yield from _other_messages(record)
    wrong = [f"Day {a.day}, {a.question}: {a.text[:300]!r}" for a in record.answers if not _is_current(a)]
    yield _none(wrong, f"Questions: {len(record.answers)}. Not answered from that day's data")
    yield _none(record.violations, "Requests that a platform would refuse")
    yield Check(not record.tracebacks, f"Tracebacks in the log: {record.tracebacks}")
    yield from _memory(record)
    yield from _stored(record)


def _none(faults: list[str], what: str) -> Check:
    return Check(not faults, f"{what}: {len(faults)}", tuple(faults[:_MOST_SHOWN]))


def _notices(record: Record, due: Counter[Notice], got: Counter[Notice]) -> Iterator[Check]:
    for platform in dict.fromkeys(reader.platform for reader in READERS):
        own, lacking, extra = (
            sorted((n for n in some.elements() if n.chat.startswith(platform)), key=lambda n: n.day)
            for some in (due, due - got, got - due)
        )
        yield Check(
            bool(own) and not lacking and not extra,
            f"{platform}: notices due: {len(own)}, not there on their day: {len(lacking)}, repeated or not "
            f"due: {len(extra)}. Passing faults met: {record.faults_met.get(platform, 0)}",
            (
                *(f"Lacking: {n}" for n in lacking[:_MOST_SHOWN]),
                *(f"Extra: {n}" for n in extra[:_MOST_SHOWN]),
            ),
        )


def _planted(record: Record, feeds: Feeds, got: list[Notice]) -> Check:
    """This does not rest on the rules' replay. Two weeks are allowed, for a reader who is out of reach."""
    faults, count = [], 0
    for one in (one for one in feeds.planted if one.day + 14 < record.days):
        for reader in READERS:
            if one.place not in reader.places:
                continue
            own = [n for n in got if (n.chat, *n[2:5]) == (reader.chat, one.dataset, one.place, one.rule)]
            on_the_day = [n.news for n in own if n.day <= one.day][-1:] or ["off"]
            soon = [n.news for n in own if one.day < n.day <= one.day + 14]
            count += 1
            if all((news != "off") != one.on for news in on_the_day + soon):
                faults.append(f"{reader.chat}: {one}")
    return _none(faults, f"Planted waves, winters and outbreaks, and their ends, by reader: {count}. Unheard")


def _other_messages(record: Record) -> Iterator[Check]:
    # Quiet hours do not hold back a message that has waited for a day already.
    early = [a.day for a in record.arrivals if a.chat == QUIET and a.hour == JOB_HOUR]
    woken = [f"Day {day}" for day in early if "telegram" not in troubled(day - 1, "down")]
    yield _none(woken, "Messages in quiet hours")
    own, weeks = [a for a in record.arrivals if a.chat == BULLETIN_READER], list(weekly(record.days))
    digests = [a.day for a in own if "Your digest" in a.text]
    yield Check(digests == weeks, f"Weekly digests due: {len(weeks)}, received: {len(digests)}")
    # When a late source has come, the day's bulletin is sent a second time.
    due = sorted([*weeks, *(day for day in weeks if troubled(day, "late") - troubled(day, "error"))])
    bulletins = [a.day for a in own if a.kind == "epibell.bulletin"]
    yield Check(bulletins == due, f"Weekly bulletins due: {len(due)}, received: {len(bulletins)}")
    outages = Counter(t.of for t in TROUBLES if t.kind in ("error", "cut") and t.first < record.days)
    told = Counter(
        n for a in record.arrivals for n, file in FILES.items() if a.chat == ADMIN and file in a.text
    )
    yield Check(told == outages, f"Outages of sources: {outages.total()}. Told to the admin: {told.total()}")


def _is_current(answer: Answer) -> bool:
    """An answer on COVID-19 must have the last day that was published. Any other must name its place."""
    if re.search("flu|salmonellosis|measles|/alerts", answer.question):
        return any(place in answer.text for place in PROVINCES) or answer.text.startswith("No alert")
    last = day_of(last_good("covid", answer.day) - 1)
    return f"{last.day} {last:%B}" in answer.text


def _memory(record: Record) -> Iterator[Check]:
    """One process lives from the last early restart to the late one. Its middle is set against its end."""
    *_, born, died = sorted(restarts(record.days))
    half, span = record.days // 2, record.days // 8
    first, second = record.sizes[half - span : half], record.sizes[died - span : died]
    print(f"One process ran from day {born} to day {died}. The {span} days before days {half} and {died}:")

    def medians(read: Callable[[Sizes], float | None]) -> tuple[float, ...]:
        return tuple(median(filter(None, map(read, part))) for part in (first, second))

    then, now = medians(lambda sizes: sizes.megabytes)
    most = max(sizes.megabytes for sizes in record.sizes)
    yield Check(now <= then * _MORE_MEMORY, f"Memory: {then:.0f} MB and {now:.0f} MB. At most: {most:.0f} MB")
    then, now = medians(lambda sizes: sizes.blocks)
    yield Check(now <= then * _MORE_MEMORY, f"Python's memory blocks: {then:,.0f} and {now:,.0f}")
    then, now = medians(lambda sizes: sizes.handles)
    yield Check(now <= then + _FEW, f"Open files, sockets and threads: {then:.0f} and {now:.0f}")


def _stored(record: Record) -> Iterator[Check]:
    half = record.days // 2
    print(f"The most on any day before day {half}, and on any day after it:")

    def bounded(what: str, read: Callable[[Sizes], float], slack: int = 0) -> Check:
        then, now = (max(map(read, part)) for part in (record.sizes[:half], record.sizes[half:]))
        return Check(now <= then * _MORE_STORED + slack, f"{what}: {then:,.0f} and {now:,.0f}")

    yield bounded("The database, in kB", lambda sizes: sizes.database_bytes / 1000)
    yield bounded("Its other files, with the maps, in kB", lambda sizes: sizes.other_bytes / 1000)
    for table in sorted(name for name in record.sizes[-1].rows if "sqlite_" not in name):
        yield bounded(f"Rows in {table}", lambda sizes, table=table: sizes.rows[table], _FEW)
    most = max(sizes.stored_versions for sizes in record.sizes)
    yield Check(1 < most <= KEPT_DAYS + 1, f"The most versions stored of a source: {most}")
