"""From what a sentence says to the command that does it. Whatever is in doubt ends in buttons."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import takewhile

from bot.chat import find_place
from bot.chat.choices import Offer, Place
from bot.chat.context import Context
from bot.chat.durations import as_typed
from bot.chat.request import RefusalError
from bot.chat.sentences.certainty import is_plain
from bot.chat.sentences.intent import Intent
from bot.chat.sentences.reading import Reading
from bot.chat.sentences.resolving import datasets_for, places_for
from bot.chat.subscribe_arguments import EVERY_DISEASE
from bot.chat.words.days import Day
from bot.chat.words.sentence import Sentence
from bot.compose import reproduction
from bot.compose.view import View
from bot.message import Button, Message
from core.estimates.hospitals import hospital_regions
from core.indicators.catalogue import find_indicator
from core.regions import group_names

_WITHOUT_A_PLACE = ("help", "subscriptions", "unmute", "forget", "settings", "mute")
_FOLLOWING = ("subscribe", "unsubscribe")


@dataclass(frozen=True)
class Order:
    verb: str
    argument: str = ""
    day: date | None = None
    places: tuple[Place, ...] = ()
    # Whether every word was understood, so that it may change the chat without being confirmed.
    sure: bool = True
    note: str = ""
    # What the sentence asked that the command does not answer. These lines open the reply.
    lead: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        return f"{self.verb} {self.argument}".strip()


def order_for(context: Context, reading: Reading, intent: Intent, options: str = "") -> Order:
    """`options` are those of an earlier command, to which the sentence adds the place."""
    verb, s = intent.verb, reading.sentence
    if verb in _WITHOUT_A_PLACE:
        length = as_typed(reading.length.length) if verb == "mute" and reading.length else ""
        return Order(verb, intent.argument or length, sure=is_plain(reading, intent))
    options, earlier = split_datasets(context, options)
    # A disease in the sentence takes the place of those in the earlier command.
    datasets, others = (own, []) if (own := datasets_for(context, reading)) else (earlier[:1], earlier[1:])
    options = " ".join(filter(None, [*others, options, *_options(reading, verb)]))
    if verb in _FOLLOWING:
        return _following(context, reading, intent, datasets, options)
    verb, day = "country" if verb == "hospital" and _are_admissions(context, datasets) else verb, None
    if reading.day:
        words = [verb, *(m.name for m in reading.focus.asked[:1]), options, *datasets[:1]]
        day = one_day(context, s, reading.day, " ".join(filter(None, words)))
    places, named = places_for(Offer(replace(context, day=day), verb, options), reading, datasets)
    argument = " ".join(filter(None, [_typed(context, places), options, named]))
    # A day that was not understood must not let today's figures pass for that day's.
    notes = [context.say("reply.latest")] if reading.undated else []
    if verb == "country" and s.find("rt"):
        views = (replace(context, day=day).view(place.dataset, place.region) for place in places[:1])
        notes += [reproduction.why_none(view) for view in views if view]
    lead = _on_ages(context, reading, places)
    if s.find("last-year") and verb in ("risk", "country", "compare"):
        meant = (find_place.most_unusual(context, place, named=bool(named)) for place in places)
        lead += tuple(_against_last_year(find_place.view(context, place, alone=True)) for place in meant)
    return Order(verb, argument, day, tuple(places), note=" ".join(filter(None, notes)), lead=lead)


def split_datasets(context: Context, options: str) -> tuple[str, list[str]]:
    """An earlier command's options without the names of datasets that open them, and those names."""
    words = options.split()
    names = list(takewhile(context.config.datasets.__contains__, words))
    return " ".join(words[len(names) :]), names


def _against_last_year(view: View) -> str:
    # Few questions need this, and no command does.
    from bot.compose import last_year

    return last_year.line(view)


def _on_ages(context: Context, reading: Reading, places: Sequence[Place]) -> tuple[str, ...]:
    """Asked about children, the bot must not let everyone's figures pass for theirs."""
    s = reading.sentence
    pairs = (s.typed(n, end) for n in s.unknown() for end in (n + 1, n + 2) if end <= len(s))
    banded = any(group_names.is_age_band(text) for text in pairs if not text.isdecimal())
    if reading.group or not places or not (s.find("ages") or banded):
        return ()
    if groups := places[0].dataset.places.groups_of(places[0].region):
        return (context.say("reply.all-groups", group=context.wording.place(groups[0])),)
    return (context.say("reply.all-ages"),)


