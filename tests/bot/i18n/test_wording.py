"""The choice between the singular and plural forms of a sentence."""

import pytest
from babel import Locale

from bot.i18n import wording
from bot.i18n.wording import Wording


@pytest.mark.parametrize(
    ("count", "expected"),
    [(1, "1 caso en 7 días"), (0, "0 casos en 7 días"), (2, "2 casos en 7 días")],
)
def test_only_one_is_singular_in_spanish(count, expected):
    assert Wording("es")("figure.week", count=count) == expected


def test_a_plural_category_that_the_locale_has_no_form_for_takes_the_general_plural():
    assert Locale("es").plural_form(1_000_000) == "many"
    assert Wording("es")("figure.week", count=1_000_000) == "1.000.000 casos en 7 días"


@pytest.mark.parametrize(
    ("count", "expected"),
    [(0.8, "1 caso en 7 días"), (1.4, "1 caso en 7 días"), (1.6, "2 casos en 7 días")],
)
def test_the_form_follows_the_count_as_it_is_shown(count, expected):
    assert Wording("es")("figure.week", count=count) == expected


def test_a_new_language_gets_its_own_plural_rule(monkeypatch):
    # Unlike the shipped languages, French puts zero in the singular.
    week = {"one": "{count} cas signalé", "other": "{count} cas signalés"}
    french = dict(wording.sections("en")) | {"figure": {"week": week}}
    monkeypatch.setattr(wording, "sections", lambda _: french)
    assert [Wording("fr")("figure.week", count=n) for n in (0, 2)] == ["0 cas signalé", "2 cas signalés"]
