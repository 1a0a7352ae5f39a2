"""/hospital and /vaccines. A place can have these figures and no cases."""

import re
from collections.abc import Callable

from bot.chat import find_place
from bot.chat.choices import Place, suggested
from bot.chat.command import Who, command
from bot.chat.context import Context, means
from bot.chat.request import PlaceNeededError, RefusalError, Reply
from bot.compose import hospitals, vaccines
from bot.compose.buttons import command_for
from bot.datasets.dataset import Dataset
from bot.message import Button, Message
from core import InputError
from core.estimates.hospitals import hospital_regions, latest_hospital
from core.estimates.vaccination import latest_vaccination, vaccination_regions
from core.indicators.figures import Figures
from core.regions.search import Places, parent

_MOST_OFFERED = 8
_EXAMPLE_CAMPAIGN = "/vaccines booths 30000 60"
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,]\d{3})+")


@command(Who.ANYONE, dated=True)
def hospital(context: Context, argument: str) -> Reply:
    place = _place(context, "hospital", argument, hospital_regions)
    found = latest_hospital(place.dataset.figures, place.region)
    if found is None:
        raise context.refusal("list.nothing")
    message = hospitals.hospital(place.dataset, found, context.wording).with_note(place.note)
    return Reply(Message(message.paragraphs, message.chart, _steps(context, place, "hospital", "vaccines")))


@command(Who.ANYONE, dated=True)
def vaccines_(context: Context, argument: str) -> Reply:
    word, _, rest = argument.partition(" ")
    if means(word, "booths"):
        return _booths(context, context.split_dataset(rest)[0])
    campaign = Button(context.say("button.booths"), _EXAMPLE_CAMPAIGN)
    place = _place(context, "vaccines", argument, vaccination_regions, campaign)
    found = latest_vaccination(place.dataset.figures, place.region)
    if found is None:
        raise context.refusal("list.nothing")
    message = vaccines.vaccines(place.dataset, found, context.wording).with_note(place.note)
    return Reply(
        Message(
            message.paragraphs, message.chart, (*_steps(context, place, "vaccines", "hospital"), campaign)
        )
    )


def _booths(context: Context, text: str) -> Reply:
    # 30,000 and 30.000 are both thirty thousand people, and 7,5 and 7.5 the same minutes.
    words = [re.sub("[.,]", "", w) if _GROUPED.fullmatch(w) else w.replace(",", ".") for w in text.split()]
    if not 2 <= len(words) <= 4 or not all(re.fullmatch(r"[0-9]{1,12}(\.[0-9]{1,6})?", w) for w in words):
        raise context.refusal("vaccines.usage")
    try:
        paragraph = vaccines.booths(context.wording, *map(float, words))
    except InputError:
        raise context.refusal("vaccines.usage") from None
    message = Message((paragraph,), buttons=(context.button("vaccines"),))
    return Reply(message.with_note(context.say("vaccines.usage") if len(words) < 4 else ""))


def _place(
    context: Context, verb: str, text: str, having: Callable[[Figures], list[str]], *more: Button
) -> Place:
    """Find the place in the first dataset that has these figures. If none has, offer other places."""
    bare, named = context.split_dataset(text)
    asked = context.datasets_meant(named)
    having_any = {dataset: regions for dataset in asked if (regions := having(dataset.figures))}
    if not having_any:
        raise RefusalError(Message.of(context.say(f"{verb}.none"), buttons=more))
    for dataset, regions in having_any.items():
        if region := find_place.look_up(Places(regions), regions, bare, suggest=False).region:
            return Place(context.then(dataset), region)
    dataset, regions = next(iter(having_any.items()))
    line, near = "", suggested(context, dataset)
    if bare:
        # This raises the usual refusal if the name is unknown or ambiguous.
        found = find_place.place(context, verb, text)
        region = found.region
        if holder := next((d for d, own in having_any.items() if region in own), None):
            return Place(context.then(holder), region, found.note)
        line = context.say(f"{verb}.absent", region=context.wording.place(region))
        near = [*dataset.places.inside(region), *filter(None, [parent(region)]), *near]
    largest = [r.id for r in sorted(dataset.counts.regions, key=lambda r: -(r.population or 0))]
    offered = [r for r in dict.fromkeys([*near, *largest, *regions]) if r in regions][:_MOST_OFFERED]
    example = context.wording.place(offered[0])
    line = line or context.wording(
        "place.needed", prefix=context.request.prefix, command=verb, example=example
    )
    buttons = (Button(context.wording.place(r), command_for(verb, r, dataset.name)) for r in offered)
    message = Message.of(line, buttons=(*buttons, *more))
    raise RefusalError(message) if bare else PlaceNeededError(message, verb, named or "")


def extras(dataset: Dataset, region: str) -> list[str]:
    """Which of the two commands have an answer for this place."""
    found = {"hospital": latest_hospital, "vaccines": latest_vaccination}
    return [verb for verb, latest in found.items() if latest(dataset.figures, region)]


def _steps(context: Context, place: Place, verb: str, other: str) -> tuple[Button, ...]:
    dataset, region = place.dataset, place.region
    verbs = ["report"] if region in dataset.counts.rows else []
    verbs += [other] if other in extras(dataset, region) else []
    steps = (Button(context.say(f"button.{step}"), command_for(step, region, dataset.name)) for step in verbs)
    return (*steps, Button(context.say("button.other-place"), f"/{verb} {dataset.name}"))
