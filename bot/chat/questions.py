"""Questions about one place: /risk, /country, /forecast and /why."""

from collections.abc import Callable
from dataclasses import replace

from bot.audience import interests
from bot.chat import finding
from bot.chat.context import Context
from bot.chat.request import Reply
from bot.compose import reasons, replies
from bot.compose.commands import next_steps
from bot.compose.view import View
from bot.message import Message
from bot.store import history, holds


def risk(context: Context, argument: str) -> Reply:
    return about_place(context, "risk", argument, replies.risk, "country", "why")


def country(context: Context, argument: str) -> Reply:
    return about_place(context, "country", argument, replies.country, "risk", "forecast")


def forecast(context: Context, argument: str) -> Reply:
    return about_place(context, "forecast", argument, replies.forecast, "risk")


def why(context: Context, argument: str) -> Reply:
    def write(view: View) -> Message:
        dataset = view.dataset
        message = reasons.why(
            view, history.last_events(context.db, dataset.name, view.region, dataset.figures.today)
        )
        for hold in holds.in_force(context.db, context.now):
            if held := [
                rule.name for rule in view.rules if hold.covers(dataset.name, rule.name, view.region)
            ]:
                note = context.say(
                    "why.held", rules=", ".join(held), until=context.moment(hold.until), reason=hold.reason
                )
                message = message.with_note(note)
        return message

    return about_place(context, "why", argument, write, "risk")


def about_place(
    context: Context, verb: str, argument: str, write: Callable[[View], Message], *steps: str
) -> Reply:
    place = finding.place(context, verb, argument)
    view = finding.view(context, place)
    followed = place.region in interests(context.own, place.dataset)
    buttons = next_steps(view, *steps, *([] if followed else ["subscribe"]))
    return Reply(replace(write(view).with_note(place.note), buttons=buttons))
