"""The notices about regions that have been renamed, or have left the data. They show no figures."""

from collections.abc import Sequence

from bot.alerts.notices import Notice
from bot.compose.alerts import STALE_RANK, Block
from bot.compose.buttons import command_for
from bot.compose.stale import MOST_APART
from bot.compose.view import NO_RISK_MARK
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from bot.message import Paragraph

KINDS = ("renamed", "gone")
_MOST_LINES = 15


def blocks(dataset: Dataset, notices: Sequence[Notice], say: Wording, prefix: str) -> list[Block]:
    """`prefix` is what a command starts with in this chat."""
    moved = [notice for notice in notices if notice.kind == "renamed"]
    gone = [notice for notice in notices if notice.kind == "gone"]
    paragraphs = [_moved(dataset, group, say) for group in _batches(moved)]
    together = [notice for notice in gone if not notice.other_name]
    together = together if len(together) > MOST_APART else []
    paragraphs += [
        _gone(dataset, notice, say, prefix) for notice in gone if not together or notice.other_name
    ]
    paragraphs += [_many_gone(dataset, together, say)] if together else []
    return [Block((STALE_RANK,), paragraph) for paragraph in paragraphs]


def _batches(notices: Sequence[Notice]) -> list[Sequence[Notice]]:
    size = _MOST_LINES if len(notices) > MOST_APART else 1
    return [notices[start : start + size] for start in range(0, len(notices), size)]


def _moved(dataset: Dataset, notices: Sequence[Notice], say: Wording) -> Paragraph:
    first, *rest = (
        say("renamed.moved", old=say.place(n.other_name), successor=say.place(n.region)) for n in notices
    )
    lines = (*rest, say("renamed.follows"), dataset.title)
    return Paragraph(f"{NO_RISK_MARK} {first}", lines, _about(dataset, notices))


def _gone(dataset: Dataset, notice: Notice, say: Wording, prefix: str) -> Paragraph:
    lines = [say("renamed.no-all-clear")]
    if new := notice.other_name:
        command = prefix + command_for("subscribe", new, dataset.name).removeprefix("/")
        lines = [
            say("renamed.likely", successor=say.place(new)),
            *lines,
            say("renamed.subscribe", command=command),
        ]
    heading = say("renamed.gone", old=say.place(notice.region))
    return Paragraph(f"{NO_RISK_MARK} {heading}", (*lines, dataset.title), _about(dataset, [notice]))


def _many_gone(dataset: Dataset, notices: Sequence[Notice], say: Wording) -> Paragraph:
    names = sorted(say.place(notice.region) for notice in notices)
    listed = f"{', '.join(names[:_MOST_LINES])}…" if names[_MOST_LINES:] else say.listed(names)
    heading = say("renamed.many-gone", count=len(names), regions=listed)
    lines = (say("stale.no-all-clear"), dataset.title)
    return Paragraph(f"{NO_RISK_MARK} {heading}", lines, _about(dataset, notices))


def _about(dataset: Dataset, notices: Sequence[Notice]) -> tuple[tuple[str, str], ...]:
    return tuple((dataset.name, notice.region) for notice in notices)
