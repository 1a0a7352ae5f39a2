"""Finding the place that a command is about. If there is doubt, the asker gets buttons to choose."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from bot.alerts.audience import interests
from bot.chat.context import Context, means
from bot.chat.request import RefusalError, Reply
from bot.chat.subscribe_arguments import EVERY_DISEASE
from bot.compose import usual
from bot.compose.buttons import command_for, next_steps, short_id
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from bot.message import Button, Message
from bot.store.subscriptions import Subscription
from core.regions.groups import place_and_group
from core.regions.search import Lookup, Places, parent

_LONGEST_NAME = 7
_MOST_SUGGESTED = 8

# Given one of the candidate places, it returns the command that chooses it.
Rewrite = Callable[[str], str]


@dataclass(frozen=True)
class Place:
    dataset: Dataset
    region: str
    # It tells the asker which place was taken, if the name has two ids for one territory.
    note: str = ""


def place(context: Context, verb: str, text: str, options: str = "") -> Place:
    """Find a place in the first dataset that has it. `options` are added to any commands offered."""
    first = context.dataset(None)
    bare, named = context.split_dataset(text)
    attempts = [(d, text) for d in context.datasets.values()]
    attempts += [(d, bare) for d in context.datasets.values() if d.name == named]
    lookups = [(dataset, asked, _find(dataset, asked)) for dataset, asked in attempts if asked]

    def rewrite(region: str) -> str:
        return f"{verb} {region} {options}".strip()

    for dataset, asked, lookup in lookups:
        if lookup.region:
            return Place(dataset, lookup.region, _note(context, lookup))
        if lookup.namesakes:
            raise _choice(context, context.say("place.doubt", text=asked), rewrite, dataset, lookup.namesakes)
    if not bare:
        raise _which(context, verb, context.dataset(named) if named else first)
    elsewhere = (_find(d, bare, suggest=False).region for d in context.datasets.values())
    if named and (region := next(filter(None, elsewhere), None)):
        raise context.refusal("place.absent", region=context.label(named, region))
    raise _unknown(context, lookups[-1:] if named else lookups, rewrite, bare)


def asked_about(context: Context, verb: str, text: str) -> Place:
    """The place of a question. With no disease named, of notifiable ones it takes the most unusual."""
    found = place(context, verb, text)
    notifiable = found.dataset.figures.kind == "outbreak"
    if context.split_dataset(text)[1] or not (notifiable or notifiable_with(context, found.dataset.name)):
        return found
    views = (context.view(p.dataset, p.region) for p in (found, *in_other_datasets(context, found)))
    first = min((v for v in views if v and v.of_outbreaks), key=usual.concern, default=None)
    # Influenza at the head of an office's table gives way only to an alert.
    return replace(found, dataset=first.dataset) if first and (notifiable or first.firing) else found


def view(context: Context, found: Place) -> View:
    if seen := context.view(found.dataset, found.region):
        return seen
    today = context.wording.date(found.dataset.figures.today)
    raise context.refusal("reply.no-reports", region=context.wording.place(found.region), date=today)


def in_other_datasets(context: Context, found: Place) -> list[Place]:
    """The same place in the dataset of each other disease. Datasets with one title are one disease."""
    others = {found.dataset.title: found}
    for dataset in context.datasets.values():
        if found.region in dataset.figures.counts.rows:
            others.setdefault(dataset.title, Place(dataset, found.region))
    return list(others.values())[1:]


def notifiable_with(context: Context, dataset: str) -> list[str]:
    """The datasets of its table, if that has notifiable diseases. Which comes first there is arbitrary."""
    config, loaded = context.config, context.datasets
    table = next((own for own in map(config.datasets_of, config.entries) if dataset in own), ())
    known = [name for name in table if name in loaded]
    return known if any(loaded[name].figures.kind == "outbreak" for name in known) else []


def follow_all(context: Context, found: Place, added: Sequence[Subscription] = ()) -> tuple[Button, ...]:
    """A button that follows every disease in the place, if there is another that the chat does not follow."""
    own = [*context.own, *added]
    if all(p.region in interests(own, p.dataset) for p in in_other_datasets(context, found)):
        return ()
    return (
        Button(
            context.say("button.subscribe-diseases"), f"/subscribe {short_id(found.region)} {EVERY_DISEASE}"
        ),
    )


def several(context: Context, verb: str, text: str, options: str = "") -> tuple[Dataset, list[str]]:
    """Find a list of places in the first dataset that has them all."""
    bare, named = context.split_dataset(text)
    refusals = []
    for dataset in [context.dataset(named)] if named or not context.datasets else context.datasets.values():
        try:
            return dataset, _split(context, dataset, verb, bare, options)
        except RefusalError as refusal:
            refusals.append(refusal)
    raise refusals[0]


def suggested(context: Context, dataset: Dataset) -> list[str]:
    """Places to offer: the chat's own, then the configured ones and their parts, then the largest."""
    counts = dataset.figures.counts
    own = [s.region for s in (*context.own, *context.configured) if s.dataset == dataset.name]
    featured = [
        dataset.places.find(r, suggest=False).region for s in context.config.subscriptions for r in s.regions
    ]
    largest = sorted(
        dataset.places.without_groups, key=lambda r: -(counts.regions[counts.rows[r]].population or 0)
    )
    near = {part for region in filter(None, featured) for part in dataset.places.inside(region)}
    largest.sort(key=lambda region: region not in near)
    return [r for r in dict.fromkeys([*own, *featured, *largest]) if r in counts.rows][:_MOST_SUGGESTED]


