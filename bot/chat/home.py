"""A chat's places at a glance, a page at a time, as Slack's Home tab shows them."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from bot.alerts.audience import interests
from bot.chat.commands.mute import mute_note
from bot.chat.context import Context
from bot.chat.subscribe_arguments import EVERY_DISEASE
from bot.compose import lists
from bot.compose.buttons import command_for, next_steps
from bot.compose.view import NO_RISK_MARK, View
from bot.message import Button, Message
from core.regions.gazetteer import fold

PLACES_ON_PAGE = 20
_MOST_DISEASES = 5
_PAGE = re.compile(r"/page (\d{1,6})")


@dataclass(frozen=True)
class Home:
    title: str
    opening: Message
    places: Sequence[Message]
    closing: Message
    # The first page is 0.
    page: int = 0


def page_asked_by(command: str) -> int | None:
    """The page that a button turns to, or None if it sends an ordinary command."""
    return int(match[1]) if (match := _PAGE.fullmatch(command)) else None


def home(context: Context, page: int = 0) -> Home:
    followed, say = _followed(context), context.say
    if not followed:
        welcome = Message.of(
            say("slack.home-empty"),
            *filter(None, [mute_note(context)]),
            buttons=tuple(map(context.button, ("start", "top", "settings", "help"))),
        )
        return Home(say("slack.home-title"), welcome, (), Message.of(say("slack.home-hint")))
    alarmed = _alarmed(context)
    with_alert = {region for dataset, region in alarmed if dataset in followed.get(region, ())}
    named = {subscription.region for subscription in context.own}
    regions = sorted(
        followed, key=lambda r: (r not in with_alert, r not in named, fold(context.place_name(r)))
    )
    pages = math.ceil(len(regions) / PLACES_ON_PAGE)
    page = min(page, pages - 1)
    places: list[Message] = []
    views: list[View] = []
    for region in regions[page * PLACES_ON_PAGE : (page + 1) * PLACES_ON_PAGE]:
        datasets = sorted(followed[region], key=lambda name: (name, region) not in alarmed)
        # Only a page's figures are worked out, since a chat may follow fifty diseases in every district.
        shown = {name: _view(context, name, region) for name in datasets[:_MOST_DISEASES]}
        places.append(_place(context, region, shown, len(datasets) - len(shown)))
        views += filter(None, shown.values())
    verbs = ("start", "alerts", "subscriptions", "settings", *(["unmute"] if mute_note(context) else []))
    opening = Message.of(
        *filter(None, [say("slack.home-as-of", moment=context.moment(context.now)), mute_note(context)]),
        *([say("list.alerts-on-yours", count=len(with_alert))] if with_alert else []),
        buttons=tuple(map(context.button, verbs)),
    )
    return Home(say("slack.home-title"), opening, places, _closing(context, views, page, pages), page)


def _followed(context: Context) -> dict[str, list[str]]:
    """The datasets that are followed in each place. A place that has left the data is among them."""
    subscriptions, followed = (*context.own, *context.configured), defaultdict(list)
    for name in dict.fromkeys([*context.datasets, *(s.dataset for s in subscriptions)]):
        if name in context.datasets:
            regions = list(interests(subscriptions, context.datasets[name]))
        else:
            regions = [s.region for s in subscriptions if s.dataset == name]
        for region in regions:
            followed[region].append(name)
    return dict(followed)


def _alarmed(context: Context) -> set[tuple[str, str]]:
    """The datasets and regions that have current figures and an alert on."""
    found = set()
    for name, dataset in context.datasets.items():
        lasting = {rule.name for rule in context.rules_in(dataset) if not rule.expire}
        on = {r for (rule, r), s in dataset.state.items() if rule in lasting and s.firing and not s.hidden}
        found |= {(name, r) for r in on if r in dataset.counts.rows and dataset.is_current(r)}
    return found


def _view(context: Context, dataset: str, region: str) -> View | None:
    return context.view(context.datasets[dataset], region) if dataset in context.datasets else None


def _place(context: Context, region: str, views: dict[str, View | None], left_out: int) -> Message:
    say, lines = context.say, []
    for dataset, view in views.items():
        label = context.label(dataset, region)
        if view:
            lines.append(lists.line(view, lists.leading_indicator(view.dataset), label))
        else:
            lines.append(f"{NO_RISK_MARK} {say('reply.stale', region=label)}")
    lines += [say("list.more", count=left_out)] if left_out else []
    first = next(filter(None, views.values()), None)
    buttons = list(next_steps(first, "risk", "country")) if first else []
    if own := [s.dataset for s in context.own if s.region == region]:
        stop = command_for("unsubscribe", region, EVERY_DISEASE if own[1:] else own[0])
        buttons.append(Button(say("button.unsubscribe", region=context.place_name(region)), stop))
    return Message.of(*lines, buttons=tuple(buttons))


def _closing(context: Context, views: Sequence[View], page: int, pages: int) -> Message:
    say = context.say
    datasets = list(dict.fromkeys(view.dataset for view in views))[:_MOST_DISEASES]
    sources = [lists.credit([view for view in views if view.dataset is dataset]) for dataset in datasets]
    position = [say("slack.home-page", page=page + 1, pages=pages)] if pages > 1 else []
    turns = {"slack.home-previous": page - 1, "slack.home-next": page + 1}
    buttons = tuple(Button(say(key), f"/page {to}") for key, to in turns.items() if 0 <= to < pages)
    return Message.of(*sources, say("slack.home-hint"), *position, buttons=buttons)
