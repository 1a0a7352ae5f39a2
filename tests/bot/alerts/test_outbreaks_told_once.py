"""Each outbreak and each case reaches a chat once, however the chat follows it and whatever it missed."""

from datetime import timedelta

import pytest

from tests.support.outbreak_messages import EVERY_CASE, OUTBREAK, STEADY, Office, office_of_diseases
from tests.support.tables import day, write_rows

pytestmark = pytest.mark.usefixtures("undrawn")

CATALONIA = ("Lleida", "Girona", "Barcelona", "Tarragona")


def headlines(lines):
    return [line[2:].strip() for line in lines if not line[0].isalnum() and not line.startswith(" ")]


def catalonia(**weeks):
    length = max(map(len, weeks.values()), default=0)
    return {name: [*STEADY, *weeks.get(name, [4] * length)] for name in CATALONIA}


def test_a_signal_in_a_part_does_not_ring_again_for_its_whole_nor_end_twice(app):
    office, weeks = Office(app), [60, 70, 20, *[4] * 8]
    told = [line for n in range(12) for line in headlines(office.publish(catalonia(Lleida=weeks[:n])))]
    assert len(told) == 2
    assert all("Lleida" in line for line in told)


def test_a_chat_that_follows_only_the_whole_is_told(app):
    [told] = headlines(Office(app, follow=["Catalonia"]).publish(catalonia(Lleida=[60])))
    assert told.startswith("72 cases of salmonellosis in Catalonia")


def test_the_whole_rings_once_the_outbreak_spreads_beyond_the_followed_part(app):
    office = Office(app, follow=["Catalonia", "Lleida"])
    assert len(headlines(office.publish(catalonia(Lleida=[60])))) == 1
    [told] = headlines(office.publish(catalonia(Lleida=[60, 60], Girona=[4, 50])))
    assert "Catalonia" in told


@pytest.fixture
def listed(app):
    """Publishes a line list of pairs of day and place, and gives the headlines of that day's run."""
    source = {"location": "cases.csv", "line_list": True}
    app.configure(datasets={"measles": {"sources": [source]}})
    app.rules(EVERY_CASE)
    app.subscribe(["*"], "terminal:local")

    def publish(today, *cases):
        write_rows(app.folder / "cases.csv", "date,region", [(day(n), place) for n, place in cases])
        outcome = app.run(today)
        assert outcome.code == 0, outcome.err
        return headlines([line for line in outcome.out.splitlines() if line])

    return publish


OLD = [(0, "Northfield"), (1, "Northfield"), (2, "Westham")]
ONE = "1 new case of measles in Northfield"


def test_old_cases_are_history_and_each_later_one_is_announced_once(listed):
    assert listed(40, *OLD, (40, "Northfield")) == [ONE]
    assert listed(41, *OLD, (40, "Northfield"), (41, "Northfield")) == [ONE]
    assert listed(42, *OLD, (40, "Northfield"), (41, "Northfield")) == []
    assert listed(43, *OLD, (40, "Northfield"), (41, "Northfield"), (10, "Northfield")) == [ONE]


def test_a_places_first_case_is_announced_even_if_it_is_late(listed):
    listed(40, *OLD, (40, "Northfield"))
    assert listed(41, *OLD, (40, "Northfield"), (5, "Eastby")) == ["1 new case of measles in Eastby"]


@pytest.mark.parametrize("withdrawn", [(40, "Northfield"), (38, "Eastby"), (40, "Eastby")])
def test_a_withdrawal_is_told_even_of_the_last_row_or_of_a_places_only_case(listed, withdrawn):
    listed(40, *OLD, (39, "Northfield"), withdrawn)
    [told] = [line for line in listed(41, *OLD, (39, "Northfield")) if "withdrawn" in line]
    assert withdrawn[1] in told
    assert listed(42, *OLD, (39, "Northfield")) == []
    assert listed(43, *OLD, (39, "Northfield"), (43, "Northfield")) == [ONE]


def test_a_list_that_has_lost_many_of_its_last_cases_is_an_old_copy(app, listed):
    listed(40, *OLD, *[(40, "Northfield")] * 4)
    write_rows(app.folder / "cases.csv", "date,region", [(day(n), place) for n, place in OLD])
    outcome = app.run(41)
    assert "It seems old or cut short" in outcome.err
    assert "withdrawn" not in outcome.out


@pytest.mark.parametrize(("followed", "told"), [("Lleida diseases", True), ("Lleida mumps", False)])
def test_who_follows_all_diseases_hears_of_one_that_enters_the_table_with_a_late_case(app, followed, told):
    office = office_of_diseases(app, step=1, rules=[EVERY_CASE], follow=())
    known = {("Mumps", "Lleida"): [0] * 40, ("Pertussis", "Lleida"): [0] * 40}
    office.publish(known, "disease,region")
    office.ask(f"/subscribe {followed}")
    lines = office.publish(known | {("Polio", "Lleida"): [0, 1, *[0] * 38]}, "disease,region", wait=1)
    assert ("1 new case of polio in Lleida" in headlines(lines)) == told


