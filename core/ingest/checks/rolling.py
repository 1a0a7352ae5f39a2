"""Figures that each cover several days, such as a 7-day incidence that is given daily."""

import numpy as np

from core.arrays import WEEK, Floats
from core.errors import InputError
from core.ingest.doubts import Choice, Doubt, DoubtError
from core.ingest.records import RecordReader

# Few epidemics have kept up this many new cases a day per 100,000, but many a week.
_HIGH_DAILY_RATE = 25
_MOST_REGIONS = 500
_SURE, _LIKELY = 4.5, 1.5
_QUESTION = "How many days does each figure cover?"
_OWN = Choice("that day alone, or an average", {"window": 1})


def check(reader: RecordReader, cases: Floats, step: int, *, rates: bool) -> None:
    if step != 1 or reader.source.window:
        return
    known = cases[~np.isnan(cases)]
    windows = {days: Choice(f"the last {days} days", {"window": days}) for days in (WEEK, 2 * WEEK)}
    # A count with a fraction is an average, which stands for one day well enough.
    if rates or not (known % 1 > 0).any():
        evidence = {days: _echo(cases, days) for days in windows}
        days = max(evidence, key=evidence.__getitem__)
        finding = f"changes in its figures are undone {days} days later, as in a rolling sum."
        if evidence[days] > _SURE:
            raise DoubtError(Doubt(finding, _QUESTION, (windows[days], _OWN)))
        # Daily counts zigzag, so that a rise is followed by a fall. A rolling sum does not.
        if evidence[days] > _LIKELY and _correlation(np.diff(cases[:_MOST_REGIONS]), 1)[0] > -0.1:
            reader.table.doubts.append(Doubt(finding, _QUESTION, (*windows.values(), _OWN)))
    if rates and len(known):
        finding = "each rate is read as that of one day, but daily rates often cover a week or two."
        quiet = bool(np.median(known) < _HIGH_DAILY_RATE)
        reader.table.doubts.append(Doubt(finding, _QUESTION, (*windows.values(), _OWN), quiet=quiet))


def _echo(figures: Floats, days: int) -> float:
    """A day's noise enters a rolling sum once and leaves it once, so its changes correlate by -0.5.

    In daily counts they correlate by 0, or positively where the weekdays differ. The result is the
    strength of the negative correlation, roughly in standard errors.
    """
    figures = figures[:_MOST_REGIONS]
    changes, known = np.diff(figures, 2), figures[~np.isnan(figures)]
    grain = np.diff(np.unique(known.round(6)))
    # Rounding a smooth curve gives a pattern too, but never one of more than two units.
    if not len(grain) or (np.abs(changes) > 2.5 * grain.min()).sum() < (np.abs(changes) > 0).sum() / 5:
        return 0
    bends = changes / np.sqrt(np.abs(figures[:, 2:]) + np.abs(known).mean() / 100)
    echo, pairs = _correlation(bends, days)
    others = np.mean([_correlation(bends, lag)[0] for lag in (WEEK, 2 * WEEK, 3 * WEEK) if lag != days])
    # While cases rise or fall, the weekdays still show through a sum, and raise all these correlations alike.
    drop = echo - max(float(others), 0)
    strength = float(-min(echo, drop / np.sqrt(1.5)) * np.sqrt(pairs)) if echo < -0.1 else 0
    # In a large table even a slight correlation is many standard errors, and proves no rolling sum.
    return strength if drop < -0.25 else min(strength, _SURE)


def _correlation(bends: Floats, days: int) -> tuple[float, int]:
    now, later = bends[:, :-days].ravel(), bends[:, days:].ravel()
    both = ~np.isnan(now + later) & ((now != 0) | (later != 0))
    if both.sum() < 30:
        return 0, 0
    # Clipping keeps one backlog from deciding.
    limit = 3 * np.median(np.abs(now[both])) + 1e-12
    now, later = now[both].clip(-limit, limit), later[both].clip(-limit, limit)
    return float(now @ later / max(np.sqrt((now @ now) * (later @ later)), 1e-300)), int(both.sum())


def unrolled(reader: RecordReader, role: str, sums: Floats, step: int) -> Floats:
    """Each period's own figure, such that any `window` days of them give the published figure again."""
    periods, rest = divmod(reader.source.window or 1, step)
    if periods == 0 or (periods, rest) == (1, 0):
        return sums
    if rest:
        raise InputError("in weekly data, `window` must be a whole number of weeks.")
    if reader.published:
        raise InputError(
            "`window` cannot be used with `as_of`. Leave that column out, with the older versions."
        )
    # A rolling share is the mean of its days, and not their sum.
    scale = 1 if reader.counts_events(role) else periods
    own = np.full(sums.shape, np.nan)
    for row, published in enumerate(sums * scale):
        known = np.flatnonzero(~np.isnan(published))
        # Within one window a gap loses no cases, so it is bridged.
        for run in np.split(known, np.flatnonzero(np.diff(known) > periods) + 1) if len(known) else ():
            span = np.arange(run[0], run[-1] + 1)
            own[row, span] = _own_figures(np.interp(span, run, published[run]), periods)
    return own


def _own_figures(sums: Floats, periods: int) -> Floats:
    """A sum's change is the new period less the one that left, which fixes all but the first window."""
    padded = np.pad(np.diff(sums), (periods, -(len(sums) - 1) % periods), constant_values=(0, np.nan))
    gained = np.cumsum(padded.reshape(-1, periods), axis=0)
    # The first window's cases are shared out so that no later figure is negative, and otherwise evenly.
    least = -np.nanmin(gained, axis=0)
    if (spare := sums[0] - least.sum()) >= -1e-9:
        own = (gained + least + max(spare, 0) / periods).ravel()[periods - 1 :][: len(sums)]
        return np.asarray(own.round(9))
    # Sums that were each revised separately fit no daily figures. Then only the latest windows are exact.
    ends = len(sums) - 1 - np.arange(len(sums))[::-1] // periods * periods
    return sums[ends] / periods
