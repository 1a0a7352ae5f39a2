"""A text as a row of words, in which phrases are found and crossed off."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from bot.chat.words import vocabulary
from bot.chat.words.vocabulary import GAP, START, Phrase
from bot.i18n.wording import Wording, languages

_LONGEST_GAP = 4
_CLAUSE_END = re.compile(r"[,;:.!?¿¡()\n]| [-–—]+ ")
_NEGATION_REACH, _ACTION_REACH = 3, 4

# The positions of the words that a phrase matched.
Match = tuple[int, ...]


@dataclass
class Word:
    text: str
    start: int
    end: int
    # It is replaced by a mark such as @place once the word is known to be part of one.
    key: str
    clause: int = 0


class Sentence:
    def __init__(self, text: str) -> None:
        self.text = text
        self._found: dict[tuple[str, str], list[Match]] = {}
        self._known: set[int] | None = None
        self.words = [Word(text[a:b], a, b, vocabulary.key_of(text[a:b])) for a, b in vocabulary.spans(text)]
        for n in range(1, len(self.words)):
            turns = bool(_CLAUSE_END.search(self.gap_before(n))) or self.after("but", n) is not None
            self.words[n].clause = self.words[n - 1].clause + turns
        # What was found so far did not know where the clauses start.
        self._found.clear()

    def __len__(self) -> int:
        return len(self.words)

    def key(self, position: int) -> str:
        return self.words[position].key if 0 <= position < len(self) else ""

    def typed(self, start: int, end: int) -> str:
        return self.text[self.words[start].start : self.words[end - 1].end]

    def without(self, start: int, end: int) -> str:
        rest = f"{self.text[: self.words[start].start]} {self.text[self.words[end - 1].end :]}"
        return " ".join(rest.split()).strip(" ,")

    def gap_before(self, position: int) -> str:
        """The spaces and signs between this word and the one before it."""
        start = self.words[position - 1].end if position else 0
        return self.text[start : self.words[position].start if position < len(self) else None]

    def opens_clause(self, position: int) -> bool:
        return position == 0 or self.words[position - 1].clause != self.words[position].clause

    def is_capitalised(self, position: int) -> bool:
        """Whether a capital marks the word as a name, which the one that opens a sentence does not."""
        first = position == 0 or any(sign in self.gap_before(position) for sign in ".!?¿")
        return self.words[position].text[0].isupper() and not first and not self.text.isupper()

    def mark(self, start: int, end: int, mark: str) -> None:
        for word in self.words[start:end]:
            word.key = mark
        self._found.clear()
        self._known = None

    def is_marked(self, start: int, end: int) -> bool:
        return any(word.key.startswith("@") for word in self.words[start:end])

    def match(self, phrase: Phrase, position: int) -> Match | None:
        if not phrase:
            return ()
        part, rest = phrase[0], phrase[1:]
        if position >= len(self):
            return None
        if part == START:
            opens = self.opens_clause(position) or self.before("and", position) is not None
            return self.match(rest, position) if opens else None
        if part == GAP:
            return next(filter(None, (self.match(rest, position + n) for n in range(_LONGEST_GAP + 1))), None)
        key = self.key(position)
        if key != part and not (part[-1] == "*" and key.startswith(part[:-1])):
            return None
        later = self.match(rest, position + 1)
        return None if later is None else (position, *later)

    def _matches(self, by_initial: Mapping[str, Sequence[Phrase]]) -> list[Match]:
        tried = (
            self.match(phrase, n)
            for n, word in enumerate(self.words)
            for phrase in by_initial.get(word.key[:1], ())
        )
        return list(filter(None, tried))

    def find(self, *cues: str, language: str = "") -> list[Match]:
        for cue in cues:
            if (cue, language) not in self._found:
                self._found[cue, language] = self._matches(vocabulary.phrases_by_initial(cue, language))
        return [match for cue in cues for match in self._found[cue, language]]

    def is_known(self, *positions: int) -> bool:
        """Whether each of these words is part of some phrase, or names a language."""
        if self._known is None:
            self._known = {n for match in self._matches(vocabulary.every_phrase()) for n in match}
            self._known |= {n for n in range(len(self)) if self.language_named(n)}
        return self._known.issuperset(positions)

    def unknown(self) -> list[int]:
        """The words that are neither crossed off nor known."""
        return [n for n in range(len(self)) if not self.is_marked(n, n + 1) and not self.is_known(n)]

    def language_named(self, position: int) -> str | None:
        """The code of the language that this word names. The codes themselves are ordinary words."""
        key = self.key(position)
        return next((code for code in languages() if key != code and key in Wording.words_for(code)), None)

    def after(self, cue: str, position: int) -> int | None:
        """If one of the cue's phrases starts here, the position after it."""
        return next((match[-1] + 1 for match in self.find(cue) if match[0] == position), None)

    def before(self, cue: str, position: int) -> int | None:
        """If one of the cue's phrases ends just before this position, where it starts."""
        return next((match[0] for match in self.find(cue) if match[-1] + 1 == position), None)

    def past(self, cue: str, position: int) -> int:
        """The first position from here that is not one of the cue's phrases."""
        while (later := self.after(cue, position)) is not None:
            position = later
        return position

    def back_over(self, cues: Iterable[str], position: int) -> int:
        """The start of the run of such phrases that ends just before this position."""
        starts = [start for cue in cues if (start := self.before(cue, position)) is not None]
        return self.back_over(cues, min(starts)) if starts else position

    def has(self, mark: str) -> bool:
        return any(word.key == mark for word in self.words)

    def covered_by(self, *cues: str) -> set[int]:
        return {position for match in self.find(*cues) for position in match}

    def wants(self, cue: str) -> bool:
        """Whether the cue is there, and not as in "do not unsubscribe me" or "follow up on Texas"."""
        idioms = self.covered_by("idioms")
        return any(
            not self.is_negated(match[0], _ACTION_REACH) and not idioms.issuperset(match)
            for match in self.find(cue)
        )

    def shares_clause(self, position: int, *cues: str) -> bool:
        return any(self.words[match[0]].clause == self.words[position].clause for match in self.find(*cues))

    def is_negated(self, position: int, reach: int = _NEGATION_REACH) -> bool:
        return any(
            0 < position - match[-1] <= reach and self.words[match[0]].clause == self.words[position].clause
            for match in self.find("not")
        )

    def number(self, position: int) -> tuple[float, int] | None:
        """The number that starts here, in digits or words, and the position after it."""
        if position < len(self) and re.search(r"(^|\s)[-−]$", self.gap_before(position)):
            return None
        if re.fullmatch(r"[0-9]{1,4}([.,][0-9]{1,2})?", self.key(position)):
            return float(self.key(position).replace(",", ".")), position + 1
        found = ((value, self.match(phrase, position)) for phrase, value in vocabulary.numbers())
        return next(((value, match[-1] + 1) for value, match in found if match), None)

    @cached_property
    def language(self) -> str | None:
        """The language whose small words the text has most of, if there is one."""
        scores = {code: len(self.find("filler", "at", "risk", language=code)) for code in languages()}
        best = [code for code, score in scores.items() if score == max(scores.values())]
        return best[0] if len(best) == 1 else None
