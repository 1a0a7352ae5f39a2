"""A bulletin, before it is a page or a PDF. All text is plain."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from bot.charts.specs import Map, Plot
from bot.i18n.wording import Wording

# Told what is being done, how many of its steps are done, and how many there are.
Progress = Callable[[str, int, int], None]


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Text:
    text: str
    # Small print.
    note: bool = False


@dataclass(frozen=True)
class Points:
    lines: Sequence[str]


@dataclass(frozen=True)
class Cell:
    text: str
    # What it sorts by. Without one it goes last, either way.
    order: float | None = None
    colour: str = ""


@dataclass(frozen=True)
class Row:
    region: str
    name: str
    cells: Sequence[Cell]
    # Why its figures are not to be taken for today's.
    warning: str = ""


@dataclass(frozen=True)
class Table:
    # The first is that of the names.
    headers: Sequence[str]
    rows: Sequence[Row]


@dataclass(frozen=True)
class Pictures:
    panels: Sequence[Plot | Map]


Block = Heading | Text | Points | Table | Pictures


@dataclass(frozen=True)
class Section:
    key: str
    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class RegionPage:
    region: str
    name: str
    headline: str
    colour: str
    # Label, value and colour.
    summary: Sequence[tuple[str, str, str]]
    panels: Sequence[Plot]
    notes: Sequence[str]


@dataclass(frozen=True)
class Bulletin:
    say: Wording
    title: str
    subtitle: str
    highlights: Sequence[str]
    # Those before the regions' pages.
    sections: Sequence[Section]
    regions: Section
    pages: Sequence[RegionPage]
    methods: Section
