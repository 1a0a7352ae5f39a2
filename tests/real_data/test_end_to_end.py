"""Lleida's outbreak of June 2020, from the publishers' files to both platforms."""

import io
from datetime import date, timedelta

import pandas as pd
import pytest
from PIL import Image

pytestmark = pytest.mark.usefixtures("unpaced")


def test_the_alert_arrives_on_23_june_with_its_chart_and_only_once(app, archives, telegram, slack):
    app.sources(*archives[1:])
    app.connect(telegram, slack)
    app.subscribe(["ES-L"], "telegram:42", "slack:C1")
    arrivals = {telegram: [], slack: []}
    for n in range(10):
        today = date(2020, 6, 15) + timedelta(days=n)
        assert app("run", "--as-of", today).code == 0
        for platform, days in arrivals.items():
            days += [(today, message) for message in platform.received if "epg-high" in message.text]
            platform.received.clear()
        if today.day == 23:
            assert app("run", "--as-of", today, "--json").json == {
                "events": [],
                "sent": 0,
                "pending": 0,
                "failed": 0,
            }
            assert telegram.received == slack.received == []

    for days in arrivals.values():
        [(arrived, alert)] = days
        assert arrived == date(2020, 6, 23)
        assert alert.text.splitlines()[:2] == ["🔴 Lleida: risk is high", "EPG 103, above 100 since 23 June"]
        assert "COVID-19 · data to 23 June 2020 · Datadista" in alert.text
        assert Image.open(io.BytesIO(alert.png)).size == (1080, 1080)


def test_4_july_is_answered_alike_on_both_platforms_and_at_the_terminal(app, archives, telegram, slack):
    app.sources(*archives)
    app.connect(telegram, slack)
    assert app("run", "--as-of", "2020-07-04").code == 0
    with app.serving():
        risk = [*telegram.say("/risk Lleida"), slack.command("risk Lleida")]
        country = [*telegram.say("/country ES"), slack.command("country ES")]
    assert all(reply.png for reply in risk + country)

    for text in [*(reply.text for reply in risk), app.ask("/risk Lleida")]:
        assert "Lleida: risk is very high" in text
        assert "A14 221 · ρ7 1.96 · EPG 433" in text
    ecdc = pd.read_csv(archives[0]).query("geoId == 'ES'")
    own_rate = ecdc[ecdc.dateRep == "04/07/2020"].iloc[0, -1]
    total = ecdc[pd.to_datetime(ecdc.dateRep, dayfirst=True) <= "2020-07-04"].cases.sum()
    for text in [*(reply.text for reply in country), app.ask("/country ES")]:
        assert f"A14 {own_rate:.1f} " in text
        assert f"{total:,} cases in all" in text
        assert "Week to 11 July: about" in text
        assert "data to 4 July 2020 · ECDC" in text
    assert {path.name for path in (app.folder / "charts").iterdir()} == {
        "2020-07-04-ES-L-risk.png",
        "2020-07-04-ES-cases.png",
    }


def test_the_real_demo_downloads_the_archives_and_plays_them(app, archives, web, monkeypatch):
    names = ["csv", "provincias_covid19_datos_sanidad_nueva_serie.csv", "2852.csv"]
    web.files = {name: path.read_bytes() for name, path in zip(names, archives, strict=True)}
    monkeypatch.setenv("EPIBELL_ARCHIVE_MIRROR", web.url)
    demo = app("demo", "--real", "--since", "2020-06-22", "--until", "2020-07-04")
    assert demo.code == 0
    assert "── 23 June 2020 ──\n🔴 Lleida: risk is high" in demo.out
    assert "A14 221 · ρ7 1.96 · EPG 433" in demo.out
    assert "simulated" not in demo.out
