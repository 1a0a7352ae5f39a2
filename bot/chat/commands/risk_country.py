"""/risk and /country."""

from bot.chat.context import Context
from bot.chat.find_place import about_place
from bot.chat.request import Reply
from bot.compose import replies


def risk(context: Context, argument: str) -> Reply:
    return about_place(context, "risk", argument, replies.risk, "country", "why")


def country(context: Context, argument: str) -> Reply:
    return about_place(context, "country", argument, replies.country, "risk", "forecast")
