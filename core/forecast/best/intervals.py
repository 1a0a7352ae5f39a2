"""The forecasts' intervals, calibrated on the errors of earlier forecasts."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import islice

import numpy as np

from core.arrays import WEEK, Floats, in_blocks, lag, student_t, trailing_sum
from core.forecast.best.curve import Curves, Step
from core.forecast.best.kalman import DISPERSION
from core.forecast.best.reports import Reports
from core.forecast.sums import fading_sum

# Errors follow Student's t on this power of the cases. A logarithm would give absurd outer quantiles.
_POWER = 0.1
_FREEDOM = 4
# Each day's error weighs this much relative to the next day's, so that old errors fade.
_OWN_MEMORY = 0.98
_COMMON_MEMORY = 0.9
# The prior weighs as much as this many days of a region's errors, or region-days of all regions' errors.
_OWN_PRIOR = 30
_COMMON_PRIOR = 30
_USUAL_ERROR = 0.6
_LEAST_ERROR = 0.3
_WORST_ERROR = 3
# The error of a forecast of this many cases has half the weight of a very large forecast's.
_TELLING_CASES = 5
# The squared scale at which this t has the 95% interval of a normal distribution with variance 1.
_AS_NORMAL = 0.5
_TIMING_OFFSET = 3


@dataclass(frozen=True)
class Total:
    """The cases of some days to come."""

    cases: Floats
    # The error that the trend causes, and the variance of the remaining error, both before calibration.
    doubt: Floats
    scatter: Floats
    # The variance that comes from not knowing on which days reports will come.
    timing: Floats

    @classmethod
    def of(cls, steps: Sequence[Step], first: int, noise: Floats) -> "Total":
        """Add up the steps from `first` on. The trend's errors add directly, and noise as variances."""
        covered = steps[first:]
        return cls(
            reduce(np.add, (step.cases for step in covered)),
            reduce(np.add, (step.cases * step.doubt for step in covered)),
            noise * reduce(np.add, (step.cases**2 for step in covered)),
            steps[-1].timing + (steps[first - 1].timing if first else 0),
        )


@dataclass(frozen=True)
class Spread:
    """Each array has an entry for each day from which a forecast starts."""

    # The size of past errors, as a share of what the model expected them to be.
    calibration: Floats
    grain: Floats
    # 1 for counts and 0 for rates.
    counted: Floats

    def error(self, total: Total) -> Floats:
        """The scale of a total's error, in cases. It is never less than chance alone would give."""
        # Even where nothing is expected, a case can come.
        chance = self.counted * (total.cases + 0.25)
        modelled = self.calibration**2 * (total.doubt**2 + total.scatter + DISPERSION * chance)
        return np.sqrt(np.maximum(modelled, _AS_NORMAL * chance) + _AS_NORMAL * total.timing)

    def offset(self, total: Total) -> Floats:
        """What is added to the cases before errors are taken relative to them.

        It grows with the doubt over reporting days, since an early report can be large beside few cases.
        """
        offset: Floats = self.grain + _TIMING_OFFSET * np.sqrt(total.timing)
        return offset

    def chance_above(self, total: Total, cases: Floats) -> Floats:
        """The chance that the total exceeds these cases."""
        offset = self.offset(total)
        t = _distance(cases + offset, total.cases + offset, self.error(total))
        # Student's t has this closed form at 4 degrees of freedom, and SciPy's general one is slow.
        x = t / np.sqrt(t**2 + _FREEDOM)
        return (1 - x) ** 2 * (2 + x) / 4

    def quantiles(self, total: Total, levels: Sequence[float]) -> Floats:
        """The levels form a last axis. Counts are rounded, but never across the median, which is not."""
        median, offset, error, counted = (
            array[..., None] for array in (total.cases, self.offset(total), self.error(total), self.counted)
        )
        t = student_t(_FREEDOM, np.array(levels))
        ratio = (1 + _POWER * t * error / (median + offset)).clip(min=0) ** (1 / _POWER)
        values = ((median + offset) * ratio - offset).clip(min=0)
        values = np.where(counted, values.round(), values)
        sides = np.sign(np.array(levels) - 0.5)
        return np.where(sides * (values - median) > 0, values, median)


def _distance(value: Floats, median: Floats, error: Floats) -> Floats:
    """How far a value lies above the median, in units of the error's scale."""
    result: Floats = ((value / median) ** _POWER - 1) / _POWER * median / error
    return result


@dataclass(frozen=True)
class Errors:
    """Each day, the forecast made a week earlier is compared with the week that came."""

    reports: Reports
    # Each day's error times its weight, and that weight.
    weighted: Floats
    evidence: Floats

    @classmethod
    def of(cls, curves: Curves, reports: Reports) -> "Errors":
        shape = reports.cases.shape
        found = in_blocks(shape, lambda rows: _errors(curves.of(rows), reports.of(rows)), cached=True)
        return cls(reports, *found)


def common_error(blocks: Iterable[Errors], reports: Reports) -> Floats:
    """For each day, the usual size of all regions' errors so far."""
    totals = np.zeros((2, reports.cases.shape[1]))
    for block in blocks:
        for total, values in zip(totals, (block.weighted, block.evidence), strict=True):
            # The rows are added one by one, so that the sum does not depend on where the blocks end.
            total[:] = np.vstack([total, values[block.reports.own]]).sum(axis=0)
    errors, evidence = fading_sum(totals, _COMMON_MEMORY**reports.step)
    common: Floats = (errors + _COMMON_PRIOR * _USUAL_ERROR) / (evidence + _COMMON_PRIOR)
    return common


def calibrate(errors: Errors, common: Floats) -> Spread:
    reports = errors.reports
    erred, seen = (fading_sum(v, _OWN_MEMORY**reports.step) for v in (errors.weighted, errors.evidence))
    # The mean absolute value of this t distribution is 1, so the mean error can serve as the scale.
    calibration = np.maximum((erred + _OWN_PRIOR * common) / (seen + _OWN_PRIOR), _LEAST_ERROR)
    return Spread(calibration, reports.grain, _counted(reports))


def _counted(reports: Reports) -> Floats:
    return np.broadcast_to(1.0 * reports.counted[:, None], reports.cases.shape)


def _errors(curves: Curves, reports: Reports) -> tuple[Floats, Floats]:
    steps = WEEK // reports.step
    week = Total.of(list(islice(curves.ahead(reports.step), steps)), 0, curves.noise)
    plain = Spread(np.ones(1), reports.grain, _counted(reports))
    expected, offset = lag(plain.error(week), steps), lag(plain.offset(week), steps)
    predicted, grain = lag(week.cases, steps), reports.grain
    observed = trailing_sum(reports.cases, steps)
    errors = np.abs(_distance(observed + offset, predicted + offset, expected))
    scored = ~np.isnan(errors) & (lag(reports.established.astype(float), steps) > 0)
    size = np.maximum(predicted, observed)
    evidence = np.where(scored, reports.step * size / (size + _TELLING_CASES * grain), 0)
    return np.where(scored, evidence * np.minimum(errors, _WORST_ERROR), 0), evidence
