"""A winter through the daily job, as its subscriber reads it."""

from datetime import date, timedelta

import pytest
import yaml

from rules.loader import SHIPPED
from tests.support.tables import write_rows
from tests.support.weekly import (
    first_reported,
    follow_flu,
    news,
    run_week,
    season,
    seasons,
    week,
    write_versions,
    write_weeks,
)

pytestmark = pytest.mark.usefixtures("undrawn")

EARLIER = seasons(900, 1000, 1100)
# The fourth season starts in this week. Its weeks 21 and 22 end on 29 December and 5 January.
NOW = len(EARLIER)


def play(app, winter, weeks=range(10, 50), **settings):
    write_weeks(app.folder / "flu.csv", {"Bayern": [*EARLIER, *winter]})
    follow_flu(app, "Bayern", **settings)
    return list(news(app, [NOW + number for number in weeks]).values())


def test_a_record_winter_is_told_from_its_start_to_its_end(app):
    assert play(app, season(2400, at=29)) == [
        "⚠️ Bayern: a seasonal wave has begun",
        "🟠 Bayern: influenza is medium",
        "🔴 Bayern: influenza is high, above any earlier season",
        "🔴 Bayern: influenza is very high, above any earlier season",
        "🔴 Bayern: influenza has passed its peak",
        "🟡 Bayern: influenza is down to low",
        "🟢 Bayern: the seasonal wave is over",
    ]


def test_a_second_wave_is_announced_though_it_is_lower(app):
    winter = [*season(1050, at=26, width=3)[:30], 450, 400, 520, 680, 600, 400, 200, 90, 40, *[20] * 13]
    told = play(app, winter)
    passed = [n for n, line in enumerate(told) if "passed its peak" in line]
    assert len(passed) == 2
    assert "⚠️ Bayern: influenza is rising again" in told[passed[0] : passed[1]]


def test_christmas_is_no_fall_peak_or_all_clear_and_the_reply_says_why(app):
    winter = season(1000, at=24)
    winter[21:23] = 60, 90
    told = play(app, winter, range(10, 23))
    assert [line for line in told if any(word in line for word in ("over", "down", "peak"))] == []
    reply = app.ask("/risk Bayern")
    assert "90 cases in 7 days (9.0 per 100,000), too early to tell the trend" in reply
    assert "Holidays mean fewer visits" in reply
    assert "baseline" not in reply
    assert "Bayern: cases are likely to rise" in app.ask("/forecast Bayern")


def test_a_rules_file_without_the_new_rules_keeps_its_alert_through_christmas_too(app):
    old = {"name": "wave", "when": "cases_7d > 300", "clear": "cases_7d < 200"}
    app.rules(old)
    winter = season(1000, at=24)
    winter[21:23] = 60, 90
    assert play(app, winter, range(10, 26)) == ["⚠️ Bayern: 7-day cases is above 300"]


@pytest.mark.parametrize("when", ["nowcast < 500", "percent_change(nowcast, 7) > 50", "rho7 > 1.5"])
def test_neither_the_dip_nor_the_rebound_fires_a_rule(app, when):
    app.rules({"name": "mine", "when": when})
    write_weeks(app.folder / "flu.csv", {"Bayern": [1000] * 20 + [400, 450] + [1000] * 4})
    follow_flu(app, "Bayern")
    assert app("rules", "backtest", "--json").json["events"] == []
    follow_flu(app, "Bayern", holidays="none")
    assert app("rules", "backtest", "--json").json["events"] != []


def test_in_daily_data_christmas_ends_no_alert_and_its_rebound_starts_none(app):
    days = [date(2024, 11, 20) + timedelta(n) for n in range(60)]
    low = {day for day in days if date(2024, 12, 23) <= day <= date(2025, 1, 1)}
    rows = [[day, "Northfield", 70 if day in low else 180, 2_000_000] for day in days]
    write_rows(app.folder / "cases.csv", "date,region,cases,population", rows)
    events = app("rules", "backtest", "--json").json["events"]
    assert [(event["rule"], event["kind"]) for event in events] == [("epg-high", "firing")]
    app.subscribe(["Northfield"], "terminal:local")
    app("run", "--as-of", "2024-12-20")
    assert "stays on" not in app("run", "--as-of", "2025-01-01").err
    assert app.ask("/risk Northfield").startswith("🔴 Northfield: risk is probably still high")


def test_who_first_hears_of_a_wave_on_its_way_down_is_not_told_that_it_has_begun(app):
    play(app, season(1000), [])
    message = run_week(app, NOW + 31)
    assert ("falling" in message, "begun" in message, "has been under way since" in message) == (
        True,
        False,
        True,
    )


def test_a_series_too_new_for_a_level_says_so_and_still_alerts(app):
    write_weeks(app.folder / "flu.csv", {"Bayern": [700, 720, 760, 830, 930, 1080, 1300, 1500]}, first=10)
    follow_flu(app, "Bayern")
    message = "".join(run_week(app, number) for number in range(10, 18))
    assert message.count("a seasonal wave has begun\n") == 2  # The chart has the same title.
    assert "The history is too short" in message


