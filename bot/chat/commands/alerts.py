"""/alerts."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from bot.alerts import ranking
from bot.alerts.audience import interests, is_personal
from bot.chat import find_place
from bot.chat.command import Who, command
from bot.chat.context import Context
from bot.chat.request import Reply
from bot.compose import lists, open_signals
from bot.compose.buttons import risk_buttons
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from bot.message import Button, Message, Paragraph


@command(Who.ANYONE, dated=True)
def alerts(context: Context, argument: str) -> Reply:
    """The alerts in the place named. Without one, in the chat's own places, or else everywhere."""
    own = bool(context.own or context.configured) and not context.split_dataset(argument)[0]
    asked, note = _chosen(context, argument, own=own)
    chosen = {context.then(dataset): regions for dataset, regions in asked.items()}
    notifiable = {d: regions for d, regions in chosen.items() if d.kind == "outbreak"}
    signals = _signals(context, notifiable, own=own)
    paragraphs = open_signals.listed(signals, own=own) if signals else []
    shown = [view for _, view in signals]
    for dataset, regions in chosen.items():
        if dataset in notifiable:
            regions = _with_other_alerts(context, dataset, regions)
        views = context.views(dataset, regions)
        if views:
            indicator = lists.leading_indicator(dataset)
            on = lists.ranked([view for view in views if view.firing and not view.stale], indicator)
            paragraph = _paragraph(context, views, on, indicator, own=own)
            # Under a list of signals, "No alert is on" must say which disease it means.
            about = f"{dataset.title} · " if signals else ""
            paragraphs.append(replace(paragraph, heading=f"{about}{paragraph.heading}"))
            shown += on
    alarmed = {view.dataset for view in shown}
    paragraphs += open_signals.the_rest(notifiable, alarmed, context.wording, own=own)
    if not paragraphs:
        raise context.refusal("list.nothing")
    more = [Button(context.say("button.alerts-all"), "/alerts all")] if own else [context.button("top")]
    return Reply(
        Message(tuple(paragraphs), buttons=(*dict.fromkeys(risk_buttons(shown)), *more)).with_note(note)
    )


def _chosen(context: Context, argument: str, *, own: bool) -> tuple[dict[Dataset, list[str]], str]:
    bare, named = context.split_dataset(argument)
    datasets = context.datasets_meant(named)
    if bare and not context.is_option(bare, "all"):
        place = find_place.place(context, "alerts", argument)
        # Signals are ranked across diseases, so a place brings all its notifiable ones.
        datasets = [d for d in datasets if d.kind == "outbreak"]
        return {
            d: [place.region, *d.places.inside(place.region)] for d in (place.dataset, *datasets)
        }, place.note
    followed = (*context.own, *context.configured)
    return {d: list(interests(followed, d) if own else d.places.without_groups) for d in datasets}, ""


def _signals(
    context: Context, chosen: Mapping[Dataset, Sequence[str]], *, own: bool
) -> list[tuple[ranking.OpenSignal, View]]:
    found = []
    for dataset, regions in chosen.items():
        # An outbreak among infants may not show in the count of their whole place.
        groups = [] if own else [group for region in regions for group in dataset.places.groups_of(region)]
        found += ranking.open_signals(dataset, context.rules_in(dataset), [*regions, *groups])
    return [(one, view) for one in ranking.ranked(found) if (view := context.view(one.dataset, one.region))]


def _with_other_alerts(context: Context, dataset: Dataset, regions: Sequence[str]) -> list[str]:
    """The current regions with an alert on that is not among the signals."""
    rules = [r for r in context.rules_in(dataset) if not r.expire]
    names = [rule.name for rule in rules if is_personal(rule.name) or not rule.finds_outbreaks]
    statuses = ((region, dataset.state.get((name, region))) for region in regions for name in names)
    on = dict.fromkeys(
        region for region, status in statuses if status and status.firing and not status.hidden
    )
    return [region for region in on if dataset.is_current(region)]


def _paragraph(
    context: Context, views: Sequence[View], on: Sequence[View], indicator: str, *, own: bool
) -> Paragraph:
    lines = lists.cut([lists.line(view, indicator) for view in on], context.wording)
    if stale := [view.name for view in views if view.stale]:
        lines.append(context.say("list.stale", count=len(stale), regions=lists.some(stale, context.wording)))
    state = "on" if on else "unknown" if len(stale) == len(views) else "none"
    heading = context.say(f"list.alerts-{state}{'-yours' if own else ''}", count=len(on))
    return Paragraph(heading, (*lines, lists.credit(views)))
