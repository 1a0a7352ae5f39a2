"""Least-squares Gompertz fits, for all regions at once.

The curve `K·exp(-ln(K/N0)·exp(-a·t))` is fitted as `N0·exp(μ·(1 - exp(-a·t))/a)`, where `μ = a·ln(K/N0)` is
the growth rate at t = 0. It is the same curve with the same intervals, but it stays finite in pure
exponential growth (a = 0), where K does not.
"""

from dataclasses import dataclass, replace

import numpy as np

from core.arrays import Bools, Floats, divide, student_t
from core.indicators.catalogue import MAX_A

CONFIDENCE = 0.99
_STARTING_A = (0.0, 0.01, 0.03, 0.06, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2)
_MAX_ITERATIONS = 200
_TOLERANCE = 1e-13
_MAX_EXPONENT = 100.0
_MAX_K = 1e12
_SMALL = 1e-4


@dataclass(frozen=True)
class Estimate:
    value: Floats
    low: Floats
    high: Floats


@dataclass(frozen=True)
class Fit:
    """Each array has one entry for each region. Internally, counts are in units of N0."""

    n0: Floats
    mu: Floats
    a: Floats
    r2: Floats
    _covariance: Floats
    _variance: Floats
    _student_t: Floats

    def curve(self, t: Floats) -> Floats:
        """The fitted total for each region at each of its times in `t`."""
        return self.n0[:, None] * _grown(self.mu, _elapsed(self.a, t))

    def widened(self, factor: Floats) -> "Fit":
        """The same fit with larger variances, for points whose errors are not independent."""
        return replace(self, _covariance=self._covariance * factor[:, None, None])

    def predict(self, t: Floats) -> Estimate:
        """As `curve`, with the interval for a new observation."""
        curve, jacobian = _curve(self.mu, self.a, t)
        variance = (
            np.einsum("rki,rij,rkj->rk", jacobian, self._covariance, jacobian) + self._variance[:, None]
        )
        margin = self._student_t[:, None] * np.sqrt(variance.clip(min=0))
        n0 = self.n0[:, None]
        return Estimate(n0 * curve, n0 * (curve - margin), n0 * (curve + margin))

    def slowing(self) -> Estimate:
        """The parameter a."""
        margin = self._student_t * np.sqrt(self._covariance[:, 1, 1].clip(min=0))
        return Estimate(self.a, self.a - margin, self.a + margin)

    def final_size(self) -> Estimate:
        """The parameter K. It is unknown where the points show too little slowing to determine it."""
        log_size = divide(self.mu, self.a)
        size = self.n0 * np.exp(np.minimum(log_size, _MAX_EXPONENT))
        gradient = np.stack([divide(size, self.a), -divide(size * log_size, self.a)], axis=-1)
        variance = np.einsum("ri,rij,rj->r", gradient, self._covariance, gradient)
        margin = self._student_t * np.sqrt(variance.clip(min=0))
        identified = (size < _MAX_K) & ((self.slowing().low > 0) | (margin < size))
        size = np.where(identified, size, np.nan)
        return Estimate(size, size - margin, size + margin)


def fit_gompertz(t: Floats, cumulative: Floats, weights: Floats) -> Fit:
    """Each row holds a region's points, the first at t = 0 and not fitted. A weight of 0 marks padding."""
    n0 = cumulative[:, 0]
    y = cumulative / n0[:, None]
    mu, a = _descend(*_start(t, y, weights), t, y, weights)

    curve, jacobian = _curve(mu, a, t)
    cost = _cost(curve, y, weights)
    freedom = (weights > 0).sum(axis=1) - 2
    variance = cost / freedom
    information = np.einsum("rk,rki,rkj->rij", weights, jacobian, jacobian)
    # The matrix is scaled before it is inverted, as the two derivatives can differ by orders of magnitude.
    scale = np.sqrt(np.einsum("rii->ri", information))
    scale = np.where(scale > 0, scale, 1)
    outer = scale[:, :, None] * scale[:, None, :]
    covariance = np.linalg.pinv(information / outer, hermitian=True) / outer * variance[:, None, None]

    mean = (weights * y).sum(axis=1, keepdims=True) / weights.sum(axis=1, keepdims=True)
    r2 = 1 - divide(cost, (weights * (y - mean) ** 2).sum(axis=1))
    return Fit(n0, mu, a, r2, covariance, variance, student_t(freedom, (1 + CONFIDENCE) / 2))


