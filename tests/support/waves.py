"""Made-up epidemic waves for tests of forecasts."""

import numpy as np

from core import compute_figures
from core.forecast.best.indicators import predicted_indicators


def gompertz(t, size, a, n0):
    return size * np.exp(-np.log(size / n0) * np.exp(-a * t))


def gompertz_wave(days, size=50_000, a=0.06, n0=120, step=1):
    return np.diff(gompertz(np.arange(days) * step, size, a, n0), prepend=0)


def faulty_waves(seed):
    """Eight regions over 100 days, with every kind of fault that gets repaired."""
    random = np.random.default_rng(seed)
    waves = np.exp(random.uniform(1, 6, (8, 1)) + np.sin(np.arange(100) / 15 + random.normal(0, 1, (8, 1))))
    cases = random.poisson(waves * 3).astype(float)
    cases[0, 50], cases[1, 60], cases[2, 55:59], cases[3, 48:52] = -900, 90_000, 0, np.nan
    cases[4, 61:] *= 12
    cases[5, random.random(100) < 0.65] = 0
    cases[6, 57:59] = 1
    return cases


def assert_cuts_change_nothing(counts, days):
    whole = predicted_indicators(compute_figures(counts))
    for last in days:
        figures = compute_figures(counts, last)
        # The last days have no figures if they look unfinished, so they are not compared.
        stands = ~np.isnan(figures.values["epg"])
        for name, values in predicted_indicators(figures).items():
            assert np.isfinite(values[stands]).mean() > 0.9
            np.testing.assert_allclose(values[stands], whole[name][:, : values.shape[1]][stands], atol=1e-9)
