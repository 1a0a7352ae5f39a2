"""What a command can use: the request, the chat's settings, the datasets and the rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import cached_property

from sqlite_utils import Database

from bot.alerts.audience import EVERYWHERE, configured_audience, personal_rules
from bot.chat import past
from bot.chat.request import RefusalError, Request, UnreadableError
from bot.compose.view import View, view_of
from bot.config.settings import TERMINAL, Config
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording, languages
from bot.message import Button, Message
from bot.store import chats, diseases, subscriptions
from bot.store.preferences import Preferences
from bot.store.subscriptions import Subscription
from core.regions import gazetteer
from rules.rule import Rule, rules_for

_EXAMPLES = ("ES-L", "ES")


@dataclass(frozen=True)
class Context:
    request: Request
    db: Database
    config: Config
    datasets: Mapping[str, Dataset]
    rules: Sequence[Rule]
    preferences: Preferences
    now: datetime
    # The day in the past that is asked about, if there is one.
    day: date | None = None
    _then: dict[str, Dataset] = field(default_factory=dict, init=False, repr=False)

    def __post_init__(self) -> None:
        # The daily job may have found another disease since the configuration and the rules were read.
        object.__setattr__(self, "config", diseases.expanded(self.db, self.config))
        object.__setattr__(self, "rules", self.config.spelt_out(self.rules))

    @cached_property
    def wording(self) -> Wording:
        return Wording(self.preferences.language or self.config.language)

    def say(self, key: str, /, **values: object) -> str:
        return self.wording(key, prefix=self.request.prefix, example=self.examples[0], **values)

    def refusal(self, key: str, /, **values: object) -> RefusalError:
        return RefusalError(Message.of(self.say(key, **values)))

    def unreadable(self, key: str, /, **values: object) -> UnreadableError:
        return UnreadableError(Message.of(self.say(key, **values)))

    def button(self, verb: str) -> Button:
        return Button(self.say(f"button.{verb}"), f"/{verb}")

    def language_buttons(self) -> list[Button]:
        others = (code for code in languages() if code != self.wording.language)
        return [Button(Wording(code)("settings.own-name"), f"/settings language {code}") for code in others]

    def moment(self, moment: datetime) -> str:
        return self.wording.moment(moment.astimezone(self.config.timezone))

    @property
    def local_now(self) -> datetime:
        return self.now.astimezone(self.config.timezone)

    @property
    def today(self) -> date:
        """The day that the figures stand at, which in a replay is not the clock's."""
        return max((d.today for d in self.datasets.values()), default=self.local_now.date())

    def then(self, dataset: Dataset) -> Dataset:
        """The dataset as it stood on the day that is asked about."""
        if self.day is None or self.day >= dataset.today:
            return dataset
        if dataset.name not in self._then:
            self._then[dataset.name] = past.replayed(dataset.rebuilt(self.day), self.rules)
        return self._then[dataset.name]

    @property
    def is_admin(self) -> bool:
        """It depends on who asks, so the members of a group listed in `admins` are not admins."""
        return self.request.chat == TERMINAL or self.request.user in self.config.admins

    @cached_property
    def examples(self) -> list[str]:
        """Two places that these data have, for hints."""
        regions = next((dataset.places.without_groups for dataset in self.datasets.values()), ())
        known = [*(r for r in _EXAMPLES if r in regions), *regions, *_EXAMPLES]
        return [self.wording.place(region) for region in list(dict.fromkeys(known))[:2]]

    @cached_property
    def own(self) -> list[Subscription]:
        """The chat's subscriptions, as they were when the command came."""
        return subscriptions.of_chat(self.db, self.request.chat)

    @cached_property
    def configured(self) -> Sequence[Subscription]:
        """Only this chat's entries are looked up, since a configuration may have thousands."""
        chat, moved = self.request.chat, chats.moves(self.db)
        entries = [entry for entry in self.config.subscriptions if moved.get(entry.to, entry.to) == chat]
        return configured_audience(self.db, entries, self.datasets)[0].get(chat, ()) if entries else ()

    def rules_in(self, dataset: Dataset) -> list[Rule]:
        return [*rules_for(dataset.name, dataset.figures, self.rules), *personal_rules(self.own, dataset)]

    def view(self, dataset: Dataset, region: str, *, alone: bool = False) -> View | None:
        return next(iter(self.views(dataset, [region], alone=alone)), None)

    def views(self, dataset: Dataset, regions: Sequence[str], *, alone: bool = False) -> list[View]:
        """Views that are `alone` need no other region's figures, and so cannot be used for a forecast."""
        if not regions or (self.day and self.day < dataset.counts.start):
            return []
        dataset = self.then(dataset).about(*regions) if alone else self.then(dataset)
        rules = self.rules_in(dataset)
        return [view for region in regions if (view := view_of(dataset, region, rules, self.wording))]

    def place_name(self, region: str) -> str:
        return self.wording("subscription.everywhere") if region == EVERYWHERE else self.wording.place(region)

    def label(self, dataset: str, region: str) -> str:
        """A place as it is named in a list, with its dataset where there are several."""
        name = self.place_name(region)
        if len(self.config.datasets) == 1:
            return name
        return f"{name} ({self.datasets[dataset].title if dataset in self.datasets else dataset})"

    @cached_property
    def dataset_spellings(self) -> list[tuple[str, str]]:
        """Each text that names a dataset, with that dataset's name. The longest come first."""
        names = [(name, name) for name in self.config.datasets]
        names += [(dataset.title, dataset.name) for dataset in self.datasets.values()]
        names += [
            (name, own[0]) for name in self.config.dataset_names if (own := self.config.datasets_named(name))
        ]
        # A link to the bot joins its words with underscores, so a name that has one arrives with a space.
        names += [(name.replace("_", " "), name) for name in self.config.datasets if "_" in name]
        return sorted(names, key=lambda pair: -len(pair[0]))

    def split_dataset(self, text: str) -> tuple[str, str | None]:
        """`Bayern flu` is the place Bayern in the dataset flu. A dataset's title names it too."""
        for spelling, name in self.dataset_spellings:
            if f" {text}".casefold().endswith(f" {spelling.casefold()}"):
                return text[: -len(spelling)].strip(), name
        return text, None

    def is_option(self, text: str, option: str) -> bool:
        """As `means`, but a place that bears the option's name in another language, such as Alle, wins."""
        named = (dataset.places.find(text, suggest=False).region for dataset in self.datasets.values())
        return means(text, option) and (text.casefold() == option or not any(named))

    def dataset(self, name: str | None) -> Dataset:
        """The dataset of that name, or the first one if no name is given."""
        if not self.datasets or (name and name not in self.datasets):
            raise self.refusal("reply.no-data")
        return self.datasets[name] if name else next(iter(self.datasets.values()))

    def datasets_meant(self, name: str | None) -> list[Dataset]:
        """The dataset of that name, or all of them if no name is given. There is at least one."""
        first = self.dataset(name)
        return [first] if name else list(self.datasets.values())


def means(word: str, key: str) -> bool:
    """Whether a word is one of those that any language gives for an option, such as `all` or `días`."""
    return gazetteer.fold(word) in Wording.words_for(key)
