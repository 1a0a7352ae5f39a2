"""A bulletin, before it is a page or a PDF. All text is plain."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from bot.charts.specs import Map, Plot
from bot.i18n.wording import Wording
from core.model.kinds import DatasetKind

# It is called with the stage's name, the number of its steps that are done, and their total.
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
    # The value that the cell is sorted by. A cell without one goes last in either direction.
    order: float | None = None
    colour: str = ""


@dataclass(frozen=True)
class Row:
    region: str
    name: str
    cells: Sequence[Cell]
    # Why the row's figures must not be taken for today's.
    warning: str = ""


@dataclass(frozen=True)
class Table:
    # The first header is that of the column of names.
    headers: Sequence[str]
    rows: Sequence[Row]


@dataclass(frozen=True)
class Pictures:
    panels: Sequence[Plot | Map]


@dataclass(frozen=True)
class Banner:
    """A headline on the colour of its level."""

    text: str
    colour: str


@dataclass(frozen=True)
class Tiles:
    # Label, value and colour.
    cells: Sequence[tuple[str, str, str]]


Block = Heading | Text | Points | Table | Pictures | Banner | Tiles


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
    # The paragraphs between the summary and the panels.
    text: Sequence[str] = ()


@dataclass(frozen=True)
class Bulletin:
    say: Wording
    title: str
    subtitle: str
    highlights: Sequence[str]
    # The sections that come before the regions' pages.
    sections: Sequence[Section]
    regions: Section
    pages: Sequence[RegionPage]
    methods: Section
    # A season has fewer panels, which are drawn larger. The pages of outbreaks are small, and share sheets.
    kind: DatasetKind
