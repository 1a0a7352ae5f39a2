"""/top and /compare."""

import re

from bot.alerts.audience import EVERYWHERE
from bot.chat import find_place, place_lists
from bot.chat.choices import Place
from bot.chat.command import Who, command
from bot.chat.context import Context, means
from bot.chat.request import Reply
from bot.chat.scope import current_views, scope
from bot.chat.words import names, vocabulary
from bot.compose import aligned, comparisons, lists
from bot.compose.buttons import risk_buttons, short_id
from bot.message import Button, Message, Paragraph

MOST_COMPARED = 6
_RANKED, _MOST_RANKED = 10, 50
# More bars than this cannot be read on a phone.
_MOST_BARS = 15


@command(Who.ANYONE, dated=True)
def top(context: Context, argument: str) -> Reply:
    argument, count = _without_count(context, argument)
    chosen = scope(context, "top", argument, count)
    views = lists.ranked(current_views(context, chosen), chosen.indicator)
    best = views[: count or _RANKED]
    heading = comparisons.ranking_title(views, chosen.indicator, chosen.whole)
    lines = [f"{n}. {lists.line(view, chosen.indicator)}" for n, view in enumerate(best, 1)]
    if chosen.indicator == "level" and len(best) > 1:
        lines.append(context.say("list.by-level"))
    if left_out := len(chosen.regions) - len(views):
        lines.append(context.say("list.left-out", count=left_out))
    buttons = list(risk_buttons(best[:2]))
    if len(best) > 1:
        first = " vs ".join(short_id(view.region) for view in best[:3])
        buttons.append(Button(context.say("button.compare"), f"/compare {first} {chosen.dataset.name}"))
    chart = comparisons.ranking(best[:_MOST_BARS], chosen.indicator, heading)
    buttons.append(Button(context.say("button.map"), chosen.map_command(chosen.whole, chosen.indicator)))
    message = Message((Paragraph(heading, (*lines, lists.credit(best))),), chart, tuple(buttons))
    return Reply(message.with_note(chosen.note))


def _without_count(context: Context, argument: str) -> tuple[str, int | None]:
    """The number in "District 5" and in "0 to 4" is no count."""
    words = argument.split()
    numbers = [n for n, word in enumerate(words) if re.fullmatch("-?[0-9]{1,3}", word)]
    runs = (" ".join(words[a:b]) for n in numbers for a in range(n + 1) for b in range(n + 1, len(words) + 1))
    places = [dataset.places for dataset in context.datasets.values()]
    named = {vocabulary.words_of(run): run for run in runs}
    if (
        len(numbers) != 1
        or words[numbers[0]] in context.datasets
        or any(
            key in names.in_data(own) or own.has_group(run) for key, run in named.items() for own in places
        )
    ):
        return argument, None
    count = int(words.pop(numbers[0]))
    if not 1 <= count <= _MOST_RANKED:
        raise context.refusal("reply.count", limit=_MOST_RANKED)
    return " ".join(words), count


@command(Who.ANYONE, dated=True)
def compare(context: Context, argument: str) -> Reply:
    places = " ".join(word for word in argument.split() if not means(word, "aligned"))
    shift = places != argument
    dataset, regions = place_lists.in_one_dataset(context, "compare", places, "aligned" if shift else "")
    own = [s.region for s in context.own if s.dataset == dataset.name and s.region != EVERYWHERE]
    regions = regions or own[:MOST_COMPARED]
    if not 2 <= len(regions) <= MOST_COMPARED:
        raise context.refusal("list.compare-usage", limit=MOST_COMPARED, other=context.examples[1])
    views = [find_place.view(context, Place(dataset, region)) for region in regions]
    if len({view.standing.region.unit for view in views}) > 1:
        raise context.refusal("list.other-units")
    shifted = aligned.aligned(views) if shift else None
    message = shifted or comparisons.compare(views).with_note(
        context.say("compare.no-waves") if shift else ""
    )
    # A Telegram button carries at most 64 bytes, so the ids are joined without spaces.
    ids = [short_id(region) for region in regions]
    again = f"/compare {';'.join(ids)} {'' if shifted else 'aligned '}{dataset.name}"
    other = Button(context.say("button.by-date" if shifted else "button.aligned"), again)
    buttons = (*risk_buttons(views), *([other] if shifted or not shift else []))
    return Reply(Message(message.paragraphs, message.chart, buttons))
