"""A rule's own headline, such as `{region}: ρ7 is {rho7}`. Only plain names are filled in."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from core.catalogue import INDICATORS, find_indicator
from core.errors import quote, suggest
from rules.thresholds import NamedThreshold

MAX_LENGTH = 500
FIELDS = ("region", "rule", "date", "dataset")
CHANGE_FIELDS = ("from", "to")
_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


@dataclass(frozen=True)
class Template:
    text: str
    # The named thresholds that it shows.
    thresholds: tuple[NamedThreshold, ...] = ()

    @classmethod
    def parse(cls, text: str, thresholds: Mapping[str, NamedThreshold]) -> "Template":
        if len(text) > MAX_LENGTH:
            raise ValueError(f"a message may have {MAX_LENGTH} characters at most.")
        if re.search(r"[{}]", _PLACEHOLDER.sub("", text)):
            raise ValueError("the message has a brace without its partner. Write placeholders as {region}.")
        fields = cls(text).fields
        known = [*FIELDS, *CHANGE_FIELDS, *INDICATORS, *thresholds]
        for name in fields:
            if name not in known:
                raise ValueError(f"unknown placeholder {quote('{' + name + '}')}. {suggest(name, known)}")
        return cls(" ".join(text.split()), tuple(thresholds[name] for name in fields if name in thresholds))

    @property
    def fields(self) -> list[str]:
        return [_canonical(name) for name in _PLACEHOLDER.findall(self.text)]

    def fill(self, value: Callable[[str], str]) -> str:
        return _PLACEHOLDER.sub(lambda match: value(_canonical(match[1])), self.text)


def _canonical(name: str) -> str:
    indicator = find_indicator(name)
    return indicator.name if indicator else name.strip().lower()
