"""Whether a sentence tells of someone's illness or asks for medical advice, which the bot cannot give."""

from dataclasses import replace

from bot.chat.context import Context
from bot.chat.sentences.diseases import MARK
from bot.chat.sentences.intent import Intent
from bot.chat.sentences.reading import Reading, read
from bot.chat.words.sentence import Match, Sentence


def worry_in(context: Context, text: str) -> Reading | None:
    """If the text is such a worry, what else it asks for. Its intent is None if it asks for nothing."""
    if not Sentence(text).find("medical", "symptoms", "patient"):
        return None
    reading = read(context, text)
    # In the reading a symptom may have been crossed off as a town, so the words are looked at afresh.
    s = Sentence(reading.sentence.text)
    if not (s.find("medical") or _has_a_disease(s, reading.sentence) or _has_symptoms(s, reading)):
        return None
    of_illness = s.covered_by("medical", "symptoms", "patient")
    asked = tuple(
        m
        for m in reading.focus.asked
        if not (m.strange or m.village or of_illness.issuperset(range(m.start, m.end)))
    )
    # In "a fever since yesterday" the day is that of the illness, and today's figures are wanted.
    rest = replace(reading, focus=replace(reading.focus, asked=asked), day=None, undated=False)
    return replace(rest, intent=_what_else(rest))


def _what_else(reading: Reading) -> Intent | None:
    """Most commands' phrases mean something else here, as in "take him to hospital" and "it won't stop"."""
    intent, placed = reading.intent, bool(reading.focus.asked)
    if intent and reading.sentence.find("alerts") and intent.verb in ("mute", "unsubscribe"):
        return intent
    if not placed:
        return None
    return intent if intent and intent.verb in ("subscribe", "forecast", "compare") else Intent("risk")


def _has_a_disease(s: Sentence, marked: Sentence) -> bool:
    """As in "my son has the flu", but not in "I have flu alerts"."""
    verbs = (s.after("suffers", n) for match in s.find("patient") for n in (match[-1], match[-1] + 1))
    starts = (s.past("article", end) for end in verbs if end)
    things = s.covered_by("alerts", "subscribe", "subscriptions", "country", "report", "forecast")
    return any(marked.key(n) == MARK and (n + 1 not in things or s.opens_clause(n + 1)) for n in starts)


def _has_symptoms(s: Sentence, reading: Reading) -> bool:
    marked, idioms = reading.sentence, s.covered_by("no-symptoms")
    symptoms = [m for m in s.find("symptoms") if idioms.isdisjoint(m) and not _names_a_disease(marked, m)]
    if any(s.shares_clause(match[0], "patient") for match in symptoms):
        return True
    verb = reading.intent.verb if reading.intent else "risk"
    if s.find("patient"):
        return bool(symptoms) and verb not in ("country", "top", "map")
    # With no one said to have it, a symptom counts only if the sentence asks for no figures.
    placed = any(m.solid and not m.strange for m in reading.focus.asked)
    return bool(symptoms) and verb in ("risk", "help") and not placed


def _names_a_disease(marked: Sentence, match: Match) -> bool:
    """As in "scarlet fever" and "dengue fever". In "flu, fever and a cough" a comma parts them."""
    start = match[0]
    follows = marked.key(start - 1) == MARK and not marked.opens_clause(start)
    return marked.key(start) == MARK or follows
