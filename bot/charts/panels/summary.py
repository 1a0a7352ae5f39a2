"""A region's summary table: a tile for each figure."""

import math
from collections.abc import Sequence

from bot.charts.panels.drawing import TYPE, Drawing, fitted, text_width

_HEIGHT = 38


def draw(cells: Sequence[tuple[str, str, str]], width: float, columns: int) -> Drawing:
    """`cells` are label, value and colour."""
    sheet, step = Drawing(width, math.ceil(len(cells) / columns) * _HEIGHT), width / columns
    room = step - 11
    for n, (label, value, colour) in enumerate(cells):
        x, y = n % columns * step, n // columns * _HEIGHT
        sheet.box(x, y, step - 3, _HEIGHT - 3, colour or "#f5f6f8")
        size = max(min(TYPE, 0.99 * TYPE * room / text_width(label)), 8)
        sheet.write(x + 5, y + 13, fitted(label, room, size), size=size)
        # A trend in words can be too long for its tile.
        size = max(min(13, 0.99 * 13 * room / text_width(value, 13, bold=True)), 9)
        sheet.write(x + 5, y + 29, fitted(value, room, size, bold=True), size=size, bold=True)
    return sheet
