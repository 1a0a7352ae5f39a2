"""Answering a request for a listener, off its event loop."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace

from bot.chat.request import Reply, Request, Rights, RightsNeededError
from bot.chat.router import Router
from bot.message import Message

log = logging.getLogger(__name__)

# Commands may wait for the database. In the event loop's own small pool they would hold up every connection.
_ANSWERING = ThreadPoolExecutor(8, "answer")


async def answer(
    router: Router, request: Request, rights: Callable[[], Awaitable[Rights]] | None = None
) -> Reply:
    """Answer a request that `Router.admit` let in. It is done in a thread, since charts take time.

    With `rights`, that is asked if the command turns out to change the chat.
    """

    async def in_pool(asked: Request) -> Reply:
        return await asyncio.wrap_future(_ANSWERING.submit(router.answer, asked))

    try:
        if rights:
            with suppress(RightsNeededError):
                return await in_pool(replace(request, rights=Rights.NOT_ASKED))
            request = replace(request, rights=await rights())
        return await in_pool(request)
    except Exception:
        log.exception("A command could not be answered.")
        return Reply(Message.of(router.wording("reply.failed")), private=True, refused=True)
