"""Recognising a renamed region by its figures."""

from dataclasses import replace

import numpy as np
import pytest
import yaml

from core.ingest.renames import Rename, alike, between, within
from tests.support.tables import counts_of

PAST = [3, 5, 8, 13, 21, 34, 55, 89, 90, 91]
NONE = [np.nan] * 10


def table(series, **options):
    counts = counts_of(*series.values(), **options)
    return replace(
        counts, regions=tuple(replace(r, id=n) for r, n in zip(counts.regions, series, strict=True))
    )


@pytest.mark.parametrize(
    ("stored", "fresh", "found"),
    [
        ({"Ash": PAST}, {"Oak": [*PAST, 7]}, [("Ash", "Oak", True)]),
        # Its last figure was revised on the same day.
        ({"Ash": PAST}, {"Oak": [*PAST[:-1], 99, 7]}, [("Ash", "Oak", True)]),
        ({"Ash": PAST}, {"Oak": PAST[::-1]}, []),
        ({"Ash": PAST}, {"Ash Vale": PAST[::-1]}, [("Ash", "Ash Vale", False)]),
        # One case that was moved to another place proves nothing, and nor do zeros.
        ({"Ash": [0] * 9 + [1]}, {"Oak": [0] * 9 + [1]}, []),
        ({"Ash": [0] * 10}, {"Oak": [0] * 10}, []),
        # Oak had these figures all along.
        ({"Ash": PAST, "Oak": PAST}, {"Oak": PAST}, []),
        ({"Ash": PAST, "Elm": PAST}, {"Oak": PAST}, []),
        ({"Ash": PAST}, {"Oak": PAST, "Ash Vale": PAST}, [("Ash", "Ash Vale", True)]),
        ({"Ash": PAST}, {"Ash North": [1] * 10, "Ash South": [2] * 10}, []),
        # The publisher has given the past to a name that took over earlier.
        ({"Ash": PAST + NONE, "Oak": NONE + PAST}, {"Oak": PAST + PAST}, [("Ash", "Oak", True)]),
    ],
)
def test_between_two_copies(stored, fresh, found):
    assert between([(table(stored), table(fresh))]) == [[Rename(*rename) for rename in found]]


def test_another_population_leaves_it_in_doubt():
    assert between([(table({"Ash": PAST}), table({"Oak": PAST}, population=300_000))]) == [
        [Rename("Ash", "Oak", certain=False)]
    ]


def test_a_common_disease_proves_it_for_a_rare_one():
    pairs = [(table({"Ash": past}), table({"Oak": past})) for past in ([0] * 9 + [1], PAST)]
    assert between(pairs) == [[Rename("Ash", "Oak", certain=True)]] * 2


@pytest.mark.parametrize(
    ("series", "found"),
    [
        ({"Ash": PAST + NONE, "Ash Vale": NONE + PAST}, True),
        ({"Ash": PAST + [0] * 10, "Ash Vale": [0] * 10 + PAST}, True),
        ({"Ash": PAST + NONE, "Oak": NONE + PAST}, False),
        ({"Ash": PAST + NONE, "Ash Vale": [*NONE[1:], 1, *PAST]}, False),
        ({"Ash": [1] * 10 + [0] * 10, "Ash Vale": [0] * 10 + [1] * 10}, False),
    ],
)
def test_within_one_table(series, found):
    assert within(table(series)) == [Rename("Ash", "Ash Vale", certain=False)] * found


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ("Middlesborough", "Middlesbrough", True),
        ("Ash [65+]", "Ash Vale [65+]", True),
        ("Ash [0-4]", "Ash Vale [65+]", False),
        ("District 11", "District 12", False),
        ("Health area A", "Health area B", False),
        ("North Lanarkshire", "South Lanarkshire", False),
        ("GN", "GW", False),
    ],
)
def test_names_that_are_alike(one, other, same):
    assert alike(one, other) == same


@pytest.mark.parametrize(
    ("old", "new", "aliases"),
    [
        ("Ash", 'Ash, "Vale": #1', {'Ash, "Vale": #1': "Ash"}),
        ("Ash [65+]", "Ash Vale [65+]", {"Ash Vale": "Ash"}),
        ("Ash [65+]", "Ash [65 or over]", {"65 or over": "65+"}),
        ("ES-L", "Ponent", {"Ponent": "ES-L"}),
    ],
)
def test_the_alias_can_be_pasted(old, new, aliases):
    assert yaml.safe_load(Rename(old, new, certain=True).alias) == {"aliases": aliases}
