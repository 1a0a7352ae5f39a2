"""A downloaded list of cases that loses places: a withdrawal, or a copy that was cut short."""

import pytest

from bot.config.source import SourceSettings
from bot.datasets.diseases import Table
from bot.datasets.updates import ShrunkError, Update
from tests.support.tables import counts_of, day

SOURCE = SourceSettings(location="http://127.0.0.1/cases.csv", missing="zero")
STORED = counts_of([1, 5, 1], [0, 2, 0], [0, 2, 0])


def update(places):
    fresh = STORED.only(list(STORED.rows)[:places])
    return Update(SOURCE, Table({"": STORED}), {"": fresh}, day(3))


def test_a_place_with_two_cases_stays_with_none():
    update(2).check(SOURCE.location)
    cases = update(2).table(day(3)).diseases[""].series["cases"]
    assert cases.tolist() == [[1, 5, 1], [0, 2, 0], [0, 0, 0]]


def test_two_such_places_at_once_are_taken_for_a_cut():
    with pytest.raises(ShrunkError, match="it lacks"):
        update(1).check(SOURCE.location)
