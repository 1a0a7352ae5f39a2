"""Which command a sentence asks for. The checks run from the most telling phrases to the least."""

from dataclasses import dataclass

from bot.chat.sentences.focus import Focus
from bot.chat.sentences.settings import setting_in
from bot.chat.words.sentence import Sentence

# Each of these commands is also the name of its phrases.
_ABOUT_A_PLACE = ("map", "hospital", "vaccines", "report", "forecast", "alerts", "country", "risk")


@dataclass(frozen=True)
class Intent:
    verb: str
    # What follows /settings or /help.
    argument: str = ""
    # False if it was inferred, and must be confirmed before it changes anything.
    explicit: bool = True


def find_intent(s: Sentence, focus: Focus, *, timed: bool) -> Intent | None:
    """`timed` says that the sentence has a length of time."""
    placed = any(not mention.strange for mention in focus.asked)
    return _change(s, focus, placed=placed, timed=timed) or _question(s, focus, placed=placed)


def _change(s: Sentence, focus: Focus, *, placed: bool, timed: bool) -> Intent | None:
    if _is_double_negative(s):
        return Intent("subscriptions")
    if not placed and (intent := _for_the_chat(s, timed=timed)):
        return intent
    if s.find("subscriptions") and not s.find("stop", "unsubscribe", "why"):
        return Intent("subscriptions")
    return _for_places(s, focus, placed=placed, timed=timed)


def _is_double_negative(s: Sentence) -> bool:
    """As in "I do not want the alerts to stop", which asks for no change at all."""
    unwanted = s.covered_by("unwanted")
    ends = (m for m in s.find("stop", "unsubscribe", "mute", "miss") if unwanted.isdisjoint(m))
    return any(s.shares_clause(match[0], "unwanted") for match in ends)


def _for_the_chat(s: Sentence, *, timed: bool) -> Intent | None:
    ends = s.find("stop", "unsubscribe", "unwanted", "mute") or s.find("not")
    if s.wants("forget") and not s.find("subscriptions"):
        return Intent("forget")
    if setting := setting_in(s, ends=bool(ends), timed=timed):
        return Intent("settings", setting)
    if s.wants("unmute") and not (timed and ends):
        return Intent("unmute")
    of_alerts = s.find("alerts", "subscribe")
    if s.wants("mute") or (timed and ends and of_alerts):
        return Intent("mute")
    # As in "tell me nothing for two hours" and "I am away until Monday", or in answer to "For how long?".
    lasting = ends or s.find("until") or not s.unknown() or len(s) == 2
    small_talk = s.find("thanks") or (not ends and s.find("today", "tonight"))
    if timed and lasting and not (_asks(s) or s.has("@disease") or s.find("top", "map") or small_talk):
        return Intent("mute", explicit=False)
    return Intent("settings") if s.find("settings") else None


def _for_places(s: Sentence, focus: Focus, *, placed: bool, timed: bool) -> Intent | None:
    if s.find("why"):
        return None
    return _ending(s, focus, placed=placed, timed=timed) or _following(s, placed=placed)


def _asks(s: Sentence) -> bool:
    """Whether it has a question, as does "I do not want alerts, just tell me how Texas is"."""
    return bool(s.find("risk", "country", "forecast", "compare")) or s.wants("tell")


def _ending(s: Sentence, focus: Focus, *, placed: bool, timed: bool) -> Intent | None:
    of_alerts = bool(s.find("alerts", "subscribe", "subscriptions"))
    # What is stopped in one clause may have nothing to do with a place in another.
    together = all(s.shares_clause(m.start, "unsubscribe", "unwanted", "stop") for m in focus.asked[:1])
    if s.wants("unsubscribe") and (together or not _asks(s)):
        return Intent("unsubscribe", explicit=together and not timed)
    if _asks(s) and not (together and of_alerts and placed):
        return None
    stops = s.wants("stop") and (placed or of_alerts or s.find("all") or len(s) == 1)
    # "Is there no more flu in Texas?" turns nothing down.
    if stops or (s.find("unwanted") and (of_alerts or (placed and "?" not in s.text))):
        return Intent("unsubscribe", explicit=of_alerts and together and not (timed or _asks(s)))
    return None


def _following(s: Sentence, *, placed: bool) -> Intent | None:
    if s.wants("mute"):
        # A mute covers the whole chat, and not only the place that is named.
        return Intent("mute", explicit=False)
    if s.wants("subscribe") and not s.find("unsubscribe"):
        return Intent("subscribe", explicit=not s.find("not"))
    negated = any(s.is_negated(match[0], 4) for match in s.find("subscribe"))
    only_grave = s.find("critical", "warning") and "?" not in s.text
    if placed and (s.find("unmute") or only_grave) and s.find("alerts", "subscribe"):
        return Intent("subscribe", explicit=False)
    return Intent("unsubscribe", explicit=False) if placed and negated and not _asks(s) else None


def _question(s: Sentence, focus: Focus, *, placed: bool) -> Intent | None:
    if s.find("meaning") and not (placed and s.find("rt", "forecast", "map")):
        return Intent("why") if placed else Intent("help", "figures")
    if not placed and s.find("help") and not s.has("@disease"):
        return Intent("help")
    if s.wants("why") and (placed or not s.find("forecast")):
        return Intent("why")
    pair = len(focus.named) > 1
    if pair and (s.find("compare", "worst") or _is_either(s, focus)) and not s.wants("map"):
        return Intent("compare")
    if placed and s.find("last-year") and not s.find("which", "parts", "top", "map", "forecast"):
        return Intent("hospital" if s.wants("hospital") else "risk")
    if not s.wants("map") and (s.find("top") or _ranks(s, placed=placed)):
        return Intent("top")
    if s.wants("gompertz") and not s.wants("map"):
        return Intent("forecast")
    verb = next((cue for cue in _ABOUT_A_PLACE if s.wants(cue)), None)
    if s.find("rt") and verb not in ("map", "forecast"):
        return Intent("country")
    return Intent(verb) if verb else Intent("compare") if s.find("compare") and not placed else None


def _is_either(s: Sentence, focus: Focus) -> bool:
    """As in "Texas or Ohio", and "worse in Texas than in Ohio"."""
    leads = (range(s.back_over(("at", "article"), m.start), m.start + 1) for m in focus.named[1:])
    return any(s.before("or", position) is not None for lead in leads for position in lead)


def _ranks(s: Sentence, *, placed: bool) -> bool:
    """Only with a word such as "where" is "the worst flu in Texas" about the parts of Texas."""
    counted = any((s.number(match[0] - 1) or (0,))[0] > 1 for match in s.find("worst"))
    strong = s.find("worst", language="en") or s.find("worst", language="de")
    if s.find("where") and s.has("@disease") and not (placed or s.find("alerts", "subscribe")):
        return True
    return bool(
        s.find("worst") and (s.find("which", "parts", "countries") or counted or (strong and not placed))
    )
