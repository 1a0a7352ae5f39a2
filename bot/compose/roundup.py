"""Many items of one kind in little room: a line for each of the first, and the names of the rest."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

from bot.compose import disease_names
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from bot.message import Chart, Paragraph
from core.model.counts import publishers

Topic = Literal["signals", "ended", "cases", "quiet"]

# If a message has more items than this on one topic, only the first gets a paragraph.
MOST_IN_FULL = 3
# This many lines fit in one message on every platform.
_MOST_LINES = 40
# A message is split between paragraphs, and each part must know whose news it carries.
_NAMES_IN_A_PARAGRAPH = 30


@dataclass(frozen=True, eq=False)
class Entry:
    """News that can be told in a paragraph or in a line. Each is worded only if it is needed."""

    topic: Topic
    dataset: Dataset
    region: str
    say: Wording
    # The day that the data reach.
    day: date

    @property
    def paragraph(self) -> Paragraph:
        return Paragraph(self.line, about=self.about)

    @property
    def line(self) -> str:
        raise NotImplementedError

    @property
    def name(self) -> str:
        """All that is said of it where there is no room for its line."""
        return self.say.place(self.region)

    @property
    def about(self) -> tuple[tuple[str, str], ...]:
        return ((self.dataset.name, self.region),)

    @property
    def source(self) -> str:
        counts = self.dataset.figures.counts
        if self.dataset.simulated:
            return self.say("figure.simulated")
        return counts.regions[counts.rows[self.region]].source if self.region in counts.rows else ""

    def chart(self) -> Chart | None:
        return None

    def labelled(self, mark: str, news: str) -> str:
        disease, place = disease_names.label(self.dataset), self.say.place(self.region)
        return f"{mark} {self.say('roundup.line', disease=disease, region=place, news=news)}"


def paragraphs(heading: str, entries: Sequence[Entry]) -> list[Paragraph]:
    """Every entry is named, however many there are."""
    say, listed, rest = entries[0].say, entries[:_MOST_LINES], entries[_MOST_LINES:]
    lines = [entry.line for entry in listed]
    by_dataset: dict[Dataset, list[Entry]] = {}
    for entry in rest:
        by_dataset.setdefault(entry.dataset, []).append(entry)
    named = [
        (say("reply.headline", region=disease_names.label(dataset), news=_names(some)), some)
        for dataset, own in by_dataset.items()
        for first in range(0, len(own), _NAMES_IN_A_PARAGRAPH)
        for some in [own[first : first + _NAMES_IN_A_PARAGRAPH]]
    ]
    groups = [(heading, lines, list(listed))]
    for line, some in named:
        if len(groups) == 1 or len(groups[-1][2]) + len(some) > _NAMES_IN_A_PARAGRAPH:
            groups.append((say("roundup.rest", count=len(rest)) if len(groups) == 1 else "", [], []))
        groups[-1][1].append(line)
        groups[-1][2].extend(some)
    groups[-1][1].append(credit(say, [entry.day for entry in entries], [entry.source for entry in entries]))
    return [
        Paragraph(title, tuple(own), tuple(place for entry in some for place in entry.about))
        for title, own, some in groups
    ]


def credit(say: Wording, days: Sequence[date], sources: Sequence[str]) -> str:
    """One credit line for several datasets."""
    first, last = say.date(min(days)), say.date(max(days))
    span = last if first == last else say("list.span", start=first, end=last)
    return " · ".join(filter(None, [say("roundup.data-to", date=span), publishers(filter(None, sources))]))


def _names(entries: Sequence[Entry]) -> str:
    names = [entry.name for entry in entries]
    # Names such as "Real, Texas" are separated by semicolons, or each would read as two places.
    return ("; " if any("," in name for name in names) else ", ").join(names)
