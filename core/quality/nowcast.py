"""Learning from a feed's versions how much its newest figures will still be revised.

For each recent version, the figures that were then the newest are compared with what they have become. A
region's usual revision is the weighted median of these, drawn towards that of all regions.
"""

from dataclasses import dataclass
from datetime import date

import numpy as np

from core.arrays import WEEK, Bools, Floats, Ints, last_true, median, trailing_sum
from core.model.counts import Counts
from core.model.periods import MONTH, period_columns
from core.model.versions import LateReports

# Figures further back than this many columns are taken as settled, in daily (1), weekly (7) and monthly data.
_SETTLED_AFTER = {1: 21, 7: 6, MONTH: 4}
_LEARNT_FROM_DAYS = 364
# With very many regions fewer versions are used, since regions times versions sets the memory needed.
_MOST_COMPARED, _LEAST_VERSIONS = 100_000, 8
# A version's weight is multiplied by this for each week of its age, or in monthly data each month.
_FADING = 0.88
# A week of this many cases has half the weight of a large one, whose revision is known far more exactly.
_TELLING_COUNT = 10
# How many versions' worth of weight all regions have in one region's estimate.
_OTHERS_WEIGHT = 2.0
# The same for what was expected of the feed, in the estimate for all regions.
_EXPECTED_WEIGHT = 1.0
# A file that dates its versions is expected to be revised, by an amount that is not known yet.
_UNKNOWN = LateReports(share=0, doubt=0.25)
_NEVER_REVISED = LateReports(share=0, doubt=0)
# Regions' usual revisions differ by about this logarithm, unless one reports in another way.
_USUAL_SPREAD = 0.3
# A surprise is cut to this logarithm, so that one mistyped figure does not hide the trend for months.
_MOST_SURPRISE = 0.7
# The bounds on the logarithm of a usual revision.
_LEAST, _MOST = -0.3, 2.5
# The usual revision is itself only an estimate, which may be off by this share.
_UNSURE = 0.6
# Figures are called provisional if they are likely to be revised by this share.
_NOTICEABLE = 0.01
# For a publisher's known habit: the share of the missing reports that is still missing a period later.
_STILL_MISSING = 0.3


@dataclass(frozen=True)
class Revisions:
    """What to expect of each region's newest figures."""

    # By region and by columns before its newest: the final 7-day total over the one published now.
    week_factors: Floats
    # The same for a single day or week.
    factors: Floats
    # By region: the standard deviation of the revision to the logarithm of the last week's growth.
    doubt: Floats
    # By region and day: the columns that follow it. It is 0 where no versions show how old a figure is.
    ages: Ints
    provisional: Bools
    step: int

    def week_factor(self, back: int = 0) -> Floats:
        """For each day, the factor for its week or month, or for the one that is `back` of them earlier."""
        return _at(self.week_factors, self.ages + back * period_columns(self.step))

    def week_factor_on(self, row: int, column: int) -> float:
        return float(self.week_factors[row, min(self.ages[row, column], self.week_factors.shape[1] - 1)])

    @property
    def factor(self) -> Floats:
        return _at(self.factors, self.ages)

    @property
    def growth_doubt(self) -> Floats:
        doubt: Floats = self.doubt[:, None] * _STILL_MISSING ** (self.ages / period_columns(self.step))
        return doubt


def _at(factors: Floats, ages: Ints) -> Floats:
    return np.take_along_axis(factors, ages.clip(0, factors.shape[1] - 1), axis=1)


def learn_revisions(counts: Counts) -> Revisions | None:
    """None if nothing suggests that the figures are revised."""
    versions, step = counts.versions, counts.step
    versions = versions if versions and versions.tell_of_revisions and "cases" in versions.changes else None
    revised = versions is not None and versions.revised
    unknown = _UNKNOWN if versions and versions.stated else _NEVER_REVISED
    # A dataset may also have regions from a source without versions, of which these say nothing.
    changed = versions.changes["cases"].rows if versions else np.zeros(0, np.int64)
    followed = np.isin(np.arange(len(counts.regions)), changed) | (not len(changed))
    expected = [
        region.late or (unknown if own else _NEVER_REVISED)
        for region, own in zip(counts.regions, followed, strict=True)
    ]
    if not counts.width or not (revised or any(late.doubt for late in expected)):
        return None
    share, doubt = np.array([(late.share, late.doubt) for late in expected]).T
    reach, week = _SETTLED_AFTER[step], period_columns(step)
    missing = share[:, None] * _STILL_MISSING ** np.arange(reach + week)
    weekly = trailing_sum(missing, week)[:, week - 1 :] / week
    logs = [-np.log1p(-usual[:, : reach + 1]) * (np.arange(reach + 1) < reach) for usual in (weekly, missing)]
    newest = last_true(~np.isnan(counts.variable("cases")))[:, -1]
    ages = np.zeros((len(newest), counts.width), np.int64)
    if versions and len(versions.days) > 1:
        ages = (newest[:, None] - np.arange(counts.width)).clip(min=0)
        past = _Past(counts, newest, reach, followed)
        logs[0], doubt = past.learn(week, logs[0], doubt)
        logs[1] = logs[0] if week == 1 else past.learn(1, logs[1], doubt)[0]
    provisional = (np.hypot(doubt, logs[0][:, 0]) >= _NOTICEABLE)[:, None] & (ages < reach)
    return Revisions(np.exp(logs[0]), np.exp(logs[1]), doubt, ages, provisional, step)


