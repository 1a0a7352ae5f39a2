"""The personal condition in a sentence, as in "alert me when rt > 1.2 in Girona"."""

import re

from bot.chat.context import means
from bot.chat.subscribe_arguments import COMPARISON, EVERY_DISEASE, parse_condition
from core.indicators.catalogue import INDICATORS
from rules.rule import SEVERITIES

_NAMES = "|".join(re.escape(name) for one in INDICATORS.values() for name in (one.name, *one.aliases))
_START = re.compile(rf"\b(?:{_NAMES}) *{COMPARISON.pattern}", re.IGNORECASE)
# After a condition, these are options of /subscribe and no words of the sentence.
_OPTIONS = (*SEVERITIES, "parts", "all", EVERY_DISEASE)
_PUNCTUATION = ",.;!?"


def split_condition(text: str) -> tuple[str, str]:
    """The sentence without its condition, and the condition as it was typed.

    Where it is not clear what belongs to the condition, all the rest does, so that /subscribe refuses it.
    """
    if not (start := _START.search(text)):
        return text, ""
    before, words = text[: start.start()], text[start.start() :].split()
    for end in range(len(words), 0, -1):
        condition, after = " ".join(words[:end]).rstrip(_PUNCTUATION), words[end:]
        if parse_condition(condition):
            while after and any(means(after[0], option) for option in _OPTIONS):
                condition += f" {after.pop(0).rstrip(_PUNCTUATION)}"
            if not _goes_on(after):
                return before + " ".join(after), condition
            break
    return before, " ".join(words)


def _goes_on(words: list[str]) -> bool:
    """Whether these words look like more of the condition, which was then mistyped."""
    if not words:
        return False
    joins = words[0].lower() in ("and", "or") or means(words[0], "and")
    return joins or not words[0][0].isalpha() or any(map(COMPARISON.search, words))
