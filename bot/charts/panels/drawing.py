"""A picture as lines and text, which can become a PNG, an SVG or part of a PDF.

Lengths are in points, measured from the top left corner.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

import numpy as np
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from bot.charts.palette import INK
from core.arrays import Floats

TYPE = 11.0
LEADING = 1.25
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")

Anchor = Literal["start", "middle", "end"]


@dataclass(frozen=True)
class Stroke:
    """Lines, or the outlines of an area if there is a fill. An outline inside another is a hole."""

    lines: Sequence[Floats]
    colour: str | None = None
    width: float = 1
    fill: str | None = None
    dashed: bool = False


@dataclass(frozen=True)
class Label:
    x: float
    # The height of the text's baseline.
    y: float
    text: str
    size: float = TYPE
    colour: str = INK
    anchor: Anchor = "start"
    bold: bool = False


@dataclass(frozen=True)
class Placed:
    """A drawing within another, cut off at its own edges."""

    x: float
    y: float
    drawing: "Drawing"


@dataclass
class Drawing:
    width: float
    height: float
    items: list[Stroke | Label | Placed] = field(default_factory=list)

    def line(self, *points: tuple[float, float], colour: str, width: float = 1, dashed: bool = False) -> None:
        self.items.append(Stroke([np.array(points)], colour, width, dashed=dashed))

    def box(self, x: float, y: float, width: float, height: float, fill: str | None, edge: str = "") -> None:
        corners = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]) * (width, height) + (x, y)
        self.items.append(Stroke([corners], edge or None, 0.6, fill))

    def dots(self, centres: Floats, radius: float, fill: str, edge: str | None = None) -> None:
        turn = np.linspace(0, 2 * np.pi, 17 if radius > 3 else 7)
        circle = radius * np.column_stack([np.cos(turn), np.sin(turn)])
        self.items += [Stroke([circle + centre], edge, 1, fill) for centre in centres]

    def write(
        self,
        x: float,
        y: float,
        text: str,
        colour: str = INK,
        anchor: Anchor = "start",
        *,
        size: float = TYPE,
        bold: bool = False,
    ) -> None:
        self.items.append(Label(x, y, printable(text), size, colour, anchor, bold))

    def paragraph(
        self, x: float, top: float, text: str, colour: str = INK, *, size: float = TYPE, bold: bool = False
    ) -> float:
        """Write up to three lines between equal margins, and return where the next may start."""
        for line in wrapped(text, self.width - 2 * x, size, bold=bold):
            self.write(x, top + size, line, colour, size=size, bold=bold)
            top += size * LEADING
        return top

    def place(self, x: float, y: float, drawing: "Drawing") -> None:
        self.items.append(Placed(x, y, drawing))


def printable(text: str) -> str:
    return _CONTROL.sub(" ", text)


@cache
def font(*, bold: bool = False) -> str:
    """Register matplotlib's font with reportlab, since it has ρ and most alphabets, and give its name."""
    name = "DejaVuSans-Bold" if bold else "DejaVuSans"
    package = find_spec("matplotlib")
    folder = Path(package.origin or "" if package else "").parent / "mpl-data" / "fonts" / "ttf"
    pdfmetrics.registerFont(TTFont(name, str(folder / f"{name}.ttf")))
    return name


def text_width(text: str, size: float = TYPE, *, bold: bool = False) -> float:
    return float(pdfmetrics.stringWidth(text, font(bold=bold), size))


def fitted(text: str, width: float, size: float = TYPE, *, bold: bool = False) -> str:
    if text_width(text, size, bold=bold) <= width:
        return text
    text = text[:300]
    while text and text_width(f"{text}…", size, bold=bold) > width:
        text = text[:-1]
    return f"{text.rstrip()}…"


def wrapped(text: str, width: float, size: float = TYPE, *, bold: bool = False, most: int = 3) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and (len(lines) == most or text_width(f"{lines[-1]} {word}", size, bold=bold) <= width):
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return [fitted(line, width, size, bold=bold) for line in lines]


def thinned(points: Floats, grain: float) -> Floats:
    """Drop each point that falls in the same small square as the point before it."""
    cells = np.floor(points / grain)
    kept = np.concatenate([[True], (cells[1:] != cells[:-1]).any(axis=1)])
    kept[-1] = True
    thin: Floats = points[kept]
    return thin
