"""A mail's subject, which is all that a busy reader sees of it."""

import re
import unicodedata

from bot.compose.view import GREEN
from bot.i18n.wording import Wording
from bot.message import Message, Paragraph

_LONGEST_HEADLINE = 140
# Each piece of news starts with a mark, such as 🔴. A heading that has none is that of a list.
_MARKED = re.compile(r"(\S\ufe0f|[^\w\s…]) ")
# These reorder the text that follows them, so a name could make a line read as other news.
_DIRECTION_MARKS = re.compile("[\u202a-\u202e\u2066-\u2069]")


def subject(message: Message, say: Wording) -> str:
    first, *rest = message.paragraphs or [Paragraph()]
    headline = " · ".join(filter(None, [first.heading, _detail(message, first)]))
    headline = one_line(headline) or "epibell"
    if len(headline) > _LONGEST_HEADLINE:
        headline = headline[: _LONGEST_HEADLINE - 1].rstrip() + "…"
    if message.kind != "alert":
        return headline
    counts = [_pieces_of_news(paragraph) for paragraph in rest if not _is_digest(paragraph, say)]
    if not any(counts):
        return headline
    # The end of a very long list only names its places, and they are not counted.
    return say("email.more" if all(counts) else "email.more-than", headline=headline, count=sum(counts))


def one_line(text: str) -> str:
    plain = "".join(" " if unicodedata.category(sign) in ("Cc", "Cs") else sign for sign in text)
    return " ".join(_DIRECTION_MARKS.sub("", plain).split())


def split_mark(line: str) -> tuple[str, str]:
    """The mark that the line starts with, if any, and the rest."""
    found = _MARKED.match(line)
    return (found[1], line[found.end() :]) if found else ("", line)


def _detail(message: Message, first: Paragraph) -> str:
    """What to add to a heading that is the same every day.

    A digest's green lines are passed over, since one of them in the subject would read as an all-clear.
    """
    if message.kind == "digest":
        lines = (line for paragraph in message.paragraphs for line in paragraph.lines)
        return next((line for line in lines if split_mark(line)[0] not in ("", GREEN)), "")
    if message.kind == "bulletin":
        return "".join(first.lines[-1:]).rpartition(" · ")[2]
    return "".join(first.lines[:1]) if message.kind == "admin" or not first.heading else ""


def _pieces_of_news(paragraph: Paragraph) -> int:
    return 1 if _MARKED.match(paragraph.heading) else sum(bool(_MARKED.match(x)) for x in paragraph.lines)


def _is_digest(paragraph: Paragraph, say: Wording) -> bool:
    return paragraph.heading.startswith(say("list.digest", dataset="\n").partition("\n")[0])
