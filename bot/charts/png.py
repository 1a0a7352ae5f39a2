"""Writing a chart's pixels as a PNG.

Pillow tries five filters on every row, which suits photographs. A chart's flat colours need none, and without
them the file is smaller and is written in a third of the time.
"""

import struct
import zlib

import numpy as np
from numpy.typing import NDArray

_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_BITS, _TRUE_COLOUR = 8, 2
_METRE, _INCHES_IN_A_METRE = 1, 1 / 0.0254
_COMPRESSION = 3


def encode(pixels: NDArray[np.uint8], dpi: int) -> bytes:
    """`pixels` are row × column × red, green, blue and opacity. The opacity is left out."""
    height, width, _ = pixels.shape
    # Each row starts with the number of its filter, which is 0 for none.
    rows = np.zeros((height, 1 + 3 * width), np.uint8)
    for colour in range(3):
        rows[:, 1 + colour :: 3] = pixels[..., colour]
    density = round(dpi * _INCHES_IN_A_METRE)
    chunks = {
        b"IHDR": struct.pack(">IIBBxxx", width, height, _BITS, _TRUE_COLOUR),
        b"pHYs": struct.pack(">IIB", density, density, _METRE),
        b"IDAT": zlib.compress(rows.data, _COMPRESSION),
        b"IEND": b"",
    }
    return _SIGNATURE + b"".join(
        struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))
        for kind, body in chunks.items()
    )
