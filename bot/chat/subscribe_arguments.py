"""Reading what follows /subscribe: a place, then in any order its options and a personal condition."""

import re
from dataclasses import dataclass, replace

from bot.alerts.audience import EVERYWHERE
from bot.chat.context import Context, means
from bot.chat.request import UnreadableError
from bot.message import Message
from core.regions.groups import place_and_group
from rules.conditions.expression import Expression
from rules.conditions.personal import parse_personal
from rules.conditions.satisfiability import can_be_true
from rules.rule import SEVERITIES, Severity

EVERY_DISEASE = "diseases"
COMPARISON = re.compile("[<>=≥≤≠]")
_PARTS_BEFORE_GROUP = re.compile(r"([^*]+)[-/]\* (.+)")
# Spanish and Catalan write 1,5 for 1.5. The comma in ago(a14,7) follows a name, and does not match.
_DECIMAL_COMMA = re.compile(r"(?<![\w.])(\d+),(\d{1,2})\b")


# 1.000 is a thousand to some readers and one to others, so it is refused.
_THOUSANDS = re.compile(r"(?<![\w.])[1-9]\d{0,2}[.,]\d{3}\b")


class BadConditionError(UnreadableError):
    """No condition follows the place. Read as a sentence, the text may have one before it."""


@dataclass(frozen=True)
class SubscribeArguments:
    place: str
    dataset: str | None = None
    with_parts: bool = False
    severity: Severity | None = None
    condition: Expression | None = None
    # Whether it is for every dataset that has the place.
    every_disease: bool = False
    # Further datasets, as in `Texas flu covid`.
    also: tuple[str, ...] = ()

    @property
    def options(self) -> str:
        """The options as text, for the commands that are offered when the place is in doubt."""
        words = ["parts" if self.with_parts else "", self.severity, self.condition and self.condition.text]
        return " ".join(word for word in [*words, EVERY_DISEASE if self.every_disease else ""] if word)


def parse_arguments(context: Context, argument: str) -> SubscribeArguments:
    plain = not COMPARISON.search(argument) and "*" not in argument
    if plain and any(d.places.find(argument, suggest=False).region for d in context.datasets.values()):
        return SubscribeArguments(argument)
    asked = _without_options(context, SubscribeArguments(argument))
    if not _compares(context, asked):
        return asked
    if doubtful := _THOUSANDS.search(asked.place):
        raise context.refusal("subscription.doubtful-number", number=doubtful[0])
    words = asked.place.split()
    for start in range(1, len(words)):
        if not (condition := parse_condition(" ".join(words[start:]))):
            continue
        # If the part before it has a comparison too, this is only the end of a mistyped condition.
        wanted = _without_options(context, replace(asked, place=" ".join(words[:start]), condition=condition))
        if _compares(context, wanted):
            break
        if not can_be_true(condition.root):
            raise context.refusal("subscription.never-true", condition=condition.text)
        return wanted
    raise BadConditionError(Message.of(context.say("subscription.bad-condition")))


def parse_condition(text: str) -> Expression | None:
    try:
        return parse_personal(_DECIMAL_COMMA.sub(r"\1.\2", text))
    except ValueError:
        return None


def _compares(context: Context, asked: SubscribeArguments) -> bool:
    """Whether the place still has a comparison in it. The sign in a group such as `<5` is none."""
    if not COMPARISON.search(asked.place):
        return False
    for places in (dataset.places for dataset in context.datasets.values()):
        lookup = places.find(asked.place, suggest=False)
        if any(place_and_group(r)[1] for r in (lookup.region or "", *lookup.namesakes, *lookup.suggestions)):
            return False
    return True


def _without_options(context: Context, asked: SubscribeArguments) -> SubscribeArguments:
    """Move options from the end of `place` into their own fields, until none is left."""
    bare, dataset = context.split_dataset(asked.place)
    rest, _, last = asked.place.rpartition(" ")
    if dataset and not asked.dataset:
        return _without_options(context, replace(asked, place=bare, dataset=dataset))
    if dataset and bare:
        return _without_options(context, replace(asked, place=bare, also=(dataset, *asked.also)))
    if asked.place.endswith("*") and asked.place.rstrip("*/- "):
        return _without_options(context, replace(asked, place=asked.place.rstrip("*/- "), with_parts=True))
    if pattern := _PARTS_BEFORE_GROUP.fullmatch(asked.place):
        return _without_options(context, replace(asked, place=" ".join(pattern.groups()), with_parts=True))
    # An option alone, as in "/subscribe parts", names no place, and the asker is then asked for one.
    is_option = bool(rest) or not _is_place(context, last)
    if is_option and means(last, EVERY_DISEASE):
        # In "all diseases", the first word does not ask for the place's parts.
        bare, _, before = rest.rpartition(" ")
        place = bare if bare and means(before, "all") else rest
        return _without_options(context, replace(asked, place=place, every_disease=True))
    if (is_option and means(last, "parts")) or (rest and means(last, "all")):
        return _without_options(context, replace(asked, place=rest, with_parts=True))
    if is_option and (severity := next((s for s in SEVERITIES if means(last, s)), None)):
        return _without_options(context, replace(asked, place=rest, severity=severity))
    if rest and asked.condition and means(last, "when"):
        return _without_options(context, replace(asked, place=rest))
    return asked


def is_everywhere(context: Context, text: str) -> bool:
    """A place that is itself called All comes first."""
    return text == EVERYWHERE or (means(text, "all") and not _is_place(context, text))


def _is_place(context: Context, text: str) -> bool:
    return any(dataset.places.find(text, suggest=False).region for dataset in context.datasets.values())
