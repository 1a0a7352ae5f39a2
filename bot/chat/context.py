"""What a command has to hand, and how it finds the place that it is about."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlite_utils import Database

from bot.chat.request import RefusalError, Request
from bot.compose.commands import command_for
from bot.compose.view import View, view_of
from bot.config import Config
from bot.datasets import Dataset
from bot.message import Button, Message
from bot.wording import Wording
from core import gazetteer
from core.places import Lookup
from rules.rule import Rule, rules_for

_EXAMPLES = ("ES-L", "ES")


@dataclass(frozen=True)
class Place:
    dataset: Dataset
    region: str
    # Says which was meant, when the name stands for two ids of one territory.
    note: str = ""


@dataclass(frozen=True)
class Context:
    request: Request
    db: Database
    config: Config
    datasets: Mapping[str, Dataset]
    rules: Sequence[Rule]
    wording: Wording
    now: datetime

    def say(self, key: str, /, **values: object) -> str:
        return self.wording(key, prefix=self.request.prefix, example=self._example, **values)

    def refusal(self, key: str, /, **values: object) -> RefusalError:
        return RefusalError(Message.of(self.say(key, **values)))

    @property
    def _example(self) -> str:
        regions = next((dataset.figures.counts.rows for dataset in self.datasets.values()), {})
        return gazetteer.name(next((r for r in (*_EXAMPLES, *regions) if r in regions), _EXAMPLES[0]))

    def view(self, place: Place) -> View | None:
        rules = rules_for(place.dataset.name, place.dataset.figures, self.rules)
        return view_of(place.dataset, place.region, rules, self.wording)

    def label(self, dataset: str, region: str) -> str:
        """A place as it is named in a list, with its dataset where there are several."""
        name = gazetteer.name(region)
        if len(self.config.datasets) == 1:
            return name
        return f"{name} ({self.datasets[dataset].title if dataset in self.datasets else dataset})"

    def split_dataset(self, text: str) -> tuple[str, str | None]:
        """`Bayern flu` is the place Bayern in the dataset flu."""
        for name in sorted(self.config.datasets, key=len, reverse=True):
            if text.casefold().endswith(f" {name.casefold()}"):
                return text[: -len(name) - 1], name
        return text, None

    def place(self, verb: str, text: str) -> Place:
        """The place meant, from the first dataset that has it. Doubt goes back to the asker."""
        if not self.datasets:
            raise self.refusal("reply.no-data")
        if not text:
            raise self.refusal("place.needed", command=verb)
        bare, named = self.split_dataset(text)
        attempts = [(d, text) for d in self.datasets.values()]
        attempts += [(d, bare) for d in self.datasets.values() if d.name == named]
        lookups = [(dataset, asked, dataset.places.find(asked)) for dataset, asked in attempts]
        for dataset, asked, lookup in lookups:
            if lookup.region:
                return Place(dataset, lookup.region, self._note(lookup))
            if lookup.namesakes:
                raise self._choice(self.say("place.doubt", text=asked), verb, dataset, lookup.namesakes)
        for dataset, asked, lookup in lookups[-1:] if named else lookups:
            if lookup.absent:
                raise self.refusal("place.absent", region=gazetteer.name(lookup.absent))
            if lookup.suggestions:
                raise self._choice(
                    self.say("place.suggestions", text=asked), verb, dataset, lookup.suggestions
                )
        raise self.refusal("place.unknown", text=bare)

    def _note(self, lookup: Lookup) -> str:
        others = [gazetteer.name(region) for region in lookup.namesakes if region != lookup.region]
        if not others or lookup.region is None:
            return ""
        return self.say(
            "place.same-territory", region=gazetteer.name(lookup.region), id=lookup.region, other=others[0]
        )

    def _choice(self, question: str, verb: str, dataset: Dataset, regions: Sequence[str]) -> RefusalError:
        lines, buttons = [], []
        for region in regions:
            name, owner = gazetteer.name(region), gazetteer.parent(region)
            label = self.say("place.within", region=name, parent=gazetteer.name(owner)) if owner else name
            typed = name if dataset.places.find(name).region == region else region
            suffix = f" {dataset.name}" if len(self.config.datasets) > 1 else ""
            lines.append(self.say("place.choice", region=label, command=f"{verb} {typed}{suffix}"))
            buttons.append(Button(label, command_for(verb, region, dataset.name)))
        return RefusalError(Message.of(question, *lines, buttons=tuple(buttons)))
