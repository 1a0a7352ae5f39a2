"""Where a place is missing, unknown or in doubt, the asker gets buttons to choose one."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from bot.chat.context import Context
from bot.chat.request import PlaceNeededError, RefusalError, UnreadableError
from bot.compose.buttons import short_id
from bot.datasets.dataset import Dataset
from bot.message import Button, Message
from core.regions import usa
from core.regions.search import Lookup, parent, wholes

_MOST_SUGGESTED = 8
_MOST_CHOICES = 12


@dataclass(frozen=True)
class Place:
    dataset: Dataset
    region: str
    # It tells the asker which place was taken, if that is not simply the one that they named.
    note: str = ""
    # What to call it among other choices, if not by its own name.
    label: str = ""


def places_in(dataset: Dataset, regions: Iterable[str]) -> list[Place]:
    return [Place(dataset, region) for region in regions]


@dataclass(frozen=True)
class Offer:
    """A command that is offered again, once for each place that may be meant."""

    context: Context
    verb: str
    options: str = ""
    # The other places of a list.
    beside: tuple[str, ...] = ()

    def command(self, place: str) -> str:
        day = self.context.day.isoformat() if self.context.day else ""
        return " ".join(filter(None, [self.verb, "; ".join([*self.beside, place]), self.options, day]))

    def choice(self, question: str, places: Sequence[Place]) -> RefusalError:
        return RefusalError(self._message(question, places))

    def which(self, dataset: Dataset, named: str = "") -> PlaceNeededError:
        """The places that the chat follows come first, with no disease `named` each for the one followed."""
        context = self.context
        followed = [] if named or self.verb == "subscribe" else [*context.own, *context.configured]
        offered: dict[str, str] = {}
        # Of several diseases that are followed in one place, the usual one is offered.
        for one in sorted(followed, key=lambda one: one.dataset != dataset.name):
            if one.dataset in context.datasets and one.region in context.datasets[one.dataset].counts.rows:
                offered.setdefault(one.region, one.dataset)
        # A button must not narrow a subscription to one disease that nobody has named.
        usual = "" if self.verb == "subscribe" and not named and len(context.datasets) > 1 else dataset.name
        offered |= {region: usual for region in suggested(context, dataset) if region not in offered}
        buttons = tuple(
            Button(
                context.wording.place(region) if name == usual else context.label(name, region),
                "/" + self.command(f"{short_id(region)} {name}".strip()),
            )
            for region, name in list(offered.items())[:_MOST_SUGGESTED]
        )
        message = Message.of(context.say("place.needed", command=self.verb), buttons=buttons)
        return PlaceNeededError(message, self.verb, self.command(named).removeprefix(self.verb).strip())

    def absent(
        self, name: str, region: str, datasets: Sequence[Dataset], others: Sequence[Place] = ()
    ) -> UnreadableError:
        """There are no figures for a real place. The smallest region that holds it is offered."""
        holders = [Place(d, r) for r in wholes(region) for d in datasets if r in d.counts.rows]
        question = self.context.say("place.absent", region=name)
        return UnreadableError(self._message(question, others or holders[:1]))

    def unknown(self, lookups: Sequence[tuple[Dataset, str, Lookup]], text: str) -> UnreadableError:
        context = self.context
        # A dataset that has other groups of the place gives the most helpful answer.
        for dataset, asked, lookup in sorted(
            lookups,
            key=lambda entry: (
                not (entry[2].absent and any(map(entry[0].places.is_group, entry[2].suggestions)))
            ),
        ):
            offered = places_in(dataset, lookup.suggestions)
            if lookup.absent:
                # If only one dataset was searched it is named, because another may have the place.
                only = len(lookups) == 1
                name = (
                    context.label(dataset.name, lookup.absent)
                    if only
                    else context.wording.place(lookup.absent)
                )
                return self.absent(name, lookup.absent, [entry[0] for entry in lookups], offered)
            if offered:
                return UnreadableError(self._message(context.say("place.suggestions", text=asked), offered))
        return context.unreadable("place.unknown", text=text)

    def _message(self, question: str, places: Sequence[Place]) -> Message:
        context, name = self.context, self.context.wording.place
        lines, buttons = [], []
        distinct = {place.region: place for place in reversed(places)}
        for place in [place for place in places if distinct[place.region] is place][:_MOST_CHOICES]:
            dataset, region = place.dataset, place.region
            owner = None if "," in name(region) else parent(region)
            label = (
                context.say("place.within", region=name(region), parent=name(owner))
                if owner
                else name(region)
            )
            typed = name(region) if dataset.places.find(name(region)).region == region else region
            suffix = f" {dataset.name}" if len(context.config.datasets) > 1 else ""
            label = place.label or (usa.county_label(region) if usa.state_of(region) else label)
            lines.append(context.say("place.choice", region=label, command=self.command(f"{typed}{suffix}")))
            buttons.append(Button(label, "/" + self.command(f"{short_id(region)} {dataset.name}")))
        return Message.of(question, *lines, buttons=tuple(buttons))


def suggested(context: Context, dataset: Dataset) -> list[str]:
    """Places to offer: the chat's own, then the configured ones and their parts, then the largest."""
    counts = dataset.counts
    followed = sorted((*context.own, *context.configured), key=lambda s: s.dataset != dataset.name)
    own = [s.region for s in followed]
    featured = [
        dataset.places.find(r, suggest=False).region for s in context.config.subscriptions for r in s.regions
    ]
    largest = sorted(
        dataset.places.without_groups, key=lambda r: -(counts.regions[counts.rows[r]].population or 0)
    )
    near = {part for region in filter(None, featured) for part in dataset.places.inside(region)}
    largest.sort(key=lambda region: region not in near)
    return [r for r in dict.fromkeys([*own, *featured, *largest]) if r in counts.rows][:_MOST_SUGGESTED]
