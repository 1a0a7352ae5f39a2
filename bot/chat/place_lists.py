"""Finding the places of a list, such as "Lleida, Girona and Huesca"."""

import re
from collections.abc import Sequence
from contextlib import suppress

from bot.chat import find_place, towns
from bot.chat.choices import Offer, Place, places_in
from bot.chat.context import Context, means
from bot.chat.request import RefusalError, UnreadableError
from bot.compose.buttons import short_id
from bot.datasets.dataset import Dataset
from core.regions.groups import place_and_group
from core.regions.search import Lookup

_LONGEST_NAME = 7
# "Harris, Texas, US" has three pieces.
_MOST_PIECES = 3


def listed(context: Context, verb: str, text: str, options: str = "") -> list[Place]:
    """One place or several, each from the first dataset that has it."""
    bare, named = context.split_dataset(text)
    pieces = _pieces(bare)
    try:
        return [find_place.place(context, verb, text, options)]
    except UnreadableError:
        # A text with commas in it is a list only if some piece of it is a place.
        if len(pieces) < 2 or not any(_is_known(context, bare[start:end]) for start, end in pieces):
            raise
    found: list[Place] = []
    while pieces:
        # Names can hold commas and "and", so the longest run of pieces that names one place is taken.
        for count in range(min(len(pieces), _MOST_PIECES), 0, -1):
            name, rest = bare[pieces[0][0] : pieces[count - 1][1]], pieces[count:]
            beside = [
                *(find_place.as_typed(context, place) for place in found),
                *(bare[a:b] for a, b in rest),
            ]
            with suppress(*([UnreadableError] if count > 1 else [])):
                if ";" not in name:
                    found.append(
                        find_place.place(
                            context, verb, f"{name} {named or ''}".strip(), options, beside=beside
                        )
                    )
                    break
        pieces = rest
    return list({place.region: place for place in found}.values())


def _is_known(context: Context, name: str) -> bool:
    lookups = (find_place.in_dataset(dataset, name, suggest=False) for dataset in context.datasets.values())
    return any(lookup != Lookup() for lookup in lookups) or bool(towns.called(name))


def _pieces(text: str) -> list[tuple[int, int]]:
    """Where each run of words between commas and words such as "and" starts and ends."""
    pieces: list[tuple[int, int]] = []
    joined = False
    for word in re.finditer(r"[^\s,;]+|[,;]", text):
        if word[0] in (",", ";", "&", "+") or (word[0].islower() and means(word[0], "and")):
            joined = False
        elif joined:
            pieces[-1] = pieces[-1][0], word.end()
        else:
            pieces.append(word.span())
            joined = True
    return pieces


def in_one_dataset(context: Context, verb: str, text: str, options: str = "") -> tuple[Dataset, list[str]]:
    """Find a list of places in the first dataset that has them all."""
    bare, named = context.split_dataset(text)
    refusals = []
    for dataset in context.datasets_meant(named):
        try:
            return dataset, _split(context, dataset, verb, bare, options)
        except RefusalError as refusal:
            refusals.append(refusal)
    raise refusals[0]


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

            offer = Offer(context, verb, options, tuple(filter(None, [*map(short_id, regions), rest])))
            if lookup.namesakes:
                raise offer.choice(
                    context.say("place.doubt", text=asked), places_in(dataset, lookup.namesakes)
                )
            raise offer.unknown([(dataset, asked, find_place.in_dataset(dataset, asked))], asked)
        regions.append(lookup.region)
        del words[:length]
    return list(dict.fromkeys(regions))


def _after(earlier: Sequence[str], dataset: Dataset, text: str) -> Lookup:
    """In `Lleida 0-4 vs 65+`, a group without a place is one of the place before it."""
    lookup = find_place.in_dataset(dataset, text, suggest=False)
    if lookup == Lookup() and earlier:
        groups = dataset.places.groups_of(place_and_group(earlier[-1])[0], text)
        return Lookup(groups[0]) if len(groups) == 1 else lookup
    return lookup
