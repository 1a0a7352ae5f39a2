"""/subscribe, /unsubscribe and /subscriptions."""

from functools import partial
from pathlib import Path

from bot.audience import standing_audience
from bot.chat.context import Context
from bot.chat.muting import mute_note
from bot.chat.request import Reply
from bot.compose import replies
from bot.compose.commands import command_for
from bot.compose.view import View
from bot.message import Button, Message, Paragraph
from bot.store import chats
from bot.store.database import open_database, transaction
from core.places import Places
from rules.state import SILENCE

MAX_SUBSCRIPTIONS = 100
_MAX_BUTTONS = 8

# Dataset and region.
Pair = tuple[str, str]


def subscribe(context: Context, argument: str) -> Reply:
    place = context.place("subscribe", argument)
    db, chat, pair = context.db, context.request.chat, (place.dataset.name, place.region)
    view = context.view(place)
    with transaction(db):
        own = chats.subscriptions(db, chat)
        new = pair not in own
        if new and len(own) >= MAX_SUBSCRIPTIONS:
            raise context.refusal("subscription.limit", limit=MAX_SUBSCRIPTIONS)
        chats.subscribe(db, chat, *pair)
        if view:
            chats.update_told(db, chat, pair[0], _told_in_summary(view))
    lines = [
        context.say("subscription.added" if new else "subscription.already", region=context.label(*pair))
    ]
    paragraphs = [Paragraph(lines=tuple(filter(None, [*lines, place.note, mute_note(context)])))]
    if view:
        paragraphs.append(replies.summary(view))
    message = Message(tuple(paragraphs), buttons=(_stop_button(context, pair),))
    return Reply(message, undo=partial(_undo, context.config.database_path, chat, pair) if new else None)


def _told_in_summary(view: View) -> chats.ToldChanges:
    """The reply names the alerts that are on, or the silence, so the next run need only say how they end."""
    region = view.standing.region.id
    silence = view.dataset.state.get((SILENCE, region))
    if view.stale:
        return {(SILENCE, region): chats.Known(silence.since)} if silence and silence.firing else {}
    return {(rule, region): chats.Known(since) for rule, since in view.firing.items()}


def unsubscribe(context: Context, argument: str) -> Reply:
    own, standing = chats.subscriptions(context.db, context.request.chat), _standing(context)
    if not argument:
        return _overview(context, own, standing)
    if argument.casefold() == "all":
        chosen, lines = own, [context.say("subscription.removed-all")]
    else:
        pair = _own_named(context, own, argument) or _any_named(context, argument)
        chosen, standing = [pair], [pair] if pair in standing else []
        outcome = "subscription.removed" if pair in own else "subscription.missing"
        lines = [] if standing else [context.say(outcome, region=context.label(*pair))]
    with transaction(context.db):
        for pair in chosen:
            chats.unsubscribe(context.db, context.request.chat, *pair)
    return Reply(Message.of(*lines, *_standing_lines(context, standing)))


def subscriptions(context: Context, _argument: str) -> Reply:
    return _overview(context, chats.subscriptions(context.db, context.request.chat), _standing(context))


def _overview(context: Context, own: list[Pair], standing: list[Pair]) -> Reply:
    lines = _standing_lines(context, standing)
    if own:
        lines = [
            context.say("subscription.list", regions=_listed(context, own)),
            context.say("subscription.which"),
            *lines,
        ]
    buttons = tuple(_stop_button(context, pair) for pair in own[:_MAX_BUTTONS])
    message = Message.of(*(lines or [context.say("subscription.none")]), buttons=buttons)
    return Reply(message.with_note(mute_note(context)), private=True)


def _own_named(context: Context, own: list[Pair], argument: str) -> Pair | None:
    """Looked up among the chat's own, so that a place that has left the data can still be dropped."""
    text, named = context.split_dataset(argument)
    for dataset in dict.fromkeys([*context.config.datasets, *(dataset for dataset, _ in own)]):
        asked = text if named else argument.removesuffix(f" {dataset}")
        region = Places(region for name, region in own if name == dataset).find(asked).region
        if region and named in (None, dataset):
            return dataset, region
    return None


def _any_named(context: Context, argument: str) -> Pair:
    place = context.place("unsubscribe", argument)
    return place.dataset.name, place.region


def _standing(context: Context) -> list[Pair]:
    audience, _ = standing_audience(context.db, context.config.subscriptions, context.datasets)
    chat = context.request.chat
    return [
        (name, region) for name, followers in audience.items() for region in sorted(followers.get(chat, ()))
    ]


def _standing_lines(context: Context, standing: list[Pair]) -> list[str]:
    return [context.say("subscription.standing", regions=_listed(context, standing))] if standing else []


def _listed(context: Context, pairs: list[Pair]) -> str:
    return context.wording.listed(context.label(*pair) for pair in pairs)


def _stop_button(context: Context, pair: Pair) -> Button:
    dataset, region = pair
    return Button(
        context.say("button.unsubscribe", region=context.label(*pair)),
        command_for("unsubscribe", region, dataset),
    )


def _undo(database: Path, chat: str, pair: Pair) -> None:
    with open_database(database) as db:
        chats.unsubscribe(db, chat, *pair)
