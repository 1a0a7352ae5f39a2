"""Fitting shapes into the frame of a map."""

import numpy as np
import pytest

from bot.charts.panels import projection
from core.ingest.geojson import read_features
from tests.support.shapes import feature, geojson, square


def test_the_frame_spans_the_180th_meridian_and_leaves_distant_parts_out():
    near = [feature(square(x, -1, 2)) for x in (174, 176, 178, -180)]
    with_colony = feature(square(-178, -1, 2), square(-140, 30))
    shapes = [f.shape for f in read_features(geojson(*near, with_colony, feature(square(120, 0))))]
    layout = projection.lay_out(shapes)
    assert np.degrees(layout.frame[1] - layout.frame[0]) == pytest.approx([10, 2], rel=0.02)
    assert layout.outlying == (5,)
