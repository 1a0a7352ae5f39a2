"""The notices of a rule that reports every case."""

from dataclasses import replace

import pytest

from bot.alerts.notices import Notice
from bot.compose import alerts
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from core import compute_figures
from rules.rule import Rule
from tests.support.outbreak_messages import EVERY_CASE, Office
from tests.support.tables import counts_of, day

pytestmark = pytest.mark.usefixtures("undrawn")

QUIET = [0] * 30


@pytest.fixture
def office(app):
    office = Office(app, "Measles", step=1, rules=[EVERY_CASE])
    office.publish({"Berlin": QUIET})
    return office


def blocks_for(*cases, region="A", today=29, language="en", elsewhere=False, **rule):
    dataset = Dataset("measles", "Measles", compute_figures(counts_of(QUIET), day(today)))
    changes = tuple((day(number), count) for number, count in cases)
    notice = replace(Notice("every-case", region, "new", changes[-1][0], cases=changes), elsewhere=elsewhere)
    return alerts.blocks(dataset, [Rule.model_validate(EVERY_CASE | rule)], [notice], Wording(language), {})


def lines_for(*cases, **options):
    return alerts.message(blocks_for(*cases, **options), charts=True).text.splitlines()


def test_new_cases_come_with_their_date(office):
    assert office.publish({"Berlin": [*QUIET, 2]}) == [
        "⚠️ 2 new cases of measles in Berlin",
        "On 31 March",
        "Measles · data to 31 March 2021 · cases.csv · rule every-case",
    ]


def test_a_late_case_is_dated_and_its_age_given(office):
    sent = office.publish({"Berlin": [*QUIET[:9], 1, *QUIET[10:], 2]})
    assert sent[1] == "2 on 31 March, 1 on 10 March (3 weeks ago)"


def test_a_withdrawn_case_is_said_to_be(office):
    office.publish({"Berlin": [*QUIET, 2]})
    assert office.publish({"Berlin": [*QUIET, 1, 0]})[:2] == [
        "⚪ 1 case of measles in Berlin has been withdrawn",
        "Withdrawn from the count: on 31 March",
    ]


def test_weekly_cases_name_their_week(app):
    sent = Office(app, "Measles", rules=[EVERY_CASE]).publish({"Berlin": [0, 0, 0, 1]})
    assert sent[:2] == ["⚠️ 1 new case of measles in Berlin", "In the week to 22 March"]


def test_new_and_withdrawn_cases_are_told_together():
    assert lines_for((27, -1), (29, 2))[:3] == [
        "⚠️ 2 new cases of measles in A, and 1 withdrawn",
        "On 30 March",
        "Withdrawn from the count: on 28 March",
    ]


@pytest.mark.parametrize(("new", "hinted"), [(1, True), (30, False)])
def test_as_many_new_as_withdrawn_may_be_a_corrected_date(new, hinted):
    assert ("The publisher may only have corrected a date." in lines_for((27, -1), (29, new))) == hinted


def test_a_whole_tells_of_the_cases_outside_the_followed_parts():
    assert lines_for((29, 3), elsewhere=True)[0] == "⚠️ 3 new cases of measles elsewhere in A"


@pytest.mark.parametrize("options", [{"today": 90}, {"region": "Gone"}])
def test_a_region_that_is_stale_or_has_no_figures_is_still_told(options):
    assert lines_for((29, 1), **options)[0].startswith("⚠️ 1 new case of measles in ")


def test_the_oldest_of_many_dates_are_added_up():
    assert lines_for(*((number, 2) for number in range(10, 30)))[1] == (
        "2 on 30 March, 2 on 29 March, 2 on 28 March, 2 on 27 March, 32 from 11 March to 26 March"
    )


def test_a_rules_message_announces_cases_but_not_their_withdrawal():
    message = "Trace {cases} in {region}"
    assert lines_for((20, 1), (29, 2), message=message)[:2] == [
        "⚠️ Trace 3 in A",
        "3 new cases of measles in A",
    ]
    assert lines_for((29, -1), message=message)[0] == "⚪ 1 case of measles in A has been withdrawn"


@pytest.mark.parametrize(
    ("severity", "cases", "urgent"), [("critical", 1, True), ("critical", -1, False), ("warning", 1, False)]
)
def test_only_new_cases_of_a_critical_rule_skip_quiet_hours(severity, cases, urgent):
    assert [block.urgent for block in blocks_for((29, cases), severity=severity)] == [urgent]


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("es", "⚠️ 2 casos nuevos de measles en A, y se retira 1"),
        ("ca", "⚠️ 2 casos nous de measles a A, i se’n retira 1"),
    ],
)
def test_they_are_in_the_chats_language(language, expected):
    assert lines_for((27, -1), (29, 2), language=language)[0] == expected
