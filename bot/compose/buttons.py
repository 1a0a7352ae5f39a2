"""Buttons, and the text of the commands that they send."""

import hashlib
from collections.abc import Sequence

from bot.compose import disease_names
from bot.compose.view import View
from bot.message import Button

# A Telegram button carries at most 64 bytes, which the id shares with a verb, a dataset and an option.
_LONGEST_ID = 28
_MOST_BUTTONS = 4


def command_for(verb: str, region: str, dataset: str) -> str:
    """It names the dataset too, so that an old button still means the same once more datasets are added."""
    return f"/{verb} {short_id(region)} {dataset}"


def short_id(region: str) -> str:
    if len(region.encode()) <= _LONGEST_ID:
        return region
    return f"#{hashlib.sha256(region.encode()).hexdigest()[:10]}"


def next_steps(view: View, *verbs: str) -> tuple[Button, ...]:
    labels = {"country": "cases", "risk": "season" if view.seasonal else "risk"}
    if view.of_outbreaks:
        labels = {"country": "counts", "risk": "usual"}
    return tuple(
        Button(
            view.say(f"button.{labels.get(verb, verb)}"), command_for(verb, view.region, view.dataset.name)
        )
        for verb in verbs
    )


def risk_buttons(views: Sequence[View]) -> tuple[Button, ...]:
    return tuple(
        Button(_label(view), command_for("risk", view.region, view.dataset.name))
        for view in views[:_MOST_BUTTONS]
    )


def _label(view: View) -> str:
    if view.of_outbreaks:
        # One place may have signals of several diseases.
        return view.say("reply.headline", region=disease_names.label(view.dataset), news=view.name)
    return view.say("button.risk-of", region=view.name)
