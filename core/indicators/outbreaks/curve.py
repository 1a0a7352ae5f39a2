"""A smooth yearly curve through Farrington's ten levels.

Each level rests on few weeks, and its error hides small outbreaks and raises false ones. So the levels are
taken apart into yearly waves of rising frequency, and each wave is kept as far as it stands clear of chance.
The trend is treated in the same way.
"""

from functools import cache

import numpy as np

from core.arrays import Floats, Ints
from core.indicators.outbreaks.farrington import Fit
from core.indicators.outbreaks.year import Year

# A wave or a trend is dropped if its power is under so many times what chance gives it.
_CLEAR_OF_CHANCE = 1.5
# A baseline with no case at all counts as having had this much of one.
LEAST_CASES = 0.5
_TINY = 1e-12


def smooth_means(fit: Fit, periods: Floats, dispersion: Floats, year: Year) -> tuple[Floats, Floats]:
    """The means of the latest periods, newest first, and their squared relative error.

    `periods` holds, for each baseline and level, the number of periods that are known.
    """
    ages, total = np.arange(max(year.spans)), periods.sum(axis=1, keepdims=True)
    trend = _kept(fit.slope**2, dispersion * fit.slope_variance)
    levels = fit.levels * np.exp(((1 - trend) * fit.slope)[:, None] * fit.centres)
    overall = (levels * periods).sum(axis=1, keepdims=True) / total
    # Square roots of counts all have the same variance, but lie too low by a known amount.
    noise = dispersion[:, None] / (4 * np.where(periods, periods, total))
    roots = np.sqrt(np.where(periods, levels, overall) + noise)

    analysis, same_wave, waves = _waves(year)
    strengths, errors = roots @ analysis, noise @ analysis**2
    kept = _kept(strengths**2 @ same_wave, errors @ same_wave)
    kept[:, 0] = 1
    means = ((kept * strengths) @ waves).clip(min=0) ** 2
    means *= np.exp(-(trend * fit.slope)[:, None] * ages / year.length)
    means = np.maximum(means, LEAST_CASES / total)
    doubt = 4 * (kept * errors) @ waves[:, 0] ** 2 / means[:, 0]
    of_trend = dispersion * trend * fit.slope_variance * fit.centres[:, 0] ** 2
    return means, doubt + np.minimum(of_trend, 1)


def _kept(power: Floats, by_chance: Floats) -> Floats:
    return np.asarray(np.maximum(1 - _CLEAR_OF_CHANCE * by_chance / np.maximum(power, _TINY), 0))


@cache
def _waves(year: Year) -> tuple[Floats, Floats, Floats]:
    """Matrices that turn levels into waves, pair each cosine with its sine, and turn waves into periods."""
    count = year.membership.shape[1]
    frequencies = (np.arange(count) + 1) // 2

    def at(ages: Ints) -> Floats:
        angles = 2 * np.pi * frequencies[:, None] * ages / year.length
        sines = (np.arange(count) % 2 == 0) & (frequencies > 0)
        return np.where(sines[:, None], np.sin(angles), np.cos(angles))

    one_year = np.arange(year.length)
    shares = np.asarray(year.level(one_year)[:, None] == np.arange(count), dtype=float)
    in_levels = at(one_year) @ (shares / shares.sum(axis=0))
    same_wave = np.asarray(frequencies[:, None] == frequencies, dtype=float)
    return np.linalg.inv(in_levels), same_wave, at(np.arange(max(year.spans)))
