"""/mute and /unmute."""

import re
from datetime import timedelta

from bot.chat.context import Context
from bot.chat.request import Reply
from bot.message import Button, Message
from bot.store import chats

# A mute always ends by itself: a forgotten one would lose every later alert.
USUAL = timedelta(days=7)
LONGEST = timedelta(days=90)
_UNITS = {
    timedelta(hours=1): ("h", "hour", "hours"),
    timedelta(days=1): ("", "d", "day", "days"),
    timedelta(weeks=1): ("w", "week", "weeks"),
}


def mute(context: Context, argument: str) -> Reply:
    length = _length(argument) if argument else USUAL
    if not length or length > LONGEST:
        raise context.refusal("mute.usage", limit=LONGEST.days)
    chats.mute(context.db, context.request.chat, context.now + length)
    button = Button(context.say("button.unmute"), "/unmute")
    return Reply(Message.of(mute_note(context, "mute.muted"), buttons=(button,)))


def unmute(context: Context, _argument: str) -> Reply:
    if not mute_note(context):
        raise context.refusal("mute.not-muted")
    chats.mute(context.db, context.request.chat, None)
    return Reply(Message.of(context.say("mute.unmuted")))


def mute_note(context: Context, key: str = "mute.note") -> str:
    """Says until when the chat is muted, if it is."""
    until = chats.muted(context.db, context.now).get(context.request.chat)
    if until is None:
        return ""
    return context.say(key, until=context.wording.moment(until.astimezone(context.config.timezone)))


def _length(text: str) -> timedelta | None:
    match = re.fullmatch(r"(?:for )?([0-9]{1,4}) ?(\w*)", text.casefold())
    return next((int(match[1]) * unit for unit, names in _UNITS.items() if match and match[2] in names), None)
