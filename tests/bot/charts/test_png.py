"""A chart's pixels as a PNG."""

import io

import numpy as np
import pytest
from PIL import Image

from bot.charts.png import encode


def test_pillow_reads_back_the_pixels_and_their_density():
    pixels = np.random.default_rng(1).integers(256, size=(5, 7, 4), dtype=np.uint8)
    content = encode(pixels, 180)
    Image.open(io.BytesIO(content)).verify()
    picture = Image.open(io.BytesIO(content))
    assert np.array_equal(np.asarray(picture), pixels[..., :3])
    assert picture.info["dpi"] == pytest.approx((180, 180), abs=0.02)
