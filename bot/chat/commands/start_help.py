"""/start and /help."""

from bot.chat import find_place
from bot.chat.choices import Place, suggested
from bot.chat.command import Who, command
from bot.chat.context import Context
from bot.chat.request import Reply
from bot.compose import replies
from bot.compose.buttons import command_for
from bot.message import Button, Message, Paragraph
from core.forecast.gompertz.short_term import what_it_lacks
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
_MOST_DATASETS = 4
_REWORDED = ("risk", "country", "map", "subscribe-options")


@command(Who.ANYONE)
def start(context: Context, argument: str) -> Reply:
    """One tap picks a place, and a second subscribes to it. A link to the bot can carry the place."""
    if argument:
        return _offer(context, find_place.asked_about(context, "start", argument))
    say, buttons = context.say, []
    datasets = list(context.datasets.values())
    # With a button for each of fifty diseases there would be no room for the places.
    many = sum(dataset.kind == "outbreak" for dataset in datasets) > _MOST_DATASETS
    if many:
        first = next(dataset for dataset in datasets if dataset.kind == "outbreak")
        buttons += [
            Button(context.wording.place(region), command_for("start", region, first.name))
            for region in suggested(context, first)
        ]
    for dataset in (d for d in datasets if not (many and d.kind == "outbreak")):
        buttons += [
            Button(context.label(dataset.name, region), command_for("start", region, dataset.name))
            for region in suggested(context, dataset)[: max(8 // len(datasets), 2)]
        ]
    buttons += context.language_buttons()
    welcome = Paragraph(
        say("help.heading"), (say("help.welcome"), say("help.pick" if datasets else "reply.no-data"))
    )
    return Reply(Message((welcome,), buttons=(*buttons, context.button("help"))), private=True)


def _offer(context: Context, place: Place) -> Reply:
    say, dataset = context.say, place.dataset
    subscribe = command_for("subscribe", place.region, dataset.name)
    buttons = [Button(say("button.subscribe-to", region=context.wording.place(place.region)), subscribe)]
    if inside := dataset.places.inside(place.region):
        buttons.append(Button(say("button.subscribe-parts"), f"{subscribe} parts"))
        parts = [region for region in inside if parent(region) == place.region]
        buttons += [
            Button(context.wording.place(region), command_for("start", region, dataset.name))
            for region in (parts if len(parts) <= _MOST_PARTS else ())
        ]
    view = find_place.view(context, place)
    summary = replies.summary(view)
    if view.of_outbreaks and (everything := find_place.follow_all(context, place)):
        one = Button(say("button.subscribe-to", region=context.label(dataset.name, place.region)), subscribe)
        buttons[:1] = [*everything, one]
        others = (context.view(p.dataset, p.region) for p in find_place.in_other_datasets(context, place))
        heading = say("outbreak.in-place-now", region=view.name)
        summary = Paragraph(heading, replies.line_each([view, *filter(None, others)]))
    return Reply(Message((summary,), buttons=tuple(buttons)).with_note(place.note), private=True)


@command(Who.ANYONE)
def help_(context: Context, _argument: str) -> Reply:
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
    questions = list(_QUESTIONS)
    if not all(what_it_lacks(dataset.counts) for dataset in datasets.values()):
        questions.insert(questions.index("forecast") + 1, "gompertz")
    paragraphs = [
        Paragraph(
            say("help.heading"), lines(*questions, *(["datasets"] if len(datasets) > 1 else []), "sentences")
        ),
        Paragraph(say("help.your-alerts"), lines("subscribe", "subscribe-options", *_ALERTS[1:])),
        Paragraph(say("help.figures"), lines(*figures)),
    ]
    if context.is_admin:
        paragraphs.append(Paragraph(say("help.for-admins"), lines("status", "rules", "backtest", "silence")))
    buttons = tuple(context.button(verb) for verb in ("start", "top", "settings"))
    return Reply(Message((*paragraphs, Paragraph(lines=lines("credit"))), buttons=buttons), private=True)
