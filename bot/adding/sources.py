"""The sources that a file gives, with the settings that read it the same way every day."""

import os
import re
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from bot.adding.interview import File
from core import InputError
from core.ingest import diseases
from core.ingest.doubts import Settings, as_yaml, merged
from core.ingest.files import is_url
from core.ingest.reading import Reading

# Each sheet takes a reading of the whole workbook.
_MOST_SHEETS = 30


class Found(NamedTuple):
    reading: Reading
    settings: Settings


def pinned(file: File, reading: Reading, settings: Settings) -> Found:
    """What the content decided is written down, so that tomorrow's rows cannot decide otherwise."""
    decided = dict(reading.settled)
    if reading.sheet and reading.other_sheets:
        decided["sheet"] = reading.sheet
    if reading.across:
        # These roles are played by columns that the file itself does not have.
        named = decided.pop("columns", {})
        assert isinstance(named, dict)
        decided |= {"columns": kept} if (kept := {r: t for r, t in named.items() if r != t}) else {}
    fixed = merged(decided, settings)
    if "${" in as_yaml(decided) and "${" not in as_yaml(settings):
        # The configuration would take it for a variable of the environment.
        fixed = merged({key: value for key, value in decided.items() if "${" not in as_yaml(value)}, settings)
    if fixed == settings:
        return Found(reading, settings)
    try:
        again = file.read(fixed)
    except InputError:
        return Found(reading, settings)
    return Found(again, fixed) if again.counts.keys() == reading.counts.keys() else Found(reading, settings)


def other_sheets(file: File, main: Found) -> tuple[list[Found], list[str]]:
    """The sheets that hold populations or other years of the same table, and the names of the rest."""
    found, left = [], []
    within = {key: main.settings[key] for key in ("within", "aliases") if key in main.settings}
    for sheet in main.reading.other_sheets[:_MOST_SHEETS]:
        yearly = re.search(r"(19|20)\d\d", sheet) and not diseases.named_in(sheet)
        same = {key: value for key, value in main.settings.items() if key != "year"}
        with suppress(InputError):
            settings = {**(same if yearly else within), "sheet": sheet}
            reading = file.read(settings)
            dated = any(counts.dated for counts in reading.counts.values())
            if not dated or (yearly and not reading.doubts and _are_apart(reading, main.reading)):
                found.append(pinned(file, reading, settings))
                continue
        left.append(sheet)
    return found, [*left, *main.reading.other_sheets[_MOST_SHEETS:]]


def _are_apart(one: Reading, other: Reading) -> bool:
    pairs = ((a, b) for a in one.counts.values() for b in other.counts.values())
    return all(
        a.step == b.step and (a.last_reported < b.start or b.last_reported < a.start) for a, b in pairs
    )


def location_from(folder: Path, location: str) -> str:
    """A path inside the configuration's folder is written relative to it, so that the folder can move."""
    if is_url(location):
        return location
    path, start = (Path(os.path.abspath(p)) for p in (location, folder))  # noqa: PTH100 - links are kept
    return path.relative_to(start).as_posix() if path.is_relative_to(start) else str(path)