class _Past:
    """The newest figures of each earlier version, as they were then and as they are now."""

    def __init__(self, counts: Counts, newest: Ints, reach: int, followed: Bools) -> None:
        assert counts.versions is not None
        step, days, changes = counts.step, counts.versions.days, counts.versions.changes["cases"]
        self._reach, self._week = reach, period_columns(step)
        recent = [day for day in days[-2::-1] if (days[-1] - day).days <= _LEARNT_FROM_DAYS] or [days[-2]]
        recent = recent[: max(_MOST_COMPARED // len(newest), _LEAST_VERSIONS)]
        # Only the columns that those versions can have had among their newest are needed.
        first = max(counts.column(recent[-1]) - 3 * reach, 0)
        now = np.pad(counts.variable("cases")[:, first:], ((0, 0), (reach + WEEK, 0)), constant_values=np.nan)
        start: date = counts.day(first - reach - WEEK)
        values, back = now.copy(), np.arange(reach + WEEK)[::-1]
        # Version × region × column, with the version's newest column last.
        self._then = np.empty((len(recent), len(now), len(back)))
        cells, unknown_tails = np.empty(self._then.shape, np.int64), np.empty(self._then.shape[:2], np.int64)
        last = now.shape[1] - 1
        row_starts = np.arange(0, now.size, last + 1)[:, None]
        for n, _ in enumerate(changes.undoing(values, start, step, recent)):
            unknown_tails[n] = np.isnan(values)[:, ::-1].argmin(axis=1)
            cells[n] = row_starts + np.maximum(last - back - unknown_tails[n, :, None], 0)
            self._then[n] = values.take(cells[n])
        self._now = now.take(cells)
        self._since = newest - (last - unknown_tails + first - reach - WEEK)
        # Of several versions that end on the same day, only the first shows a figure as it first came out.
        repeated = np.diff(self._since, axis=0, append=np.full((1, len(now)), -1)) == 0
        fading = _FADING ** np.array([(days[-1] - day).days / max(step, WEEK) for day in recent])
        self._weights = fading[:, None] * ((self._since > 0) & ~repeated & followed) / self._week
        self._rates, self._followed = counts.holds_rates, followed

    def learn(self, width: int, expected: Floats, expected_doubt: Floats) -> tuple[Floats, Floats]:
        """The logarithm of the factor for totals of `width` columns at each age, and the doubt."""
        then, now = (trailing_sum(v, width)[..., ::-1][..., : self._reach] for v in (self._then, self._now))
        # Adding one case keeps the logarithm finite at zero. A rate adds a hundredth of itself.
        grain = np.where(self._rates[:, None], 0.01 * np.fmax(then, now), 1)
        known = (then >= 0) & (now >= 0) & (np.fmax(then, now) > 0)
        with np.errstate(all="ignore"):
            seen = np.where(known, np.log((now + grain) / (then + grain)), 0)
            size = np.where(self._rates[:, None], 1, now / (now + _TELLING_COUNT))
        weights = np.where(known, size * self._weights[..., None], 0)
        logs, rows = expected.copy(), np.arange(len(expected))
        for age in range(self._reach)[::-1]:
            # A recent figure has not settled either, so the revision still to come is added to it.
            seen[..., age] += logs[rows, (age + self._since).clip(age + 1, self._reach)]
            usual = _median(seen[..., age], weights[..., age]).clip(_LEAST, _MOST)
            logs[:, age] = _drawn_together(usual, weights[..., age], expected[:, age])
        errors = seen - logs[:, :-1]
        surprises = np.minimum(np.abs(errors[..., 0] - errors[..., self._week]), _MOST_SURPRISE) ** 2
        variance = (surprises * weights[..., 0]).sum(axis=0) / np.maximum(weights[..., 0].sum(axis=0), 1e-300)
        variance = _drawn_together(variance, weights[..., 0], expected_doubt**2)
        doubt = np.sqrt(variance + (_UNSURE * (logs[:, 0] - logs[:, self._week])) ** 2)
        return np.where(self._followed[:, None], logs, expected), np.where(
            self._followed, doubt, expected_doubt
        )


def _drawn_together(own: Floats, weights: Floats, expected: Floats) -> Floats:
    """Draw each region's estimate towards the middle region's, and that one towards what was `expected`."""
    weight = weights.sum(axis=0)
    if not weight.any():
        return expected
    telling = weight >= weight.max() / 4
    middle, evidence = median(own[telling]), weight[telling].mean() * np.sqrt(telling.sum())
    others = (middle * evidence + expected * _EXPECTED_WEIGHT) / (evidence + _EXPECTED_WEIGHT)
    # A region that is far from the others is so by its own habits, and is drawn less.
    pull = _OTHERS_WEIGHT / (1 + (np.abs(own - others) / _USUAL_SPREAD) ** 2 * (weight > 0))
    drawn: Floats = (own * weight + others * pull) / (weight + pull)
    return drawn


def _median(values: Floats, weights: Floats) -> Floats:
    """The weighted median over the versions."""
    order, regions = values.argsort(axis=0), np.arange(values.shape[1])
    so_far = np.take_along_axis(weights, order, axis=0).cumsum(axis=0)
    middle = (so_far >= so_far[-1] / 2).argmax(axis=0)
    return np.asarray(values[order[middle, regions], regions])
