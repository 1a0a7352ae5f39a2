"""A replay judges only the days that a version can change, and finds what judging them all would find."""

import gc
import weakref
from dataclasses import replace
from datetime import timedelta

import pytest

from core import Source, combine, compute_figures, read_source
from rules import evaluate, load_rules
from rules.tools.replay import replay
from tests.support.weekly import week

WEEKS, BEGINS, TAKEN_BACK = 200, 170, 194
VERSIONS = (168, 171, 180, 193, TAKEN_BACK, WEEKS)


def published(tmp_path, versions):
    """An outbreak rises for over five months, until a version shows that it never was."""
    rows = ["as_of,date,region,cases"]
    for weeks in versions:
        for n in range(weeks):
            extra = 40 + 5 * (n - BEGINS) if n >= BEGINS and weeks < TAKEN_BACK else 0
            rows.append(f"{week(weeks - 1) + timedelta(4)},{week(n)},Bayern,{4 + n % 3 + extra}")
    path = tmp_path / f"{len(versions)}.csv"
    path.write_text("\n".join(rows))
    return compute_figures(combine([read_source(Source(str(path)))]), kind="outbreak", stale_after=365)


@pytest.fixture(scope="module")
def rules():
    return [rule for rule in load_rules() if rule.name == "outbreak"]


def test_a_long_outbreak_is_taken_back_by_the_version_that_revises_it_away(tmp_path, rules):
    [events] = replay([rules], published(tmp_path, VERSIONS))
    begun, ended = events[0], events[-1]
    assert (begun.kind, begun.date) == ("firing", week(BEGINS))
    assert (ended.kind, ended.reason) == ("resolved", "data-revised")
    # It ends on the last week that had been judged, and does not wait for a new one.
    assert (ended.date, ended.as_of) == (week(192), week(TAKEN_BACK - 1) + timedelta(4))


def test_each_version_is_judged_as_if_the_file_ended_with_it(tmp_path, rules):
    expected, state = [], {}
    for count in range(1, len(VERSIONS) + 1):
        figures = published(tmp_path, VERSIONS[:count])
        events, state = evaluate(rules, figures, state)
        expected += [replace(event, as_of=figures.today) for event in events]
    assert {event.kind for event in expected} >= {"firing", "resolved"}
    assert replay([rules], figures) == [expected]


def test_earlier_versions_are_freed_though_the_collector_is_off(tmp_path, rules, monkeypatch):
    figures, made = published(tmp_path, VERSIONS), []

    def recompute(*arguments):
        made.append(weakref.ref(then := figures.recompute(*arguments)))
        return then

    monkeypatch.setattr("rules.tools.replay._CELLS_BETWEEN_COLLECTIONS", 3 * WEEKS)
    gc.disable()
    try:
        replay([rules], replace(figures, recompute=recompute))
        assert [then() for then in made[:-1]] == [None] * (len(VERSIONS) - 1)
    finally:
        gc.enable()
