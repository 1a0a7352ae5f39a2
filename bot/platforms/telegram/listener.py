"""Listening on Telegram by long polling.

The library's own poller confirms updates before they are handled, so a crash would lose commands. This one
gives a batch time to be handled before it confirms it by asking for the next.
"""

import asyncio
import logging
import time
from collections import deque
from collections.abc import Callable
from functools import partial

from telegram import Bot, ChatMember, Update

from bot.chat.router import Router
from bot.platforms.base import FINISHING_SECONDS, Fault, Send, SendError
from bot.platforms.telegram.chats import Directory
from bot.platforms.telegram.errors import ConflictError, classified_errors
from bot.platforms.telegram.menus import Menus
from bot.platforms.telegram.queues import Queues
from bot.platforms.telegram.replies import Replier
from bot.store.worker import in_thread

log = logging.getLogger(__name__)

POLL_SECONDS = 25
# How long carrying out a batch's commands may delay the next batch.
BATCH_SECONDS = 0.5
# Sending their replies gets this share of that time. A reply that a crash loses has changed nothing.
_SENDING_SHARE = 0.2
# At a stop, the replies that are ready get this long to be sent.
_LAST_REPLIES_SECONDS = 0.5
# These must be listed, or Telegram keeps the list that any program last gave it. Edits are left out because
# they would run a command again, and a live location is edited every few seconds.
_UPDATES = (Update.MESSAGE, Update.CHANNEL_POST, Update.CALLBACK_QUERY, Update.MY_CHAT_MEMBER)
# This many failures in a row take about a minute. The fault is then reported, and listening restarts.
MOST_FAILURES = 6
# A restart, or a look at `getUpdates` in a browser, causes a conflict or two. A second instance goes on.
_CONFLICTS, _CONFLICTS_SECONDS = 3, 3600


class Poller:
    def __init__(
        self,
        bot: Bot,
        router: Router,
        send: Send,
        directory: Directory,
        chat_interval: Callable[[str], float],
    ) -> None:
        self._bot, self._router = bot, router
        self._offset: int | None = None
        self._queues = Queues(chat_interval)
        self._replier = Replier(bot, router, send, self._queues, directory)
        self._menus = Menus(bot, router)
        self._conflicts: deque[float] = deque(maxlen=_CONFLICTS)

    async def run(self) -> None:
        with classified_errors():
            await self._bot.get_me()
            await self._bot.delete_webhook()
        log.info("Listening on Telegram as @%s.", self._bot.username)
        try:
            self._queues.at_once(self._menus.publish)
            await self._keep_polling()
        finally:
            await self._queues.close(FINISHING_SECONDS, _LAST_REPLIES_SECONDS)

    async def _keep_polling(self) -> None:
        failures = 0
        while True:
            try:
                await self._poll()
                failures = 0
            except SendError as error:
                if error.fault is Fault.CREDENTIALS or failures >= MOST_FAILURES:
                    raise
                log.warning("Telegram: %s.", error)
                if isinstance(error, ConflictError):
                    self._count_conflict(error)
                await asyncio.sleep(error.wait or 2**failures)
                failures += 1

    def _count_conflict(self, error: ConflictError) -> None:
        """Two instances take turns at the updates, so a good poll does not show that the other has gone."""
        now = time.monotonic()
        self._conflicts.append(now)
        if len(self._conflicts) == _CONFLICTS and now - self._conflicts[0] < _CONFLICTS_SECONDS:
            self._queues.aside(partial(in_thread, self._router.warn_admins, f"Telegram: {error}."))

    async def _poll(self) -> None:
        with classified_errors():
            updates = await self._bot.get_updates(
                self._offset, timeout=POLL_SECONDS, allowed_updates=_UPDATES
            )
        for update in updates:
            try:
                self._take(update)
            except Exception:
                # Unless it is confirmed, the same update comes back for ever.
                log.exception("Telegram: an update could not be handled.")
        if updates:
            await self._queues.settle(BATCH_SECONDS, BATCH_SECONDS * _SENDING_SHARE)
        # The offset is dropped once confirmed, because after an idle week Telegram's ids restart anywhere.
        self._offset = updates[-1].update_id + 1 if updates else None

    def _take(self, update: Update) -> None:
        """It never waits, so that each command is counted towards its chat's limit as it arrives."""
        if update.callback_query:
            self._replier.pressed(update.callback_query)
        elif change := update.my_chat_member:
            if change.new_chat_member.status not in (ChatMember.LEFT, ChatMember.BANNED):
                chat = f"telegram:{change.chat.id}"
                self._queues.add(chat, partial(in_thread, self._router.returned, chat))
        elif message := update.message or update.channel_post:
            if message.migrate_to_chat_id or message.migrate_from_chat_id:
                old = f"telegram:{message.migrate_from_chat_id or message.chat_id}"
                new = f"telegram:{message.migrate_to_chat_id or message.chat_id}"
                move = partial(in_thread, self._router.moved, old, new)
                self._queues.add(f"telegram:{message.chat_id}", move)
            else:
                self._replier.received(message)
                if self._menus.is_owed(message.chat_id):
                    self._queues.at_once(partial(self._menus.publish_for, message.chat_id))
