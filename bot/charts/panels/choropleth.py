"""A map of regions coloured by a figure, with its key."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from bot.charts.palette import INK, MUTED, UNKNOWN
from bot.charts.panels import projection
from bot.charts.panels.drawing import LEADING, TYPE, Drawing, Stroke, fitted, text_width, thinned
from bot.charts.specs import Map
from core.arrays import Floats
from core.regions import shapes
from core.regions.shapes import Shape

_ROW = TYPE * LEADING
_LAND, _COAST = "#f7f7f5", "#dcdedf"
_INSET = 52
# Detail finer than _GRAIN points is dropped, and a region smaller than _SPECK points gets a dot.
_GRAIN, _SPECK = 0.9, 4


def draw(spec: Map, width: float, tallest: float) -> Drawing:
    """The map is only as tall as its shapes need, up to `tallest`."""
    sheet = Drawing(width, tallest)
    top = sheet.paragraph(0, 0, spec.title, bold=True)
    shapes = tuple(shape for _, shape, _ in spec.regions)
    layout = _lay_out(shapes)
    below = (2.9 if not spec.unknown else 4.2) * _ROW + (_INSET + _ROW + 6 if layout.outlying else 0)
    across, down = layout.frame[1] - layout.frame[0]
    area = Drawing(width, min(tallest - top - below - 6, max(width * down / across, width / 3)))
    inside = [
        (shape, colour) for n, (_, shape, colour) in enumerate(spec.regions) if n not in layout.outlying
    ]
    _paint(area, layout, inside, spec.around)
    sheet.place(0, top + 4, area)
    top += area.height + 10

    step = min(width / max(len(layout.outlying), 1), 125)
    for n, (name, shape, colour) in enumerate(spec.regions[position] for position in layout.outlying):
        inset = Drawing(step - 6, _INSET)
        inset.box(0.5, 0.5, inset.width - 1, _INSET - 1, None, _COAST)
        _paint(inset, projection.alone(shape), [(shape, colour)], ())
        sheet.place(n * step, top, inset)
        sheet.write(n * step, top + _INSET + TYPE, fitted(name, step - 6), MUTED)
    top += _INSET + _ROW + 6 if layout.outlying else 0
    sheet.height = _key(sheet, spec, top)
    return sheet


@lru_cache(maxsize=8)
def _lay_out(shapes: tuple[Shape, ...]) -> projection.Layout:
    return projection.lay_out(shapes)


def _paint(
    area: Drawing, layout: projection.Layout, regions: Sequence[tuple[Shape, str]], around: Sequence[Shape]
) -> None:
    size = np.array([area.width, area.height])
    scale = 0.96 * (size / (layout.frame[1] - layout.frame[0])).min()

    def on_page(ring: Floats) -> Floats:
        page: Floats = (layout.project(ring) - layout.frame.mean(axis=0)) * (scale, -scale) + size / 2
        return page

    def visible(lines: Sequence[Floats], grain: float = _GRAIN) -> list[Floats]:
        drawn = (on_page(line) for line in lines)
        seen = (p for p in drawn if len(p) and (p.max(axis=0) > 0).all() and (p.min(axis=0) < size).all())
        # Points outside the frame are moved to its edge, where thinning removes most of them.
        return [t for p in seen if len(t := thinned(np.clip(p, -3, size + 3), grain)) > 2]

    def rings(shape: Shape) -> list[Floats]:
        return [ring for polygon in shape.polygons for ring in polygon]

    area.items += [Stroke(r, _COAST, 0.5, _LAND) for s in around if (r := visible(rings(s), 2 * _GRAIN))]
    specks = []
    # The largest regions are painted first, so that none covers a region inside it.
    for shape, colour in sorted(regions, key=lambda region: -shapes.area(region[0].mainland)):
        lines = visible(rings(shape))
        if shape.joined:
            # Joined shapes are filled over a wide outline, which hides their inner borders and leaves the
            # outer.
            area.items += [Stroke(lines, MUTED, 1.9), Stroke(lines, colour, 0.9, colour)]
        else:
            area.items.append(Stroke(lines, MUTED, 0.45, colour))
        if np.ptp(mainland := on_page(shape.mainland), axis=0).max() < _SPECK:
            specks.append((mainland.mean(axis=0, keepdims=True), colour))
    # With more than a dozen tiny regions, the dots would hide the map.
    for centre, colour in specks if len(specks) <= 12 else ():
        area.dots(centre, 3.2, colour, MUTED)


def _key(sheet: Drawing, spec: Map, top: float) -> float:
    step = (sheet.width - 1) / len(spec.colours)
    for n, colour in enumerate(spec.colours):
        sheet.box(0.5 + n * step, top, step, _ROW + 2, colour, MUTED)
    size = min([TYPE, *(TYPE * (step - 4) / text_width(name) for name in spec.levels)])
    for n, name in enumerate(spec.levels):
        sheet.write((n + 0.5) * step, top + TYPE + 0.5, name, INK, "middle", size=size)
    for n, limit in enumerate(spec.limits, 1):
        sheet.write(n * step, top + 2 * _ROW + 1, limit, INK, "middle")
    top += 2.5 * _ROW
    if spec.unknown:
        sheet.box(0.5, top + 2, 22, TYPE, UNKNOWN, MUTED)
        sheet.write(28, top + TYPE + 0.5, fitted(spec.unknown, sheet.width - 28))
        top += 1.3 * _ROW
    return top
