"""Windows over the last days, and computing large datasets in blocks of a few rows."""

import numpy as np
import pytest

from core import arrays, compute_figures
from rules import evaluate, load_rules
from tests.support.tables import counts_of


def test_the_size_of_a_block_changes_no_figure_and_no_event(monkeypatch):
    dice, days = np.random.default_rng(3), np.arange(90)
    cases = dice.poisson([(5 + 9 * n) * np.exp(np.sin(days / (9 + n))) for n in range(7)]).astype(float)
    cases[1, 40], cases[4, 60], cases[5, 30] = -50, 9000, np.nan

    def results():
        figures = compute_figures(counts_of(*cases))
        events = [(e.date, e.region, e.rule, e.kind) for e in evaluate(load_rules(), figures)[0]]
        return np.array(
            [figures.values[name] for name in ("epg", "degree", "epg_predicted", "epg_chance")]
        ), events

    whole, events = results()
    monkeypatch.setattr(arrays, "_BLOCK_CELLS", 2 * len(days))
    assert len(arrays.blocks(cases.shape)) == 4
    parted, parted_events = results()
    np.testing.assert_allclose(parted, whole, rtol=1e-9, atol=1e-9)
    assert parted_events == events != []


@pytest.mark.parametrize("width", [1, 3, 7, 20, 25])
def test_a_window_holds_only_its_own_regions_last_days(monkeypatch, width):
    # The rows are added up end to end, in stretches that here begin in the middle of a row.
    monkeypatch.setattr(arrays, "_CACHED_CELLS", 13)
    values = np.random.default_rng(width).integers(0, 9, (20, 5)).astype(float).T
    values[1, 9] = np.nan
    mask = values > 6
    sums, counts = arrays.trailing_sum(values, width), arrays.trailing_count(mask, width)
    recent, earlier = arrays.recently(mask, width), arrays.was(mask, width)
    for row, day in np.ndindex(values.shape):
        window = row, slice(max(day + 1 - width, 0), day + 1)
        np.testing.assert_equal(sums[row, day], sum(values[window]) if day + 1 >= width else np.nan)
        assert counts[row, day] == sum(mask[window])
        assert recent[row, day] == any(mask[window])
        assert earlier[row, day] == (day >= width and mask[row, day - width])
