"""Age bands."""

import numpy as np
import pytest

from core.model.ages import ByAge, band_named

pytestmark = pytest.mark.filterwarnings("error")


def test_bands_as_publishers_write_them():
    labels = ("70 a 79", "80\u00a0o\u00a0més", "100 y más", "18–24", "90+", "N/A")
    assert list(map(band_named, labels)) == ["70-79", "80+", "100+", "18-24", "90+", "?"]


def test_a_band_that_cuts_through_the_census_has_no_population():
    people = ByAge(populations={"0-9": 5, "10-19": 7, "20+": 30})
    np.testing.assert_equal(
        [people.population(b) for b in ("0-19", "10+", "0-14", "5-19")], [12, 37, np.nan, np.nan]
    )
