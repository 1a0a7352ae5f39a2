"""A week's level against the earlier seasons of its own region."""

import numpy as np
import pytest
from scipy import stats

from core.indicators.catalogue import COURSE, LEVELS
from core.indicators.seasons import mem
from tests.support.weekly import last, season, seasonal, seasons, week

BASELINE, LOW, MEDIUM, HIGH, VERY_HIGH = range(len(LEVELS))


def level_of(count, earlier, **settings):
    return last(seasonal([*earlier, *[20] * 20, count, count], **settings), "level")


def test_mem_pools_each_seasons_highest_weeks_and_the_correction_is_students():
    # With ten seasons, MEM takes the three highest weeks of each.
    table = np.array([[season(peak)[8:41] for peak in range(600, 1600, 100)]], dtype=float)
    logs = np.log(np.sort(table[0])[:, -3:]).ravel()
    mean, deviation = logs.mean(), logs.std(ddof=1)
    assert mem.thresholds(table).high == pytest.approx(np.exp(mean + stats.norm.ppf(0.9) * deviation))
    widened = np.exp(mean + stats.t.ppf(0.9, 29) * np.sqrt(1 + 1 / 30) * deviation)
    assert mem.thresholds(table, corrected=True).high == pytest.approx(widened)


def test_the_levels_come_in_order_from_summer_to_twice_the_record():
    earlier = seasons(900, 1100, 1000, 1200, 800)
    levels = [level_of(count, earlier) for count in range(20, 2400, 40)]
    assert levels == sorted(levels)
    assert set(levels) == {BASELINE, LOW, MEDIUM, HIGH, VERY_HIGH}


@pytest.mark.parametrize("peaks", [(1000,), (1000, 250), (300, 1000, 400), (1000,) * 6])
def test_a_record_is_at_least_high_and_a_mild_winter_is_never_very_high(peaks):
    assert level_of(1001, seasons(*peaks)) >= HIGH
    assert level_of(990, seasons(*peaks)) < VERY_HIGH
    assert level_of(2000, seasons(*peaks)) == VERY_HIGH


@pytest.mark.parametrize("lost", [season(40), [0] * 52, [np.nan] * 52, [20] * 14 + [np.nan] * 38])
def test_a_winter_without_an_epidemic_or_without_reports_is_left_out(lost):
    def scale(*earlier):
        return seasonal([*earlier, 20, 20]).scale(0, -1)

    with_it, without = scale(*season(900), *lost, *season(1100)), scale(*seasons(900, 1100))
    assert with_it.seasons == 2
    assert with_it.limits == pytest.approx(without.limits, rel=0.1)


def test_with_no_earlier_season_there_is_no_level():
    figures = seasonal(season(1000)[:30])
    assert (last(figures, "level"), last(figures, "record_share"), figures.scale(0, -1).seasons) == (
        None,
        None,
        0,
    )


def test_a_series_that_began_in_november_gives_its_first_winter_to_the_second():
    figures = seasonal([np.nan] * 14 + seasons(1000, 1500)[14:80])
    assert (figures.scale(0, -1).seasons, last(figures, "record_share")) == (1, 150)


@pytest.mark.parametrize("at", [1, 10, 38, 49])
def test_a_disease_that_peaks_in_any_month_is_compared_with_whole_waves(at):
    waves = np.roll(seasons(1000, 1000, 1000, 1400), at - 27).tolist()
    # Rolling brings a part of the last wave round to the start.
    waves[:20] = [min(count, 1000) for count in waves[:20]]
    peak = max(range(len(waves)), key=waves.__getitem__)
    figures = seasonal(waves[: peak + 1])
    assert last(figures, "record_share") == pytest.approx(140, abs=1)
    assert (last(figures, "level") >= HIGH, last(figures, "wave")) == (True, 1)


def test_a_handful_of_cases_is_baseline_however_few_there_were_before():
    assert last(seasonal(([0] * 25 + [1, 2, 1] + [0] * 24) * 3 + [0] * 20 + [4]), "level") == BASELINE


def test_limits_that_officials_set_are_rates_and_need_no_history():
    def level(count):
        return last(seasonal([count] * 3, population=200_000, level_bands={"A": (5, 10, 20, 40)}), "level")

    assert [level(count) for count in (10, 11, 21, 41, 80, 81)] == [0, 1, 2, 3, 3, 4]


def test_daily_counts_get_the_level_of_their_weeks():
    weeks = [7 * count for count in seasons(150, 170, 200)][:131]
    days = [count / 7 for count in weeks for _ in range(7)]
    by_day = seasonal(days, step=1, start=week(0).replace(day=2))
    assert by_day.scale(0, -1).limits == seasonal(weeks).scale(0, -1).limits
    assert last(by_day, "level") == last(seasonal(weeks), "level") >= HIGH


@pytest.mark.parametrize("seed", range(3))
def test_later_weeks_change_no_earlier_figure(seed):
    random = np.random.default_rng(seed)
    rows = [
        random.poisson(seasons(*random.integers(50, 2000, 4), at=random.integers(5, 45))) for _ in range(6)
    ]
    whole = seasonal(*rows, holidays=None)
    for cut in random.integers(1, 207, 4).tolist():
        then = seasonal(*rows, holidays=None, as_of=week(cut))
        for name in COURSE:
            # The newest week may be held back as unfinished.
            np.testing.assert_allclose(then.values[name][:, :cut], whole.values[name][:, :cut], err_msg=name)


@pytest.mark.parametrize("counts", [[], [5], [0] * 120, [np.nan] * 119 + [3], [1e11] * 120, [-5, 7] * 60])
@pytest.mark.parametrize("unit", ["", "per 100,000"])
def test_odd_series_give_figures_or_none_and_no_warning(counts, unit):
    figures = seasonal(counts, holidays=None, unit=unit)
    for name in COURSE:
        assert figures.values[name].shape == (1, len(counts))
        assert not np.isinf(figures.values[name]).any()


def test_a_concentration_below_one_is_graded_in_its_own_unit():
    figures = seasonal([count / 1000 for count in seasons(900, 1000, 1500)[:132]], unit="copies per ml")
    assert (last(figures, "value"), last(figures, "weekly_rate"), figures.scale(0, -1).record) == (
        1.5,
        1.5,
        1,
    )
