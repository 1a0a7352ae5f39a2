"""What the shipped rule makes of the cases that Farrington's method leaves open."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from core import compute_figures
from core.indicators.catalogue import AGAINST_USUAL
from core.indicators.outbreaks.shares import carrier, explained_by
from core.indicators.outbreaks.usual import Basis
from core.model.counts import Region
from core.model.periods import MONTH
from tests.support import outbreaks
from tests.support.outbreaks import draw, outbreak_figures, rule_alerts

# Ten a week on average, with about the scatter of Poisson's distribution.
ORDINARY = [10, 7, 14, 9, 12, 5, 11, 15, 8, 9]


def alerts(*cases, **settings):
    return np.flatnonzero(rule_alerts(outbreak_figures(cases, **settings))[0]).tolist()


def last(*cases, **settings):
    return outbreak_figures(cases, **settings).signals.on(0, len(cases) - 1)


def summers(years, low=30, high=120):
    return np.round(low * (high / low) ** ((1 - np.cos(2 * np.pi * np.arange(52 * years) / 52)) / 2)).tolist()


@pytest.mark.parametrize("weeks", [2, 20, 60, 130, 280])
def test_a_baseline_of_zeros_of_any_length_lets_an_outbreak_ring(weeks):
    assert alerts(*[0] * weeks, 21) == [weeks]
    assert (last(*[0] * weeks, 21).expected, last(*[0] * weeks, 21).upper_bound) == (0, 0)


def test_a_case_or_two_of_a_rare_disease_is_no_outbreak_but_three_are():
    assert alerts(*[0] * 280, 2, *[0] * 8) == []
    assert alerts(*[0] * 280, 3) == [280]


def test_one_case_of_a_disease_that_should_be_absent_rings_with_no_history():
    assert alerts(1, absent=True) == alerts(1, absent=True, step=1) == [0]
    assert alerts(*[0] * 9, 1, *[0] * 60, 1, absent=True) == [9, 70]


def test_such_a_case_stays_unusual_for_four_weeks():
    chances = outbreak_figures([0, 2, 0, 0, 0, 0], absent=True).values["by_chance"][0]
    assert (chances < 1).tolist() == [False, True, True, True, True, False]


def test_where_such_a_disease_has_been_common_for_years_its_history_decides():
    assert last(*ORDINARY * 9, absent=True).basis == Basis.ABSENCE
    assert alerts(*ORDINARY * 20, 60, absent=True) == [0, 200]


@pytest.mark.parametrize("years", [1, 2, 5])
def test_last_years_outbreak_does_not_hide_this_years(years):
    quiet, big = [1, 0, 2, 0] * 13, [9, 25, 60, 110, 150, 160, 140, 100, 80, 60, 30, 20, 9]
    cases = [*quiet * (years - 1), *quiet[:10], *big, *quiet[:39], 1, 0, 2, 0, 30]
    assert alerts(*cases)[-1] == len(cases) - 1
    assert last(*cases).upper_bound < 10


@pytest.mark.parametrize("years", [2, 3, 6])
def test_an_ordinary_summer_does_not_ring_but_twice_its_cases_do(years):
    assert alerts(*summers(years)) == []
    assert alerts(*summers(years)[:-26], 240) == [52 * years - 26]


def test_a_summer_that_dwarfs_the_winter_is_a_season_once_it_has_come_twice():
    ticks = [*[0] * 20, 5, 15, 40, 70, 90, 70, 40, 15, 5, *[0] * 23]
    assert [week for week in alerts(*ticks * 5) if week > 104] == []


def test_spring_outbreaks_of_a_disease_that_should_be_absent_never_become_usual():
    year = [*[1, 0] * 8, 20, 60, 90, 60, 20, *[0, 1] * 15, 0]
    assert last(*year * 4, *year[:18], absent=True).upper_bound < 10


def test_a_short_history_is_judged_by_the_weeks_before():
    assert alerts(*ORDINARY * 2, 16) == []
    assert alerts(*ORDINARY * 2, 45) == [20]
    assert last(*ORDINARY * 2, 45).basis == Basis.RECENT_WEEKS


def test_a_first_week_cannot_be_judged():
    assert outbreak_figures([50]).standing("R0").values["by_chance"] is None


def test_a_slow_rise_rings_though_no_week_passes_the_bound():
    cases = [*ORDINARY * 27, 15, 16, 15, 17, 16, 17]
    figures = outbreak_figures(cases)
    assert not (figures.values["cases"] > figures.values["upper_bound"])[0, 270:].any()
    [week] = alerts(*cases)
    signal = figures.signals.on(0, week)
    assert signal.span > 1
    assert signal.span_cases == sum(cases[week + 1 - signal.span : week + 1])
    assert signal.span_cases > signal.span_bound


def test_an_outbreak_that_has_ended_does_not_ring_again_on_an_ordinary_week():
    random = np.random.default_rng(8)
    cases = random.poisson(4, (100, 186))
    cases[:, 170:174] += [36, 56, 36, 20]
    rang = rule_alerts(outbreak_figures(*cases))
    assert rang[:, 170:174].any(axis=1).sum() > 90
    again = rang[:, 174:].any(axis=1)
    # At one false alert in 100 weeks, chance alone rings in fewer than 12 of these series.
    assert again.sum() < 12


def test_a_spike_is_not_a_slow_rise_for_weeks_after():
    assert last(*ORDINARY * 27, 300, 9, 8, 11).by_chance > 10


@pytest.mark.parametrize("days", [15, 60, 800])
def test_a_one_day_outbreak_rings_on_its_day_and_is_not_set_aside(days):
    assert alerts(*[10] * days, 400, 10, 10, step=1) == [days]
    assert outbreak_figures([*[10] * days, 400, 10], step=1).values["cases"][0, days] == 400


def test_days_without_a_count_can_neither_hide_an_outbreak_nor_end_one():
    chances = outbreak_figures([3, *[np.nan] * 40, 0], step=1, absent=True).values["by_chance"][0]
    assert chances[0] < 1
    assert np.isnan(chances[-1])


def test_zeros_after_an_outbreak_are_believed_but_not_after_a_steady_flow():
    assert "stale" not in outbreak_figures([*[0] * 20, 60, 80, *[0] * 6]).standing("R0").flags
    assert "stale" in outbreak_figures([*[70] * 20, 60, 80, *[0] * 6]).standing("R0").flags


def test_the_week_after_a_spike_is_not_held_back_as_unfinished():
    assert outbreak_figures([*ORDINARY, 60, 3]).standing("R0").values["cases"] == 3


def test_a_withdrawn_case_invents_none():
    assert outbreak_figures([0, 0, 40, -1]).values["cases"][0].tolist() == [0, 0, 40, 0]


def test_a_running_total_that_drops_to_zero_for_a_week_is_no_outbreak():
    assert alerts(*ORDINARY * 3, -300, 320) == []


def test_months_are_compared_with_the_same_months_of_earlier_years():
    year, months = (
        [10, 10, 12, 20, 35, 50, 60, 50, 35, 20, 12, 10],
        {"step": MONTH, "start": date(2015, 1, 31)},
    )
    assert [month for month in alerts(*year * 6, **months) if month > 12] == []
    assert alerts(*year * 6, 50, **months)[-1] == 72


def test_a_region_that_has_doubled_is_expected_twice_the_cases():
    counts = outbreak_figures([*[50] * 200, 100]).counts
    merged = Region("R0", 2000, populations=((counts.start, 1000), (counts.end, 2000)))
    values = compute_figures(replace(counts, regions=(merged,)), kind="outbreak").standing("R0").values
    assert values["expected"] == pytest.approx(100)
    assert values["by_chance"] > 10


def test_a_table_of_rates_has_no_bounds():
    counts = outbreak_figures(ORDINARY * 8).counts
    rates = compute_figures(replace(counts, regions=(Region("R0", unit="per 100,000"),)))
    assert all(np.isnan(rates.values[name]).all() for name in AGAINST_USUAL)


@pytest.mark.parametrize("absent", [False, True])
def test_each_week_is_judged_on_its_past_alone_however_it_is_asked_for(absent):
    random = np.random.default_rng(5)
    cases = draw(random, np.array([[0.05], [1], [30]]).repeat(300, axis=1), 2).astype(float)
    cases[:, 90:100] += 200
    cases[:, random.integers(300, size=6)] = np.nan
    whole = outbreak_figures(*cases, absent=absent, raw=True).values
    for week in range(3, 300, 11):
        then = outbreak_figures(*cases[:, : week + 1], absent=absent, raw=True)
        for row, signal in enumerate(then.signals.of(np.arange(3), np.full(3, week))):
            for name in AGAINST_USUAL:
                assert getattr(signal, name) == pytest.approx(whole[name][row, week], nan_ok=True, abs=1e-6)


def test_more_cases_rank_higher_even_where_their_chance_is_too_small_to_hold():
    scores = [last(*ORDINARY * 27, cases).score for cases in (25, 60, 5000, 9000)]
    assert scores == sorted(set(scores))


def test_a_large_outbreak_of_a_common_disease_outranks_a_few_cases_of_an_absent_one():
    assert last(*ORDINARY * 27, 45).score > last(3, absent=True).score > last(1, absent=True).score


def test_no_group_is_named_for_a_split_that_chance_explains():
    signals = outbreak_figures([*[4] * 280, 14], [*[2] * 280, 9], [*[2] * 280, 5]).signals
    assert carrier(signals, 0, 280, [1, 2]) is None


def test_the_group_that_carries_an_excess_is_found_but_not_the_largest_in_a_general_rise():
    young, old = [2] * 280, [20] * 280

    def signals(*last_week):
        return outbreak_figures(
            [*np.add(young, old), sum(last_week)], [*young, last_week[0]], [*old, last_week[1]]
        ).signals

    assert carrier(signals(40, 22), 0, 280, [1, 2]).row == 1
    assert carrier(signals(6, 60), 0, 280, [1, 2]) is None
    assert explained_by(signals(40, 22), 0, 280, [1])
    assert not explained_by(signals(40, 60), 0, 280, [1])


def test_on_seeded_outbreaks_the_rule_catches_as_many_as_farrington_with_fewer_false_alerts():
    scores = outbreaks.scores(outbreaks.simulate(seed=3, repeats=6), whole_history=False)
    (theirs, their_false), (ours, our_false) = ([own.sum() for own in pair] for pair in scores.values())
    assert ours >= theirs > 100
    assert our_false < their_false
