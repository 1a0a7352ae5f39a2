"""Estimating undiagnosed cases from deaths."""

import numpy as np
import pytest

from core import compute_figures
from core.estimates.undiagnosed import estimate_cases, undiagnosed
from core.model.assumptions import Assumptions
from tests.support.indicators import latest_values
from tests.support.tables import counts_of, day, with_deaths

pytestmark = pytest.mark.filterwarnings("error")


def test_true_cases_are_the_smoothed_deaths_of_18_and_19_days_later():
    deaths = [n * n % 7 + 3 for n in range(60)]
    figures = compute_figures(with_deaths([100] * 60, deaths))

    def true_cases(t):
        totals = [sum(deaths[: n + 1]) for n in range(60)]
        return (sum(totals[t + 16 : t + 21]) / 5 + sum(totals[t + 17 : t + 22]) / 5) / 2 / 0.01

    assert estimate_cases(figures)[0, :39] == pytest.approx([true_cases(t) for t in range(39)])
    assert np.isnan(estimate_cases(figures)[0, 39:]).all()
    found, detection = undiagnosed(figures, "A"), 1400 / (true_cases(38) - true_cases(24))
    assert (found.estimated_until, found.reported_cases, found.lethality) == (day(38), 3900, 0.01)
    assert found.detection_rate == pytest.approx(100 * detection)
    assert found.a14_est == found.epg_est == pytest.approx(1400 / detection)


def test_the_estimated_epg_grows_with_the_cases():
    values = latest_values(with_deaths([100] * 50 + [150] * 8, [4] * 58))
    # The last three 7-day sums are 1000, 1050 and 1050, and those of five days earlier 750, 800 and 850.
    assert values["epg_est"] == pytest.approx((6 * 100 + 8 * 150) / 0.25 * 3100 / 2400)


@pytest.mark.parametrize(("lethality", "detection"), [(0.01, 25), (0.02, 50), (0.1, 100)])
def test_detection_follows_the_lethality_up_to_all_cases(lethality, detection):
    figures = compute_figures(with_deaths([100] * 60, [4] * 60), assumptions=Assumptions(lethality))
    assert undiagnosed(figures, "A").detection_rate == detection
    assert undiagnosed(figures, "A").lethality == lethality


def test_weekly_deaths_are_interpolated():
    values = latest_values(with_deaths([700] * 10, [28] * 10, step=7))
    assert values["estimated_cases"] == (280 - 4 * 2.5) * 100
    assert values["detection_rate"] == 25


@pytest.mark.parametrize(
    "counts",
    [
        with_deaths([1] * 60, [1] * 60),
        with_deaths([100] * 60, [0] * 50 + [1] + [0] * 9),
        with_deaths([100] * 60, [4] * 50 + [-20] + [4] * 9),
        counts_of([100] * 60),
    ],
    ids=["under 50 cases", "one death", "a correction", "no deaths"],
)
def test_no_detection_rate_without_grounds(counts):
    assert latest_values(counts)["detection_rate"] is None
    assert latest_values(counts)["epg_est"] is None
