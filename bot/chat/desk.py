"""Routing a request to its command."""

import difflib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from sqlite_utils import Database

from bot.chat import (
    admin,
    care,
    guide,
    mapping,
    muting,
    overviews,
    questions,
    reporting,
    settings,
    subscribing,
)
from bot.chat.allowance import PER_MINUTE, Allowance, Turn
from bot.chat.context import Context, means
from bot.chat.request import RefusalError, Reply, Request
from bot.config import Config
from bot.datasets import Dataset
from bot.message import Button, Message
from bot.store import chats, preferences
from bot.store.database import open_database
from bot.wording import Wording
from rules.rule import Rule

MAX_LENGTH = 200

Command = Callable[[Context, str], Reply]

ADMIN_COMMANDS: dict[str, Command] = {
    "rules": admin.rules,
    "backtest": admin.backtest,
    "silence": admin.silence,
    "status": admin.status,
}
COMMANDS: dict[str, Command] = {
    "risk": questions.risk,
    "country": questions.country,
    "forecast": questions.forecast,
    "why": questions.why,
    "alerts": overviews.alerts,
    "top": overviews.top,
    "compare": overviews.compare,
    "map": mapping.map_,
    "report": reporting.report,
    "hospital": care.hospital,
    "vaccines": care.vaccines_,
    "subscribe": subscribing.subscribe,
    "unsubscribe": subscribing.unsubscribe,
    "subscriptions": subscribing.subscriptions_,
    "mute": muting.mute,
    "unmute": muting.unmute,
    "settings": settings.settings,
    "forget": settings.forget,
    "help": guide.help_,
    "start": guide.start,
    **ADMIN_COMMANDS,
}
# These ask for a picture, and get it even where charts are off.
_PICTURES = ("backtest", "map", "report")


class Desk:
    """Answers requests. Its methods block, and may be called from any thread."""

    def __init__(
        self,
        config: Config,
        rules: Sequence[Rule],
        datasets: Callable[[Database], Mapping[str, Dataset]],
        clock: Callable[[], datetime],
    ) -> None:
        self.rules = rules
        self.wording = Wording(config.language)
        self._config, self._datasets, self._clock = config, datasets, clock
        self._allowance = Allowance()

    def answer(self, request: Request) -> Reply | None:
        """None for a chat that goes on past its limit."""
        turn = self._allowance.take(request.chat)
        if turn is Turn.IGNORE:
            return None
        return self.answer_always(request, _route if turn is Turn.ANSWER else _too_many)

    def answer_always(self, request: Request, respond: Callable[[Context], Reply] | None = None) -> Reply:
        with open_database(self._config.database_path) as db:
            # A chat that writes to the bot can be reached again.
            chats.resume(db, request.chat)
            own = preferences.of_chat(db, request.chat)
            context = Context(request, db, self._config, self._datasets(db), self.rules, own, self._clock())
            try:
                reply = (respond or _route)(context)
            except RefusalError as refusal:
                reply = Reply(refusal.message, private=True)
        message = reply.message
        # A reply with a chart has said so in its credit line.
        if message.chart is None and any(dataset.simulated for dataset in context.datasets.values()):
            message = message.with_note(context.say("reply.simulated"))
        if not own.charts and request.verb not in _PICTURES:
            message = replace(message, chart=None)
        return replace(reply, message=message, wording=context.wording)

    def moved(self, old: str, new: str) -> None:
        with open_database(self._config.database_path) as db:
            chats.move(db, old, new)

    def returned(self, chat: str) -> None:
        with open_database(self._config.database_path) as db:
            chats.resume(db, chat)


def _too_many(context: Context) -> Reply:
    raise context.refusal("reply.too-many", limit=PER_MINUTE)


def _route(context: Context) -> Reply:
    request = context.request
    if len(request.text) > MAX_LENGTH:
        raise context.refusal("reply.too-long", limit=MAX_LENGTH)
    if request.changes_the_chat and not request.may_manage:
        raise context.refusal("subscription.admins-only")
    if request.verb in ADMIN_COMMANDS and not context.is_admin:
        raise context.refusal("reply.admins-only")
    if command := COMMANDS.get(
        "help" if not request.verb or means(request.text.strip("/ "), "help") else request.verb
    ):
        return command(context, request.argument)
    text = " ".join(request.text.split())
    similar = difflib.get_close_matches(
        "unsubscribe" if means(request.verb, "stop") else request.verb,
        COMMANDS.keys() - ADMIN_COMMANDS.keys(),
        n=1,
        cutoff=0.75,
    )
    if not text.startswith("/") and (
        not similar or any(d.places.find(text).region for d in context.datasets.values())
    ):
        return questions.risk(context, text)
    typed, help_button = request.prefix + request.verb, Button(context.say("button.help"), "/help")
    key = "reply.similar-command" if similar else "reply.unknown-command"
    raise RefusalError(
        Message.of(context.say(key, command=typed, similar="".join(similar)), buttons=(help_button,))
    )
