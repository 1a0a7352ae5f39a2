"""Forecasts of curves whose future is known."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core import InputError, compute_figures
from core.forecast.best.indicators import predicted_indicators
from core.forecast.best.outlook import NoOutlook, Outlook, forecast_best
from core.forecast.best.track_record import track_record
from tests.support.tables import counts_of, day
from tests.support.waves import faulty_waves

RHYTHM = [150, 130, 120, 110, 100, 60, 30]
NO_WEEKENDS = [300, 100, 100, 100, 100, 0, 0]
WEDNESDAYS = [0, 0, 700, 0, 0, 0, 0]
_COUNT = st.sampled_from([0, 0, 1, 3, 0.001, 40, 900, 1e9, -5, -1e6, np.nan])
_SERIES = st.lists(st.tuples(_COUNT, st.integers(1, 16)), min_size=1, max_size=12)


def outlook_of(cases, step=1, unit="", **options):
    return forecast_best(compute_figures(counts_of(cases, step=step, unit=unit)), **options)["A"]


def weekly_cases(outlook):
    return [week.cases for week in outlook.weeks]


def interval(week):
    return week.quantiles[0.025], week.quantiles[0.975]


def test_a_flat_series_stays_flat():
    outlook = outlook_of([100] * 42)
    assert (outlook.date, outlook.cumulative) == (day(41), 4200)
    assert [d.date for d in outlook.days] == [day(n) for n in range(42, 56)]
    assert [d.cumulative for d in outlook.days] == pytest.approx(range(4300, 5700, 100))
    assert [(w.start, w.end) for w in outlook.weeks] == [(day(42), day(48)), (day(49), day(55))]
    assert [(w.end, w.cases) for w in outlook.fan] == [(day(n), pytest.approx(700)) for n in range(42, 56)]
    assert len(outlook.weeks[0].quantiles) == 23


@pytest.mark.parametrize("growth", [-0.05, 0.03])
def test_exponential_change_goes_on_and_fades(growth):
    curve = 1000 * np.exp(growth * np.arange(-55, 15))
    outlook = outlook_of(curve[:56].round())
    assert outlook.weeks[0].cases == pytest.approx(curve[56:63].sum(), rel=0.05)
    last, second, unfaded = curve[49:56].sum(), outlook.weeks[1].cases, curve[63:].sum()
    assert 0.6 < np.log(second / last) / np.log(unfaded / last) < 1


@pytest.mark.parametrize("known", [25, 35, 50])
def test_a_gompertz_wave_is_followed_up_over_its_peak_and_down(known):
    wave = np.diff(100_000 * np.exp(-8 * np.exp(-0.06 * np.arange(70)))).round()
    outlook = outlook_of(wave[:known])
    assert outlook.weeks[0].cases == pytest.approx(wave[known : known + 7].sum(), rel=0.15)
    low, high = interval(outlook.weeks[1])
    assert low < wave[known + 7 : known + 14].sum() < high


@pytest.mark.parametrize("week", [RHYTHM, NO_WEEKENDS, WEDNESDAYS])
def test_the_weeks_rhythm_is_kept(week):
    assert [d.cases for d in outlook_of(week * 12).days] == pytest.approx(week * 2, rel=0.04, abs=1)


@pytest.mark.parametrize("weeks", [2, 3, 4, 5])
@pytest.mark.parametrize("week", [RHYTHM, NO_WEEKENDS])
def test_a_rhythm_is_not_taken_for_growth_in_a_short_history(week, weeks):
    assert outlook_of(week * weeks).weeks[0].cases == pytest.approx(700, rel=0.1)


def test_weekdays_without_a_row_are_days_off():
    cases = [count or np.nan for count in NO_WEEKENDS] * 8 + [300]
    assert weekly_cases(outlook_of(cases)) == pytest.approx([700, 700], rel=0.05)


def test_a_change_to_weekly_reports_is_no_change_in_cases():
    assert weekly_cases(outlook_of([100] * 42 + WEDNESDAYS * 4)) == pytest.approx([700, 700], rel=0.1)


def test_irregular_batches_are_read_as_a_steady_flow():
    cases = [count for days in [3, 5, 2, 6, 4] * 4 for count in [0] * (days - 1) + [100 * days]]
    assert outlook_of(cases).weeks[1].cases == pytest.approx(700, rel=0.1)


def test_the_cases_of_a_missed_report_come_with_the_next():
    assert [d.cases for d in outlook_of([1000] * 60 + [0]).days[:2]] == pytest.approx([2000, 1000], rel=0.01)


@pytest.mark.parametrize("fault", [[14_000], [14_000, 1000], [-74_347], [np.nan, 1000], [0] * 10])
def test_a_fault_in_reporting_moves_no_forecast(fault):
    assert weekly_cases(outlook_of([1000] * 60 + fault)) == pytest.approx([7000, 7000], rel=0.01)


def test_a_leap_that_lasts_is_a_new_level():
    assert outlook_of([100] * 60 + [1000] * 3).weeks[0].cases == pytest.approx(7000, rel=0.2)


def test_weekly_data_are_forecast_by_the_week():
    outlook = outlook_of([700] * 8, step=7)
    assert [(d.date, d.cases) for d in outlook.days] == [(day(n), pytest.approx(700)) for n in (56, 63)]
    assert [(w.start, w.end) for w in outlook.weeks] == [(day(50), day(56)), (day(57), day(63))]
    assert len(outlook_of([700] * 8, step=7, days=15).days) == 3
    growing = outlook_of(1000 * 1.2 ** np.arange(8), step=7)
    assert growing.weeks[0].cases == pytest.approx(1000 * 1.2**8, rel=0.07)


def test_known_days_of_a_week_count_as_observed():
    cases = RHYTHM * 8
    outlook = outlook_of(cases, weeks_from=day(47))
    assert set(outlook.weeks[0].quantiles.values()) == {700}
    assert outlook.weeks[1].cases == pytest.approx(60 + 30 + sum(d.cases for d in outlook.days[:5]))
    assert min(outlook.weeks[1].quantiles.values()) > 90


@pytest.mark.parametrize(
    ("step", "options", "message"),
    [
        (1, {"weeks_from": day(45)}, "choose a day from 2021-03-01 to 2021-04-14"),
        (1, {"weeks_from": day(-1)}, "cannot start on 2021-02-28"),
        (7, {"weeks_from": day(203)}, "a Monday.*start on a Tuesday, such as 2021-09-14"),
        (1, {"days": 29}, "1 to 28 days"),
        (1, {"days": 0}, "1 to 28 days"),
    ],
)
def test_what_cannot_be_forecast_is_refused(step, options, message):
    with pytest.raises(InputError, match=message):
        outlook_of([100] * 30, step=step, **options)


def test_a_region_without_a_forecast_has_a_reason():
    unknown = [np.nan]
    counts = counts_of(
        unknown * 60, unknown * 47 + [9] * 13, [9] * 31 + unknown * 29, [9] * 32 + unknown * 28
    )
    *reasons, late = forecast_best(compute_figures(counts), weeks_from=day(60)).values()
    assert reasons == [NoOutlook.NO_REPORTS, NoOutlook.TOO_SHORT, NoOutlook.STALE]
    assert (late.date, late.weeks[0].start, late.weeks[0].cases) == (day(31), day(60), pytest.approx(63))
    assert set(forecast_best(compute_figures(counts, day(-5))).values()) == {NoOutlook.NO_REPORTS}


def test_after_weeks_of_zeros_a_case_can_still_come():
    week = outlook_of([0] * 42).weeks[0]
    assert week.cases < 0.5
    assert week.quantiles[0.025] == 0
    assert 1 <= week.quantiles[0.975] <= 3


@pytest.mark.parametrize("step", [1, 7])
@pytest.mark.parametrize("mean", [0.5, 3, 20, 200])
def test_intervals_hold_poisson_counts(mean, step):
    week = 7 // step
    cases = np.random.default_rng(1).poisson(mean / week, (300, 12 * week))
    outlooks = forecast_best(compute_figures(counts_of(*cases[:, :-week], step=step), raw=True)).values()
    low, high = np.array([interval(outlook.weeks[0]) for outlook in outlooks]).T
    observed = cases[:, -week:].sum(axis=1)
    assert np.mean((low <= observed) & (observed <= high)) >= 0.93
    assert np.median(high) < mean + 6 * np.sqrt(mean)


def test_a_region_that_was_harder_to_forecast_gets_wider_intervals():
    swings = np.repeat(np.exp(np.random.default_rng(2).normal(0, 0.3, 12)), 7)
    steady, swinging = (outlook_of([*(1000 * past).round(), *[1000] * 21]) for past in (swings**0, swings))
    assert np.diff(interval(swinging.weeks[0])) > 2 * np.diff(interval(steady.weeks[0]))


def test_rates_have_no_count_noise_and_no_natural_size():
    rates = np.array([2, 2.5, 3, 3.2, 4, 4.1, 5, 5.5])
    small, large = (outlook_of(rates * size, step=7, unit="per 100,000").weeks[0] for size in (0.01, 100))
    assert [10_000 * q for q in small.quantiles.values()] == pytest.approx(list(large.quantiles.values()))
    assert 0.03 < small.quantiles[0.025] < 0.055 < small.cases


def test_growth_is_borrowed_from_many_regions_and_not_from_sums():
    rising, flat = (100 * 1.03 ** np.arange(42)).round(), [100] * 42
    counts = counts_of(flat, *[rising] * 20)
    assert forecast_best(compute_figures(counts))["A"].weeks[0].cases > 720
    sums = (counts.regions[0], *(replace(region, parts=("elsewhere",)) for region in counts.regions[1:]))
    assert forecast_best(compute_figures(replace(counts, regions=sums)))["A"] == outlook_of(flat)
    assert forecast_best(compute_figures(counts_of(flat, rising)))["A"].weeks[0].cases < 703


@settings(max_examples=40)
@given(_SERIES, st.sampled_from([1, 7]), st.booleans(), st.booleans())
def test_odd_counts_give_finite_ordered_forecasts(runs, step, rate, raw):
    cases = [count for count, days in runs for _ in range(days)]
    figures = compute_figures(counts_of(cases, cases[::-1], step=step, unit="per 100,000" * rate), raw=raw)
    for values in predicted_indicators(figures).values():
        assert not (np.isinf(values) | (values < 0)).any()
    assert all(0 <= past.low <= past.predicted <= past.high for past in track_record(figures, "A"))
    for outlook in forecast_best(figures, days=28).values():
        if isinstance(outlook, Outlook):
            for week in (*outlook.weeks, *outlook.fan):
                values = [0, *week.quantiles.values()]
                assert np.isfinite(values).all()
                assert values == sorted(values)
            totals = (outlook.cumulative <= d.low <= d.cumulative <= d.high < np.inf for d in outlook.days)
            assert np.isnan(outlook.cumulative) if rate else all(totals)


def test_changing_data_after_the_forecast_date_changes_nothing():
    cases, other = faulty_waves(0), faulty_waves(1)
    other[:, :61] = cases[:, :61]
    first, second, cut = (
        forecast_best(compute_figures(counts_of(*rows), day(60))) for rows in (cases, other, cases[:, :61])
    )
    assert first == second == cut
    assert first != forecast_best(compute_figures(counts_of(*other), day(61)))