def test_a_place_that_pauses_for_the_summer_has_its_next_wave_announced(app):
    paused = [*season(1000)[:33], *[None] * 30, *season(1000)[11:]]
    told = play(app, paused, [20, 32, 40, *range(63, 80)])
    assert sum("a seasonal wave has begun" in line for line in told) == 2


def test_downloads_teach_the_nowcast_and_later_commands_share_it(app):
    final = [*EARLIER, *season(1000)]
    follow_flu(app, "Bayern", holidays="none")
    for weeks in range(NOW + 12, NOW + 29):
        write_weeks(app.folder / "flu.csv", {"Bayern": first_reported(final, weeks)})
        run_week(app, weeks - 1)
    reply = app.ask("/risk Bayern")
    assert "700 cases in 7 days" in reply
    assert "once late reports are in" in reply
    assert "provisional data to" in reply
    assert "falling" not in reply
    [figures] = app("indicators", "--json", "--as-of", week(NOW + 27) + timedelta(4)).json
    assert (figures["value"], figures["nowcast"]) == (700, pytest.approx(1000, rel=0.05))
    assert "replays each version" in app("rules", "backtest", "--json").json["summary"]["note"]


def test_a_backtest_of_versions_gives_the_events_of_the_daily_job_with_their_versions(app):
    versions = range(NOW + 10, NOW + 45)
    write_versions(app.folder / "flu.csv", {"Bayern": [*EARLIER, *season(1500, at=29)]}, versions)
    follow_flu(app, "Bayern")
    days = [week(weeks - 1) + timedelta(4) for weeks in versions]
    daily = [event for day in days for event in app("run", "--as-of", day, "--json").json["events"]]
    assert app("rules", "backtest", "--json").json["events"] == daily
    assert len(daily) >= 6
    assert {(date.fromisoformat(e["as_of"]) - date.fromisoformat(e["date"])).days for e in daily} == {4}
    early = app("indicators", "--as-of", week(NOW))
    assert (early.code, f"The first version of the data is from {days[0]}" in early.err) == (2, True)


def test_reports_that_come_late_end_the_wait_on_the_day_that_they_come(app):
    follow_flu(app, "Bayern")
    write_weeks(app.folder / "flu.csv", {"Bayern": [20] * 7})
    assert news(app, [6, 11]) == {11: "⚪ Bayern: no recent reports"}
    write_weeks(app.folder / "flu.csv", {"Bayern": [20] * 16})
    assert "Reports came back on 25 November" in run_week(app, 15)


def test_officials_limits_differ_by_place_and_rank_the_lists(app):
    write_weeks(app.folder / "flu.csv", {"Bayern": [300] * 5, "Berlin": [200] * 5, "Bremen": [10] * 5})
    follow_flu(app, "Bayern", level_bands={"default": [5, 20, 40, 80], "Berlin": [1, 2, 3, 4]})
    app.ask("/settings digest daily")
    assert "🟠 Bayern: medium · 30.0 per 100,000, steady" in run_week(app, 4)
    assert [line.split(" ·")[0] for line in app.ask("/top").splitlines()[1:4]] == [
        "1. 🔴 Berlin: very high",
        "2. 🟠 Bayern: medium",
        "3. 🟢 Bremen: baseline",
    ]
    assert "history" not in app.ask("/risk Bayern")


def test_an_impossible_figure_is_held_back_and_admins_hear_of_it_once(app):
    rows = [[week(n), "Greece", 3681 if n == 5 else 4] for n in range(6)]
    write_rows(app.folder / "flu.csv", "date,region,rate", rows)
    app.configure(
        datasets={"sari": {"sources": [{"location": "flu.csv", "unit": "per 100 admissions"}]}},
        admins=["terminal:local"],
    )
    assert "3,681 per 100 admissions in Greece on 2021-09-12 is impossible" in run_week(app, 5)
    write_rows(app.folder / "flu.csv", "date,region,rate", [*rows, [week(6), "Greece", 5]])
    assert "impossible" not in run_week(app, 6)
    assert "The figure published for 12 September is impossible" in app.ask("/risk Greece")


def test_risk_adds_the_other_diseases_and_one_tap_follows_them_all(app):
    datasets = {}
    for name, title, peak in (("flu", "Influenza", 2400), ("rsv", "RSV", 30)):
        write_weeks(app.folder / f"{name}.csv", {"Bayern": [*EARLIER, *season(peak)], "Berlin": [1] * 208})
        datasets[name] = {"title": title, "sources": [{"location": f"{name}.csv"}]}
    app.configure(datasets=datasets)
    run_week(app, NOW + 27)
    reply = app.ask("/risk Bayern")
    assert "Also in Bayern\n🟢 RSV: baseline, steady" in reply
    assert "/subscribe Bayern diseases" in reply
    app.ask("/subscribe Bayern diseases")
    assert app.sql("SELECT dataset, region FROM subscriptions ORDER BY 1") == [
        ("flu", "Bayern"),
        ("rsv", "Bayern"),
    ]
    assert "diseases" not in app.ask("/risk Bayern")
    assert news(app, [NOW + 28]) == {}
    app.ask("/unsubscribe Bayern diseases")
    assert app.sql("SELECT * FROM subscriptions") == []


