"""What a table leaves open, as a question whose every answer is a setting."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from core.errors import InputError

Settings = Mapping[str, object]
# In a choice's settings, this stands for what the user must type.
TYPED = "…"


class Choice(NamedTuple):
    # It completes "For …, set".
    label: str
    settings: Settings


@dataclass(frozen=True)
class Doubt:
    # What was seen, as a sentence that can follow the file's name.
    finding: str
    question: str
    choices: tuple[Choice, ...]
    # The evidence for the first choice is so strong that `epibell add` takes it without asking.
    likely: bool = False
    # Nothing in the table speaks against the default, so only `epibell add` brings it up.
    quiet: bool = False

    def __str__(self) -> str:
        remedies = (f"For {choice.label}, set {written(choice.settings)}." for choice in self.choices)
        return " ".join((self.finding, *remedies))


class DoubtError(InputError):
    """The table cannot be read until a doubt is settled."""

    def __init__(self, doubt: Doubt) -> None:
        super().__init__(str(doubt))
        self.doubt = doubt


def written(settings: Settings) -> str:
    """The settings as they are pasted into a source."""
    return " and ".join(f"`{key}: {as_yaml(value)}`" for key, value in settings.items())


def as_yaml(value: object) -> str:
    """A value on one line, in quotes wherever any YAML reader could take it for something else."""
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{as_yaml(key)}: {as_yaml(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(as_yaml, value))}]"
    if not isinstance(value, str):
        return str(value).lower()
    plain = re.fullmatch(r"[^\W\d]([\w ./-]*\w)?|…", value) and "  " not in value
    if plain and value.casefold() not in ("null", "true", "false", "yes", "no", "on", "off"):
        return value
    return "".join(
        c if c.isprintable() else f"\\U{ord(c):08x}" for c in json.dumps(value, ensure_ascii=False)
    )


def merged(settings: Settings, more: Settings) -> dict[str, object]:
    """Mappings such as `columns` are added to, and other settings are replaced."""
    result = dict(settings)
    for key, value in more.items():
        old = result.get(key)
        result[key] = {**old, **value} if isinstance(old, Mapping) and isinstance(value, Mapping) else value
    return result
