"""The description of a season's panel. It is apart from the drawing, so that composing loads no fonts."""

from dataclasses import dataclass
from typing import Literal

from bot.charts.specs import Plot


@dataclass(frozen=True)
class Spots:
    """Single weeks that are picked out. They differ in shape, so that they show in grey print too."""

    shape: Literal["dot", "ring", "triangle"]
    # Each is the ordinal of a day, and a value.
    points: tuple[tuple[float, float], ...]
    colour: str
    label: str = ""


@dataclass(frozen=True)
class SeasonPlot(Plot):
    """Its first trace is drawn thick and over the others."""

    spots: tuple[Spots, ...] = ()
    # Whether it lays several years over each other. It then gets more room, and its axis names no year.
    overlaid: bool = False


def is_overlaid(panel: object) -> bool:
    return isinstance(panel, SeasonPlot) and panel.overlaid
