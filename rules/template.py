"""A rule's own headline, such as `{region}: ρ7 is {rho7}`. Only plain names are filled in."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from core.errors import quote, suggest
from core.indicators.catalogue import INDICATORS, find_indicator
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
    # The text in each language, if it is given in several.
    translations: tuple[tuple[str, str], ...] = ()

    @classmethod
    def read(cls, given: object, thresholds: Mapping[str, NamedThreshold]) -> "Template":
        """One text, or a text for each language. English, or else the first, serves for any other."""
        if isinstance(given, str):
            return cls.parse(given, thresholds)
        texts = given if isinstance(given, dict) else {}
        if not texts or not all(
            re.fullmatch("[a-z]{2}", key) and isinstance(t, str) for key, t in texts.items()
        ):
            raise ValueError("a message should be one piece of text. Put it in quotes.")
        parsed = {language: cls.parse(text, thresholds) for language, text in texts.items()}
        return cls(
            parsed.get("en", next(iter(parsed.values()))).text,
            tuple(named for template in parsed.values() for named in template.thresholds),
            tuple((language, template.text) for language, template in parsed.items()),
        )

    def in_language(self, language: str) -> "Template":
        return Template(dict(self.translations).get(language, self.text), self.thresholds)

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
        texts = [self.text, *(text for _, text in self.translations)]
        return [_canonical(name) for text in texts for name in _PLACEHOLDER.findall(text)]

    def fill(self, value: Callable[[str], str]) -> str:
        return _PLACEHOLDER.sub(lambda match: value(_canonical(match[1])), self.text)


def _canonical(name: str) -> str:
    indicator = find_indicator(name)
    return indicator.name if indicator else name.strip().lower()
