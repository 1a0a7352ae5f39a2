"""Each dataset has its own risk bands and subscriptions."""

import pytest

from tests.support.app import first_line
from tests.support.tables import write_table


@pytest.mark.usefixtures("seven_places")
def test_a_second_dataset_is_weekly_has_no_covid_bands_and_its_own_subscriptions(app):
    write_table(app.folder / "flu.csv", {"Lleida": [10, 10, 10, 20, 40]}, step=7)
    app.configure(
        datasets={**app.settings["datasets"], "flu": {"title": "Flu", "sources": [{"location": "flu.csv"}]}}
    )
    app.run(29)
    reply = app.ask("/risk Lleida flu")
    assert reply.startswith("⚪ Lleida: cases are rising fast\n40 cases in 7 days (40.0 per 100,000)")
    assert "degree" not in reply
    assert "Week to 5 April: about" in app.ask("/country Lleida", "--dataset", "flu")
    app.ask("/subscribe Lleida flu")
    app.ask("/subscribe Lleida")
    assert first_line(app, "/unsubscribe Lleida flu") == "You will get no more alerts for Lleida (Flu)."
    assert app.sql("SELECT dataset, region FROM subscriptions") == [("covid", "ES-L")]


@pytest.mark.parametrize(("measure", "risk"), [("cases", "high"), ("admissions", None)])
def test_covids_bands_are_for_its_cases_alone(app, measure, risk):
    app.data({"Lleida": [10] * 30})
    app.configure(datasets={"covid": {"sources": [{"location": "cases.csv", "measure": measure}]}})
    assert app("indicators", "--json").json[0]["risk"] == risk
