"""The bulletin as a PDF on A4, with real text, bookmarks and links."""

import io
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from reportlab import platypus, rl_config
from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas

from bot.bulletin import pdf_parts as parts
from bot.bulletin.model import (
    Banner,
    Block,
    Bulletin,
    Heading,
    Pictures,
    Points,
    Progress,
    RegionPage,
    Section,
    Text,
    Tiles,
)
from bot.charts.palette import MUTED
from bot.charts.panels import choropleth, plot, summary
from bot.charts.panels.drawing import fitted, font, printable
from bot.charts.panels.specs import SeasonPlot
from bot.charts.specs import Map, Plot
from bot.i18n.wording import Wording

_MARGIN = 40
_WIDTH = A4[0] - 2 * _MARGIN
# Drawings use 11-point type, which this scale brings to about 7 points on paper.
_SCALE, _GAP = 0.62, 12
# The heights of pictures.
_MAP, _PLOT, _SHORT_PLOT = 300, 160, 130
_SEASON, _BESIDE_SEASON = 290, 200

# Without ASCII85 encoding, the file is a fifth smaller.
rl_config.useA85 = 0

Story = Iterator[platypus.Flowable]


def render(bulletin: Bulletin, progress: Progress) -> bytes:
    buffer, title = io.BytesIO(), printable(f"{bulletin.title} · {bulletin.subtitle}")
    anchors = {page.region: f"region-{n}" for n, page in enumerate(bulletin.pages, 1)}

    def footer(canvas: Canvas, _document: Any) -> None:
        canvas.setFont(font(), 7)
        canvas.setFillColor(MUTED)
        canvas.drawString(_MARGIN, 22, fitted(title, _WIDTH - 30, 7))
        canvas.drawRightString(A4[0] - _MARGIN, 22, str(canvas.getPageNumber()))

    frame = platypus.Frame(_MARGIN, _MARGIN, _WIDTH, A4[1] - 2 * _MARGIN, 0, 0, 0, 0)
    document = platypus.BaseDocTemplate(
        buffer,
        pagesize=A4,
        pageTemplates=[platypus.PageTemplate(frames=[frame], onPage=footer)],
        title=title,
        author="epibell",
        subject=bulletin.title,
        lang=bulletin.say.language,
        initialFontName=font(),
        # The same figures give the same bytes.
        invariant=True,
    )
    story: list[platypus.Flowable] = [
        parts.paragraph(bulletin.title, "title"),
        parts.paragraph(bulletin.subtitle, "subtitle"),
    ]
    for section in bulletin.sections:
        story += _section(section, bulletin.say, anchors)
    story += (_short_pages if bulletin.kind == "outbreak" else _full_pages)(bulletin, anchors, progress)
    story += _section(bulletin.methods, bulletin.say, anchors)
    steps = len(story)
    document.setProgressCallBack(
        lambda kind, n: progress("PDF 2/2", n, steps) if kind == "PROGRESS" else None
    )
    document.build(story)
    return buffer.getvalue()


def _full_pages(bulletin: Bulletin, anchors: Mapping[str, str], progress: Progress) -> Story:
    """An index, and then a sheet for each region."""
    # An index of one name would often get a page to itself.
    if bulletin.kind != "seasonal" or len(bulletin.pages) > 1 or bulletin.regions.blocks:
        yield from _section(bulletin.regions, bulletin.say, anchors)
        if bulletin.pages:
            yield _index(bulletin.pages, anchors)
    for done, page in enumerate(bulletin.pages, 1):
        yield from _region(page, bulletin, anchors[page.region])
        progress("PDF 1/2", done, len(bulletin.pages))
    yield platypus.PageBreak()


def _short_pages(bulletin: Bulletin, anchors: Mapping[str, str], progress: Progress) -> Story:
    """Several regions to a sheet. They need no index, since the rows of the tables link to them."""
    if bulletin.pages:
        # The heading stays with the first of the pages that it announces.
        yield platypus.CondPageBreak(_SHORT_PLOT + 180)
    yield from _section(bulletin.regions, bulletin.say, anchors)
    for done, page in enumerate(bulletin.pages, 1):
        yield from _short_region(page, bulletin, anchors[page.region])
        progress("PDF 1/2", done, len(bulletin.pages))


