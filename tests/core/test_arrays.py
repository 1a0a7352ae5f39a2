"""Large datasets are computed in blocks of a few rows."""

import numpy as np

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
