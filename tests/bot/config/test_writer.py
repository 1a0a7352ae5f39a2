"""Inserting into a configuration that a person wrote."""

import pytest
import yaml

from bot.config.writer import with_entry

NEW = {
    "flu": {
        "title": "No",
        "sources": [{"location": "a: b #c.csv", "columns": {"cases": 'Nº "x", {y}'}, "sum_rows": True}],
    }
}


@pytest.mark.parametrize(
    "text",
    [
        "",
        "language: es # ours",
        "datasets:\n# Chats\nadmins: []\n",
        "datasets:\n    old:\n        sources:\n        - location: x.csv  # kept\n",
        "datasets:\r\n  old: {sources: [{location: x.csv}]}\r\n# The end\r\n",
        "datasets: {old: {sources: [{location: x.csv}]}}  # one line\n",
        "datasets: {}\n",
        "datasets:\n  old: &old\n    title: |\n      Two\n      lines\n  twin: *old\nlanguage: ca\n",
    ],
)
def test_only_the_entry_is_added(text):
    changed, before = with_entry(text, ["datasets"], NEW), yaml.safe_load(text) or {}
    assert yaml.safe_load(changed) == before | {"datasets": (before.get("datasets") or {}) | NEW}
    characters = iter(changed)
    assert all(character in characters for character in text)


@pytest.mark.parametrize(
    "sources", ["[{location: x.csv}]", "\n    - location: x.csv", "\n        - location: x.csv"]
)
def test_a_source_is_added_to_a_list(sources):
    changed = with_entry(
        f"datasets:\n  a:\n    sources: {sources}\n    title: A\n",
        ["datasets", "a", "sources"],
        {"location": "y.csv"},
        listed=True,
    )
    assert yaml.safe_load(changed)["datasets"]["a"] == {
        "sources": [{"location": "x.csv"}, {"location": "y.csv"}],
        "title": "A",
    }
