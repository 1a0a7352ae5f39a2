"""Many signals, ends or new cases in one message."""

import re

import pytest

from tests.support.outbreak_messages import EVERY_CASE, OUTBREAK, STEADY, Office, office_of_diseases

pytestmark = pytest.mark.usefixtures("undrawn", "unpaced")


def districts(count):
    return {f"District {n}": [0, 0, 0, n] for n in range(1, count + 1)}


def test_signals_of_all_diseases_are_ranked_and_the_first_has_the_chart(app):
    last = {
        ("Mumps", "Berlin"): 30,
        ("Mumps", "Hamburg"): 90,
        ("Q fever", "Berlin"): 60,
        ("Q fever", "Hamburg"): 41,
    }
    sent = office_of_diseases(app).publish({key: [*STEADY, n] for key, n in last.items()}, "disease,region")
    assert sent[0] == "⚠️ 90 cases of mumps in Hamburg, where up to 9 would be usual"
    assert sent[3:] == [
        "3 more signals, the most unusual first",
        "⚠️ Q fever, Berlin: 60 in 7 days, usually up to 9",
        "⚠️ Q fever, Hamburg: 41 in 7 days, usually up to 9",
        "⚠️ Mumps, Berlin: 30 in 7 days, usually up to 9",
        "Data to 3 June 2024 · cases.csv",
        "Chart: 90 cases of mumps in Hamburg, where up to 9 would be usual",
    ]


def test_three_signals_are_each_told_in_full(app):
    sent = Office(app, "Measles").publish(districts(3))
    assert [line.split()[1] for line in sent if "would be usual" in line and line[0] == "⚠"] == [
        "3",
        "2",
        "1",
    ]


def test_dozens_fit_in_one_telegram_message(app, telegram):
    office = Office(app, "Measles", follow=())
    app.connect(telegram)
    app.subscribe(["*"], "telegram:42")
    office.publish(districts(41))
    # A photo's caption is short, so the list follows the photo.
    photo, rest = telegram.received
    assert "41 cases of measles in District 41" in photo.text
    assert len(re.findall(r"District \d+", photo.text + rest.text)) == 41


@pytest.mark.parametrize("rule", [OUTBREAK, EVERY_CASE])
def test_of_hundreds_every_region_is_named_once(app, rule):
    sent = Office(app, "Measles", rules=[rule]).publish(districts(300))
    text = "\n".join(line for line in sent if not line.startswith("Chart"))
    assert sorted(map(int, re.findall(r"District (\d+)", text))) == list(range(1, 301))
    assert "District 300" in sent[0]
    assert len(text) < 8000


def test_many_ends_share_a_list(app):
    office = Office(app, "Measles")
    office.publish(districts(4))
    sent = office.publish({name: [*counts, *[0] * 6] for name, counts in districts(4).items()})
    assert "3 more alerts have ended" in sent
    assert "🟢 Measles, District 4: back to usual numbers, 0 in 7 days" in sent


def test_a_digest_gives_quiet_diseases_a_line_each(app):
    office = office_of_diseases(app)
    series = {(name, "Berlin"): STEADY for name in ("Mumps", "Q fever", "Listeriosis", "Shigellosis")}
    office.publish(series, "disease,region")
    office.ask("/settings digest daily")
    sent = office.publish({key: [*STEADY, 3] for key in series}, "disease,region")
    assert sent[:2] == [
        "Your digest: usual numbers of 4 diseases",
        "🟢 Mumps, Berlin: 3 in 7 days, usually up to 9",
    ]
    assert len(sent) == 6
