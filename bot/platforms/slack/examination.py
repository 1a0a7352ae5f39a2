"""What `doctor` can find out about a Slack app without sending a message."""

from collections.abc import AsyncIterator, Iterator, Sequence

from bot.platforms.base import Fault, Finding, SendError
from bot.platforms.slack import socket_mode
from bot.platforms.slack.api import Api
from bot.platforms.slack.errors import ADD_SCOPE

# Each scope, and what does not work without it.
_FOR_SENDING = {"chat:write": "no message can be sent", "files:write": "no chart or bulletin can be sent"}
_FOR_COMMANDS = {
    "commands": "the slash command is not answered",
    "im:history": "direct messages are not answered",
}
_FOR_MENTIONS = {"app_mentions:read": "mentions are not answered"}
_FOR_CHANNELS = {"channels:read", "groups:read"}


async def examine(api: Api, chats: Sequence[str], *, listening: bool) -> AsyncIterator[Finding]:
    scopes = (await api.identity()).scopes
    if listening:
        await api.socket_url()
    yield "ok", "Slack answers, and accepts the tokens"
    for finding in _scopes(scopes, listening=listening):
        yield finding
    yield await _socket(api) if listening else ("warn", "Slack: without `app_token`, `serve` does not start.")
    unchecked = []
    for chat in chats:
        try:
            checked = await _check_chat(api, chat.removeprefix("slack:"), scopes or frozenset())
        except SendError as error:
            if error.fault is Fault.GONE:
                yield "FAIL", f"{chat} cannot be reached: {error}."
            else:
                yield "warn", f"{chat} could not be checked: {error}. `epibell doctor --send` tests it."
            continue
        if checked:
            yield "ok", f"{chat} can be reached"
        else:
            unchecked.append(chat)
    if unchecked:
        names = ", ".join(unchecked)
        yield "warn", f"Slack does not let this app look up {names}. `epibell doctor --send` tests each."


def _scopes(granted: frozenset[str] | None, *, listening: bool) -> Iterator[Finding]:
    if granted is None:
        yield "warn", "Slack did not list the app's scopes, so they are not checked."
        return
    needed = _FOR_SENDING | (_FOR_COMMANDS if listening else {})
    for scope, loss in (needed | (_FOR_MENTIONS if listening else {})).items():
        if scope not in granted:
            line = f"Slack: the app lacks the scope {scope}, so {loss}. {ADD_SCOPE}."
            yield "FAIL" if scope in needed else "warn", line
    if granted >= needed.keys():
        yield "ok", f"Slack: the app has the scopes {', '.join(needed)}"


async def _socket(api: Api) -> Finding:
    """The socket is closed at once and acknowledges nothing, so Slack repeats any event that it sent here."""
    try:
        connection = await socket_mode.connect(api)
    except SendError as error:
        return "FAIL", f"Slack: {error}."
    await connection.close()
    others = connection.count - 1
    if others > 1:
        return "warn", f"Slack: the app has {others} other connections. Only one `epibell serve` should run."
    note = ". The app has one other connection, as it does while `epibell serve` runs" if others else ""
    return "ok", f"Slack: the WebSocket opens{note}"


async def _check_chat(api: Api, name: str, scopes: frozenset[str]) -> bool:
    """Returns whether the scopes allow a check. Raises SendError if the chat fails it."""
    kind = name[0] if name.isupper() else ""
    if kind == "D" and "im:history" in scopes:
        if not await api.is_own_chat(name):
            raise SendError(Fault.GONE, "these are not direct messages with the bot")
        return True
    if kind in ("U", "W") and "users:read" in scopes:
        async with api.client() as client:
            user = (await client.users_info(user=name))["user"]
        if user.get("deleted"):
            raise SendError(Fault.GONE, "the account is deactivated")
        return True
    return kind in ("C", "G") and bool(scopes & _FOR_CHANNELS) and await _check_channel(api, name, scopes)


async def _check_channel(api: Api, name: str, scopes: frozenset[str]) -> bool:
    try:
        async with api.client() as client:
            channel = (await client.conversations_info(channel=name))["channel"]
    except SendError as error:
        # One scope shows the public channels and the other the private ones, so it may be of the other kind.
        if error.fault in (Fault.GONE, Fault.CREDENTIALS) and not scopes >= _FOR_CHANNELS:
            return False
        raise
    if channel.get("is_archived"):
        raise SendError(Fault.GONE, "the channel is archived")
    if not channel.get("is_member") and "chat:write.public" not in scopes:
        raise SendError(Fault.GONE, "the bot is not in the channel. Invite it")
    return True
