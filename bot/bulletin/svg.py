"""A drawing as SVG, for use inside a page."""

from collections.abc import Iterator

import numpy as np
from markupsafe import Markup, escape

from bot.charts.panels.drawing import TYPE, Drawing, Label, Placed, Stroke
from core.arrays import Floats


def svg(drawing: Drawing, title: str) -> Markup:
    box = f"0 0 {drawing.width:.0f} {drawing.height:.0f}"
    return Markup(
        f'<svg viewBox="{box}" role="img" aria-label="{escape(title)}">{"".join(_items(drawing))}</svg>'
    )


def _items(drawing: Drawing) -> Iterator[str]:
    for item in drawing.items:
        if isinstance(item, Placed):
            size = f'width="{item.drawing.width:.1f}" height="{item.drawing.height:.1f}"'
            yield f'<svg x="{item.x:.1f}" y="{item.y:.1f}" {size}>{"".join(_items(item.drawing))}</svg>'
        elif isinstance(item, Label):
            yield _label(item)
        elif item.lines:
            yield _stroke(item)


def _label(label: Label) -> str:
    style = [
        f' text-anchor="{label.anchor}"' * (label.anchor != "start"),
        f' font-size="{label.size:.1f}"' * (label.size != TYPE),
        ' font-weight="bold"' * label.bold,
    ]
    where = f'x="{label.x:.0f}" y="{label.y:.0f}"'
    return f'<text {where} fill="{label.colour}"{"".join(style)}>{escape(label.text)}</text>'


def _stroke(stroke: Stroke) -> str:
    style = f' stroke="{stroke.colour}" stroke-width="{10 * stroke.width:.0f}"' if stroke.colour else ""
    style += ' stroke-dasharray="40 25"' * stroke.dashed
    path = "".join(_path(line) for line in stroke.lines)
    return f'<path d="{path}" fill="{stroke.fill or "none"}"{style} transform="scale(.1)"/>'


def _path(line: Floats) -> str:
    """A path of relative steps in tenths of a point, which is half as long as absolute positions."""
    steps = np.diff(np.round(line * 10).astype(int), axis=0, prepend=0)
    return "M{} {}l".format(*steps[0]) + " ".join(map(str, steps[1:].ravel().tolist())).replace(" -", "-")
