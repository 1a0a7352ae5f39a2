"""/subscribe."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from bot.alerts.audience import EVERYWHERE, Interest, has_figure, interests
from bot.chat import find_place, followed, place_lists, rewording
from bot.chat.choices import Place
from bot.chat.command import Who, command
from bot.chat.commands.mute import mute_note
from bot.chat.context import Context
from bot.chat.request import RefusalError, Reply
from bot.chat.subscribe_arguments import EVERY_DISEASE, SubscribeArguments, is_everywhere, parse_arguments
from bot.compose import disease_names, lists, outbreak_replies, replies, roundup
from bot.compose.view import View
from bot.message import Button, Message, Paragraph
from bot.store import notification_log, subscriptions
from bot.store.database import open_database, transaction
from bot.store.subscriptions import Subscription
from rules.state import STALE

MAX_SUBSCRIPTIONS = 100
MAX_CONDITIONS = 10
_MOST_DISEASES = 8


@command(Who.MANAGERS)
def subscribe(context: Context, argument: str) -> Reply:
    asked = parse_arguments(context, argument)
    named = _places(context, asked)
    place = named[0]
    # A dataset that has the place but not its parts is followed for the place alone.
    wanted = {
        _subscription(
            context,
            replace(
                asked, with_parts=asked.with_parts and (p is one or bool(p.dataset.places.inside(p.region)))
            ),
            p,
        ): context.view(p.dataset, p.region)
        for one in named
        for p in (one, *_in_further_datasets(context, asked, one))
    }
    with transaction(context.db):
        outcomes = {new: _add(context, new, view) for new, view in wanted.items()}
    if "changed" in outcomes.values():
        rewording.after_change(context)
    views = [view for view in wanted.values() if view]
    notifiable = [view for view in views if view.of_outbreaks]
    by_place = [
        [view for view in notifiable if view.region == region]
        for region in dict.fromkeys(v.region for v in notifiable)
    ]
    together = [own for own in by_place if len(own) > roundup.MOST_IN_FULL]
    lines = [
        *(
            context.say(f"subscription.{what}", region=text)
            for what in dict.fromkeys(outcomes.values())
            for text in followed.descriptions(context, [new for new in outcomes if outcomes[new] == what])
        ),
        _every_case_note(context, wanted),
        *dict.fromkeys(one.note for one in named),
        _no_rule_note(context, place, asked),
        mute_note(context),
    ]
    paragraphs = [
        Paragraph(lines=tuple(filter(None, lines))),
        *(replies.summary(view) for view in views if not any(view in own for own in together)),
        *map(outbreak_replies.in_place, together),
        *_left_out(context, named),
    ]
    stop = followed.stop_buttons(context, list(wanted))
    buttons = (
        *stop,
        *(
            find_place.follow_all(context, place, list(wanted), replace(asked, every_disease=False).options)
            if len(named) == 1 and not asked.condition
            else ()
        ),
        context.button("settings"),
    )
    added = [new for new, what in outcomes.items() if what == "added"]
    undo = partial(_undo, context.config.database_path, context.request.chat, added) if added else None
    return Reply(Message(tuple(paragraphs), buttons=buttons), undo=undo)


def _places(context: Context, asked: SubscribeArguments) -> list[Place]:
    if is_everywhere(context, asked.place):
        first = context.dataset(asked.dataset)
        if not (asked.dataset or asked.every_disease or len(context.datasets) == 1):
            raise _which_disease(context, asked)
        datasets = (
            context.datasets.values() if asked.every_disease else [first, *map(context.dataset, asked.also)]
        )
        return [Place(dataset, EVERYWHERE) for dataset in datasets]
    found = []
    for name in (asked.dataset or "", *asked.also):
        others = [other for other in (asked.dataset, *asked.also) if other and other != name]
        options = " ".join([*others, asked.options]).strip()
        found += place_lists.listed(context, "subscribe", f"{asked.place} {name}".strip(), options)
    return found


def _which_disease(context: Context, asked: SubscribeArguments) -> RefusalError:
    def button(label: str, name: str) -> Button:
        return Button(label, f"/subscribe {EVERYWHERE} {name} {asked.options}".strip())

    datasets = list(context.datasets.values())
    buttons = (
        button(context.say("button.every-disease"), EVERY_DISEASE),
        *(button(disease_names.label(one), one.name) for one in datasets[:_MOST_DISEASES]),
    )
    question = context.say("subscription.which-disease", dataset=datasets[0].name)
    return RefusalError(Message.of(question, buttons=buttons))


def _left_out(context: Context, named: Sequence[Place]) -> list[Paragraph]:
    """Each place's diseases that the chat does not follow, with a line on those that have an alert on."""
    followed_now = [*subscriptions.of_chat(context.db, context.request.chat), *context.configured]
    paragraphs = []
    for place in {one.region: one for one in named}.values():
        others = [
            other
            for other in find_place.in_other_datasets(context, place)
            if other.region not in interests(followed_now, other.dataset)
        ]
        if others:
            names = lists.some([disease_names.label(other.dataset) for other in others], context.wording)
            line = context.say("subscription.left-out", region=context.place_name(place.region), names=names)
            views = (context.view(other.dataset, other.region, alone=True) for other in others)
            alarmed = [view for view in views if view and view.warnings and not view.stale]
            lead = [context.say("subscription.left-out-on")] if alarmed else []
            paragraphs.append(Paragraph(lines=(line, *lead, *replies.line_each(alarmed))))
    return paragraphs


