"""Finding the place that a command is about."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from bot.alerts.audience import interests
from bot.chat import towns
from bot.chat.choices import Offer, Place, places_in
from bot.chat.context import Context
from bot.chat.request import Reply
from bot.chat.subscribe_arguments import EVERY_DISEASE
from bot.chat.words import names
from bot.compose import usual
from bot.compose.buttons import next_steps, short_id
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from bot.message import Button, Message
from bot.store.subscriptions import Subscription
from core.regions import gazetteer
from core.regions.search import Lookup, Places, wholes


def place(context: Context, verb: str, text: str, options: str = "", *, beside: Sequence[str] = ()) -> Place:
    """Find a place in the first dataset that has it, or else the region that holds a city of that name.

    Any command that is offered keeps the `options`, and the places `beside` it in a list.
    """
    first = context.dataset(None)
    bare, named = context.split_dataset(text)
    attempts = [(d, text) for d in context.datasets.values()]
    attempts += [(d, bare) for d in context.datasets.values() if d.name == named]
    lookups = [(dataset, asked, in_dataset(dataset, asked)) for dataset, asked in attempts if asked]
    offer = Offer(context, verb, options, tuple(beside))
    for dataset, asked, lookup in lookups:
        found = [lookup.region] if lookup.region else lookup.namesakes
        if rivals := towns.against_counties(dataset, asked, found):
            raise offer.choice(context.say("place.doubt", text=asked), [*rivals, *places_in(dataset, found)])
        if lookup.region:
            return Place(dataset, lookup.region, _note(context, lookup))
        if lookup.namesakes:
            raise offer.choice(context.say("place.doubt", text=asked), places_in(dataset, found))
    if not bare:
        raise offer.which(context.dataset(named) if named else first, named or "")
    searched = context.datasets_meant(named)
    if other := _qualified(searched, bare, verb) or towns.lead(offer, searched, bare):
        return other
    elsewhere = (in_dataset(d, bare, suggest=False).region for d in context.datasets.values())
    if named and (region := next(filter(None, elsewhere), None)):
        raise offer.absent(context.label(named, region), region, searched)
    if (real := names.region_called(bare)) and not any(
        lookup.suggestions or lookup.absent for *_, lookup in lookups
    ):
        raise offer.absent(context.wording.place(real), real, searched)
    raise offer.unknown(lookups[-1:] if named else lookups, bare)


def as_typed(context: Context, found: Place) -> str:
    """What finds this place again with no dataset named. In Germany's data BE is Berlin, and not Belgium."""
    for text in (short_id(found.region), gazetteer.name(found.region)):
        lookups = (in_dataset(dataset, text, suggest=False) for dataset in context.datasets.values())
        if next((one.region for one in lookups if one.region or one.namesakes), None) == found.region:
            return text
    return short_id(found.region)


def _qualified(datasets: Sequence[Dataset], text: str, verb: str) -> Place | None:
    """A place with what it lies in, as in "Georgia, US"."""
    name, _, where = (part.strip() for part in text.rpartition(","))
    for dataset in datasets if name else ():
        inner, outer = (in_dataset(dataset, part, suggest=False) for part in (name, where))
        holders = {outer.region, outer.absent, *outer.namesakes}
        inside = [r for r in inner.namesakes or [inner.region] if r and not holders.isdisjoint(wholes(r))]
        # To follow "Bavaria, Germany" may mean both, and a place left out would lose its alerts.
        if inside and (verb != "subscribe" or not inner.region):
            return Place(dataset, inner.region or inside[0])
    return None


def asked_about(context: Context, verb: str, text: str, options: str = "") -> Place:
    found = place(context, verb, text, options)
    return most_unusual(context, found, named=bool(context.split_dataset(text)[1]))


