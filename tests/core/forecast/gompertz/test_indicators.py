"""The indicators that come from Gompertz fits."""

import pytest

from core import compute_figures
from core.indicators.catalogue import FITTED
from tests.support.tables import counts_of, day, with_deaths
from tests.support.waves import gompertz_wave

pytestmark = pytest.mark.filterwarnings("error")


def test_one_regions_figures_and_the_whole_array_agree():
    counts = with_deaths(gompertz_wave(40), gompertz_wave(40, size=5000, n0=12), population=1e7)
    expected = [0.06, 50_000, 50_000, -9, 28, 5000, -9, 28]
    for values in (
        compute_figures(counts).standing("A").values,
        compute_figures(counts).history("A", day(30))[-1].values,
        {name: compute_figures(counts).values[name][0, -1] for name in FITTED},
    ):
        assert [values[name] for name in FITTED] == pytest.approx(expected, rel=1e-5)


def test_each_regions_history_has_its_own_fits():
    figures = compute_figures(counts_of(gompertz_wave(40), gompertz_wave(40, size=80_000), population=1e7))
    for region, size in (("B", 80_000), ("A", 50_000)):
        history = figures.history(region, day(35))
        assert [past.values["final_cases"] for past in history] == pytest.approx([size] * 5)
    assert [past.values["days_to_peak"] for past in history] == [-5, -6, -7, -8, -9]
