"""The stored data stay in use when a source fails."""

import pytest

pytestmark = pytest.mark.usefixtures("lleida_alert_on", "undrawn")


@pytest.mark.parametrize("damage", ["", "<html>502</html>", "date,region\n2021-03-01,Lleida"])
def test_a_source_that_goes_bad_leaves_the_last_good_data_in_use(app, damage):
    app.run(20)
    (app.folder / "cases.csv").write_text(damage)
    outcome = app.run(25, "--json")
    assert (outcome.code, outcome.json["sent"]) == (1, 0)
    assert "Error: cases.csv: " in outcome.err
    assert "data to 26 March" in app.ask("/risk Lleida")


def test_a_download_older_than_what_is_stored_is_not_taken(app, web):
    table = (app.folder / "cases.csv").read_bytes()
    web.files["secret-path.csv"] = table
    app.sources(f"{web.url}/secret-path.csv")
    app.run(20)
    web.files["secret-path.csv"] = b"\n".join(table.splitlines()[:16])
    assert "it ends on 2021-03-15, before the stored data" in app.run(25).err
    assert "data to 26 March 2021 · 127.0.0.1\n" in app.ask("/risk Lleida")


def test_a_mistyped_location_does_not_discard_the_data(app):
    app.run(20)
    app.sources("caess.csv")
    assert app.run(21).code == 1
    assert "EPG 140" in app.ask("/risk Lleida")


def test_a_source_taken_out_of_the_configuration_is_dropped(app):
    (app.folder / "more.csv").write_text("date,region,cases\n2021-03-01,Girona,1")
    app.sources("cases.csv", "more.csv")
    app.run(20)
    app.sources("cases.csv")
    app.run(21)
    assert app.sql("SELECT region FROM regions") == [("ES-L",)]


def test_with_nothing_readable_and_nothing_stored_the_run_is_refused(app):
    app.sources("absent.csv")
    outcome = app.run(20)
    assert (outcome.code, outcome.err) == (2, "Error: absent.csv: no such file.\n")
