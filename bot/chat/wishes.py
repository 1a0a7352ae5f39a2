"""Reading what follows /subscribe: a place, then in any order its options and a personal condition."""

import re
from dataclasses import dataclass, replace

from bot.chat.context import Context, means
from rules.expression import Expression
from rules.logic import can_be_true
from rules.rule import SEVERITIES, Severity
from rules.syntax import parse

_COMPARISON = re.compile("[<>=≥≤≠]")
# Spanish and Catalan write 1,5. The comma in ago(a14,7) follows a name.
_DECIMAL_COMMA = re.compile(r"(?<![\w.])(\d+),(\d{1,2})\b")


# A thousand to some readers, and one to others.
_THOUSANDS = re.compile(r"(?<![\w.])[1-9]\d{0,2}[.,]\d{3}\b")


@dataclass(frozen=True)
class Wish:
    place: str
    dataset: str | None = None
    with_parts: bool = False
    severity: Severity | None = None
    condition: Expression | None = None

    @property
    def options(self) -> str:
        """As they would be typed again, after a doubt about the place."""
        words = ["parts" if self.with_parts else "", self.severity, self.condition and self.condition.text]
        return " ".join(word for word in words if word)


def read_wish(context: Context, argument: str) -> Wish:
    plain = not _COMPARISON.search(argument) and not argument.endswith("*")
    if plain and any(d.places.find(argument, suggest=False).region for d in context.datasets.values()):
        return Wish(argument)
    wish = _without_options(context, Wish(argument))
    if not _COMPARISON.search(wish.place):
        return wish
    if doubtful := _THOUSANDS.search(wish.place):
        raise context.refusal("subscription.doubtful-number", number=doubtful[0])
    words = _DECIMAL_COMMA.sub(r"\1.\2", wish.place).split()
    for start in range(1, len(words)):
        try:
            condition = parse(" ".join(words[start:]).lower())
        except ValueError:
            continue
        # Otherwise the tail of a condition whose head has a mistake would pass for the whole.
        if _COMPARISON.search(head := " ".join(words[:start])):
            break
        if not can_be_true(condition.root):
            raise context.refusal("subscription.never-true", condition=condition.text)
        return _without_options(context, replace(wish, place=head, condition=condition))
    raise context.refusal("subscription.bad-condition")


def _without_options(context: Context, wish: Wish) -> Wish:
    """Takes them from the end of the place, for as long as there are any."""
    bare, dataset = context.split_dataset(wish.place)
    rest, _, last = wish.place.rpartition(" ")
    if dataset and not wish.dataset:
        return _without_options(context, replace(wish, place=bare, dataset=dataset))
    if wish.place.endswith("*") and wish.place.rstrip("*/- "):
        return _without_options(context, replace(wish, place=wish.place.rstrip("*/- "), with_parts=True))
    if rest and (means(last, "parts") or means(last, "all")):
        return _without_options(context, replace(wish, place=rest, with_parts=True))
    if rest and (severity := next((s for s in SEVERITIES if means(last, s)), None)):
        return _without_options(context, replace(wish, place=rest, severity=severity))
    if rest and wish.condition and means(last, "when"):
        return _without_options(context, replace(wish, place=rest))
    return wish