def test_a_muted_chat_hears_afterwards_of_all_that_stands(app):
    office = Office(app, "Measles", step=1, rules=[EVERY_CASE])
    office.publish({"Lleida": [0, 1]})
    app.sql(
        "INSERT OR REPLACE INTO chats (chat, muted_until) VALUES ('terminal:local', '2999-01-01T00:00+00:00')"
    )
    assert office.publish({"Lleida": [0, 1, 2]}) == office.publish({"Lleida": [0, 1, 1, 3, *[0] * 30]}) == []
    app.sql("UPDATE chats SET muted_until = NULL")
    assert headlines(office.run()) == ["4 new cases of measles in Lleida"]
    office.today += timedelta(1)
    assert office.run() == []


def test_a_case_is_announced_for_its_place_and_not_again_for_the_whole(app):
    office = Office(app, "Measles", step=1, rules=[EVERY_CASE])
    quiet = dict.fromkeys(CATALONIA, (0, 0))
    assert headlines(office.publish(quiet | {"Lleida": [0, 2]})) == ["2 new cases of measles in Lleida"]


@pytest.mark.parametrize("part", ["Lleida cases_7d > 500", "Lleida critical"])
def test_a_whole_rings_if_its_part_is_followed_for_something_else(app, part):
    office = Office(app, follow=["Catalonia"])
    office.publish(catalonia())
    assert "You will get" in office.ask(f"/subscribe {part}")[0]
    [told] = headlines(office.publish(catalonia(Lleida=[60])))
    assert "Catalonia" in told


def test_the_first_case_of_a_new_list_can_be_withdrawn(listed):
    listed(40, (36, "Northfield"), (38, "Northfield"), (40, "Northfield"))
    [told] = listed(41, (38, "Northfield"), (40, "Northfield"))
    assert "withdrawn" in told
    assert listed(42, (38, "Northfield"), (40, "Northfield")) == []


def test_cases_that_drop_out_of_a_moving_window_are_not_withdrawn(listed):
    listed(10, (0, "Eastby"), *((n, "Northfield") for n in range(11)))
    for today in (11, 12):
        assert not any(
            "withdrawn" in line for line in listed(today, *((n, "Northfield") for n in range(1, 12)))
        )


def test_a_place_that_is_missing_from_a_table_of_counts_has_withdrawn_nothing(app):
    office = Office(app, "Measles", step=1, rules=[EVERY_CASE])
    office.publish({"Northfield": [0, 5], "Eastby": [0, 1]})
    assert "withdrawn" not in " ".join(office.publish({"Northfield": [0, 5, 0]}))
    assert "new case" not in " ".join(office.publish({"Northfield": [0, 5, 0, 0], "Eastby": [0, 1, 0, 0]}))


def test_correcting_a_date_in_the_future_does_not_block_the_list(listed, set_clock):
    set_clock(44, 13)
    listed(44, *OLD, (40, "Westham"), (405, "Westham"))
    assert ONE in listed(44, *OLD, (40, "Westham"), (40, "Westham"), (42, "Northfield"))


def test_a_late_case_in_a_quiet_list_rings_the_shipped_rule(app, listed):
    app.configure(rules=None)
    listed(199, *OLD)
    assert "1 case of measles in Northfield, where none would be usual" in listed(
        200, *OLD, (190, "Northfield")
    )


def test_a_list_whose_newest_case_was_withdrawn_is_not_stale_for_that(listed):
    listed(41, *OLD, (40, "Northfield"), (41, "Northfield"))
    listed(42, *OLD, (40, "Northfield"))
    assert listed(55, *OLD, (40, "Northfield")) == []


def test_a_mistyped_year_that_came_first_in_the_list_is_withdrawn(listed):
    listed(40, *OLD, (40, "Northfield"))
    listed(41, *OLD, (40, "Northfield"), (41 - 365, "Westham"))
    [told] = listed(42, *OLD, (40, "Northfield"), (41, "Westham"))
    assert told == "1 new case of measles in Westham, and 1 withdrawn"


def test_a_place_whose_only_case_is_withdrawn_stays_and_its_alert_ends_at_once(app, listed):
    app.rules(OUTBREAK)
    listed(200, *OLD, (199, "Northfield"), (200, "Eastby"))
    assert listed(201, *OLD, (199, "Northfield")) == ["Eastby: the alert on cases of measles has ended"]
    assert listed(212, *OLD, (199, "Northfield")) == []
    assert listed(213, *OLD, (199, "Northfield"), (213, "Eastby")) == [
        "1 case of measles in Eastby, where none would be usual"
    ]


def test_a_place_that_may_have_been_renamed_is_not_kept_with_no_cases(app, listed):
    listed(40, *OLD, (40, "Eastby"))
    listed(41, *OLD, (40, "Ostby"), (41, "Northfield"))
    assert "No cases" not in app.ask("/risk Eastby", "--as-of", day(41))
