"""The setting that a sentence asks for, as it would be typed after /settings."""

import re

from bot.chat.words.sentence import Sentence
from bot.store.preferences import USUAL_QUIET

_HOUR = re.compile(r"([01]?\d|2[0-4])([:.][0-5]\d)?")


def setting_in(s: Sentence, *, ends: bool, timed: bool) -> str:
    """`ends` says that the sentence stops or negates something. The result is empty if there is none."""
    return _language(s) or _quiet(s, ends=ends, timed=timed) or _what_is_sent(s, ends=ends)


def _language(s: Sentence) -> str:
    # "German" in "the German states" and "flu, German" is no request to speak it.
    if s.find("parts", "countries", "top") or s.has("@disease") or not (s.find("speak") or len(s) < 3):
        return ""
    codes = (s.language_named(n) for n in range(len(s)) if not s.is_negated(n, 2))
    return next((f"language {code}" for code in codes if code), "")


def _quiet(s: Sentence, *, ends: bool, timed: bool) -> str:
    if (s.find("quiet") or (ends and not timed)) and (hours := _hours(s)):
        return f"quiet {hours}"
    if timed or not s.find("quiet") or not (ends or s.find("alerts", "settings", "subscribe", "off")):
        return ""
    return "quiet off" if s.find("stop", "off") and not s.find("alerts") else f"quiet {USUAL_QUIET}"


def _what_is_sent(s: Sentence, *, ends: bool) -> str:
    # German's "ausschalten" leaves its "aus" at the end of the sentence.
    off = ends or bool(s.find("off")) or s.key(len(s) - 1) == "aus"
    period = next((cue for cue in ("weekly", "daily") if s.wants(cue)), None)
    # "Weekly, not daily" turns nothing off.
    instead = bool(period and (s.find("but") or (s.find("weekly") and s.find("daily"))))
    for name in ("digest", "report"):
        if s.find(name) and (period or off):
            return f"{name} {'off' if off and not instead else period}"
    if period and s.find("alerts") and not off:
        return f"digest {period}"
    if s.find("text-only") or (s.find("charts") and not s.find("country", "top", "forecast")):
        return f"charts {'off' if off or s.find('text-only') else 'on'}"
    return ""


def _hours(s: Sentence) -> str:
    """As in "22-7", "between 10 pm and 7 am" and "de 23 a 8"."""
    hours = []
    for n in range(len(s)):
        for piece in re.split("[-–]", s.key(n)):
            if match := _HOUR.fullmatch(piece):
                hours.append((int(match[1]), (match[2] or "").replace(".", ":"), s.key(n + 1)))
    if len(hours) != 2:
        return ""
    (start, start_minutes, first), (end, end_minutes, second) = hours
    end = _of_the_day(end, second)
    # From 10 to 7 is a night, and not a morning.
    start = _of_the_day(start, "pm" if end < start < 12 and first != "am" else first)
    return f"{start}{start_minutes}-{end}{end_minutes}"


def _of_the_day(hour: int, next_word: str) -> int:
    """From 0 to 24. 12 am is midnight, and 12 pm is noon."""
    return hour % 12 + 12 if next_word == "pm" else 0 if (hour, next_word) == (12, "am") else hour
