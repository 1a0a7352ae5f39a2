"""/report."""

from dataclasses import replace

from bot.chat import care, finding
from bot.chat.context import Context
from bot.chat.request import Reply
from bot.compose import reports
from bot.compose.commands import next_steps
from bot.message import Button


def report(context: Context, argument: str) -> Reply:
    place = finding.place(context, "report", argument)
    view = finding.view(context, place)
    buttons = next_steps(view, "forecast", *care.extras(place.dataset, place.region))
    if context.preferences.report == "off":
        buttons += (Button(context.say("button.report-weekly"), "/settings report weekly"),)
    return Reply(replace(reports.report(view).with_note(place.note), buttons=buttons))
