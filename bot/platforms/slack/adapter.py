"""Sending on Slack, through slack-sdk."""

import asyncio
from collections.abc import AsyncIterator, Sequence
from typing import TYPE_CHECKING

from bot.config.slack import SlackSettings
from bot.message import Chart, Document, Message
from bot.platforms.base import Fault, Finding, Platform, Send, SendError
from bot.platforms.slack import blocks, examination
from bot.platforms.slack.api import Api

if TYPE_CHECKING:
    from bot.chat.router import Router

# Slack goes on processing a file after its upload, and refuses a message that shows it too soon.
# Most files take a second, but its maintainers advise waiting for 30.
PROCESSING_WAITS = (1, 2, 3, 4, 5, 7, 8)


class Slack(Platform):
    """A chat is `slack:CHANNEL`. A reply may go to one of its threads, as `slack:CHANNEL:THREAD`."""

    name = "slack"
    listens = True
    # Each chart is an upload, and Slack promises about 100 of those a minute.
    interval = 0.6

    def __init__(self, settings: SlackSettings) -> None:
        self._settings, self._api = settings, Api(settings)
        # For each chat and text that was posted, the channel in which its document is still to be shared.
        self._announced: dict[tuple[str, str], str] = {}
        # The file of each chat and chart whose message is about to be tried again.
        self._uploaded: dict[tuple[str, str], str] = {}

    def chat_interval(self, chat: str) -> float:
        return 1

    async def check(self, *, listening: bool = False) -> None:
        await self._api.identity()
        if listening:
            await self._api.socket_url()

    def examine(self, chats: Sequence[str]) -> AsyncIterator[Finding]:
        return examination.examine(self._api, chats, listening=self._settings.app_token is not None)

    async def send(self, chat: str, message: Message) -> None:
        if isinstance(message.chart, Document):
            await self._share(chat, message, message.chart)
        elif self._announced.pop((chat, message.text), None):
            # The text was posted before its document failed, so the retry without it has nothing to send.
            return
        elif message.chart:
            await self._show(chat, message, message.chart)
        else:
            await self._post(chat, message)

    async def _show(self, chat: str, message: Message, chart: Chart) -> None:
        file_id = self._uploaded.pop((chat, chart.key), None) or await self._upload(chart)
        for wait in (*PROCESSING_WAITS, None):
            try:
                await self._post(chat, message, file_id)
                return
            except SendError as error:
                if error.fault is Fault.WAIT:
                    # Another upload would have to be processed from the start.
                    self._uploaded[chat, chart.key] = file_id
                if error.fault is not Fault.CHART or wait is None:
                    raise
            await asyncio.sleep(wait)

    async def _post(self, chat: str, message: Message, file_id: str | None = None) -> str:
        channel, thread = _place(chat)
        async with self._api.client() as client:
            posted = await client.chat_postMessage(
                channel=channel, thread_ts=thread, **blocks.payload(message, file_id)
            )
        return str(posted["channel"])

    async def _share(self, chat: str, message: Message, document: Document) -> None:
        """Post the text, then the document. Sharing a file needs the channel id that posting returns."""
        key = chat, message.text
        if key not in self._announced:
            self._announced[key] = await self._post(chat, message)
        await self._upload(document, self._announced[key], _place(chat)[1])
        del self._announced[key]

    async def _upload(self, chart: Chart, channel: str | None = None, thread: str | None = None) -> str:
        """Upload for each message, as Slack does not say whether channels may share one file."""
        try:
            try:
                return await self._api.upload(chart, channel, thread)
            except SendError as error:
                if error.fault not in (Fault.RETRY, Fault.UNSURE):
                    raise
            # A second try is safe: an unused chart is never seen, and a repeated document does little harm.
            return await self._api.upload(chart, channel, thread)
        except SendError as error:
            if error.fault is Fault.WAIT:
                raise
            raise SendError(Fault.CHART, f"the upload failed: {error}") from None

    async def listen(self, router: "Router", send: Send) -> None:
        # The listener imports every chat command, which a run that only sends would load for nothing.
        from bot.platforms.slack.listener import Listener

        await Listener(self._api, await self._api.identity(), self._settings.command, router, send).run()


def _place(chat: str) -> tuple[str, str | None]:
    """The channel, and the thread if there is one."""
    channel, _, thread = chat.removeprefix("slack:").partition(":")
    return channel, thread or None