def _following(
    context: Context, reading: Reading, intent: Intent, datasets: list[str], options: str
) -> Order:
    verb, s = intent.verb, reading.sentence
    unwanted = verb == "subscribe" and reading.mentioned and all(one.negated for one in reading.mentioned)
    if s.find("except") or unwanted or (s.find("all") and s.find("but")):
        buttons = (context.button("subscriptions"),)
        raise RefusalError(Message.of(context.say("reply.no-exceptions"), buttons=buttons))
    places, named = places_for(Offer(context, verb, options), reading, datasets)
    if verb == "unsubscribe" and not places and s.unknown() and not s.find("all"):
        return Order("subscriptions")
    others = [name for disease in reading.diseases[1:] for name in disease.datasets[:1]]
    every = verb == "unsubscribe" and places and not named and EVERY_DISEASE not in options
    everywhere = s.find("world", "everywhere") or (s.find("all") and s.find("parts", "countries"))
    where = _typed(context, places) or ("all" if verb == "unsubscribe" or everywhere else "")
    if verb == "subscribe" and where == "all":
        options = " ".join(word for word in options.split() if word != "parts")
        every = not (named or reading.condition or EVERY_DISEASE in options) and len(context.datasets) > 1
    words = [where, *dict.fromkeys([named, *others]), EVERY_DISEASE if every else "", options]
    # To stop every alert cannot be undone, so that is always confirmed.
    sure = is_plain(reading, intent) and where != "all"
    # The region that holds a city in one dataset need not be the one in another.
    sure = sure and not (others and any(place.note for place in places))
    lead = _on_ages(context, reading, places) if verb == "subscribe" else ()
    return Order(verb, " ".join(filter(None, words)), places=tuple(places), sure=sure or not where, lead=lead)


def _typed(context: Context, places: Sequence[Place]) -> str:
    return "; ".join(find_place.as_typed(context, place) for place in places)


def _are_admissions(context: Context, names: Sequence[str]) -> bool:
    """Hospital admissions are often a dataset's own figures, where /hospital would have nothing to say."""
    figures = [context.dataset(name).figures for name in names or context.datasets]
    return any(own.counts.counted == "admissions" for own in figures) and not any(
        map(hospital_regions, figures)
    )


def one_day(context: Context, s: Sentence, day: Day, command: str) -> date | None:
    """The past day that is meant, or None for today. `command` is offered for each of two readings."""
    typed, say = s.typed(day.start, day.end), context.wording
    if not day.readings:
        raise context.refusal("reply.no-such-day", text=typed)
    if len(day.readings) > 1:
        buttons = tuple(Button(say.date(one), f"/{command.strip()} {one}") for one in day.readings)
        raise RefusalError(Message.of(context.say("reply.which-day", text=typed), buttons=buttons))
    [meant] = day.readings
    if meant > max(context.today, context.local_now.date()):
        raise context.refusal("reply.future", date=say.date(meant))
    first = min((dataset.counts.start for dataset in context.datasets.values()), default=meant)
    if meant < first:
        raise context.refusal("reply.too-early", first=say.date(first), date=say.date(meant))
    return meant if meant < context.today else None


def _options(reading: Reading, verb: str) -> list[str]:
    s = reading.sentence
    if verb in _FOLLOWING:
        every = [EVERY_DISEASE] if s.find("diseases") else []
        severity = [cue for cue in ("critical", "warning") if s.find(cue)][:1]
        parts = ["parts"] if s.find("parts") else []
        return [*every, *parts, *severity, reading.condition] if verb == "subscribe" else every
    if verb == "forecast":
        return ["gompertz"] if s.wants("gompertz") else ["best"] if s.find("best-model", "gompertz") else []
    if verb not in ("top", "map"):
        return []
    figures = ["rt"] if s.find("rt") else [s.key(n) for n in s.unknown() if find_indicator(s.key(n))]
    smallest = "parts" if s.find("parts") and not reading.focus.asked else ""
    return [
        *figures[:1],
        smallest,
        _count(s) if verb == "top" else "",
        "" if reading.focus.asked else reading.group,
    ]


def _count(s: Sentence) -> str:
    """The first number that is no article, such as "a", and no length of time."""
    for n in range(len(s)):
        number = s.number(n)
        if number and (number[0] > 1 or s.key(n) == "1") and not _is_time(s, number[1]):
            return f"{number[0]:.0f}"
    return ""


def _is_time(s: Sentence, position: int) -> bool:
    return any(s.after(unit, position) for unit in ("hours", "days", "weeks", "months", "years"))
