"""All that a sentence says: its places, diseases, day, length of time and intent."""

from dataclasses import dataclass

from rapidfuzz import fuzz, process

from bot.chat.context import Context
from bot.chat.sentences.conditions import split_condition
from bot.chat.sentences.diseases import MARK, Disease, take_diseases
from bot.chat.sentences.focus import Focus, focus
from bot.chat.sentences.intent import Intent, find_intent
from bot.chat.sentences.mentions import Finder
from bot.chat.words import vocabulary
from bot.chat.words.days import Day, find_day, is_month
from bot.chat.words.lengths import Length, find_length
from bot.chat.words.sentence import Sentence
from core.regions import group_names

# A mistyped word is mended only to one of these cues' words.
_MENDED = (
    "flu",
    "rsv",
    "covid",
    "forecast",
    "gompertz",
    "compare",
    "subscribe",
    "unsubscribe",
    "subscriptions",
    "hospital",
    "vaccines",
    "settings",
    "alerts",
    "report",
)
_AROUND_A_PLACE = ("at", "article", "and", "polite", "thanks", "greeting", "yes", "background", "destination")
_LIKE_A_TYPO = 82
_SHORTEST_TYPO = 5
_LONGEST_GROUP = 4


@dataclass(frozen=True)
class Reading:
    sentence: Sentence
    focus: Focus
    mentioned: list[Disease]
    day: Day | None
    length: Length | None
    intent: Intent | None
    # An age band or another group, and a personal condition, as they were typed.
    group: str
    condition: str
    # Whether a mistyped word was taken for another.
    mended: bool
    # Whether it speaks of another time, though no day could be taken from it.
    undated: bool

    @property
    def diseases(self) -> list[Disease]:
        """Those that are asked about, and not negated or named in passing, as in "I had flu, how is RSV?"."""
        # In "is there no flu?" the negated one is all that is asked about.
        wanted = [disease for disease in self.mentioned if not disease.negated] or self.mentioned
        s, places = self.sentence, {self.sentence.words[m.start].clause for m in self.focus.asked}
        passing = [
            one for one in wanted if s.words[one.position].clause not in places and not self._is_listed(one)
        ]
        return wanted if len(passing) == len(wanted) else [one for one in wanted if one not in passing]

    @property
    def only_names_a_place(self) -> bool:
        """Whether it can be the answer to "Which place?", and is no new question."""
        s = self.sentence
        if self.intent or not self.focus.asked:
            return False
        used = s.covered_by(*_AROUND_A_PLACE) | {n for m in self.focus.asked for n in range(m.start, m.end)}
        says_more = any(n not in used and not s.is_marked(n, n + 1) for n in range(len(s)))
        return not (says_more and (self.mentioned or "?" in s.text))

    def _is_listed(self, disease: Disease) -> bool:
        """Whether only commas and "and" lie between it and another disease."""
        s, end = self.sentence, disease.position
        while s.key(end) == MARK:
            end += 1
        neighbours = (
            s.past("article", s.past("and", end)),
            s.back_over(("and", "article"), disease.position) - 1,
        )
        return any(s.key(position) == MARK for position in neighbours)


def read(context: Context, text: str) -> Reading:
    text, condition = split_condition(text)
    s = Sentence(text)
    finder = Finder(context, s)
    finder.regions()
    diseases = take_diseases(context, s)
    length = find_length(s, context.local_now)
    against_last_year = bool(s.find("last-year"))
    day = None if against_last_year else day_in(context, s)
    timely = s.find("past", language=s.language or "") or s.find("ago-after", language=s.language or "")
    undated = not day and bool(timely or find_day(s, context.today)) and not s.find("since", "forecast")
    undated = undated and not against_last_year
    group = _take_group(context, s)
    finder.others()
    mended = _mend(
        s, [n for n in s.unknown() if not any(m.start <= n < m.end and m.solid for m in finder.found)]
    )
    diseases += take_diseases(context, s) if mended else []
    places = focus(context, s, [m for m in finder.found if m.solid or not s.is_marked(m.start, m.end)])
    # "Three weeks ago" is a day, and "the next two weeks" asks for a forecast, so nothing is crossed off.
    timed = length is not None and not (day and day.start <= length.start < day.end)
    intent = find_intent(s, places, timed=timed)
    if day and not s.is_marked(day.start, day.end):
        s.mark(day.start, day.end, "@day")
    return Reading(
        s,
        places,
        diseases,
        day,
        length if timed else None,
        intent,
        group,
        condition,
        mended,
        undated,
    )


def day_in(context: Context, s: Sentence, *, typed: bool = False) -> Day | None:
    """The day that is asked about. That in "since May" or "than last week" is only a point of comparison."""
    day = find_day(s, context.today, day_first=(s.language or context.wording.language) != "en")
    if day is None:
        return None
    leads = range(s.back_over(("of",), day.start), day.start + 1)
    compared = any(s.before("since", n) is not None for n in leads)
    ahead = not day.anchored and (
        s.find("destination", "forecast") or s.before("next", day.start) is not None
    )
    # After a command, "Monday" is the last one. In a sentence it may be the day of a meeting.
    untensed = (
        not (day.anchored or typed or s.find("past"))
        and day.end - day.start == 1
        and s.key(day.start).isalpha()
    )
    return None if compared or ahead or (untensed and not is_month(s.key(day.start))) else day


def _take_group(context: Context, s: Sentence) -> str:
    grouped = [d.places for d in context.datasets.values() if d.places.has_group("*")]
    for length in range(_LONGEST_GROUP, 0, -1):
        for start in range(len(s) - length + 1):
            known = s.is_known(*range(start, start + length)) and s.after("ages", start) != start + length
            if known or s.is_marked(start, start + length):
                continue
            typed = s.typed(start, start + length)
            band = bool(grouped) and group_names.is_age_band(typed)
            if band or any(places.has_group(typed) for places in grouped):
                s.mark(start, start + length, "@group")
                return typed
    return ""


def _mend(s: Sentence, positions: list[int]) -> bool:
    words = {
        phrase[0].rstrip("*") for cue in _MENDED for phrase in vocabulary.phrases(cue) if len(phrase) == 1
    }
    words |= {"covid", "coronavirus"}
    mended = False
    for n in (n for n in positions if len(s.key(n)) >= _SHORTEST_TYPO):
        # Many of the words are only stems, and Spanish writers mix up b and v, which sound alike.
        stem = next((word for word in sorted(words) if s.key(n).replace("b", "v").startswith(word)), None)
        close = process.extractOne(s.key(n), sorted(words), scorer=fuzz.ratio, score_cutoff=_LIKE_A_TYPO)
        if best := close or (stem and len(stem) >= _SHORTEST_TYPO and (stem,)):
            s.mark(n, n + 1, best[0])
            mended = True
    return mended
