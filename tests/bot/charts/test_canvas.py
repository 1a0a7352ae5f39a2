"""The canvas that keeps rendered text, against matplotlib's own."""

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from bot.charts.phone.canvas import Canvas
from bot.charts.phone.sheet import style


def pixels(kind, height=1, dpi=100, **changes):
    canvas = kind(Figure(figsize=(2, height), dpi=dpi))
    canvas.figure.text(**{"x": 0.2, "y": 0.3, "s": "Àvila\n1,5 %", **changes})
    canvas.draw()
    return np.array(canvas.buffer_rgba())


def test_a_text_drawn_again_or_with_any_change_has_matplotlibs_own_pixels():
    changes = [
        {},
        {},
        {"s": "Àvila\n1,6 %"},
        {"x": 0.2021},
        {"y": 0.3042},
        {"size": 14},
        {"weight": "bold"},
        {"rotation": 90},
        {"color": "red", "alpha": 0.5},
        {"clip_box": Bbox.from_bounds(0, 0, 60, 60), "clip_on": True},
        {"antialiased": False},
        {"s": r"$\frac{1}{2}$", "parse_math": True},
        {"height": 2, "y": 0.65},
        {"dpi": 180},
    ]
    with style():
        for change in changes:
            expected = pixels(FigureCanvasAgg, **change)
            assert expected.min() < 255
            assert np.array_equal(pixels(Canvas, **change), expected), change
