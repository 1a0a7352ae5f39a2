"""The bot whose database is dumped in `tests/bot/formats` from 003.sql on: its files and its settings.

The tests go on from those dumps, so what is published on a day up to `LAST_DAY` must never change.
"""

import math

import pytest

from tests.support.tables import day, write_rows

# A Sunday, in the fourth winter of the weekly files.
LAST_DAY = 1077
PROVINCES = ("Barcelona", "Girona", "Lleida", "Tarragona")
RULES = """rules:
  - {name: epg-high, when: epg > 100, hides: [a14-high], datasets: [covid], severity: warning}
  - {name: a14-high, when: a14 > 84, confirm_days: 3, datasets: [covid], regions: [Lleida, Girona]}
  - {name: still-high, when: a14 > 400, remind_days: 1, datasets: [covid], severity: critical}
  - {name: level-change, on_change: level, least: medium, fall_weeks: 4, datasets: [flu]}
  - {name: season-record, when: record_share > 100, expire: record_share < 70, datasets: [flu]}
  - name: outbreak
    when: by_chance < 1
    clear: days_in_a_row(by_chance > 10) >= 21
    remind_rise: 3
    datasets: [salmonellosis]
  - {name: measles-case, on_new: cases, datasets: [measles], severity: critical}
"""


def _covid(today):
    """Cases by days from the last. Lleida's alert fires on the last day, and Tarragona's ends just before."""
    places = {
        "Lleida": lambda n: 10 if -2 <= n <= 0 else 5 if n < 0 else 3,
        "Girona": lambda n: 10,
        "Tarragona": lambda n: 10 if n < -6 else 4,
        "Barcelona": lambda n: 400 if n == -3 else 5,
        # One place is renamed, and one leaves the data.
        "Huesca" if today < -1 else "Teruel": lambda n: 2 + n % 3,
        **({"Soria": lambda n: 40} if today < 0 else {}),
    }
    return [
        (n, place, "COVID-19", cases(n)) for n in range(-30, today + 1) for place, cases in places.items()
    ]


def _flu(today):
    """Three winters peak at 1,000, and the fourth passes that. A week's first version lacks a tenth."""
    latest = {-21: 300, -14: 450, -7: 600, 0: 2600, 7: 2700}
    for n in range(-7 * 184, today + 1, 7):
        from_peak = (n + 27 + 182) % 365 - 182
        cases = latest.get(n, 12 if n > -190 else round(10 + 990 * math.exp(-((from_peak / 28) ** 2))))
        yield n, "Lleida", round(cases * (0.9 if today - n < 7 else 1))


def _notifiable(today):
    """An outbreak in the last week. Cases of measles are entered on the last day, and late a week after."""
    for n in range(-7 * 60, today + 1, 7):
        as_of = day(LAST_DAY + max(n, -7))
        yield n, "Lleida", "Salmonellosis", as_of, 60 if n == 0 else 4 + n % 3
        yield n, "Lleida", "Measles", as_of, 2 * (n == 0)
    if today >= 7:
        yield -21, "Lleida", "Measles", day(LAST_DAY + 7), 1


def publish(app, today):
    """Write the files as they are so many days from the last."""
    tables = {
        "covid": ("disease,cases", _covid(today)),
        "flu": ("cases", _flu(today)),
        "notifiable": ("disease,as_of,cases", _notifiable(today)),
        # No share can be 140%.
        "positivity": ("rate", [(n, "Lleida", 140 if n == -21 else 8) for n in range(-70, today + 1, 7)]),
    }
    for name, (header, rows) in tables.items():
        dated = [(day(LAST_DAY + n), *cells, 100_000) for n, *cells in rows]
        write_rows(app.folder / f"{name}.csv", f"date,region,{header},population", dated)


@pytest.fixture
def stored_bot(app, telegram, slack, smtp, receiver):
    """Configures it on all four platforms."""
    slack.processing = 0
    app.connect(telegram, slack)
    (app.folder / "rules.yaml").write_text(RULES)
    share = {"columns": {"rate": "rate"}, "unit": "percent", "measure": "positivity", "incomplete_days": 7}
    app.configure(
        timezone="UTC",
        rules="rules.yaml",
        datasets={
            "covid": {"title": "COVID-19", "sources": [{"location": "covid.csv"}]},
            "flu": {"title": "Influenza", "sources": [{"location": "flu.csv"}]},
            "notifiable": {"sources": [{"location": "notifiable.csv"}]},
            "positivity": {"sources": [{"location": "positivity.csv", **share}]},
        },
        email=smtp.settings,
        webhooks=receiver.settings("ops"),
        admins=["telegram:7"],
        subscriptions=[
            {"to": "email:duty@example.org", "regions": ["Lleida"], "dataset": "covid", "report": "weekly"},
            {"to": "email:gone@example.org", "regions": ["Girona"], "dataset": "covid", "language": "de"},
            {"to": "webhook:ops", "regions": ["Lleida"], "dataset": "notifiable"},
        ],
    )
