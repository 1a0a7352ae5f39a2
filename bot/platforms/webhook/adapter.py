"""Posting messages to the configured webhooks, and checking them for `doctor`."""

import asyncio
import re
import time
from collections.abc import AsyncIterator, Mapping, Sequence
from urllib.parse import urlsplit

import httpx

from bot.config.checks import is_this_machine
from bot.config.webhooks import MAKE_SECRET, SECRET_PREFIX, WebhookSettings, signing_key
from bot.message import Message
from bot.platforms.base import Fault, Finding, Platform, SendError
from bot.platforms.webhook import errors, payload
from bot.platforms.webhook.connection import Connector

# The least that Standard Webhooks allows.
_KEY_BYTES = 24


class Webhooks(Platform):
    """The endpoints have no limit in common, so there is no pace to keep."""

    name = "webhook"
    one_server = False

    def __init__(self, settings: Mapping[str, WebhookSettings]) -> None:
        self._settings = settings
        self._connector = Connector()

    async def send(self, chat: str, message: Message) -> None:
        name = chat.removeprefix("webhook:")
        url, secret = self._endpoint(name)
        content = payload.body(message)
        headers = payload.headers(message, content, signing_key(secret), time.time())
        response = await self._connector.request(name, "POST", url, content, headers)
        if not response.is_success:
            raise errors.of_response(name, response)

    async def examine(self, chats: Sequence[str]) -> AsyncIterator[Finding]:
        named = [chat.removeprefix("webhook:") for chat in chats]
        names = list(self._settings)
        for name, findings in zip(names, await asyncio.gather(*map(self._examine, names)), strict=True):
            if name not in named:
                findings.append(
                    ("warn", f"{name} gets nothing, as no subscription or admin is webhook:{name}")
                )
            for outcome, text in findings:
                yield outcome, f"Webhook: {text}"

    async def _examine(self, name: str) -> list[Finding]:
        found: list[Finding] = []
        try:
            url, secret = self._endpoint(name)
            found += weaknesses(name, url, secret)
            # Some services take even a GET for an event.
            response = await self._connector.request(name, "OPTIONS", url)
        except SendError as error:
            return [("FAIL", str(error)), *found]
        return [_finding(name, response), *found]

    def _endpoint(self, name: str) -> tuple[str, str]:
        """Its address and secret. Nothing but the configuration gives an address."""
        if not (settings := self._settings.get(name)):
            raise SendError(Fault.REFUSED, f"the configuration has no {name} under `webhooks`")
        if not (settings.url and settings.secret):
            raise SendError(Fault.GONE, f"the `{'secret' if settings.url else 'url'}` of {name} is empty")
        return settings.url.get_secret_value(), settings.secret.get_secret_value()


def _finding(name: str, response: httpx.Response) -> Finding:
    """A receiver that takes only signed POSTs may refuse the check in many ways, and still be sound."""
    status = response.status_code
    if response.is_redirect or status in (httpx.codes.GONE, httpx.codes.PROXY_AUTHENTICATION_REQUIRED):
        return "FAIL", str(errors.of_response(name, response))
    if status == httpx.codes.NOT_FOUND or (
        response.is_server_error and status != httpx.codes.NOT_IMPLEMENTED
    ):
        answered = f"{name} answered {errors.status_of(response)} to a check with OPTIONS"
        return "warn", f"{answered}. `epibell doctor --send` shows whether it takes messages"
    return "ok", f"{name} answers{', and its certificate is valid' * (response.url.scheme == 'https')}"


def weaknesses(name: str, url: str, secret: str) -> list[Finding]:
    found: list[Finding] = []
    address = urlsplit(url)
    if address.scheme == "http" and not is_this_machine(address.hostname or ""):
        found.append(("warn", f"{name} uses plain http://, so others on the way can read its messages"))
    if not re.fullmatch(r"[A-Za-z0-9+/]+=*", secret.removeprefix(SECRET_PREFIX)):
        problem = "has signs that are not base64, which some receivers read differently"
        found.append(("warn", f"the secret of {name} {problem}. {MAKE_SECRET}"))
    elif len(signing_key(secret)) < _KEY_BYTES:
        found.append(("warn", f"the secret of {name} is short enough to be guessed. {MAKE_SECRET}"))
    return found
