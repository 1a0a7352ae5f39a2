"""Bringing waiting messages in line with a command, so that nothing arrives that it has just turned off."""

from collections.abc import Collection

from bot.audience import Audience, whole_audience
from bot.chat.context import Context
from bot.mailing import Mailing
from bot.store.database import transaction
from bot.verdict import as_it_stands


def reword(context: Context, chats: Collection[str]) -> None:
    if not chats or not context.datasets:
        return
    db, config = context.db, context.config

    def audience() -> Audience:
        return whole_audience(db, config.subscriptions, context.datasets)[0]

    verdicts = [as_it_stands(db, dataset, context.rules, audience()) for dataset in context.datasets.values()]
    mailing = Mailing(db, verdicts, audience, config.language, context.now, chats)
    with transaction(db):
        mailing.post(db)