def _find(dataset: Dataset, text: str, *, suggest: bool = True) -> Lookup:
    return look_up(dataset.places, dataset.figures.counts.rows, text, suggest=suggest)


def look_up(places: Places, regions: Iterable[str], text: str, *, suggest: bool) -> Lookup:
    """Find a place by its name, or by the short id that a button carries."""
    if text.startswith("#") and (ids := [region for region in regions if short_id(region) == text]):
        return Lookup(ids[0])
    return places.find(text, suggest=suggest)


def _split(context: Context, dataset: Dataset, verb: str, text: str, options: str) -> list[str]:
    """Names can hold commas and `and`, so at each word the longest name that fits is taken."""
    words = re.findall(r"[^\s,;]+|[,;]", text)
    regions: list[str] = []
    while words:
        if words[0] in ",;" or (words[0].islower() and means(words[0], "and")):
            del words[0]
            continue
        reach = next((n for n, word in enumerate(words) if word in (";", "vs")), len(words))
        spans = (n for n in range(min(reach, _LONGEST_NAME), 0, -1) if words[n - 1] != ",")
        fits = ((n, _after(regions, dataset, " ".join(words[:n]))) for n in spans)
        length, lookup = next(((n, found) for n, found in fits if found != Lookup()), (0, Lookup()))
        if not lookup.region:
            length = length or next(
                (n for n, w in enumerate(words) if w in ",;" or means(w, "and")), len(words)
            )
            asked, rest = " ".join(words[: length or 1]), " ".join(words[length or 1 :]).strip(", ")

            def rewrite(region: str, rest: str = rest) -> str:
                places = filter(None, [*map(short_id, regions), rest, region])
                return f"{verb} {' vs '.join(places)} {options}".strip()

            if lookup.namesakes:
                raise _choice(
                    context, context.say("place.doubt", text=asked), rewrite, dataset, lookup.namesakes
                )
            raise _unknown(context, [(dataset, asked, _find(dataset, asked))], rewrite, asked)
        regions.append(lookup.region)
        del words[:length]
    return list(dict.fromkeys(regions))


def _after(earlier: Sequence[str], dataset: Dataset, text: str) -> Lookup:
    """In `Lleida 0-4 vs 65+`, a group without a place is one of the place before it."""
    lookup = _find(dataset, text, suggest=False)
    if lookup == Lookup() and earlier:
        groups = dataset.places.groups_of(place_and_group(earlier[-1])[0], text)
        return Lookup(groups[0]) if len(groups) == 1 else lookup
    return lookup


def _which(context: Context, verb: str, dataset: Dataset) -> RefusalError:
    buttons = tuple(
        Button(context.wording.place(region), command_for(verb, region, dataset.name))
        for region in suggested(context, dataset)
    )
    return RefusalError(Message.of(context.say("place.needed", command=verb), buttons=buttons))


def _unknown(
    context: Context, lookups: Sequence[tuple[Dataset, str, Lookup]], rewrite: Rewrite, text: str
) -> RefusalError:
    # A dataset that has other groups of the place gives the most helpful answer.
    for dataset, asked, lookup in sorted(
        lookups,
        key=lambda entry: not (entry[2].absent and any(map(entry[0].places.is_group, entry[2].suggestions))),
    ):
        if lookup.absent:
            # If only one dataset was searched it is named, because another may have the place.
            only = len(lookups) == 1
            name = (
                context.label(dataset.name, lookup.absent) if only else context.wording.place(lookup.absent)
            )
            absent = context.say("place.absent", region=name)
            return _choice(context, absent, rewrite, dataset, lookup.suggestions)
        if lookup.suggestions:
            question = context.say("place.suggestions", text=asked)
            return _choice(context, question, rewrite, dataset, lookup.suggestions)
    return context.refusal("place.unknown", text=text)


def _note(context: Context, lookup: Lookup) -> str:
    name = context.wording.place
    others = [name(region) for region in lookup.namesakes if region != lookup.region]
    if not others or lookup.region is None:
        return ""
    return context.say("place.same-territory", region=name(lookup.region), id=lookup.region, other=others[0])


def _choice(
    context: Context, question: str, rewrite: Rewrite, dataset: Dataset, regions: Sequence[str]
) -> RefusalError:
    lines, buttons, name = [], [], context.wording.place
    for region in regions:
        owner = None if "," in name(region) else parent(region)
        label = (
            context.say("place.within", region=name(region), parent=name(owner)) if owner else name(region)
        )
        typed = name(region) if dataset.places.find(name(region)).region == region else region
        suffix = f" {dataset.name}" if len(context.config.datasets) > 1 else ""
        lines.append(context.say("place.choice", region=label, command=rewrite(f"{typed}{suffix}")))
        buttons.append(Button(label, "/" + rewrite(f"{short_id(region)} {dataset.name}")))
    return RefusalError(Message.of(question, *lines, buttons=tuple(buttons)))


def about_place(
    context: Context, verb: str, argument: str, write: Callable[[View], Message], *steps: str
) -> Reply:
    return reply_about(context, asked_about(context, verb, argument), write, *steps)


def reply_about(context: Context, found: Place, write: Callable[[View], Message], *steps: str) -> Reply:
    seen, followed = view(context, found), found.region in interests(context.own, found.dataset)
    buttons = next_steps(seen, *steps, *([] if followed else ["subscribe"]))
    return Reply(replace(write(seen).with_note(found.note), buttons=buttons))
