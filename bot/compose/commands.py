"""Buttons, and the text of the commands that they send."""

from bot.compose.view import View
from bot.message import Button


def command_for(verb: str, region: str, dataset: str) -> str:
    """It names the dataset too, so that an old button still means the same once more datasets are added."""
    return f"/{verb} {region} {dataset}"


def next_steps(view: View, *verbs: str) -> tuple[Button, ...]:
    labels = {"country": "cases", "risk": "season" if view.seasonal else "risk"}
    region = view.standing.region.id
    return tuple(
        Button(view.say(f"button.{labels.get(verb, verb)}"), command_for(verb, region, view.dataset.name))
        for verb in verbs
    )
