"""A person's Home tab as Slack's blocks."""

from dataclasses import replace
from typing import Any

from bot.chat.home import Home
from bot.message import Message
from bot.platforms.slack import blocks


def view(home: Home, own_chat: str, answer: Message | None) -> dict[str, Any]:
    """`answer` is the reply to the last button that was pressed.

    Slack allows 100 blocks. A reply has at most 40 paragraphs, and a page 20 places of two blocks each.
    """
    shown: list[dict[str, Any]] = []
    if answer:
        shown += [*_blocks(answer), {"type": "divider"}]
    shown.append({"type": "header", "text": blocks.plain(home.title)})
    for part in (home.opening, *home.places):
        shown += _blocks(part)
    shown += [{"type": "divider"}, *_blocks(home.closing)]
    return {"type": "home", "blocks": shown, "private_metadata": f"{own_chat} {home.page}"}


def _blocks(message: Message) -> list[dict[str, Any]]:
    first = replace(message, chart=None).split()[0]
    return [*map(blocks.section, first.paragraphs), *blocks.actions(message.buttons)]
