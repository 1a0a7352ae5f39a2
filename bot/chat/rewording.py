"""Rewording the messages that wait in the outbox, after a command has turned some of their news off."""

from collections.abc import Collection

from bot.alerts.audience import Audience, whole_audience
from bot.alerts.evaluation import stored_evaluation
from bot.chat.context import Context
from bot.job.enqueue import Enqueuer
from bot.store.database import transaction


def reword(context: Context, chats: Collection[str]) -> None:
    if not chats or not context.datasets:
        return
    db, config = context.db, context.config

    def audience() -> Audience:
        return whole_audience(db, config.subscriptions, context.datasets)[0]

    evaluations = [
        stored_evaluation(db, dataset, context.rules, audience()) for dataset in context.datasets.values()
    ]
    enqueuer = Enqueuer(db, evaluations, audience, config.language, context.now, chats)
    with transaction(db):
        enqueuer.enqueue(db)
