"""/risk, /country, /why and /help."""

from collections.abc import Callable
from dataclasses import replace

from bot.chat.context import Context
from bot.chat.request import Reply
from bot.compose import reasons, replies
from bot.compose.commands import next_steps
from bot.compose.view import View
from bot.message import Message, Paragraph
from bot.store import history
from core import gazetteer

# The commands offered in help and in Telegram's menu.
MENU = ("risk", "country", "why", "subscribe", "unsubscribe", "subscriptions", "mute", "unmute", "help")


def risk(context: Context, argument: str) -> Reply:
    return _about_place(context, "risk", argument, replies.risk, "country", "why")


def country(context: Context, argument: str) -> Reply:
    return _about_place(context, "country", argument, replies.country, "risk")


def why(context: Context, argument: str) -> Reply:
    def write(view: View) -> Message:
        dataset, region = view.dataset, view.standing.region.id
        return reasons.why(view, history.last_events(context.db, dataset.name, region, dataset.figures.today))

    return _about_place(context, "why", argument, write, "risk")


def help_(context: Context, _argument: str) -> Reply:
    say = context.say
    commands = [say(f"help.{verb}") for verb in MENU if verb != "help"]
    if len(context.datasets) > 1:
        commands.append(say("help.datasets", names=", ".join(context.datasets)))
    seasonal = [dataset.figures.seasonal for dataset in context.datasets.values()]
    figures = [] if seasonal and all(seasonal) else ["a14", "rho7", "epg", "degree"]
    figures += ["seasons"] if any(seasonal) else []
    paragraphs = (
        Paragraph(say("help.heading"), tuple(commands)),
        Paragraph(say("help.figures"), tuple(say(f"help.{name}") for name in figures)),
        Paragraph(lines=(say("help.credit"),)),
    )
    return Reply(Message(paragraphs), private=True)


def _about_place(
    context: Context, verb: str, argument: str, write: Callable[[View], Message], *steps: str
) -> Reply:
    place = context.place(verb, argument)
    view = context.view(place)
    if view is None:
        today = context.wording.date(place.dataset.figures.today)
        raise context.refusal("reply.no-reports", region=gazetteer.name(place.region), date=today)
    message = write(view)
    buttons = next_steps(view, *steps, "subscribe")
    return Reply(replace(message.with_note(place.note), buttons=buttons))
