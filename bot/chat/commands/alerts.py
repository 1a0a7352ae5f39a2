"""/alerts."""

from bot.alerts.audience import interests
from bot.chat import find_place
from bot.chat.context import Context, means
from bot.chat.request import Reply
from bot.compose import lists
from bot.compose.buttons import risk_buttons
from bot.message import Button, Message, Paragraph


def alerts(context: Context, argument: str) -> Reply:
    """The alerts in the place named. Without one, in the chat's own places, or else everywhere."""
    followed = (*context.own, *context.configured)
    bare, named = context.split_dataset(argument)
    datasets = [context.dataset(named)] if named or not context.datasets else list(context.datasets.values())
    own = bool(followed) and not bare
    if bare and not means(bare, "all"):
        place = find_place.place(context, "alerts", argument)
        chosen = [(place.dataset, [place.region, *place.dataset.places.inside(place.region)])]
    else:
        chosen = [(d, list(interests(followed, d) if own else d.places.without_groups)) for d in datasets]

    paragraphs, shown = [], []
    for dataset, regions in chosen:
        if views := context.views(dataset, regions):
            indicator = lists.leading_indicator(dataset)
            on = lists.ranked([view for view in views if view.firing and not view.stale], indicator)
            lines = lists.cut([lists.line(view, indicator) for view in on], context.wording)
            if stale := [view.name for view in views if view.stale]:
                lines.append(
                    context.say("list.stale", count=len(stale), regions=lists.some(stale, context.wording))
                )
            state = "on" if on else "unknown" if len(stale) == len(views) else "none"
            heading = context.say(f"list.alerts-{state}{'-yours' if own else ''}", count=len(on))
            paragraphs.append(Paragraph(heading, (*lines, lists.credit(views))))
            shown += on
    if not paragraphs:
        raise context.refusal("list.nothing")
    more = [Button(context.say("button.alerts-all"), "/alerts all")] if own else [context.button("top")]
    return Reply(Message(tuple(paragraphs), buttons=(*risk_buttons(shown), *more)))
