"""Routing a request to its command."""

import difflib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from sqlite_utils import Database

from bot.chat import muting, questions, subscriptions
from bot.chat.context import Context
from bot.chat.request import MANAGING, RefusalError, Reply, Request
from bot.config import Config
from bot.datasets import Dataset
from bot.store import chats
from bot.store.database import open_database
from bot.wording import Wording
from rules.rule import Rule

MAX_LENGTH = 200

COMMANDS: dict[str, Callable[[Context, str], Reply]] = {
    "risk": questions.risk,
    "country": questions.country,
    "why": questions.why,
    "subscribe": subscriptions.subscribe,
    "unsubscribe": subscriptions.unsubscribe,
    "subscriptions": subscriptions.subscriptions,
    "mute": muting.mute,
    "unmute": muting.unmute,
    "help": questions.help_,
    "start": questions.help_,
}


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

    def answer(self, request: Request) -> Reply:
        with open_database(self._config.database_path) as db:
            # A chat that writes to the bot can be reached again.
            chats.resume(db, request.chat)
            context = Context(
                request, db, self._config, self._datasets(db), self.rules, self.wording, self._clock()
            )
            try:
                reply = _route(context)
            except RefusalError as refusal:
                reply = Reply(refusal.message, private=True)
        # A reply with a chart has said so in its credit line.
        if reply.message.chart is None and any(dataset.simulated for dataset in context.datasets.values()):
            return replace(reply, message=reply.message.with_note(self.wording("reply.simulated")))
        return reply

    def moved(self, old: str, new: str) -> None:
        with open_database(self._config.database_path) as db:
            chats.move(db, old, new)

    def returned(self, chat: str) -> None:
        with open_database(self._config.database_path) as db:
            chats.resume(db, chat)


def _route(context: Context) -> Reply:
    request = context.request
    if len(request.text) > MAX_LENGTH:
        raise context.refusal("reply.too-long", limit=MAX_LENGTH)
    if request.verb in MANAGING and not request.may_manage:
        raise context.refusal("subscription.admins-only")
    if command := COMMANDS.get(request.verb or "help"):
        return command(context, request.argument)
    text = " ".join(request.text.split())
    similar = difflib.get_close_matches(request.verb, COMMANDS, n=1, cutoff=0.75)
    if not text.startswith("/") and (
        not similar or any(d.places.find(text).region for d in context.datasets.values())
    ):
        return questions.risk(context, text)
    typed = request.prefix + request.verb
    if similar:
        raise context.refusal("reply.similar-command", command=typed, similar=similar[0])
    raise context.refusal("reply.unknown-command", command=typed)
