"""When a wave's peak counts as passed, and when a new wave begins."""

import numpy as np

from tests.support.weekly import last, season, seasonal, seasons

EARLIER = seasons(1000, 1000)
RISE = season(1000)[:28]


def past_peak(*weeks, others=(), **settings):
    rows = [[*EARLIER, *own] for own in (weeks, *others)]
    return last(seasonal(*rows, **settings), "past_peak")


def test_a_peak_has_passed_once_the_fall_is_clear_of_chance():
    assert [past_peak(*RISE, count) for count in (900, 790, 700)] == [0, 0, 1]


def test_the_same_fall_in_a_small_place_may_be_chance():
    small = [round(count / 25) for count in (*EARLIER, *RISE, 700)]
    assert last(seasonal(small), "past_peak") == 0


def test_one_regions_dip_is_not_believed_while_the_others_rise():
    assert past_peak(*RISE, 700, others=[[*RISE, 1200]] * 5) == 0
    assert past_peak(*RISE, 700, others=[[*RISE, 900]] * 5) == 1


def test_no_peak_is_called_until_late_january():
    # The peak is in the week to 17 December 2023. Week 23 ends on 14 January, and week 24 on the 21st.
    wave = season(1000, at=19, width=3)
    assert [past_peak(*wave[: week + 1], holidays=None) for week in (21, 22, 23, 24)] == [0, 0, 0, 1]
    assert past_peak(*wave[:23]) == 1


def test_an_autumn_ripple_is_not_the_seasons_peak():
    figures = seasonal([*EARLIER, *season(450, at=9, width=2)[:20]])
    assert np.nanmax(figures.values["wave"][0, -20:]) == 1
    assert not figures.values["past_peak"][0, -20:].any()


def test_a_rise_after_the_peak_is_a_second_wave_with_a_peak_of_its_own():
    figures = seasonal([*EARLIER, *RISE, 700, 500, 450, 600, 900, 800])
    assert figures.values["wave"][0, -6:].tolist() == [1, 1, 1, 1, 2, 2]
    assert figures.values["past_peak"][0, -6:].tolist() == [1, 1, 1, 1, 0, 0]
    assert (last(figures, "days_since_peak"), round(last(figures, "wave_share"))) == (7, 89)


def test_a_first_season_has_its_peak_called_too():
    figures = seasonal(season(1000)[:32])
    assert (last(figures, "past_peak"), last(figures, "days_since_peak")) == (1, 28)
