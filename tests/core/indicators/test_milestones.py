"""The days that a region took to pass from one incidence to the next."""

import pytest

from tests.support.indicators import latest_values
from tests.support.tables import counts_of, day

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("step", [1, 7])
def test_time_indicators(step):
    # Totals 1, 3, 7, 15, 31, 63, 127, 255 among 200,000 people: rates pass 1, 10 and 100 at 3, 31 and 255.
    counts = counts_of([2**n for n in range(8)], population=200_000, step=step)
    values = latest_values(counts, raw=True)
    assert [values[name] / step for name in ("days_since_50_cases", "days_1_to_10", "days_10_to_100")] == [
        2,
        3,
        3,
    ]
    assert latest_values(counts, raw=True, as_of=day(6 * step))["days_10_to_100"] is None


def test_a_series_that_begins_beyond_a_mark_does_not_date_it():
    values = latest_values(counts_of([60] * 20))
    assert values["days_since_50_cases"] is values["days_10_to_100"] is None
