"""The repairs skip the days that cannot need them, and work in blocks of rows. Neither changes a result."""

from dataclasses import fields, replace

import numpy as np
import pytest

from core import arrays
from core.quality import faults
from core.quality.repair import repair
from tests.support.tables import counts_of


def faulty_counts(step):
    """Regions of every size with zeros, blanks, corrections and leaps, then three sums and their sum."""
    dice = np.random.default_rng(step)
    cases = dice.poisson(np.geomspace(1, 500, 90)[:, None] * np.ones(100)).astype(float)
    for own in cases:
        for first in dice.integers(100, size=8):
            own[first : first + dice.choice([1, 1, 2, 3, 8])] *= dice.choice([0, 0, 0, 0.05, np.nan, -1, 9])
    groups = [range(60), range(60, 86), range(86, 90), range(90, 93)]
    for group in groups:
        cases = np.vstack([cases, np.nansum(cases[group], axis=0)])
    counts = counts_of(*cases)
    regions = [replace(region, id=f"R{row}") for row, region in enumerate(counts.regions)]
    for row, group in enumerate(groups, 90):
        regions[row] = replace(regions[row], parts=tuple(f"R{part}" for part in group))
    return replace(counts, regions=tuple(regions), step=step)


def assert_same(found, expected):
    assert expected.versions
    assert expected.stale.any()
    for name in (field.name for field in fields(expected) if field.name != "versions"):
        np.testing.assert_array_equal(getattr(found, name), getattr(expected, name), name)
    assert found.versions.keys() == expected.versions.keys()
    np.testing.assert_array_equal(
        [found.versions[cell] for cell in expected.versions], list(expected.versions.values())
    )


@pytest.mark.parametrize("step", [1, 7])
def test_the_zeros_that_are_skipped_needed_no_repair(monkeypatch, step):
    counts = faulty_counts(step)
    found = repair(counts)
    monkeypatch.setattr(faults, "maybe_missed", lambda _published, rows, *_: np.ones(len(rows), bool))
    assert_same(found, repair(counts))


def test_the_size_of_a_block_changes_no_repair(monkeypatch):
    counts = faulty_counts(1)
    expected = repair(counts, fill_days=2)
    monkeypatch.setattr(arrays, "_BLOCK_CELLS", 7 * counts.width)
    assert_same(repair(counts, fill_days=2), expected)


def test_the_counts_that_were_given_are_left_as_they_are():
    counts = faulty_counts(1)
    given = counts.series["cases"].copy()
    repair(counts, fill_days=2)
    np.testing.assert_array_equal(counts.series["cases"], given)
