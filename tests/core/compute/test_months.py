"""Monthly counts, from their calendar to their figures."""

from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pytest

from core import InputError, combine, compute_figures, forecast_best, forecast_gompertz
from core.indicators.catalogue import INDICATORS, LEVELS, TRENDS
from core.merge.versions import with_download
from tests.support.periods import month_end, months_of, years
from tests.support.tables import counts_of

NAN = np.nan


def last(cases, as_of=None, **options):
    return compute_figures(months_of(cases, **options), as_of, seasonal=True).standing("A")


def test_each_column_is_the_last_day_of_its_month():
    counts = months_of([1] * 400, first=(1999, 12))
    ends = [month_end(1999, 12 + n) for n in range(400)]
    assert [counts.day(n) for n in range(400)] == ends
    assert [counts.column(day) for day in ends] == list(range(400))
    assert [counts.column(day - timedelta(1)) for day in ends] == list(range(-1, 399))


def test_a_month_has_its_own_figures_and_none_of_days_or_weeks():
    others = {name: [5, 6, 7] for name in ("deaths", "hospital", "icu")} | {"tests": [900, 900, 1240]}
    values = last([310, 280, 620], population=200_000, cumulative_deaths=[5, 11, 18], **others).values
    known = {name: value for name, value in values.items() if value is not None}
    assert known.pop("upper_bound") > 295
    assert 0 < known.pop("by_chance") < 100
    assert known == pytest.approx(
        {
            "expected": 295,
            **dict.fromkeys(("value", "nowcast", "cases"), 620),
            "population": 200_000,
            "monthly_rate": 310,
            "monthly_growth": 2,
            "positivity": 50,
            "cumulative_cases": 1210,
            "cumulative_incidence": 605,
            "cumulative_deaths": 18,
            "cfr_total": 1800 / 1210,
            "trend": TRENDS.index("rising fast"),
            "icu_per_million": 35,
            **{f"{ward}_patients": 7 for ward in ("hospital", "icu")},
            **{f"{ward}_rate": 3.5 for ward in ("hospital", "icu")},
            **{f"{ward}_peak_share": 100 for ward in ("hospital", "icu")},
            "wave": 1,
            "past_peak": 0,
            "wave_share": 100,
            "days_since_peak": 0,
        }
    )


@pytest.mark.parametrize("step", [1, 7])
def test_days_and_weeks_have_no_monthly_figures(step):
    values = compute_figures(counts_of([50] * 30, step=step)).standing("A").values
    assert (values["monthly_rate"], values["monthly_growth"]) == (None, None)


def test_february_is_no_fall_for_being_short_but_a_share_is_taken_as_it_is():
    assert last([31_000, 28_000]).values["monthly_growth"] == 1
    share = last([31, 28], unit="percent").values
    assert (share["monthly_rate"], share["monthly_growth"]) == pytest.approx((28, 28 / 31))


@pytest.mark.parametrize("unit", ["", "per 100,000", "percent", "copies per litre"])
@pytest.mark.parametrize("seasonal", [True, False])
def test_later_months_change_no_earlier_figure(unit, seasonal):
    cases = np.array(years(0.1, 0.15, 0.05, 0.12), float)
    cases[[5, 19, 20, 31]] = NAN, 0, 0, -3
    counts = months_of(cases, unit=unit)
    whole = compute_figures(counts, seasonal=seasonal)
    for column in (0, 1, 6, 19, 21, 31, 32, 44):
        then = compute_figures(counts, counts.day(column), seasonal=seasonal)
        for name in INDICATORS if then.known[0, column] else ():
            np.testing.assert_allclose(
                then.values[name][0, column], whole.values[name][0, column], err_msg=name
            )


def test_a_month_counts_only_once_it_has_ended():
    assert last([10, 20, 30], date(2015, 3, 30)).date == date(2015, 2, 28)


def test_the_level_and_the_record_compare_a_month_with_earlier_years():
    past = years(1, 0.8, 1.2, 1, 0.9)
    assert LEVELS[int(last([*past, 20, 18]).values["level"])] == "baseline"
    august = last([*past, *years(2)[:8]]).values
    assert LEVELS[int(august["level"])] == "very high"
    assert august["record_share"] == pytest.approx(100 * 1200 / 720)


def test_the_days_since_a_peak_are_those_of_the_calendar():
    values = last(years(1, 1, 1)[:-2]).values
    assert (values["past_peak"], values["days_since_peak"]) == (1, 30 + 31)


def test_a_month_may_come_two_months_late():
    assert "stale" not in last([50, 60], date(2015, 5, 31)).flags
    assert "stale" in last([50, 60], date(2015, 6, 1)).flags


def test_a_month_that_halves_is_believed_and_one_that_collapses_is_held_back():
    assert last([100, 300, 120]).values["value"] == 120
    held = last([300, 300, 12])
    assert (held.date, "incomplete" in held.flags) == (date(2015, 2, 28), True)


def test_only_the_first_zero_is_doubted_and_no_count_is_moved():
    cases = [80, 90, 70, 0, 0, 0, 0, 400]
    figures = compute_figures(months_of(cases))
    assert figures.values["value"][0].tolist() == cases
    assert np.flatnonzero(figures.day_flags["unreported"]).tolist() == [3]


def test_december_is_no_holiday_dip():
    assert last([500, 500, 300], first=(2015, 10)).flags == ()


def test_months_have_no_forecast():
    figures = compute_figures(months_of(years(1, 1)))
    assert (forecast_best(figures)["A"], forecast_gompertz(figures)["A"]) == ("monthly", "weekly")


def test_files_of_different_years_are_joined():
    joined = combine([months_of(range(1, 121), first=(2000, 1)), months_of([7, 8], first=(2010, 2))])
    assert joined.end == date(2010, 3, 31)
    np.testing.assert_equal(joined.series["cases"][0, -4:], [120, NAN, 7, 8])


@pytest.mark.parametrize(("step", "pace"), [(1, "Daily"), (7, "Weekly")])
def test_months_cannot_share_a_dataset_with_days_or_weeks(step, pace):
    with pytest.raises(InputError, match=f"{pace} and monthly sources .* cannot share a dataset"):
        combine([months_of([1, 2]), counts_of([1, 2], step=step)])


def test_a_month_takes_the_last_occupancy_within_it():
    daily = replace(counts_of([0]), series={"icu": np.arange(1.0, 66)[None]}, start=date(2015, 1, 1))
    assert combine([months_of([5, 6, 7]), daily]).series["icu"].tolist() == [[31, 31 + 28, 65]]


def downloaded_monthly(final, share):
    """Each month first comes out 20 days after its end, with only a share of its cases."""
    stored = None
    for n in range(1, len(final) + 1):
        fresh = months_of([*final[: n - 1], share * final[n - 1]])
        stored = with_download(stored, fresh, month_end(2015, n) + timedelta(20))
    return combine([stored])


def test_an_earlier_version_has_the_months_as_they_first_came_out():
    then = downloaded_monthly([100 * n for n in range(1, 61)], 0.5).version(date(2019, 3, 25))
    assert (then.end, then.series["cases"][0, -2:].tolist()) == (date(2019, 2, 28), [4900, 2500])


def test_a_month_that_always_comes_in_low_is_no_fall():
    standing = compute_figures(downloaded_monthly([1000] * 20, 0.6), date(2016, 9, 20)).standing("A")
    assert (standing.values["value"], "provisional" in standing.flags) == (600, True)
    assert standing.values["nowcast"] == pytest.approx(1000, rel=0.1)
    assert standing.values["trend"] in (None, TRENDS.index("steady"))
