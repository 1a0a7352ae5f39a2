"""Questions about several places: /alerts, /top and /compare."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.audience import interests
from bot.chat import finding
from bot.chat.context import Context, means
from bot.chat.request import Reply
from bot.compose import comparisons, lists, onsets
from bot.compose.commands import command_for, short_id
from bot.compose.view import View
from bot.datasets import Dataset
from bot.message import Button, Message, Paragraph
from core import gazetteer
from core.catalogue import find_indicator
from core.places import parent

MOST_COMPARED = 6
_RANKED = 10
_MOST_BUTTONS = 4


@dataclass(frozen=True)
class Scope:
    """Places that can stand side by side, and the figure to show them by."""

    dataset: Dataset
    regions: list[str]
    measure: str
    whole: str | None


def alerts(context: Context, argument: str) -> Reply:
    """In the places named, else in the chat's own, else everywhere."""
    followed = (*context.own, *context.standing)
    bare, named = context.split_dataset(argument)
    datasets = [context.dataset(named)] if named or not context.datasets else list(context.datasets.values())
    own = bool(followed) and not bare
    if bare and not means(bare, "all"):
        place = finding.place(context, "alerts", argument)
        chosen = [(place.dataset, [place.region, *place.dataset.places.inside(place.region)])]
    else:
        chosen = [(d, list(interests(followed, d) if own else d.figures.counts.rows)) for d in datasets]

    paragraphs, shown = [], []
    for dataset, regions in chosen:
        if views := context.views(dataset, regions):
            measure = lists.usual_measure(dataset)
            on = lists.ranked([view for view in views if view.firing and not view.stale], measure)
            lines = lists.cut([lists.line(view, measure) for view in on], context.wording)
            if silent := [view.name for view in views if view.stale]:
                lines.append(
                    context.say("list.silent", count=len(silent), regions=lists.some(silent, context.wording))
                )
            state = "on" if on else "unknown" if len(silent) == len(views) else "none"
            heading = context.say(f"list.alerts-{state}{'-yours' if own else ''}", count=len(on))
            paragraphs.append(Paragraph(heading, (*lines, lists.credit(views))))
            shown += on
    if not paragraphs:
        raise context.refusal("list.nothing")
    more = [Button(context.say("button.alerts-all"), "/alerts all")] if own else [context.button("top")]
    return Reply(Message(tuple(paragraphs), buttons=(*_risk_buttons(shown), *more)))


def top(context: Context, argument: str) -> Reply:
    chosen = scope(context, "top", argument)
    views = current_views(context, chosen)
    best = lists.ranked(views, chosen.measure)[:_RANKED]
    heading = comparisons.ranking_title(best[0], chosen.measure, chosen.whole)
    lines = [f"{n}. {lists.line(view, chosen.measure)}" for n, view in enumerate(best, 1)]
    if left_out := len(chosen.regions) - len(views):
        lines.append(context.say("list.left-out", count=left_out))
    buttons = list(_risk_buttons(best[:2]))
    if len(best) > 1:
        first = " vs ".join(short_id(view.region) for view in best[:3])
        buttons.append(Button(context.say("button.compare"), f"/compare {first} {chosen.dataset.name}"))
    chart = comparisons.ranking(best, chosen.measure, heading)
    whole = [short_id(chosen.whole)] if chosen.whole else []
    buttons.append(
        Button(context.say("button.map"), " ".join(["/map", *whole, chosen.measure, chosen.dataset.name]))
    )
    return Reply(Message((Paragraph(heading, (*lines, lists.credit(best))),), chart, tuple(buttons)))


def compare(context: Context, argument: str) -> Reply:
    places = " ".join(word for word in argument.split() if not means(word, "aligned"))
    shift = places != argument
    dataset, regions = finding.several(context, "compare", places, "aligned" if shift else "")
    regions = regions or [s.region for s in context.own if s.dataset == dataset.name][:MOST_COMPARED]
    if not 2 <= len(regions) <= MOST_COMPARED:
        raise context.refusal("list.compare-usage", limit=MOST_COMPARED, other=context.examples[1])
    views = [finding.view(context, finding.Place(dataset, region)) for region in regions]
    if len({view.standing.region.unit for view in views}) > 1:
        raise context.refusal("list.other-units")
    shifted = onsets.aligned(views) if shift else None
    message = shifted or comparisons.compare(views).with_note(
        context.say("compare.no-waves") if shift else ""
    )
    # Telegram carries 64 bytes with a button, so a list of short ids is written tightly.
    ids = [short_id(region) for region in regions]
    command = f"/compare {';'.join(ids)} {'' if shifted else 'aligned '}{dataset.name}"
    other = Button(context.say("button.by-date" if shifted else "button.aligned"), command)
    return Reply(
        Message(
            message.paragraphs,
            message.chart,
            (*_risk_buttons(views), *[other] * (bool(shifted) or not shift)),
        )
    )


def scope(context: Context, verb: str, argument: str) -> Scope:
    """`Spain a14 covid`: any of a place, a figure and a dataset."""
    text, named = context.split_dataset(argument)
    words = text.split()
    figures = [word for word in words if find_indicator(word)]
    asked = " ".join(word for word in words if word not in figures)
    indicator = find_indicator(figures[0]) if figures else None
    if not asked:
        dataset, whole = context.dataset(named), None
        regions = _alike(dataset, list(dataset.figures.counts.rows), countries_first=True)
    else:
        place = finding.place(context, verb, f"{asked} {named or ''}".strip(), " ".join(figures[:1]))
        dataset, whole = place.dataset, place.region
        # A place without parts is shown among its neighbours.
        while len(inside := dataset.places.inside(whole)) < 2 and (owner := parent(whole)):
            whole = owner
        if len(inside) < 2:
            raise context.refusal("list.no-parts", region=context.wording.place(place.region))
        regions = _alike(dataset, inside, countries_first=False)
    return Scope(dataset, regions, indicator.name if indicator else lists.usual_measure(dataset), whole)


def current_views(context: Context, chosen: Scope) -> list[View]:
    """Those with a current figure, in the unit that most of them share."""
    views = [
        v
        for v in context.views(chosen.dataset, chosen.regions)
        if not v.stale and v.value(chosen.measure) is not None
    ]
    if not views:
        raise context.refusal("list.nothing")
    return lists.same_unit(views) if chosen.measure == "weekly_rate" else views


def _alike(dataset: Dataset, regions: Sequence[str], *, countries_first: bool) -> list[str]:
    """A whole is not ranked against its own parts."""
    countries = [region for region in regions if region in gazetteer.countries()]
    if len(countries) > 1 and (countries_first or len(countries) == len(regions)):
        return countries
    return [region for region in regions if not dataset.places.inside(region)]


def _risk_buttons(views: Sequence[View]) -> tuple[Button, ...]:
    return tuple(
        Button(
            view.say("button.risk-of", region=view.name), command_for("risk", view.region, view.dataset.name)
        )
        for view in views[:_MOST_BUTTONS]
    )
