"""Who follows which regions, through subscriptions made in chat or in the configuration."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from sqlite_utils import Database

from bot.config.settings import ConfiguredSubscription
from bot.datasets.dataset import Dataset
from bot.store import chats, subscriptions
from bot.store.subscriptions import Subscription
from core import InputError
from rules.rule import SEVERITIES, Rule, Severity

# A personal condition becomes a rule, whose name starts with this mark.
PERSONAL = "★ "
# A personal condition has no `clear`. Without this wait it would alert each time its figure wobbled.
PERSONAL_CLEAR_DAYS = 3

# Each chat's subscriptions.
Audience = Mapping[str, Sequence[Subscription]]


@dataclass(frozen=True)
class Interest:
    """What one chat wants to hear of one region."""

    least_severity: Severity | None = None
    # The names of the rules made from its personal conditions.
    personal: frozenset[str] = frozenset()

    def wants(self, rule: Rule) -> bool:
        if is_personal(rule.name):
            return rule.name in self.personal
        least = self.least_severity
        return least is not None and SEVERITIES.index(rule.severity) >= SEVERITIES.index(least)


def is_personal(rule: str) -> bool:
    return rule.startswith(PERSONAL)


def regions_of(subscription: Subscription, dataset: Dataset) -> list[str]:
    return [
        subscription.region,
        *(dataset.places.inside(subscription.region) if subscription.with_parts else ()),
    ]


def interests(own: Iterable[Subscription], dataset: Dataset) -> dict[str, Interest]:
    """A chat's interest in each region. Overlapping subscriptions add up."""
    found: dict[str, Interest] = {}
    for subscription in (s for s in own if s.dataset == dataset.name):
        personal = {PERSONAL + subscription.condition} if subscription.condition else set()
        for region in regions_of(subscription, dataset):
            other = found.get(region, Interest())
            severities = [s for s in SEVERITIES if s in (other.least_severity, subscription.least_severity)]
            found[region] = Interest(next(iter(severities), None), other.personal | personal)
    return found


def personal_rules(everyones: Iterable[Subscription], dataset: Dataset) -> list[Rule]:
    """A rule for each personal condition, covering all the regions that anyone set it for."""
    regions: dict[str, set[str]] = defaultdict(set)
    for subscription in everyones:
        if subscription.condition and subscription.dataset == dataset.name:
            regions[subscription.condition].update(regions_of(subscription, dataset))
    days = max(PERSONAL_CLEAR_DAYS // dataset.figures.counts.step, 1)
    return [
        _rule(text).model_copy(update={"regions": tuple(sorted(ids)), "clear_days": days})
        for text, ids in sorted(regions.items())
    ]


@lru_cache(maxsize=10_000)
def _rule(condition: str) -> Rule:
    # The name is set after validation, since it may be longer than a rules file allows.
    return Rule.model_validate({"name": "-", "when": condition}).model_copy(
        update={"name": PERSONAL + condition}
    )


def configured_audience(
    db: Database, settings: Sequence[ConfiguredSubscription], datasets: Mapping[str, Dataset]
) -> tuple[Audience, list[str]]:
    """The subscriptions in the configuration, and an error for each place that could not be found."""
    audience: dict[str, list[Subscription]] = defaultdict(list)
    problems = []
    moved = chats.moves(db)
    for entry in settings:
        candidates = [d for d in datasets.values() if entry.dataset in (None, d.name)]
        for selector in entry.regions:
            errors = []
            for dataset in candidates:
                try:
                    regions = dataset.places.select(selector)
                except InputError as error:
                    errors.append(f"Subscription of {entry.to}: {error}")
                    continue
                audience[moved.get(entry.to, entry.to)] += [
                    Subscription(dataset.name, region, least_severity=entry.severity) for region in regions
                ]
                break
            else:
                problems += errors[:1]
    return dict(audience), problems


def whole_audience(
    db: Database, settings: Sequence[ConfiguredSubscription], datasets: Mapping[str, Dataset]
) -> tuple[Audience, list[str]]:
    configured, problems = configured_audience(db, settings, datasets)
    own = subscriptions.by_chat(db)
    return own | {chat: [*own.get(chat, ()), *more] for chat, more in configured.items()}, problems
