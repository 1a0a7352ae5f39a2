"""Two years through `serve`: whether memory stays flat, the files stay bounded and every notice arrives once.

Usage: python -m benchmarks.soak [DAYS] [--keep FOLDER] [--sabotage]
"""

import argparse
import os
import sys
import tempfile
from pathlib import Path

from benchmarks.soak import checks
from benchmarks.soak.expected import expected
from benchmarks.soak.feeds import LONGEST_RUN, Feeds, day_of
from benchmarks.soak.play import Record, play

_SHORTEST_RUN = 30


def report(record: Record, feeds: Feeds, folder: Path) -> bool:
    met = True
    for check in checks.all_of(record, feeds, expected(feeds, record.days, folder)):
        print(f"{'ok' if check.met else 'Missed':8}{check.what}", *check.details, sep="\n          ")
        met &= check.met
    return met


def write_messages(record: Record, folder: Path) -> None:
    for arrival in record.arrivals:
        with (folder / f"{arrival.chat.replace(':', '-')}.txt").open("a", encoding="utf-8") as file:
            print(f"== {day_of(arrival.day)}", arrival.text, "", sep="\n", file=file)


def main() -> int:
    parser = argparse.ArgumentParser("python -m benchmarks.soak", description=__doc__.splitlines()[0])
    parser.add_argument("days", nargs="?", type=int, default=LONGEST_RUN)
    parser.add_argument("--keep", type=Path, help="a new folder for the bot's files, log and messages")
    parser.add_argument("--sabotage", action="store_true", help="break the bot, to see the checks fail")
    options = parser.parse_args()
    if not _SHORTEST_RUN <= options.days <= LONGEST_RUN:
        parser.error(f"days must be from {_SHORTEST_RUN} to {LONGEST_RUN}")
    if options.keep and options.keep.exists():
        parser.error(f"{options.keep} exists already")
    with tempfile.TemporaryDirectory() as temporary:
        folder, feeds = (options.keep or Path(temporary)).resolve(), Feeds()
        folder.mkdir(parents=True, exist_ok=True)
        record = play(folder, feeds, options.days, sabotaged=options.sabotage)
        write_messages(record, folder)
        met = report(record, feeds, Path(temporary))
    print(f"{options.days} days took {sum(os.times()[:4]) / 60:.1f} minutes of processor time.")
    return int(not met)


if __name__ == "__main__":
    sys.exit(main())
