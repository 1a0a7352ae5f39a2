"""/unsubscribe and /subscriptions."""

from collections.abc import Sequence

from bot.alerts.audience import EVERYWHERE
from bot.chat import find_place, followed, place_lists, rewording
from bot.chat.command import Who, command
from bot.chat.commands.mute import mute_note
from bot.chat.context import Context, means
from bot.chat.request import Reply
from bot.chat.subscribe_arguments import EVERY_DISEASE, SubscribeArguments, is_everywhere, parse_arguments
from bot.compose.buttons import short_id
from bot.message import Message
from bot.store.subscriptions import Subscription
from core.regions.search import Places

# The chat's own subscriptions that are meant, the configured ones, and what to say of them.
_Chosen = tuple[list[Subscription], list[Subscription], list[str]]


@command(Who.MANAGERS)
def unsubscribe(context: Context, argument: str) -> Reply:
    if not argument:
        return subscriptions_(context, argument)
    if context.is_option(argument, "all"):
        chosen, configured, lines = (
            context.own,
            list(context.configured),
            [context.say("subscription.removed-all")],
        )
    else:
        chosen, configured, lines = _chosen(context, argument)
    rewording.drop(context, chosen)
    lines += followed.configured_lines(context, configured)
    return Reply(Message.of(*lines, buttons=(context.button("subscriptions"),)))


def _chosen(context: Context, argument: str) -> _Chosen:
    own = _own_named(context, argument)
    asked = (
        SubscribeArguments(argument, context.split_dataset(argument)[1])
        if own
        else parse_arguments(context, argument)
    )
    every = means(argument.split()[-1], EVERY_DISEASE)
    if means(asked.place, "all") and is_everywhere(context, asked.place) and (asked.dataset or every):
        return _whole_datasets(
            context, list(context.config.datasets) if every else [asked.dataset or "", *asked.also]
        )
    chosen, configured, lines = list[Subscription](), list[Subscription](), list[str]()
    for pair in [own] if own else _any_named(context, asked):
        table = asked.also if asked.dataset else find_place.all_notifiable(context)
        mine, fixed = (
            [s for s in found if s.region == pair[1] and (every or s.dataset in (pair[0], *table))]
            for found in (context.own, context.configured)
        )
        chosen, configured = chosen + mine, configured + fixed
        others = any(s.dataset != pair[0] for s in mine) or (not mine and {*table} - {pair[0]})
        outcome = "subscription.removed" if mine else "subscription.missing"
        name = context.place_name(pair[1]) if every or others else context.label(*pair)
        wider = [s for s in context.own if s not in chosen and pair in rewording.covered(context, [s])]
        lines += [] if fixed or wider else [context.say(outcome, region=name)]
        lines += [
            context.say("subscription.within", region=followed.described(context, s)) for s in wider[:1]
        ]
    return chosen, configured, lines


def _whole_datasets(context: Context, names: Sequence[str]) -> _Chosen:
    chosen, configured = ([s for s in own if s.dataset in names] for own in (context.own, context.configured))
    stopped = followed.descriptions(context, chosen)
    if not stopped and not configured:
        return [], [], [context.say("subscription.missing", region=context.label(names[0], EVERYWHERE))]
    return chosen, configured, [context.say("subscription.removed", region=text) for text in stopped]


@command(Who.ANYONE)
def subscriptions_(context: Context, _argument: str) -> Reply:
    lines = followed.configured_lines(context, context.configured)
    if context.own:
        described = [f"• {text}" for text in followed.descriptions(context, context.own)]
        lines = [context.say("subscription.list"), *described, context.say("subscription.which"), *lines]
    buttons = tuple(followed.stop_buttons(context, context.own)) or (context.button("start"),)
    message = Message.of(*(lines or [context.say("subscription.none")]), buttons=buttons)
    return Reply(message.with_note(mute_note(context)), private=True)


def _own_named(context: Context, argument: str) -> tuple[str, str] | None:
    """Search the chat's own subscriptions, so that a place that has left the data can be dropped."""
    text, named = context.split_dataset(argument)
    for dataset in dict.fromkeys([*context.config.datasets, *(s.dataset for s in context.own)]):
        asked = text if named else argument.removesuffix(f" {dataset}")
        ids = {short_id(s.region): s.region for s in context.own if s.dataset == dataset}
        region = ids.get(asked) or Places(ids.values()).find(asked, suggest=False).region
        # Among a chat's German states BE would be Berlin, though the chat follows Belgium too.
        region = None if region != asked and any(s.region == asked for s in context.own) else region
        if region and named in (None, dataset):
            return dataset, region
    return None


def _any_named(context: Context, asked: SubscribeArguments) -> list[tuple[str, str]]:
    if is_everywhere(context, asked.place):
        return [(context.dataset(asked.dataset).name, EVERYWHERE)]
    text = f"{asked.place} {asked.dataset or ''}".strip()
    if pair := _own_named(context, text):
        return [pair]
    places = place_lists.listed(context, "unsubscribe", text, EVERY_DISEASE if asked.every_disease else "")
    # With no dataset named, a place means the chat's first subscription to it.
    own = {} if asked.dataset else {s.region: s.dataset for s in reversed(context.own)}
    return [(own.get(place.region, place.dataset.name), place.region) for place in places]
