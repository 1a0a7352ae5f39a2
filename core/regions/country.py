"""Which country a whole column of labels lies in."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Placement:
    # The countries whose subdivisions the labels may be, the likeliest first. Empty if they fit none.
    countries: tuple[str, ...] = ()
    # Whether the labels leave no real doubt that they are subdivisions of the first of them.
    certain: bool = False
    # The labels that, read one by one, would become a place outside the first country: label → that id.
    abroad: tuple[tuple[str, str], ...] = ()


def placement(labels: Sequence[str]) -> Placement:
    return Placement()