def _room(blocks: Sequence[Block]) -> platypus.Flowable:
    """A new page if too little of this one is left for a heading and what follows it."""
    first = next((block for block in blocks[:2] if isinstance(block, Pictures)), None)
    if len(blocks) == 1 and isinstance(blocks[0], Text):
        return platypus.CondPageBreak(70)
    if first and isinstance(first.panels[0], Map):
        # A group's maps share a page.
        return platypus.CondPageBreak(60 + (_MAP + 8) * -(-len(first.panels) // 2))
    return platypus.CondPageBreak(_PLOT + 70 if first else 130)


def _section(section: Section, say: Wording, anchors: Mapping[str, str]) -> Story:
    yield _room(section.blocks)
    yield parts.Bookmark(section.key, section.title, 0)
    yield parts.paragraph(section.title, "section")
    for position, block in enumerate(section.blocks):
        if isinstance(block, Heading):
            if position:
                yield _room(section.blocks[position : position + 2])
            yield parts.paragraph(block.text, "heading")
        elif isinstance(block, Text):
            yield parts.paragraph(block.text, "note" if block.note else "text")
        elif isinstance(block, Points):
            yield from (parts.paragraph(line, "point") for line in block.lines)
        elif isinstance(block, Pictures):
            height = _BESIDE_SEASON if isinstance(block.panels[0], SeasonPlot) else _PLOT
            yield from _pictures(block.panels, min(len(block.panels), 2), height, say)
        elif isinstance(block, Banner):
            yield parts.banner(block.text, block.colour, _WIDTH)
        elif isinstance(block, Tiles):
            yield _tiles(block.cells, len(block.cells))
        else:
            yield parts.table(block, _WIDTH, anchors)


def _pictures(panels: Sequence[Plot | Map], columns: int, height: float, say: Wording) -> Story:
    step = (_WIDTH + _GAP) / columns
    width = (step - _GAP) / _SCALE
    drawings = [
        choropleth.draw(panel, width, _MAP / _SCALE)
        if isinstance(panel, Map)
        else plot.draw(panel, width, height / _SCALE, say)
        for panel in panels
    ]
    for start in range(0, len(drawings), columns):
        yield parts.Strip(drawings[start : start + columns], step, _SCALE)


def _tiles(cells: Sequence[tuple[str, str, str]], columns: int) -> platypus.Flowable:
    return parts.Strip([summary.draw(cells, _WIDTH / _SCALE, columns)], _WIDTH, _SCALE)


def _index(pages: Sequence[RegionPage], anchors: Mapping[str, str]) -> platypus.Flowable:
    links = [parts.paragraph(page.name[:60], "name", anchors[page.region]) for page in pages]
    rows = [[*links[start : start + 5], "", "", "", ""][:5] for start in range(0, len(links), 5)]
    padding = [(f"{side}PADDING", (0, 0), (-1, -1), 1) for side in ("LEFT", "TOP", "BOTTOM")]
    return platypus.Table(rows, _WIDTH / 5, style=padding)


def _panels(page: RegionPage, bulletin: Bulletin) -> Story:
    if bulletin.kind != "seasonal":
        yield from _pictures(page.panels, 2, 120 if len(page.panels) > 8 else 150, bulletin.say)
        return
    yield from _pictures(page.panels[:1], 1, _SEASON, bulletin.say)
    yield from _pictures(page.panels[1:], 2 if len(page.panels) > 2 else 1, _BESIDE_SEASON, bulletin.say)


def _region(page: RegionPage, bulletin: Bulletin, anchor: str) -> Story:
    yield platypus.PageBreak()
    yield parts.Bookmark(anchor, page.name, 1)
    columns = max(len(page.summary), 3) if bulletin.kind == "seasonal" else 6
    content = [
        parts.paragraph(page.headline[:200], "section"),
        *([_tiles(page.summary, columns)] if page.summary else []),
        *(parts.paragraph(text, "text") for text in page.text),
        *_panels(page, bulletin),
        *(parts.paragraph(note, "note") for note in page.notes),
    ]
    # However many notes a region has, it keeps to one page.
    yield platypus.KeepInFrame(0, 0, content, fakeWidth=True)


def _short_region(page: RegionPage, bulletin: Bulletin, anchor: str) -> Story:
    yield platypus.KeepTogether(
        [
            parts.Bookmark(anchor, page.name, 1),
            parts.paragraph(page.headline[:200], "heading"),
            *([_tiles(page.summary, 5)] if page.summary else []),
            *(parts.paragraph(text, "text") for text in page.text),
            *_pictures(page.panels, max(len(page.panels), 2), _SHORT_PLOT, bulletin.say),
            *(parts.paragraph(note, "note") for note in page.notes),
        ]
    )
