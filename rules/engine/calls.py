"""The level that a rule's conditions call for on each day, whatever its state."""

from collections.abc import Mapping

import numpy as np

from core.arrays import Floats, Ints, blocks
from core.indicators.by_region import in_rows
from core.indicators.catalogue import MOVED_BY_HOLIDAYS
from core.indicators.figures import Figures
from rules.conditions.expression import Values, both
from rules.rule import Rule


class Calls:
    """Its arrays have a row for each of the rule's own regions."""

    def __init__(self, rule: Rule, figures: Figures, rows: Mapping[str, int], first: Ints) -> None:
        """`rows` numbers the regions. A row's days before its `first` column may be left unknown."""
        self._figures, counts = figures, figures.counts
        # Levels are small whole numbers or NaN, which float16 holds exactly in the least memory.
        self._as_counted = np.full((2, len(rows), counts.width), np.nan, np.float16)
        self.if_off, self.if_on = self._as_counted
        # The same two as they would be had holidays lowered no count, if that can differ.
        moved = figures.without_dips and any(i.name in MOVED_BY_HOLIDAYS for i in rule.indicators)
        self.without_dips = self._as_counted.copy() if moved else None
        self.expired = np.zeros(self.if_on.shape, bool)
        # For each row, the text of the whole rule and that of its conditions, with the region's thresholds.
        self.texts: dict[int, tuple[str, str]] = {}
        for local, regions in rule.in_regions(set(rows), counts.places):
            own = np.array([rows[region] for region in regions], np.int64)
            there = np.array([counts.rows[region] for region in regions], np.int64)
            texts = local.text, "; ".join(condition.record for condition in local.conditions.values())
            self.texts |= dict.fromkeys(own.tolist(), texts)
            # A few regions that are new, or far behind, must not make the others read their whole past.
            recent = first[own] >= np.sort(first[own])[len(own) // 2 :][:1]
            for group in (np.flatnonzero(recent), np.flatnonzero(~recent)):
                for some in blocks((len(group), counts.width)) if len(group) else ():
                    days = slice(int(first[own[group[some]]].min()), None)
                    self._read(local, own[group[some]], there[group[some]].tolist(), days)

    def _read(self, rule: Rule, rows: Ints, there: list[int], days: slice) -> None:
        """`there` has the same regions' rows in the figures."""
        figures, step = self._figures, self._figures.counts.step
        own = {i.name: in_rows(figures.values, i.name, there, days) for i in rule.indicators}
        self._as_counted[:, rows, days] = _called_for(rule, own, step)
        if rule.expire:
            self.expired[rows, days] = rule.expire.evaluate(own, step) == 1
        if self.without_dips is not None and figures.without_dips:
            moved = (name for name in own if name in MOVED_BY_HOLIDAYS)
            own |= {name: in_rows(figures.without_dips, name, there, days) for name in moved}
            self.without_dips[:, rows, days] = _called_for(rule, own, step)


def _called_for(rule: Rule, values: Values, step: int) -> list[Floats]:
    """The level that each day calls for if the alert is off, and if it is on."""
    fires = rule.when.evaluate(values, step) if rule.when else values[rule.subject.name]
    if not (rule.clear or rule.expire):
        return [fires, fires]
    # Clearing while `when` still holds would fire again the next day, for ever.
    stays = [
        1 - both(end.evaluate(values, step), 1 - np.nan_to_num(fires))
        for end in (rule.clear, rule.expire)
        if end
    ]
    return [fires, both(stays[0], stays[-1])]
