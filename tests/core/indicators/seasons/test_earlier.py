import numpy as np

from core.indicators.seasons.earlier import YEAR, Earlier


def test_a_gap_in_a_season_is_bridged_by_a_line_and_its_ends_by_the_nearest_week():
    weeks = np.full((1, 2, YEAR), np.nan)
    weeks[0, 0, [10, 14, 24, 38]] = 2, 10, 110, 40
    [[bridged, left_out]] = Earlier(weeks, np.array([110.0])).windows
    # MEM's 33 weeks begin with the season's ninth.
    assert bridged.tolist() == [2, 2, *range(2, 10, 2), *range(10, 110, 10), *range(110, 39, -5), 40, 40]
    assert np.isnan(left_out).all()
