"""Answering messages and presses: in the chat, or to the one who pressed."""

import asyncio
import textwrap
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial

import telegram
from telegram import Bot, CallbackQuery, Chat, User
from telegram.constants import CallbackQueryLimit, ChatAction
from telegram.error import TelegramError

from bot.chat.request import Reply, Request, Rights
from bot.chat.router import Router
from bot.i18n.wording import Wording, languages
from bot.message import Message
from bot.platforms.answering import answer
from bot.platforms.base import Send
from bot.platforms.telegram import incoming
from bot.platforms.telegram.chats import LOOKUP_SECONDS, Address, Directory
from bot.platforms.telegram.keyboard import acts_on_channel, private_link
from bot.platforms.telegram.queues import Queues, Sending
from bot.platforms.telegram.rights import rights_of
from bot.store.worker import in_thread

# Telegram shows the typing sign for five seconds.
_TYPING_SECONDS = 4
# What may end with no message in the chat gets its typing sign only once it has taken this long.
_TYPING_DELAY = 0.5
_NOTICE_SECONDS = 60
# Telegram's limit counts UTF-16 units, of which an emoji takes two.
_POPUP_LENGTH = CallbackQueryLimit.ANSWER_CALLBACK_QUERY_TEXT_LENGTH - 10


class Replier:
    def __init__(self, bot: Bot, router: Router, send: Send, queues: Queues, directory: Directory) -> None:
        self._bot, self._router, self._send = bot, router, send
        self._queues, self._directory = queues, directory
        # When each conversation was told that its queue is full, within the last minute.
        self._told_full: dict[str, float] = {}

    def received(self, message: telegram.Message) -> None:
        request = incoming.written(message, self._bot.bot)
        if not (request := request and self._router.admit(request)):
            return
        conversation = Address.of(message).conversation
        if self._queues.is_full(conversation):
            self._say_full(conversation, request)
        else:
            idle = self._queues.is_idle(conversation)
            self._queues.add(conversation, partial(self._written, request, message, typing=idle))

    def pressed(self, press: CallbackQuery) -> None:
        request = incoming.pressed(press)
        if request is None or press.message is None:
            self._queues.aside(partial(self._acknowledge, press))
            return
        chat = press.message.chat
        # A channel's readers each use up their own limit, so that they cannot lock its admins out.
        payer = request.user if chat.type == Chat.CHANNEL else request.chat
        admitted, conversation = (
            self._router.admit(replace(request, chat=payer)),
            Address.parse(payer).conversation,
        )
        if admitted is None or self._queues.is_full(conversation):
            self._queues.aside(partial(self._acknowledge, press, self._wording(request)("on-telegram.busy")))
        else:
            self._queues.add(
                conversation, partial(self._press, replace(admitted, chat=request.chat), press, chat)
            )

    async def _written(self, request: Request, message: telegram.Message, *, typing: bool) -> Sending:
        with self._typing(request, message.chat, 0 if typing and request.addressed else _TYPING_DELAY):
            reply = await self._answer(request, message.chat, message.sender_chat or message.from_user)
        return partial(self._post, request.chat, reply)

    async def _press(self, request: Request, press: CallbackQuery, chat: Chat) -> Sending | None:
        read_only = chat.type == Chat.CHANNEL or await self._directory.only_admins_write(
            Address.parse(request.chat)
        )
        if read_only and await self._turned_away(request, press, chat):
            return None
        with self._typing(request, chat, _TYPING_DELAY):
            reply = await self._answer(request, chat, press.from_user, pressed=True)
        refusal = reply.message.text if reply.refused and not reply.message.buttons else ""
        # With nobody else to disturb, a message is better than a refusal that is cut short or lost.
        popup = refusal if request.shared or len(refusal) <= _POPUP_LENGTH else ""
        shown = await self._acknowledge(press, popup)
        if popup and (shown or request.shared):
            return None
        return partial(self._post, request.chat, reply)

    async def _turned_away(self, request: Request, press: CallbackQuery, chat: Chat) -> bool:
        """Where only admins write, only an admin's press may post. Others are led to a private chat."""
        link, say = private_link(self._bot.username, request.text), self._wording(request)
        for_readers = link and chat.type == Chat.CHANNEL and not acts_on_channel(request.text)
        rights = Rights.DENIED if for_readers else await rights_of(self._bot, chat, press.from_user)
        if rights is Rights.GRANTED:
            return False
        names = {"bot": self._bot.username, "command": request.text}
        if rights is None:
            await self._acknowledge(press, say("on-telegram.unchecked"))
        elif link:
            await self._acknowledge(press, url=link)
        elif not acts_on_channel(request.text):
            await self._acknowledge(press, say("on-telegram.ask-privately", **names))
        else:
            hint = "" if chat.type == Chat.CHANNEL else say("on-telegram.anonymous", **names)
            await self._acknowledge(press, f"{say('on-telegram.admins-button', **names)} {hint}".strip())
        return True

    async def _answer(
        self, request: Request, chat: Chat, sender: Chat | User | None, *, pressed: bool = False
    ) -> Reply:
        found: list[Rights | None] = []

        async def rights() -> Rights:
            found.append(await rights_of(self._bot, chat, sender))
            return found[0] or Rights.DENIED

        reply = await answer(self._router, request, rights)
        say = reply.wording or self._router.wording
        if found == [None]:
            return Reply(Message.of(say("on-telegram.unchecked")), refused=True)
        if found == [Rights.DENIED] and pressed and reply.refused:
            # A press comes under an anonymous admin's own id, which Telegram does not list as an admin's.
            hint = say("on-telegram.anonymous", command=request.text)
            return replace(reply, message=Message((reply.message.paragraphs[0],)).with_note(hint))
        return reply

    async def _post(self, chat: str, reply: Reply) -> None:
        for part in reply.message.split():
            await self._send(chat, part)

    async def _acknowledge(self, press: CallbackQuery, text: str = "", url: str | None = None) -> bool:
        """Stop the button's spinning. It returns False if that failed, as it does once a press is old."""
        popup = text if len(text) <= _POPUP_LENGTH else textwrap.shorten(text, _POPUP_LENGTH, placeholder="…")
        try:
            return await self._bot.answer_callback_query(
                press.id, popup or None, show_alert=bool(popup), url=url, read_timeout=LOOKUP_SECONDS
            )
        except TelegramError:
            return False

    def _say_full(self, conversation: str, request: Request) -> None:
        """At most once a minute, since the notice takes a reply's turn."""

        async def tell() -> None:
            reply = await in_thread(
                self._router.answer,
                request,
                lambda context: Reply(Message.of(context.say("on-telegram.busy"))),
            )
            await self._post(request.chat, reply)

        now = time.monotonic()
        self._told_full = {other: at for other, at in self._told_full.items() if now - at < _NOTICE_SECONDS}
        if conversation not in self._told_full:
            self._told_full[conversation] = now
            self._queues.aside(tell)

    @contextmanager
    def _typing(self, request: Request, chat: Chat, delay: float) -> Iterator[None]:
        address, done = Address.parse(request.chat), asyncio.Event()

        async def is_done_within(seconds: float) -> bool:
            with suppress(TimeoutError):
                await asyncio.wait_for(done.wait(), seconds)
            return done.is_set()

        async def show() -> None:
            wait = delay
            with suppress(TelegramError):
                while not (wait and await is_done_within(wait)):
                    await self._bot.send_chat_action(
                        address.id, ChatAction.TYPING, address.topic, read_timeout=_TYPING_SECONDS
                    )
                    wait = _TYPING_SECONDS

        # Channels and their direct messages have no typing sign.
        if chat.type != Chat.CHANNEL and not chat.is_direct_messages:
            self._queues.aside(show)
        try:
            yield
        finally:
            done.set()

    def _wording(self, request: Request) -> Wording:
        """For what only the one who pressed will see."""
        language = request.language.partition("-")[0].lower()
        return Wording(language) if language in languages() else self._router.wording
