"""Drawings, text and tables as reportlab lays them out."""

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

from reportlab import platypus
from reportlab.lib.colors import HexColor
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfgen.canvas import Canvas

from bot.bulletin.model import Table
from bot.charts.palette import BLUE, GRID, INK, MUTED
from bot.charts.panels.drawing import Drawing, Label, Placed, Stroke, font, printable, text_width

DOUBTFUL = "#e4e6ea"
_CELL = 7.5


def _style(size: float, colour: str = INK, *, bold: bool = False, **more: Any) -> ParagraphStyle:
    return ParagraphStyle(
        "", fontName=font(bold=bold), fontSize=size, leading=1.3 * size, textColor=HexColor(colour), **more
    )


STYLES = {
    "title": _style(24, BLUE, bold=True),
    "subtitle": _style(11, MUTED, spaceAfter=4),
    "section": _style(15, BLUE, bold=True, spaceBefore=14, spaceAfter=6),
    "heading": _style(10.5, bold=True, spaceBefore=10, spaceAfter=4),
    "banner": _style(11.5, bold=True),
    "text": _style(9, spaceAfter=5),
    "point": _style(9, spaceAfter=4, leftIndent=11, bulletFontName=font()),
    "note": _style(7.5, MUTED, spaceBefore=2, spaceAfter=2),
    "name": _style(_CELL),
    "first-header": _style(6.8, bold=True),
    "header": _style(6.8, bold=True, alignment=2),
}


def paragraph(text: str, style: str, link: str = "") -> platypus.Paragraph:
    """The text is escaped, because reportlab reads markup in it and would open a file named there."""
    safe = escape(printable(text))
    return platypus.Paragraph(
        f'<a href="#{link}" color="{BLUE}">{safe}</a>' if link else safe,
        STYLES[style],
        bulletText="•" if style == "point" else None,
    )


def banner(text: str, colour: str, width: float) -> platypus.Table:
    style = [("BACKGROUND", (0, 0), (-1, -1), colour)]
    padding = [(f"{side}PADDING", (0, 0), (-1, -1), 6) for side in ("TOP", "BOTTOM")]
    cell = paragraph(text[:300], "banner")
    return platypus.Table([[cell]], width, style=[*style, *padding], spaceBefore=4, spaceAfter=5)


class Bookmark(platypus.Flowable):
    def __init__(self, key: str, title: str, level: int) -> None:
        super().__init__()
        self._entry = printable(title), key, level

    def draw(self) -> None:
        self.canv.bookmarkHorizontal(self._entry[1], 0, 10)
        self.canv.addOutlineEntry(*self._entry, closed=True)


class Strip(platypus.Flowable):
    """Drawings side by side, each in a column of the same width."""

    def __init__(self, drawings: Sequence[Drawing], step: float, scale: float) -> None:
        super().__init__()
        self._drawings, self._step, self._scale = drawings, step, scale
        self.width, self.height = step * len(drawings), scale * max(d.height for d in drawings) + 8

    def draw(self) -> None:
        self.canv.transform(self._scale, 0, 0, -self._scale, 0, self.height - 4)
        self.canv.setLineJoin(1)
        for n, drawing in enumerate(self._drawings):
            _paint(self.canv, Placed(n * self._step / self._scale, 0, drawing))


def _paint(canvas: Canvas, placed: Placed) -> None:
    canvas.saveState()
    canvas.translate(placed.x, placed.y)
    edge = canvas.beginPath()
    edge.rect(0, 0, placed.drawing.width, placed.drawing.height)
    canvas.clipPath(edge, stroke=0)
    for item in placed.drawing.items:
        if isinstance(item, Placed):
            _paint(canvas, item)
        elif isinstance(item, Label):
            _write(canvas, item)
        elif item.lines:
            canvas.addLiteral(_operators(item))
    canvas.restoreState()


def _write(canvas: Canvas, label: Label) -> None:
    share = {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
    left = label.x - (share and share * text_width(label.text, label.size, bold=label.bold))
    text = canvas.beginText()
    text.setFont(font(bold=label.bold), label.size)
    canvas.addLiteral(f"{_rgb(label.colour)} rg")
    # The canvas is flipped so that y runs downwards, so the letters must be flipped back.
    text.setTextTransform(1, 0, 0, -1, round(left, 1), round(label.y, 1))
    text.textOut(label.text)
    canvas.drawText(text)


def _rgb(colour: str) -> str:
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(colour[1:]))


def _operators(stroke: Stroke) -> str:
    """Raw PDF operators. reportlab's own paths are slower, and write six digits for each point."""
    parts = [f"{_rgb(stroke.fill)} rg"] if stroke.fill else []
    if stroke.colour:
        parts.append(f"{_rgb(stroke.colour)} RG {stroke.width:.2f} w [{'4 2.5' * stroke.dashed}] 0 d")
    for line in stroke.lines:
        parts.append(
            ("{:.1f} {:.1f} m" + " {:.1f} {:.1f} l" * (len(line) - 1)).format(*line.ravel().tolist())
        )
    return " ".join([*parts, "S" if not stroke.fill else "B*" if stroke.colour else "f*"])


def table(content: Table, width: float, anchors: Mapping[str, str]) -> platypus.Table:
    headers = [paragraph(text, "header" if n else "first-header") for n, text in enumerate(content.headers)]
    rows: list[list[Any]] = [headers]
    style: list[tuple[Any, ...]] = [
        ("FONT", (0, 0), (-1, -1), font(), _CELL, 1.3 * _CELL),
        ("TEXTCOLOR", (0, 0), (-1, -1), INK),
        ("ALIGN", (1, 0), (-1, -1), "RIGHT"),
        ("VALIGN", (0, 1), (-1, -1), "MIDDLE"),
        ("LINEBELOW", (0, 1), (-1, -1), 0.4, GRID),
        ("LINEBELOW", (0, 0), (-1, 0), 0.8, INK),
        *((f"{side}PADDING", (0, 0), (-1, -1), 1.4) for side in ("TOP", "BOTTOM")),
        *((f"{side}PADDING", (0, 0), (-1, -1), 3) for side in ("LEFT", "RIGHT")),
    ]
    for y, row in enumerate(content.rows, 1):
        name = [paragraph(row.name[:120], "name", anchors.get(row.region, ""))]
        name += [paragraph(row.warning, "first-header")] if row.warning else []
        rows.append([name, *(printable(cell.text) for cell in row.cells)])
        style += [("BACKGROUND", (0, y), (-1, y), DOUBTFUL)] if row.warning else []
        style += [("BACKGROUND", (x, y), (x, y), c.colour) for x, c in enumerate(row.cells, 1) if c.colour]
    return platypus.Table(rows, _widths(content, width), style=style, repeatRows=1, spaceAfter=4)


def _widths(content: Table, width: float) -> list[float]:
    """Each column gets what its longest word needs, and what is left is shared out."""
    needs = [
        7
        + max(
            *(text_width(word, 6.8, bold=True) for word in header.split()),
            *(text_width(row.cells[n].text, _CELL) for row in content.rows),
        )
        for n, header in enumerate(content.headers[1:])
    ]
    names = min(max(width - sum(needs), 60), 135)
    return [names, *(need + (width - names - sum(needs)) / len(needs) for need in needs)]
