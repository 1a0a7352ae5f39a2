"""Answering what people ask on Slack."""

import asyncio
import logging
from collections.abc import Callable, Coroutine
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar
from weakref import WeakValueDictionary

from bot.chat import home
from bot.chat.context import Context
from bot.chat.request import Reply, Request
from bot.chat.router import Router
from bot.message import Message
from bot.platforms.answering import answer
from bot.platforms.base import FINISHING_SECONDS, Send, SendError
from bot.platforms.slack import home_tab
from bot.platforms.slack.api import Api, Identity
from bot.platforms.slack.envelopes import Incoming, Origin, Reader
from bot.platforms.slack.people import People
from bot.platforms.slack.replies import Replies
from bot.platforms.slack.socket_mode import SocketMode
from bot.store import chats
from bot.store.worker import in_thread

log = logging.getLogger(__name__)

# At Slack's pace, this many replies take two minutes to send. Any further command is turned away.
MOST_IN_HAND = 200
# The threads are shared with delivery and the other platforms, so Slack's commands take only this many.
_THREADS = 3
_SECOND_INSTANCE = (
    "Slack: this app has another connection, which takes some of the commands. Stop any other "
    "`epibell serve` that uses it. If there is none, replace the app-level token."
)
_T = TypeVar("_T")


