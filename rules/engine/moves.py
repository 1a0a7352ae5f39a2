"""A state machine notes its moves in arrays, and only those that are wanted become events."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.arrays import Floats, Ints
from core.indicators.by_region import in_cells
from core.indicators.catalogue import COURSE
from core.indicators.figures import Figures
from rules.rule import Rule
from rules.state import Event

ALWAYS_RECORDED = ("cases_7d", "a14", "rho7", "epg")
_USUAL = ("expected", "upper_bound")


class Moves(NamedTuple):
    """Each array has an entry for each move. Rows are those of the rule's own regions."""

    kinds: NDArray[np.object_]
    rows: Ints
    columns: Ints
    before: Ints
    after: Ints
    reasons: NDArray[np.object_]


def events_of(
    rule: Rule, figures: Figures, moves: Moves, in_figures: Ints, texts: Mapping[int, tuple[str, str]]
) -> list[Event]:
    """`in_figures` has each row's place in the figures, and `texts` the rule as it stands in its region."""
    if not len(moves.rows):
        return []
    counts, rows, columns = figures.counts, in_figures[moves.rows], moves.columns
    recorded = _recorded(rule, figures, rows, columns)
    values = zip(
        *([None if math.isnan(one) else one for one in own.tolist()] for own in recorded.values()),
        strict=True,
    )
    days = {column: counts.day(column) for column in np.unique(columns).tolist()}
    published = counts.published
    each = zip(*(array.tolist() for array in moves), rows.tolist(), values, strict=True)
    return [
        Event(
            days[column],
            counts.regions[there].id,
            rule.name,
            kind,
            dict(zip(recorded, own, strict=True)),
            before,
            after,
            texts[row][0],
            flags,
            reason if kind in ("resolved", "changed") else None,
            published,
        )
        for (kind, row, column, before, after, reason, there, own), flags in zip(
            each, figures.flags_on(rows, columns), strict=True
        )
    ]


def _recorded(rule: Rule, figures: Figures, rows: Ints, columns: Ints) -> dict[str, Floats]:
    """The figures that the rule's events carry. Those of an outbreak also say what was usual."""
    names = [*(indicator.name for indicator in rule.indicators), *ALWAYS_RECORDED]
    names += ["value", "nowcast"] if rule.watches in COURSE else []
    names += ["value", figures.period.rate] if figures.counts.monthly else []
    usual = figures.signals.arrays(rows, columns) if rule.finds_outbreaks else {}
    return {name: usual[name] for name in _USUAL if usual} | {
        name: in_cells(figures.values, name, rows, columns, figures.counts.width)
        for name in dict.fromkeys(names)
    }
