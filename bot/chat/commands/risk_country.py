"""/risk and /country."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from bot.chat import find_place, place_lists
from bot.chat.choices import Place
from bot.chat.command import Who, command
from bot.chat.context import Context
from bot.chat.request import Reply
from bot.compose import lists, replies, usual
from bot.compose.buttons import risk_buttons
from bot.message import Message, Paragraph

_MOST_GROUPS = 5
_MOST_PLACES = 8


@command(Who.ANYONE, dated=True)
def risk(context: Context, argument: str) -> Reply:
    named = bool(context.split_dataset(argument)[1])
    places = [
        find_place.most_unusual(context, p, named=named)
        for p in place_lists.listed(context, "risk", argument)
    ]
    if len(places) > 1:
        return _in_brief(context, places)
    [place] = places
    views = (
        context.view(other.dataset, other.region, alone=True)
        for other in find_place.in_other_datasets(context, place)
    )
    write = partial(replies.risk, others=[view for view in views if view])
    message = find_place.reply_about(context, place, write, "country", "why", alone=True).message
    # After a list of other notifiable diseases, the groups would seem to belong to the last of them.
    after = 1 if place.dataset.kind == "outbreak" else len(message.paragraphs)
    paragraphs = (*message.paragraphs[:after], *_groups(context, place), *message.paragraphs[after:])
    buttons = (*message.buttons, *find_place.follow_all(context, place))
    return Reply(replace(message, paragraphs=paragraphs, buttons=buttons))


def _in_brief(context: Context, places: Sequence[Place]) -> Reply:
    if len(places) > _MOST_PLACES:
        raise context.refusal("reply.too-many-places", limit=_MOST_PLACES)
    views = [find_place.view(context, place, alone=True) for place in places]
    message = Message(tuple(map(replies.summary, views)), buttons=risk_buttons(views))
    for place in places:
        message = message.with_note(place.note)
    return Reply(message)


def _groups(context: Context, place: Place) -> list[Paragraph]:
    """A line for each of the place's groups, the highest first."""
    views = context.views(place.dataset, place.dataset.places.groups_of(place.region))
    if not views:
        return []
    indicator = lists.leading_indicator(place.dataset)
    # Groups often have no population, and so no rate.
    if indicator != "level" and all(view.value(indicator) is None for view in views):
        indicator = place.dataset.figures.period.cases
    ranked = sorted(views, key=usual.concern) if views[0].of_outbreaks else lists.ranked(views, indicator)
    lines = [lists.line(view, indicator) for view in ranked[:_MOST_GROUPS]]
    if rest := ranked[_MOST_GROUPS:]:
        lines.append(context.say("list.more", count=len(rest)))
    return [Paragraph(lines=tuple(lines))]


@command(Who.ANYONE, dated=True)
def country(context: Context, argument: str) -> Reply:
    return find_place.about_place(context, "country", argument, replies.country, "risk", "forecast")
