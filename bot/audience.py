"""Who follows which regions: subscriptions made in chat, and the standing ones of the configuration."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from sqlite_utils import Database

from bot.config import StandingSubscription
from bot.datasets import Dataset
from bot.store import chats
from core import InputError

# Dataset → chat → regions.
Audience = dict[str, dict[str, set[str]]]


def standing_audience(
    db: Database, subscriptions: Sequence[StandingSubscription], datasets: Mapping[str, Dataset]
) -> tuple[Audience, list[str]]:
    """The configuration's subscribers, and its places that could not be found."""
    audience: Audience = {name: defaultdict(set) for name in datasets}
    problems = []
    moved = chats.moves(db)
    for subscription in subscriptions:
        candidates = [d for d in datasets.values() if subscription.dataset in (None, d.name)]
        for selector in subscription.regions:
            errors = []
            for dataset in candidates:
                try:
                    regions = dataset.places.select(selector)
                except InputError as error:
                    errors.append(f"Subscription of {subscription.to}: {error}")
                    continue
                audience[dataset.name][moved.get(subscription.to, subscription.to)].update(regions)
                break
            else:
                problems += errors[:1]
    return audience, problems


def whole_audience(
    db: Database, subscriptions: Sequence[StandingSubscription], datasets: Mapping[str, Dataset]
) -> tuple[Audience, list[str]]:
    audience, problems = standing_audience(db, subscriptions, datasets)
    paused = chats.unreachable(db)
    for name, followers in audience.items():
        for chat, regions in chats.subscribers(db, name).items():
            followers[chat].update(regions)
        for chat in paused:
            followers.pop(chat, None)
    return audience, problems
