"""The admins hear of each count that is set aside as a backlog, once."""

import pytest

from tests.support.app import configure_covid
from tests.support.tables import day

LEAP = [10] * 30 + [400]
NOTICE = f"covid: the count of 400 in Lleida on {day(30)} is set aside as a backlog."


@pytest.fixture(autouse=True)
def admin(app):
    app.configure(admins=["terminal:local"])


def test_the_notice_names_the_count_and_says_how_to_stop_it(app):
    app.data({"Lleida": LEAP})
    assert "set aside" not in app.run(29).out
    told = " ".join(app.run(30).out.split())
    assert NOTICE in told
    assert "put back if the next report is high too" in told
    assert "`kind: outbreak` or `repairs: false`" in told


def test_it_is_told_once_whether_or_not_the_file_changes(app):
    app.data({"Lleida": LEAP})
    assert NOTICE in app.run(30).out
    assert [app.run(30).out.count("set aside"), app.run(31).out.count("set aside")] == [0, 0]
    app.data({"Lleida": [*LEAP, 10, 10]})
    assert "set aside" not in app.run(32).out


def test_a_first_run_tells_only_of_recent_ones(app):
    app.data({"Lleida": LEAP + [10] * 30, "Madrid": [10] * 55 + [500] + [10] * 5})
    told = app.run(60).out
    assert "500 in Madrid" in told
    assert "Lleida" not in told


def test_one_that_came_while_the_job_was_not_running_is_told(app):
    app.data({"Lleida": LEAP + [10] * 30})
    app.run(29)
    assert NOTICE in app.run(60).out


def test_a_look_back_does_not_tell_of_a_count_that_was_put_back(app):
    app.data({"Lleida": LEAP + [400] * 3})
    assert "set aside" not in app.run(33).out + app.run(30).out


def test_many_regions_share_one_notice_with_the_largest_first(app):
    app.data({f"Place {n}": [10] * 30 + [400 + n] for n in range(13)})
    told = app.run(30).out
    assert told.count("🛠") == 1
    assert told.index("412 in Place 12") < told.index("403 in Place 3")
    assert "covid: 3 more counts are set aside." in told


def test_a_whole_is_not_named_for_its_part(app):
    app.data(
        {"Lleida": [10] * 30 + [4000], **{name: [10] * 31 for name in ("Girona", "Barcelona", "Tarragona")}}
    )
    told = app.run(30).out
    assert told.count("is set aside") == 1
    assert "4,000 in Lleida" in told
    assert len(app.sql("SELECT region FROM backlogs")) > 1


@pytest.mark.parametrize("setting", [{"kind": "outbreak"}, {"repairs": False}])
def test_either_setting_stops_it(app, setting):
    configure_covid(app, **setting)
    app.data({"Lleida": LEAP})
    assert "set aside" not in app.run(30).out
