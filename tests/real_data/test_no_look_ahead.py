"""Later days in the publishers' files must not change an earlier day's figures."""

from datetime import date

import numpy as np
import pytest

from core import Source, combine, compute_figures, read_source
from core.indicators.catalogue import FITTED
from tests.support.indicators import ESTIMATED
from tests.support.waves import assert_cuts_change_nothing


@pytest.mark.filterwarnings("error")
def test_later_days_change_no_earlier_figure(real):
    files = "casedistribution_2020-12-06.csv.gz", "hospitalicuadmissionrates_2020-10.csv.gz"
    # The four countries have corrections, backlogs, stale periods and weekends without reports.
    counts = combine([read_source(Source(str(real / "ecdc" / name))) for name in files])
    counts = counts.only(["ES", "FR", "SE", "LU"])
    whole = compute_figures(counts)
    for cut in (date(2020, 4, 20), date(2020, 8, 12), date(2020, 10, 28)):
        then = compute_figures(counts, cut)
        for name in ESTIMATED:
            earlier = whole.values[name][:, : then.counts.width]
            tolerance = 1e-4 if name in FITTED else 1e-12
            np.testing.assert_allclose(then.values[name], earlier, tolerance, 1e-7, err_msg=f"{name} {cut}")
    assert not np.isnan(whole.values["final_cases"]).all()


def test_cutting_ecdcs_file_changes_no_earlier_predicted_indicator(archives):
    counts = combine([read_source(Source(str(archives[0])))])
    assert_cuts_change_nothing(counts, [date(2020, 4, 19), date(2020, 7, 12), date(2020, 9, 8)])