def _in_further_datasets(context: Context, asked: SubscribeArguments, place: Place) -> list[Place]:
    if place.region == EVERYWHERE:
        return []
    others = find_place.in_other_datasets(context, place)
    if asked.every_disease:
        return others
    # A condition's threshold suits one disease at most.
    table = [] if asked.dataset or asked.condition else find_place.all_notifiable(context)
    return [other for other in others if other.dataset.name in table]


def _add(context: Context, new: Subscription, view: View | None) -> str:
    """Store a subscription, and say whether it was added, changed or there already."""
    db, chat = context.db, context.request.chat
    own = subscriptions.of_chat(db, chat)
    old = next((s for s in own if (s.dataset, s.region) == (new.dataset, new.region)), None)
    others = [s for s in own if s is not old]
    # A place counts once, or following its fifty diseases would leave room for only one more.
    if len({s.region for s in others} - {new.region}) >= MAX_SUBSCRIPTIONS:
        raise context.refusal("subscription.limit", limit=MAX_SUBSCRIPTIONS)
    conditions = {(s.region, s.condition) for s in others if s.condition} - {(new.region, new.condition)}
    if new.condition and len(conditions) >= MAX_CONDITIONS:
        raise context.refusal("subscription.condition-limit", limit=MAX_CONDITIONS)
    subscriptions.add(db, chat, new)
    notification_log.update(db, [(chat, _logged_by_summary(view, new))] if view else [])
    return "added" if old is None else "already" if old == new else "changed"


def _every_case_note(context: Context, wanted: Mapping[Subscription, View | None]) -> str:
    names = [
        disease_names.label(view.dataset)
        for new, view in wanted.items()
        if view
        if any(
            rule.on_new
            and Interest(new.least_severity).wants(rule)
            and view.region in rule.select(view.dataset.places)[0]
            for rule in view.rules
        )
    ]
    return context.say("subscription.every-case", names=lists.some(names, context.wording)) if names else ""


def _no_rule_note(context: Context, place: Place, asked: SubscribeArguments) -> str:
    if not asked.severity or any(map(Interest(asked.severity).wants, context.rules_in(place.dataset))):
        return ""
    return context.say("subscription.no-such-rule", which=context.say(f"subscription.least-{asked.severity}"))


def _subscription(context: Context, asked: SubscribeArguments, place: Place) -> Subscription:
    dataset, region = place.dataset, place.region
    if region == EVERYWHERE:
        least = asked.severity or (None if asked.condition else "info")
        return Subscription(
            dataset.name, region, False, least, asked.condition.text if asked.condition else None
        )
    if asked.with_parts and not dataset.places.inside(region):
        raise context.refusal("list.no-parts", region=context.wording.place(region))
    if asked.condition is None:
        return Subscription(dataset.name, region, asked.with_parts, asked.severity or "info")
    for indicator in asked.condition.indicators:
        if not has_figure(dataset, indicator.name, region):
            raise context.refusal("subscription.no-figure", label=context.wording.label(indicator))
    return Subscription(dataset.name, region, asked.with_parts, asked.severity, asked.condition.text)


def _logged_by_summary(view: View, subscription: Subscription) -> notification_log.Changes:
    """The reply already names the alerts that are on, so they are logged and not announced again."""
    name, status = view.dataset.name, view.dataset.state.get((STALE, view.region))
    if view.stale:
        return (
            {(name, STALE, view.region): notification_log.LogEntry(status.since)}
            if status and status.firing
            else {}
        )
    interest = interests([subscription], view.dataset)[view.region]
    wanted = [rule.name for rule in view.rules if interest.wants(rule)]
    return {
        (name, rule, view.region): notification_log.LogEntry(since)
        for rule, since in view.rules_on.items()
        if rule in wanted
    }


def _undo(database: Path, chat: str, added: Sequence[Subscription]) -> None:
    with open_database(database) as db:
        for subscription in added:
            subscriptions.remove(db, chat, subscription)
