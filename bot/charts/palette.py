"""The colours of all charts and tables."""

import numpy as np

INK = "#1b2430"
MUTED = "#566070"
GRID = "#e3e7ec"
BAR = "#a9c3dc"
BLUE = "#134e8a"
PURPLE = "#7b3294"
PALE_PURPLE = "#dcc6e6"
WHITE = "#ffffff"
# Grey marks a place with no current figure. No scale has a grey, so it cannot be taken for a low value.
UNKNOWN = "#b4bac3"
# Each colour is darker than the last, so that their order shows with colour blindness and in grey print.
WARM = ("#f0f7f4", "#fdf0b8", "#fcd28a", "#f6a178", "#dd6f70")
# Blue is for figures that are only ranked, and that say nothing of risk.
COOL = ("#eef4fb", "#d0e2f3", "#aacbe8", "#7fb0db", "#5591cb")
# Okabe and Ito's colours, which stay apart under colour blindness.
COLOURS = ("#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", INK, MUTED)
# Cases against their usual range. Unusual ones have Okabe and Ito's vermilion, and the others stay quiet.
UNUSUAL, WITHIN_USUAL, USUAL_RANGE = COLOURS[0], "#8fa3b8", "#e4eef8"


def shades(count: int, scale: tuple[str, ...] = WARM) -> list[str]:
    channels = np.array([list(bytes.fromhex(colour[1:])) for colour in scale]).T
    steps = np.linspace(0, len(scale) - 1, count)
    mixed = np.array([np.interp(steps, range(len(scale)), channel) for channel in channels]).T
    return [f"#{bytes(round(value) for value in colour).hex()}" for colour in mixed.tolist()]
