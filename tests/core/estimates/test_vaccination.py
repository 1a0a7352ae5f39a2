"""Vaccination coverage, and the booths that a campaign needs."""

import numpy as np
import pytest

from core import InputError, compute_figures
from core.estimates.vaccination import booths_needed
from tests.support.indicators import dataset_of
from tests.support.tables import day, write_rows, write_table

pytestmark = pytest.mark.filterwarnings("error")


def test_parts_that_report_on_different_days_add_up(tmp_path):
    cases = write_table(tmp_path / "cases.csv", {"Cáceres": [5] * 40, "Badajoz": [5] * 40})
    rows = [(day(1), "Cáceres", 10_000), (day(3), "Badajoz", 30_000)]
    figures = compute_figures(
        dataset_of(cases, write_rows(tmp_path / "v.csv", "date,region,people_vaccinated", rows))
    )
    coverage = figures.values["first_dose_coverage"][figures.counts.rows["ES-EX"]]
    np.testing.assert_equal(coverage, [np.nan] * 3 + [20] * 29 + [np.nan] * 8)


def test_booths():
    # 500 people a day take 5,000 minutes, and a booth has 480.
    assert booths_needed(30_000, 60) == pytest.approx(5000 / 480)
    assert booths_needed(1200, 10, minutes_each=5, hours_open=10) == 1


@pytest.mark.parametrize(
    ("campaign", "cause"),
    [((-1, 5), "people"), ((9, 0), "days"), ((9, 5, np.nan), "minutes"), ((9, 5, 5, 25), "24")],
)
def test_an_impossible_campaign_is_named(campaign, cause):
    with pytest.raises(InputError, match=cause):
        booths_needed(*campaign)