def most_unusual(context: Context, found: Place, *, named: bool) -> Place:
    """With no disease `named`, a question is about the most unusual of the notifiable ones."""
    notifiable = found.dataset.kind == "outbreak"
    if named or not (notifiable or notifiable_with(context, found.dataset.name)):
        return found
    views = (
        context.view(p.dataset, p.region, alone=True) for p in (found, *in_other_datasets(context, found))
    )
    first = min((v for v in views if v and v.of_outbreaks), key=usual.concern, default=None)
    # Influenza at the head of an office's table gives way only to an alert.
    if first and (notifiable or first.firing):
        return replace(found, dataset=context.then(context.datasets[first.dataset.name]))
    return found


def view(context: Context, found: Place, *, alone: bool = False) -> View:
    if seen := context.view(found.dataset, found.region, alone=alone):
        return seen
    today = context.wording.date(context.day or found.dataset.today)
    raise context.refusal("reply.no-reports", region=context.wording.place(found.region), date=today)


def in_other_datasets(context: Context, found: Place) -> list[Place]:
    """The same place in the dataset of each other disease. Datasets with one title are one disease."""
    others = {found.dataset.title: found}
    for dataset in context.datasets.values():
        if found.region in dataset.counts.rows:
            others.setdefault(dataset.title, Place(dataset, found.region))
    return list(others.values())[1:]


def notifiable_with(context: Context, dataset: str) -> list[str]:
    """The datasets of its table, if that has notifiable diseases. Which comes first there is arbitrary."""
    config, loaded = context.config, context.datasets
    table = next((own for own in map(config.datasets_of, config.entries) if dataset in own), ())
    known = [name for name in table if name in loaded]
    return known if any(loaded[name].kind == "outbreak" for name in known) else []


def all_notifiable(context: Context) -> list[str]:
    """The datasets of every table that has notifiable diseases. A place alone subscribes to them all."""
    config, loaded = context.config, context.datasets
    tables = ([name for name in config.datasets_of(entry) if name in loaded] for entry in config.entries)
    return [
        name for table in tables if any(loaded[own].kind == "outbreak" for own in table) for name in table
    ]


def follow_all(
    context: Context, found: Place, added: Sequence[Subscription] = (), options: str = ""
) -> tuple[Button, ...]:
    """A button that follows every disease in the place, if there is another that the chat does not follow."""
    own = [*context.own, *added]
    if all(p.region in interests(own, p.dataset) for p in in_other_datasets(context, found)):
        return ()
    return (
        Button(
            context.say("button.subscribe-diseases"),
            f"/subscribe {as_typed(context, found)} {options} {EVERY_DISEASE}".replace("  ", " "),
        ),
    )


def in_dataset(dataset: Dataset, text: str, *, suggest: bool = True) -> Lookup:
    return look_up(dataset.places, dataset.counts.rows, text, suggest=suggest)


def look_up(places: Places, regions: Iterable[str], text: str, *, suggest: bool) -> Lookup:
    """Find a place by its name, or by the short id that a button carries."""
    if text.startswith("#") and (ids := [region for region in regions if short_id(region) == text]):
        return Lookup(ids[0])
    return places.find(text, suggest=suggest)


def _note(context: Context, lookup: Lookup) -> str:
    name = context.wording.place
    others = [name(region) for region in lookup.namesakes if region != lookup.region]
    if not others or lookup.region is None:
        return ""
    return context.say("place.same-territory", region=name(lookup.region), id=lookup.region, other=others[0])


def about_place(
    context: Context, verb: str, argument: str, write: Callable[[View], Message], *steps: str
) -> Reply:
    return reply_about(context, asked_about(context, verb, argument), write, *steps)


def reply_about(
    context: Context, found: Place, write: Callable[[View], Message], *steps: str, alone: bool = False
) -> Reply:
    seen, followed = view(context, found, alone=alone), found.region in interests(context.own, found.dataset)
    buttons = next_steps(seen, *steps, *([] if followed else ["subscribe"]))
    return Reply(replace(write(seen).with_note(found.note), buttons=buttons))
