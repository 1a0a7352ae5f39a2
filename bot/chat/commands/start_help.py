"""/start and /help."""

from itertools import chain, zip_longest

from bot.chat import find_place
from bot.chat.choices import Place, places_in, suggested
from bot.chat.command import Who, command
from bot.chat.context import Context, means
from bot.chat.request import Reply
from bot.chat.subscribe_arguments import EVERY_DISEASE
from bot.compose import replies
from bot.compose.buttons import command_for
from bot.message import Button, Message, Paragraph
from core.forecast.gompertz.short_term import what_it_lacks
from core.indicators.catalogue import LEVELS
from core.regions.search import parent

_QUESTIONS = (
    "risk",
    "country",
    "forecast",
    "why",
    "alerts",
    "top",
    "compare",
    "map",
    "report",
    "hospital",
    "vaccines",
)
_ALERTS = ("subscribe", "unsubscribe", "subscriptions", "mute", "unmute", "settings", "forget")
# The commands in Telegram's menu.
MENU = (*_QUESTIONS, *_ALERTS, "help")
_MOST_PARTS = 12
_MOST_NAMES = 20
_MOST_PLACES = 8
# With more diseases than this in a place, they do not get a button each.
_MOST_DISEASES = 4
_REWORDED = ("risk", "country", "map", "subscribe-options")


@command(Who.ANYONE)
def start(context: Context, argument: str) -> Reply:
    """One tap picks a place, and a second subscribes to it. A link to the bot can carry the place."""
    if argument:
        named = bool(context.split_dataset(argument)[1])
        return _offer(context, find_place.asked_about(context, "start", argument), named=named)
    say, datasets = context.say, list(context.datasets.values())
    # Each dataset's first place comes before any dataset's second, so that all of them have one.
    rows = zip_longest(*(places_in(dataset, suggested(context, dataset)) for dataset in datasets))
    places: dict[str, Place] = {}
    for place in filter(None, chain.from_iterable(rows)):
        places.setdefault(place.region, place)
    buttons = [_place_button(context, place) for place in list(places.values())[:_MOST_PLACES]]
    buttons += context.language_buttons()
    keys = ("help.welcome", "help.no-advice", "help.pick" if datasets else "reply.no-data")
    welcome = Paragraph(say("help.heading"), tuple(map(say, keys)))
    return Reply(Message((welcome,), buttons=(*buttons, context.button("help"))), private=True)


def _place_button(context: Context, place: Place, *, named: bool = False) -> Button:
    """Where a place has several diseases, the button picks none of them unless one was `named`."""
    label = context.wording.place(place.region)
    if not named and find_place.in_other_datasets(context, place):
        return Button(label, f"/start {find_place.as_typed(context, place)}")
    return Button(label, command_for("start", place.region, place.dataset.name))


def _offer(context: Context, place: Place, *, named: bool) -> Reply:
    """How the place stands in each of its diseases, and the buttons that follow them."""
    say, dataset = context.say, place.dataset
    others = find_place.in_other_datasets(context, place)
    buttons = list(find_place.follow_all(context, place)) if others else []
    for one in (place, *(others if len(others) < _MOST_DISEASES else ())):
        name = context.label(one.dataset.name, one.region) if others else context.wording.place(one.region)
        subscribe = command_for("subscribe", one.region, one.dataset.name)
        buttons.append(Button(say("button.subscribe-to", region=name), subscribe))
    if inside := dataset.places.inside(place.region):
        with_parts = f"{command_for('subscribe', place.region, dataset.name)} parts"
        every = f" {EVERY_DISEASE}" if others and not named else ""
        buttons.append(Button(say("button.subscribe-parts"), with_parts + every))
        parts = places_in(dataset, (region for region in inside if parent(region) == place.region))
        buttons += [_place_button(context, part, named=named) for part in parts if len(parts) <= _MOST_PARTS]
    view = find_place.view(context, place)
    views = [seen for other in others if (seen := context.view(other.dataset, other.region))]
    if views and view.of_outbreaks:
        heading = say("outbreak.in-place-now", region=view.name)
        paragraphs = [Paragraph(heading, replies.line_each([view, *views]))]
    else:
        rest = [Paragraph(say("season.others", region=view.name), replies.line_each(views))] if views else []
        paragraphs = [replies.summary(view), *rest]
    return Reply(Message(tuple(paragraphs), buttons=tuple(buttons)).with_note(place.note), private=True)


@command(Who.ANYONE)
def help_(context: Context, argument: str) -> Reply:
    """`/help figures` says only what the figures mean, and has a line on each level."""

    def lines(*keys: str) -> tuple[str, ...]:
        return tuple(
            context.say(f"help.{own.get(key, key)}", other=context.examples[1], names=", ".join(names))
            for key in keys
        )

    say, datasets = context.say, context.datasets
    kinds = {dataset.kind for dataset in datasets.values()} or {"epidemic"}
    figures = ["a14", "rho7", "epg", "degree"] if "epidemic" in kinds else []
    figures += [key for kind, key in (("seasonal", "seasons"), ("outbreak", "outbreaks")) if kind in kinds]
    figures += ["rt"] if any(d.figures.assumptions.serial_interval for d in datasets.values()) else []
    # Without an EPG or a level, the usual lines would promise figures that no answer has.
    own = {key: f"{key}-usual" for key in _REWORDED} if kinds == {"outbreak"} else {}
    names = list(datasets) if len(datasets) <= _MOST_NAMES else [*list(datasets)[:_MOST_NAMES], "…"]
    if means(argument, "figures"):
        levels = [f"level-{name.replace(' ', '-')}" for name in (*LEVELS, "official")]
        parts = [lines(*levels)] * ("seasonal" in kinds) + [lines(*figures)]
        meanings = (Paragraph(say("help.figures"), parts[0]), *(Paragraph(lines=own) for own in parts[1:]))
        return Reply(Message(meanings, buttons=(context.button("help"),)), private=True)
    questions = list(_QUESTIONS)
    if not all(what_it_lacks(dataset.counts) for dataset in datasets.values()):
        questions.insert(questions.index("forecast") + 1, "gompertz")
    paragraphs = [
        Paragraph(say("help.heading"), lines("no-advice")),
        Paragraph(lines=lines(*questions, *(["datasets"] if len(datasets) > 1 else []), "sentences")),
        Paragraph(say("help.your-alerts"), lines("subscribe", "subscribe-options", *_ALERTS[1:])),
        Paragraph(say("help.figures"), lines(*figures)),
    ]
    if context.is_admin:
        paragraphs.append(Paragraph(say("help.for-admins"), lines("status", "rules", "backtest", "silence")))
    buttons = tuple(context.button(verb) for verb in ("start", "top", "settings"))
    return Reply(Message((*paragraphs, Paragraph(lines=lines("credit"))), buttons=buttons), private=True)