def test_rules_check_names_the_shipped_rules_that_a_file_lacks_and_those_that_cannot_apply(app):
    write_weeks(app.folder / "flu.csv", {"Bayern": EARLIER})
    follow_flu(app, "Bayern")
    shipped = yaml.safe_load(SHIPPED.read_text(encoding="utf-8"))["rules"]
    app.rules(
        *(r for r in shipped if r["name"] in ("season-start", "growth-onset")),
        {"name": "mine", "when": "risk > low"},
    )
    outcome = app("rules", "check")
    assert outcome.code == 0
    assert "this file lacks: level-change, past-peak, season-record." in outcome.out
    assert "Rule growth-onset applies to no dataset" in outcome.out
    assert "Rule mine applies to no dataset: none of the datasets that it covers has risk" in outcome.out
    assert "season-start applies" not in outcome.out
    assert app("rules", "shipped").out == SHIPPED.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("setting", "problem"),
    [
        ({"level_bands": [1, 2, 3]}, "4 rising numbers"),
        ({"level_bands": {"Berlin": [4, 3, 2, 1]}}, "4 rising numbers"),
        ({"holidays": "Narnia"}, "no holidays are known for 'Narnia'"),
    ],
)
def test_a_mistaken_setting_is_named(app, setting, problem):
    follow_flu(app, "Bayern", **setting)
    assert problem in app("run").err


def test_a_mistyped_week_is_taken_back_at_once_and_does_not_hide_the_real_record(app):
    winter = season(1500, at=31)
    follow_flu(app, "Bayern")
    write_weeks(app.folder / "flu.csv", {"Bayern": [*EARLIER, *winter[:24], 10 * winter[24]]})
    run_week(app, NOW + 23)
    assert "very high, above any earlier season" in run_week(app, NOW + 24)
    write_weeks(app.folder / "flu.csv", {"Bayern": [*EARLIER, *winter]})
    correction = run_week(app, NOW + 24)
    assert correction.startswith("🟡 Bayern: influenza is low\nA correction:")
    assert correction.count("A correction") == 1
    assert any("above any earlier" in line for line in news(app, range(NOW + 25, NOW + 32)).values())


def test_a_second_wave_whose_top_is_reported_late_is_still_announced(app):
    winter = [*season(1000)[:28], 600, 400]
    play(app, winter, range(27, 30), holidays="none")
    write_weeks(app.folder / "flu.csv", {"Bayern": [*EARLIER, *winter, 420]})
    run_week(app, NOW + 30)
    write_weeks(app.folder / "flu.csv", {"Bayern": [*EARLIER, *winter, 1000, 980]})
    assert "This is a new wave, and it may go higher" in run_week(app, NOW + 31)


def test_a_record_before_christmas_is_not_told_again_after_it(app):
    winter = season(2400, at=23)
    winter[21:23] = 600, 700
    play(app, winter, range(10, 27))
    assert app.sql("SELECT count(*) FROM events WHERE rule = 'season-record'") == [(1,)]


def test_a_peak_long_past_is_no_news_to_a_new_chat(app):
    assert play(app, season(1000), [44]) == []


def test_a_small_places_daily_level_is_kept_through_christmas(app):
    days = [date(2024, 11, 1) + timedelta(n) for n in range(62)]
    rows = [[day, "Soria", 4 if day >= date(2024, 12, 24) else 9, 90_000] for day in days]
    write_rows(app.folder / "flu.csv", "date,region,cases,population", rows)
    follow_flu(app, "Soria", level_bands=[20, 60, 100, 200])
    levels = app("indicators", "--json", "--since", "2024-12-20", "--as-of", days[-1]).json
    assert {figures["level"] for figures in levels} == {"medium"}
    assert not {figures["trend"] for figures in levels} & {"falling", "falling fast"}


def test_limits_that_make_most_weeks_high_are_doubted(app):
    write_weeks(app.folder / "flu.csv", {"Bayern": EARLIER})
    follow_flu(app, "Bayern", level_bands=[0.05, 0.1, 0.2, 0.3])
    assert "put most weeks of Bayern at high or above" in app("run", "--as-of", week(NOW)).err


def test_the_shipped_tests_skip_the_rules_that_an_older_file_lacks(app):
    shipped = yaml.safe_load(SHIPPED.read_text(encoding="utf-8"))["rules"]
    app.rules(*(rule for rule in shipped if rule["name"] != "past-peak"))
    outcome = app("rules", "test")
    assert (outcome.code, outcome.out.count("(no rule past-peak)")) == (0, 1)


def test_a_place_that_only_another_dataset_has_is_not_called_unknown(app):
    app.data({"DE": [5] * 30})
    write_weeks(app.folder / "flu.csv", {"DE-BY": [5] * 5})
    app.configure(datasets=app.settings["datasets"] | {"flu": {"sources": [{"location": "flu.csv"}]}})
    assert app.ask("/risk Bayern covid").startswith("I have no figures for Bayern (COVID-19)")