class Listener:
    def __init__(self, api: Api, identity: Identity, command: str, router: Router, send: Send) -> None:
        self._api, self._command, self._router = api, command, router
        self._reader = Reader(identity.user, command)
        self._people = People(api, identity, Message.of(router.wording("slack.own-chat")))
        self._replies = Replies(api, send, router.wording)
        self._in_hand: set[asyncio.Task[None]] = set()
        self._turning_away = False
        self._threads = asyncio.Semaphore(_THREADS)
        self._turns: WeakValueDictionary[str, asyncio.Lock] = WeakValueDictionary()
        # The page of each person who has opened the Home tab. An app without that tab has none.
        self._home_pages: dict[str, int] = {}

    async def run(self) -> None:
        socket = SocketMode(self._api, self._receive, lambda: self._start(self._report_second_instance()))
        try:
            await socket.run(partial(log.info, "Listening on Slack for %s.", self._command))
        finally:
            await self._finish()

    async def _finish(self) -> None:
        """The commands in hand have been acknowledged, so Slack will not send them again."""
        try:
            if self._in_hand:
                await asyncio.wait(self._in_hand, timeout=FINISHING_SECONDS)
        finally:
            for task in self._in_hand:
                task.cancel()
            await asyncio.gather(*self._in_hand, return_exceptions=True)

    async def _report_second_instance(self) -> None:
        log.warning(_SECOND_INSTANCE)
        await in_thread(self._router.warn_admins, _SECOND_INSTANCE)

    def _receive(self, kind: str, payload: dict[str, Any]) -> str | None:
        asked = self._reader.read(kind, payload)
        if asked is None:
            return None
        # Visits to the Home tab are counted apart, so that they do not use up the chat's commands.
        visit = asked.origin is Origin.HOME and not asked.text
        chat = f"slack:{asked.user if visit else asked.channel}"
        request = self._router.admit(
            Request(chat, asked.text, prefix=f"{self._command} ", user=f"slack:{asked.user}")
        )
        if request is None:
            return None
        if len(self._in_hand) >= MOST_IN_HAND:
            if not self._turning_away:
                log.warning("Slack: %d commands are waiting, so new ones are turned away.", MOST_IN_HAND)
            self._turning_away = True
            # Only a slash command's acknowledgement can carry a message.
            return self._router.wording("slack.busy") if kind == "slash_commands" else None
        self._turning_away &= len(self._in_hand) > MOST_IN_HAND // 2
        self._start(self._handle(asked, request))
        return None

    def _start(self, work: Coroutine[None, None, None]) -> None:
        task = asyncio.create_task(work)
        self._in_hand.add(task)
        task.add_done_callback(self._finished)

    def _finished(self, task: asyncio.Task[None]) -> None:
        self._in_hand.remove(task)
        error = None if task.cancelled() else task.exception()
        if isinstance(error, SendError):
            log.warning("Slack: a reply was not delivered: %s.", error)
        elif error:
            log.error("Slack: a command could not be answered.", exc_info=error)

    async def _handle(self, asked: Incoming, request: Request) -> None:
        # A chat's commands are carried out and answered in the order in which they came.
        turn = self._turns.setdefault(asked.channel, asyncio.Lock())
        async with turn:
            try:
                request = await self._completed(asked, request)
            except SendError as error:
                log.warning("Slack: a person's own chat could not be found: %s.", error)
                await self._replies.whisper(asked, Message.of(self._router.wording("slack.no-own-chat")))
                return
            if asked.origin is Origin.HOME:
                await self._in_home(asked, request)
                return
            reply = await self._answer(request)
            if reply.message.chart is None:
                await self._deliver(asked, request, reply)
                if asked.user in self._home_pages and not (request.shared or reply.private):
                    await self._publish(asked.user, request, self._home_pages[asked.user])
                return
        # Slack may take half a minute over a chart, and the chat's next command need not wait for that.
        await self._deliver(asked, request, reply)

    async def _completed(self, asked: Incoming, request: Request) -> Request:
        """The request with the chat that it is about, and with what Slack tells of the asker."""
        own_chat, profile = await self._own_chat(asked, request), await self._people.profile(asked.user)
        request = replace(
            request,
            chat=f"slack:{own_chat or asked.channel}",
            shared=own_chat is None,
            user_name=profile.name or asked.user_name or asked.user,
            language=profile.language,
        )
        if not request.shared and await self._look(request, _is_configured_by_user_id):
            await in_thread(self._router.moved, request.user, request.chat)
        return request

    async def _own_chat(self, asked: Incoming, request: Request) -> str | None:
        """The asker's direct messages with the bot, or None if the command is about a shared chat."""
        if asked.origin in (Origin.DIRECT_MESSAGE, Origin.HOME):
            if asked.channel:
                self._people.met(asked.user, asked.channel)
            return await self._people.own_chat(asked.user)
        if asked.channel.startswith("D"):
            return await self._people.own_chat(asked.user, likely=asked.channel)
        # The bot is seldom in a group's conversation. If the group has subscriptions, it is.
        if asked.in_group and not await self._look(request, lambda c: bool(c.own or c.configured)):
            return await self._people.own_chat(asked.user)
        return None

    async def _answer(self, request: Request) -> Reply:
        async with self._threads:
            return await answer(self._router, request)

    async def _look(self, request: Request, look: Callable[[Context], _T]) -> _T:
        """What a function finds in the chat's context."""
        found: list[_T] = []

        def respond(context: Context) -> Reply:
            found.append(look(context))
            return Reply(Message(()))

        async with self._threads:
            await in_thread(self._router.answer, replace(request, text="", over_limit=False), respond)
        return found[0]

    async def _deliver(self, asked: Incoming, request: Request, reply: Reply) -> None:
        if _channel(request) == asked.channel:
            await self._replies.in_place(asked, reply)
        else:
            await self._replies.from_elsewhere(asked, _channel(request), reply)

    async def _in_home(self, asked: Incoming, request: Request) -> None:
        page, shown = home.page_asked_by(asked.text), None
        if asked.text and (page is None or request.over_limit):
            shown = await self._replies.for_home(_channel(request), await self._answer(request))
        await self._publish(asked.user, request, asked.page if page is None else page, shown)

    async def _publish(self, user: str, request: Request, page: int, shown: Message | None = None) -> None:
        contents = await self._look(request, partial(home.home, page=page))
        self._home_pages[user] = contents.page
        async with self._api.client() as client:
            await client.views_publish(user_id=user, view=home_tab.view(contents, _channel(request), shown))


def _channel(request: Request) -> str:
    return request.chat.removeprefix("slack:")


def _is_configured_by_user_id(context: Context) -> bool:
    """Alerts configured for `slack:U…` must move to the person's chat, or its /mute would miss them."""
    user, chat = context.request.user, context.request.chat
    named = any(entry.to == user for entry in context.config.subscriptions)
    return named and chats.moves(context.db).get(user) != chat
