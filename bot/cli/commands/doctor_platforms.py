"""`doctor`'s checks of each platform and its configured recipients, and the test messages of `--send`."""

import asyncio
from collections.abc import AsyncIterator, Iterator, Mapping
from pathlib import Path

from sqlite_utils import Database

from bot import clock
from bot.compose.doctor import sample_message
from bot.config.addresses import PLATFORMS
from bot.config.loader import load_section
from bot.config.settings import Config
from bot.delivery.retry import RetryingSender
from bot.i18n.wording import Wording
from bot.message import Message
from bot.platforms import registry
from bot.platforms.base import Fault, Finding, Platform, SendError
from bot.platforms.terminal import Terminal
from bot.store import chats, preferences
from core import InputError

_MOST_AT_ONCE = 8


def recipients(db: Database, config: Config) -> dict[str, str]:
    """The language of each configured chat, under the id that it has now. `db` must be a scratch copy."""
    preferences.apply_configured(db, config.subscriptions)
    moves = chats.moves(db)
    named = [moves.get(chat, chat) for chat in (*config.admins, *(own.to for own in config.subscriptions))]
    return {chat: preferences.of_chat(db, chat).language or config.language for chat in named}


def findings(path: Path, languages: Mapping[str, str], *, send: bool) -> Iterator[Finding]:
    """Each platform is set up apart from the others, so that its failure hides none of theirs."""
    try:
        load_section(path, "monitoring")
    except InputError as error:
        yield "FAIL", str(error)
    for name in (*PLATFORMS, Terminal.name):
        own = {chat: language for chat, language in languages.items() if chat.startswith(f"{name}:")}
        yield from asyncio.run(_of_platform(path, name, own, send=send))
    if send and not languages:
        yield "FAIL", "No test message was sent, since there are no `subscriptions` and no `admins`."


async def _of_platform(path: Path, name: str, languages: Mapping[str, str], *, send: bool) -> list[Finding]:
    found: list[Finding] = []
    try:
        platform = _set_up(path, name, named=bool(languages))
    except Exception as error:
        return [("FAIL", _failure(name, error)), *_untried(languages if send else {})]
    if platform is None:
        return found
    try:
        if name in PLATFORMS:
            found += [finding async for finding in _examined(platform, list(languages))]
        if send and languages:
            found += await _send_tests(platform, languages, said=found)
    finally:
        await platform.close()
    return found


def _set_up(path: Path, name: str, *, named: bool) -> Platform | None:
    if name == Terminal.name:
        return Terminal(None)
    platforms = registry.configured(load_section(path, PLATFORMS[name]))
    if named and not platforms:
        raise InputError(
            f"The configuration names chats on {name.capitalize()}, but has no `{PLATFORMS[name]}`."
        )
    return next(iter(platforms), None)


async def _examined(platform: Platform, own: list[str]) -> AsyncIterator[Finding]:
    try:
        async for finding in platform.examine(own):
            yield finding
    except Exception as error:
        yield "FAIL", _failure(platform.name, error)


def _failure(subject: str, error: Exception) -> str:
    return str(error) if isinstance(error, InputError) else f"{subject.capitalize()}: {_cause(error)}."


def _cause(error: Exception) -> str:
    kind = "" if isinstance(error, SendError | InputError) else f"{type(error).__name__}: "
    return f"{kind}{error}".rstrip(".: ")


def _untried(languages: Mapping[str, str]) -> list[Finding]:
    return [("FAIL", f"{chat}: no test message could be sent.") for chat in languages]


async def _send_tests(platform: Platform, languages: Mapping[str, str], said: list[Finding]) -> list[Finding]:
    # A platform whose examination failed may still send, as Slack does when only its socket is blocked.
    try:
        await platform.check()
    except Exception as error:
        failure: Finding = "FAIL", _failure(platform.name, error)
        return [*([] if failure in said else [failure]), *_untried(languages)]
    today = clock.now().date()
    messages = {chat: sample_message(Wording(language), today) for chat, language in languages.items()}
    sender, free, reached = RetryingSender(platform), asyncio.Semaphore(_MOST_AT_ONCE), set(languages)

    async def send_to(chat: str) -> list[Finding]:
        async with free:
            return await _send_test(sender, chat, messages[chat], reached)

    return [finding for own in await asyncio.gather(*map(send_to, languages)) for finding in own]


async def _send_test(sender: RetryingSender, chat: str, message: Message, reached: set[str]) -> list[Finding]:
    """`reached` has the chats that get a test already, so that a group named by two ids gets only one."""
    try:
        chart_problem = await sender.reply(chat, message)
    except Exception as error:
        fault = error.fault if isinstance(error, SendError) else None
        if isinstance(error, SendError) and fault is Fault.MOVED and error.moved_to != chat:
            moved: Finding = "warn", f"{chat} is now {error.moved_to}. Its alerts follow it there."
            if error.moved_to in reached:
                return [moved]
            reached.add(error.moved_to)
            return [moved, *await _send_test(sender, error.moved_to, message, reached)]
        outcome = "may not have arrived" if fault is Fault.UNSURE else "was not delivered"
        return [("FAIL", f"{chat}: the test message {outcome}: {_cause(error)}.")]
    if chart_problem:
        return [("FAIL", f"{chat}: the test message was {chart_problem}.")]
    return [("ok", f"{chat}: the test message was accepted, with its text and its chart")]
