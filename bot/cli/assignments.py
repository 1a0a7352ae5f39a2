"""`--set KEY=VALUE`: a source's settings, given on the command line."""

import re
import shlex
from collections.abc import Mapping, Sequence
from typing import Any

from bot.config.source import SourceSettings
from bot.datasets.files import sparing_populations
from core import Source
from core.errors import InputError, quote, suggest
from core.ingest.doubts import as_yaml
from core.model.kinds import KINDS, DatasetKind
from rules.document import Address, Document, parse_document

# These settings have entries, each under a name. In the first two, an entry may hold several values.
_LISTS = ("where", "where_not")
_MAPPINGS = (*_LISTS, "columns", "aliases")
_KIND = "kind"


def without_kind(assignments: Sequence[str]) -> tuple[list[str], DatasetKind | None]:
    """The settings of a source, and `kind`, which is the dataset's."""
    stated = [assignment for assignment in assignments if assignment.partition("=")[0].strip() == _KIND]
    texts = {assignment.partition("=")[2].strip().lower() for assignment in stated}
    if unknown := sorted(texts.difference(KINDS)):
        raise InputError(
            f"--set kind: {quote(unknown[0])} is no kind of dataset. {suggest(unknown[0], KINDS)}"
        )
    if len(texts) > 1:
        raise InputError("--set kind is given twice. Keep one.")
    return [a for a in assignments if a not in stated], next((kind for kind in KINDS if kind in texts), None)


def parse(assignments: Sequence[str]) -> dict[str, object]:
    """The settings as config.yaml would hold them. A value is taken as typed, unless it is a list or map."""
    settings: dict[str, Any] = {}
    for assignment in assignments:
        key, equals, text = (part.strip() for part in assignment.partition("="))
        # A header or a place may hold dots of its own, so only the first one divides the key.
        name, dot, entry = (part.strip() for part in key.partition("."))
        if not equals or not name or (dot and not entry):
            raise InputError(f"--set takes KEY=VALUE, as in columns.region=Country, not {quote(assignment)}.")
        if name not in SourceSettings.model_fields:
            raise InputError(f"--set: unknown key {quote(name)}. {suggest(name, _settable())}")
        if name not in _MAPPINGS:
            if dot:
                raise InputError(f"--set {key}: '{name}' takes one value. Write {name}=VALUE.")
            _put(settings, name, text or None, key)
            continue
        for header, value in ({entry: _entry(name, text)} if dot else _entries(name, text)).items():
            _put(settings.setdefault(name, {}), header, value, f"{name}.{header}", adding=name in _LISTS)
    return settings


def checked(location: str, settings: Mapping[str, object]) -> SourceSettings:
    if "location" in settings:
        raise InputError("--set location: name the file as an argument instead.")
    if not location:
        raise InputError("The name of a file is empty.")
    return _Assignments("--set", {"location": location, **settings}, {}).validate(SourceSettings)


def as_options(settings: Mapping[str, object]) -> str:
    """The settings as they are typed at a shell."""
    pairs = []
    for key, value in settings.items():
        for name, item in value.items() if isinstance(value, Mapping) else [(None, value)]:
            text = item if isinstance(item, str) else as_yaml(item)
            simple = name is None or (
                (name and "=" not in name and not text.startswith("[")) or not isinstance(item, str)
            )
            pairs.append(
                f"{key}{f'.{name}' if name else ''}={text}" if simple else f"{key}={as_yaml({name: item})}"
            )
    return " ".join(
        "--set " + (pair if re.fullmatch(r"[\w.=…-]+", pair) else shlex.quote(pair)) for pair in pairs
    )


def sources_of(files: Sequence[str], assignments: Sequence[str]) -> list[Source]:
    """The files of a command line, each with the settings that are for it."""
    if assignments and not files:
        raise InputError("--set is for the files that a command names, and none is named. Give a FILE.")
    settings = parse(without_kind(assignments)[0])
    return sparing_populations([checked(file, settings).source() for file in files])


class _Assignments(Document):
    def describe(self, address: Address, problem: str) -> str:
        """A mistake is placed by its key, since there are no lines."""
        key = ".".join(part for part in address if isinstance(part, str) and part != "[key]")
        return f"{self.name} {key}: {problem}"


def _settable() -> list[str]:
    return [*(name for name in SourceSettings.model_fields if name != "location"), _KIND]


def _entry(name: str, text: str) -> object:
    listed = name in _LISTS and text.startswith("[") and text.endswith("]")
    return _yaml(name, text) if listed else text


def _entries(name: str, text: str) -> dict[str, object]:
    entries = _yaml(name, text) if text.startswith("{") else None
    if not isinstance(entries, dict):
        raise InputError(f'--set {name}: write {name}.NAME=VALUE, or in quotes "{name}={{NAME: VALUE}}".')
    return entries


def _yaml(name: str, text: str) -> object:
    try:
        return parse_document(text, name).data
    except InputError:
        raise InputError(
            f"--set {name}: {quote(text)} cannot be read. Put quotes around the whole setting, "
            "or give each value a --set of its own."
        ) from None


def _put(settings: dict[str, Any], name: str, value: object, key: str, *, adding: bool = False) -> None:
    if settings.setdefault(name, value) == value:
        return
    if not adding:
        raise InputError(f"--set {key} is given twice. Keep one.")
    earlier, later = (held if isinstance(held, list) else [held] for held in (settings[name], value))
    settings[name] = [*earlier, *(item for item in later if item not in earlier)]