def _shape(x: Floats) -> Floats:
    """`(1 - exp(-x))/x`, by its series where x is too small to divide by."""
    small, negated = x < _SMALL, -np.maximum(x, _SMALL)
    shape: Floats = np.expm1(negated) / negated
    near_zero = x[small]
    shape[small] = 1 - near_zero / 2 + near_zero**2 / 6
    return shape


def _slope(x: Floats, shape: Floats) -> Floats:
    """The derivative of `_shape`."""
    small, safe = x < _SMALL, np.maximum(x, _SMALL)
    slope: Floats = (np.exp(-safe) - shape) / safe
    near_zero = x[small]
    slope[small] = -1 / 2 + near_zero / 3 - near_zero**2 / 8
    return slope


def _elapsed(a: Floats, t: Floats) -> Floats:
    """`(1 - exp(-a·t))/a`, which is the time that the same growth would take if it did not slow."""
    return t * _shape(a[:, None] * t)


def _grown(mu: Floats, elapsed: Floats) -> Floats:
    return np.exp(np.minimum(mu[:, None] * elapsed, _MAX_EXPONENT))


def _curve(mu: Floats, a: Floats, t: Floats) -> tuple[Floats, Floats]:
    """The curve, and its derivatives in μ and a."""
    x = a[:, None] * t
    shape = _shape(x)
    elapsed, slope = t * shape, t**2 * _slope(x, shape)
    curve = _grown(mu, elapsed)
    return curve, np.stack([curve * elapsed, curve * mu[:, None] * slope], axis=-1)


def _cost(curve: Floats, y: Floats, weights: Floats) -> Floats:
    cost: Floats = (weights * (y - curve) ** 2).sum(axis=1)
    return cost


def _start(t: Floats, y: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """Starting values, from trying a few values of a. For a given a, μ has a closed form."""
    best = np.full(len(y), np.inf)
    mu, a = np.zeros(len(y)), np.zeros(len(y))
    log_y, log_weights = np.log(y), weights * y**2
    for value in _STARTING_A:
        elapsed = t * _shape(value * t)
        leverage = log_weights * elapsed
        trial_mu = (leverage * log_y).sum(axis=1) / (leverage * elapsed).sum(axis=1)
        cost = _cost(_grown(trial_mu, elapsed), y, weights)
        better = cost < best
        best[better], mu[better], a[better] = cost[better], trial_mu[better], value
    return mu, a


def _descend(mu: Floats, a: Floats, t: Floats, y: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """Levenberg-Marquardt with a held in [0, MAX_A]. Regions drop out as they converge."""
    damping = np.full(len(y), 1e-3)
    cost = _cost(_grown(mu, _elapsed(a, t)), y, weights)
    moving = np.flatnonzero(cost > 0)
    for _ in range(_MAX_ITERATIONS):
        if not len(moving):
            break
        times, *points = t[moving], y[moving], weights[moving]
        trial_mu, trial_a = _step(mu[moving], a[moving], damping[moving], times, *points)
        trial_cost = _cost(_grown(trial_mu, _elapsed(trial_a, times)), *points)
        better = trial_cost < cost[moving]
        settled = np.abs(trial_cost - cost[moving]) <= _TOLERANCE * cost[moving]
        improved = moving[better]
        mu[improved], a[improved], cost[improved] = trial_mu[better], trial_a[better], trial_cost[better]
        damping[moving] *= np.where(better, 0.1, 10)
        moving = moving[~settled & (damping[moving] < 1e8)]
    return mu, a


def _step(
    mu: Floats, a: Floats, damping: Floats, t: Floats, y: Floats, weights: Floats
) -> tuple[Floats, Floats]:
    curve, jacobian = _curve(mu, a, t)
    by_mu, by_a = jacobian[..., 0], jacobian[..., 1]
    pull_mu, pull_a = np.einsum("rk,rki->ir", weights * (y - curve), jacobian)
    mu_mu, a_a, mu_a = (
        np.einsum("rk,rk,rk->r", weights, *pair) for pair in ((by_mu, by_mu), (by_a, by_a), (by_mu, by_a))
    )
    mu_mu, a_a = mu_mu * (1 + damping), a_a * (1 + damping)
    determinant = mu_mu * a_a - mu_a**2
    solvable: Bools = determinant > 0
    free_step = np.where(solvable, divide(mu_mu * pull_a - mu_a * pull_mu, determinant), 0)
    # If a is stopped by a bound, μ takes the step that best suits the shortened move of a.
    new_a = np.clip(a + free_step, 0, MAX_A)
    return mu + np.nan_to_num(divide(pull_mu - mu_a * (new_a - a), mu_mu)), new_a
