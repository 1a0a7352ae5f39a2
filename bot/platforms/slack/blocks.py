"""A message as Slack's blocks. Text from data and users stays text, and mentions nobody."""

import re
from typing import Any

from bot.message import Button, Message, Paragraph

_LABEL_LIMIT = 75
_ALT_LIMIT = 2000
# Slack's markup cannot escape these signs, so a paragraph that has one is sent as plain text.
_MARKUP = re.compile(r"[*~`]|(?<![^\W_])_|_(?![^\W_])|:[\w+-]+:")


def payload(message: Message, file_id: str | None = None) -> dict[str, Any]:
    blocks = [_section(paragraph) for paragraph in message.paragraphs]
    if message.chart and file_id:
        blocks.append(
            {"type": "image", "slack_file": {"id": file_id}, "alt_text": message.chart.title[:_ALT_LIMIT]}
        )
    if message.buttons:
        blocks.append({"type": "actions", "elements": [_button(n, b) for n, b in enumerate(message.buttons)]})
    # `text` is what the phone's notification shows.
    return {"text": _escape(message.text), "blocks": blocks, "mrkdwn": False, "unfurl_links": False}


def unescape(text: str) -> str:
    return text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")


def _escape(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _section(paragraph: Paragraph) -> dict[str, Any]:
    if _MARKUP.search(paragraph.text):
        return {"type": "section", "text": _plain(_escape(paragraph.text))}
    heading = [f"*{paragraph.heading}*"] if paragraph.heading else []
    # Without `verbatim`, Slack turns a bare @here into a mention.
    text = {"type": "mrkdwn", "text": _escape("\n".join([*heading, *paragraph.lines])), "verbatim": True}
    return {"type": "section", "text": text}


def _button(position: int, button: Button) -> dict[str, Any]:
    label = re.sub(r"&\w*$", "", _escape(button.label)[:_LABEL_LIMIT])
    return {
        "type": "button",
        "text": _plain(label),
        "action_id": f"command-{position}",
        "value": button.command,
    }


def _plain(text: str) -> dict[str, Any]:
    return {"type": "plain_text", "text": text, "emoji": False}
