"""The phrases under `understood` in each locale, as patterns of words."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from bot.i18n.wording import languages, sections
from core.regions.gazetteer import fold

GAP, START = "…", "^"
# A date, a time, an age band or a decimal number stays in one piece.
_WORD = re.compile(
    r"""[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{1,4} | [0-9]{4}-?[wW][0-9]{1,2} | [0-9]{1,2}\.[0-9]{1,2}\.(?![0-9])
    | [0-9]+(?:[-–/:.,][0-9]+|\+)? | [<>][0-9]+ | [^\W\d_](?:[^\W_]|·|[\u0300-\u036f])*""",
    re.VERBOSE,
)
_COMPOUND = re.compile(
    r"(?:grippe|influenza|corona|covid|rsv|masern|keuchhusten)(?=[^\W\d_]{4})", re.IGNORECASE
)
_SPELT_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})

# These hold something other than phrases, or words that are known only to be doubted.
_NO_CUES = (
    *("common", "informal", "numbers", "flu", "rsv", "covid", "rubella", "other-diseases"),
    # A dataset, a group or a town may be named by one of these words.
    *("medical", "symptoms", "no-symptoms", "patient", "suffers", "ages"),
)

Phrase = tuple[str, ...]


def key_of(word: str) -> str:
    """A word as it is compared: without case or accents."""
    return fold(word) if word[0].isalpha() else word


def spellings(text: str) -> Iterator[str]:
    """The text, and how it is typed on a keyboard without umlauts."""
    yield text
    if (plain := text.lower().translate(_SPELT_OUT)) != text.lower():
        yield plain


def words_of(name: str) -> Phrase:
    return tuple(key_of(name[start:end]) for start, end in spans(name))


def spans(text: str) -> Iterator[tuple[int, int]]:
    """Where each word starts and ends. German's "Grippewarnungen" is two words."""
    # Slack writes an emoji as its name between colons.
    for word in _WORD.finditer(re.sub(r"(?<!\S):[a-z_+-][\w+-]*:", lambda emoji: " " * len(emoji[0]), text)):
        if compound := _COMPOUND.match(word[0]):
            yield from (
                (word.start(), word.start() + compound.end()),
                (word.start() + compound.end(), word.end()),
            )
        else:
            yield word.span()


def _entries(language: str) -> dict[str, str]:
    entries: dict[str, str] = sections(language)["understood"]
    return entries


def listed(cue: str, language: str) -> list[str]:
    return [entry.strip() for entry in _entries(language)[cue].split(",")]


def patterns(entry: str) -> list[Phrase]:
    def part(word: str) -> str:
        return word if word in (GAP, START) or word[0] == "@" else fold(word) + "*" * word.endswith("*")

    return [tuple(map(part, text.replace(START, f"{START} ").split())) for text in spellings(entry)]


@cache
def phrases(cue: str, language: str = "") -> tuple[Phrase, ...]:
    """Those of one language, or of all. The longest come first."""
    entries = (entry for code in ([language] if language else languages()) for entry in listed(cue, code))
    return tuple(sorted({p for entry in entries for p in patterns(entry)}, key=lambda p: (-len(p), p)))


@cache
def every_phrase() -> dict[str, list[Phrase]]:
    """The phrases of all cues and numbers, by their first letter."""
    cues = [cue for cue in _entries("en") if cue not in _NO_CUES]
    return _by_initial({*(p for cue in cues for p in phrases(cue)), *(p for p, _ in numbers())})


@cache
def phrases_by_initial(cue: str, language: str = "") -> dict[str, list[Phrase]]:
    return _by_initial(phrases(cue, language))


def _by_initial(some: Iterable[Phrase]) -> dict[str, list[Phrase]]:
    found = defaultdict(list)
    for phrase in some:
        found[phrase[phrase[0] == START][0]].append(phrase)
    return dict(found)


@cache
def numbers() -> tuple[tuple[Phrase, int], ...]:
    found = {
        phrase: value
        for code in languages()
        for value, entry in enumerate(listed("numbers", code), 1)
        for spelling in entry.split("/")
        for phrase in patterns(spelling)
    }
    return tuple(sorted(found.items(), key=lambda pair: -len(pair[0])))


class Informal(NamedTuple):
    phrase: Phrase
    # The name of what it stands for, or of the region that it lies `inside`.
    name: str
    inside: bool
    adjective: bool


@cache
def informal_names() -> tuple[Informal, ...]:
    entries = (re.split("([=>])", entry) for code in languages() for entry in listed("informal", code))
    return tuple(
        Informal(phrase, name, sign == ">", typed.endswith("?"))
        for typed, sign, name in entries
        for phrase in patterns(typed.removesuffix("?"))
    )
