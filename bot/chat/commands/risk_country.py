"""/risk and /country."""

from dataclasses import replace
from functools import partial

from bot.chat import find_place
from bot.chat.context import Context
from bot.chat.request import Reply
from bot.compose import replies


def risk(context: Context, argument: str) -> Reply:
    place = find_place.place(context, "risk", argument)
    views = (
        context.view(other.dataset, other.region) for other in find_place.in_other_datasets(context, place)
    )
    write = partial(replies.risk, others=[view for view in views if view])
    message = find_place.reply_about(context, place, write, "country", "why").message
    return Reply(replace(message, buttons=(*message.buttons, *find_place.follow_all(context, place))))


def country(context: Context, argument: str) -> Reply:
    return find_place.about_place(context, "country", argument, replies.country, "risk", "forecast")
