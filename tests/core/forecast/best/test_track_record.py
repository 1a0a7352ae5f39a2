"""The record of how earlier forecasts turned out."""

import numpy as np
import pytest

from core import compute_figures
from core.forecast.best.outlook import forecast_best
from core.forecast.best.track_record import track_record
from tests.support.tables import counts_of, day
from tests.support.waves import faulty_waves


def test_the_track_record_holds_the_forecasts_as_they_were_made():
    cases = faulty_waves(0)[:, :80]
    counts = counts_of(*cases)
    record = track_record(compute_figures(counts), "H")
    assert [(past.made_on, past.end) for past in record] == [(day(n), day(n + 7)) for n in (51, 58, 65, 72)]
    assert [past.observed for past in record] == cases[7, 52:].reshape(4, 7).sum(axis=1).tolist()
    for past in record:
        week = forecast_best(compute_figures(counts, past.made_on))["H"].weeks[0]
        assert [past.low, past.predicted, past.high] == pytest.approx(
            [week.quantiles[level] for level in (0.025, 0.5, 0.975)]
        )


def test_the_track_record_shows_a_miss_and_leaves_out_weeks_without_a_forecast():
    record = track_record(compute_figures(counts_of([100] * 21 + [250] * 7)), "A")
    assert [(past.made_on, past.held) for past in record] == [(day(13), True), (day(20), False)]
    assert track_record(compute_figures(counts_of([np.nan] * 28)), "A") == ()
