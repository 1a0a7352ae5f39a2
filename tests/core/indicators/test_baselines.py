"""Indicators that compare a region with its own past, and indicators of tables of rates."""

import numpy as np
import pytest
from scipy.stats import percentileofscore

from core import compute_figures
from core.indicators.baselines import against_earlier_years, ears_c2
from tests.support.tables import counts_of

NAN = np.nan
WEEKS = [12, 15, 9, 14, 11, 18, 13, 16, 12, 17, 21, 30, 52, 88, 140, 171, 150, 96, 55, 31, *[4] * 10, 9]
# The upper bounds that earsC of R's surveillance 1.20.3 gives for WEEKS, with method C2 and minSigma 1:
# at alpha 0.5, which is the baseline's mean, and at alpha pnorm(-3), three deviations above it.
R_MEANS = """13.142857 13.714286 13.285714 14.428571 15.428571 18.142857 23.000000 33.714286 51.428571
    74.142857 93.142857 103.857143 107.428571 104.428571 92.428571 73.000000 49.142857
    28.285714 15.142857 7.857143 4 4"""
R_BOUNDS = """21.877026 22.832556 22.403985 22.338782 26.225396 36.261514 65.426407 116.068052 192.713997
    257.604803 276.449392 260.705113 248.373850 259.104269 285.137086 276.735122 217.271634 135.515108
    75.898809 38.472265 7 7"""


def values(cases, name, step=7, unit=""):
    return compute_figures(counts_of(cases, step=step, unit=unit), raw=True).values[name][0]


@pytest.mark.parametrize(("name", "step"), [("c2", 1), ("c2", 7), ("excess", 7)])
def test_ears_c2_agrees_with_the_surveillance_package(name, step):
    means, bounds = (np.array(text.split(), float) for text in (R_MEANS, R_BOUNDS))
    found = values(WEEKS, name, step)
    assert np.isnan(found[:9]).all()
    assert found[9:] == pytest.approx(3 * (WEEKS[9:] - means) / (bounds - means), abs=1e-5)


def test_excess_in_daily_data_is_that_of_their_weeks():
    days = [count for week in WEEKS for count in (week, 0, 0, 0, 0, 0, 0)]
    np.testing.assert_allclose(values(days, "excess", step=1)[6::7], values(WEEKS, "c2"))


def test_excess_reaches_over_weeks_without_a_report_and_c2_does_not():
    weeks = [1, 2, 3, 4, 5, 6, 7, *[NAN] * 20, 10]
    assert values(weeks, "excess")[-1] == pytest.approx((10 - 4) / np.std(range(7), ddof=1))
    assert np.isnan(values(weeks, "c2")[-1])


def test_the_level_against_earlier_weeks_leaves_out_the_last_quarter():
    weeks = [*range(1, 21), *[999] * 12, 5]
    # Of the 20 earlier weeks, four are lower and one is equal.
    assert (values(weeks, "percentile")[-1], values(weeks, "peak_share")[-1]) == (22.5, 25)
    assert np.isnan(values(weeks, "percentile")[:25]).all()


def test_a_table_of_rates_has_growth_but_no_counts():
    def last(name, unit):
        return values([0.2, 0.4], name, unit=unit)[-1]

    assert last("a14", "per 100,000") == pytest.approx(0.6)
    assert last("rho7", "per 100,000") == pytest.approx(2 ** (5 / 7))
    assert last("weekly_rate", "per 100 consultations") == 0.4
    unknown = [last("cases_7d", "per 100,000"), last("cumulative_cases", "per 100,000")]
    assert np.isnan([*unknown, last("a14", "per 100 consultations")]).all()


@pytest.mark.parametrize(("step", "spacing", "width"), [(7, 1, 290), (1, 7, 200)])
def test_a_series_with_gaps_is_compared_as_it_would_be_one_day_at_a_time(step, spacing, width):
    random = np.random.default_rng(1)
    weeks = np.where(random.random((2, width)) < 0.3, np.nan, random.poisson(6, (2, width)))
    # This record drops out of the comparison after five years.
    weeks[:, 3] = 50
    expected = np.full((3, *weeks.shape), np.nan)
    for row, column in np.argwhere(~np.isnan(weeks)):
        now, past = weeks[row, column], weeks[row, column::-spacing]
        baseline, years = (own[~np.isnan(own)] for own in (past[3:13], past[13:261]))
        if len(baseline) >= 7:
            expected[0, row, column] = (now - baseline[:7].mean()) / max(baseline[:7].std(ddof=1), 1)
        if len(years) >= 13:
            expected[1:, row, column] = percentileofscore(years, now, "mean"), 100 * now / years.max()
    found = ears_c2(weeks, spacing, reach=12), *against_earlier_years(weeks, step).values()
    np.testing.assert_allclose(found, expected, atol=1e-9)
