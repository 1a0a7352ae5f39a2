"""A message's mark, headline and lines agree with each other, and a parent can read them."""

import re
from collections import ChainMap
from dataclasses import replace
from datetime import timedelta

import pytest

from bot.alerts.notices import Notice
from bot.chat.snapshot import Snapshot
from bot.compose import comparisons
from bot.compose.caveats import caveats_of
from bot.compose.headlines import item_for
from bot.compose.subjects import called
from bot.compose.view import view_of
from bot.i18n.wording import Wording, languages
from bot.store.database import open_database
from core.indicators.trend import RISING
from rules import load_rules
from tests.support.asking import NOW, TODAY, World
from tests.support.tables import write_rows

# Every winter peaks at 1,000 a week in mid-February, and every summer has 10.
_WEEKS = 4 * 52 + 27
_LATEST = {
    "Early": [12, 12, 12, 12, 20, 32, 50],
    "Stirring": [30, 12, 30, 12, 30, 12, 22],
    "Levelled": [12, 12, 12, 12, 60, 60, 60],
    "Empty": [12, 12, 12, 12, 0, 0, 0],
}


@pytest.fixture(scope="module")
def winter(tmp_path_factory):
    """The fifth winter is late. Every place is at baseline, and in two a wave has begun."""
    folder = tmp_path_factory.mktemp("winter")

    def cases(back, latest):
        if back < 30:
            return latest[-1 - back] if back < len(latest) else 12
        return round(10 + 990 * 2.718 ** -((min(back % 52, -back % 52) / 5) ** 2))

    rows = [
        (TODAY - timedelta(weeks=back), place, cases(back, latest), 100_000)
        for place, latest in _LATEST.items()
        for back in range(_WEEKS)
    ]
    write_rows(folder / "flu.csv", "date,region,cases,population", rows)
    settings = {"title": "Influenza", "level_bands": {"default": [100, 400, 900, 1200]}}
    return World(folder, {"flu": settings | {"sources": [{"location": "flu.csv"}]}})


def test_a_wave_that_has_begun_at_baseline_is_never_green_and_is_named_in_words(winter):
    assert winter.say("/risk Early").text.startswith("⚠️ Early: influenza is at baseline")
    for command in ("/risk Early", "/country Early", "/why Early"):
        text = winter.say(command).text
        assert text.startswith("⚠️ Early: ")
        assert ("Alert “seasonal wave” has been on since" in text, "season-start" in text) == (True, False)


def test_the_news_of_a_rise_is_not_green_though_no_alert_is_on(winter):
    assert winter.say("/risk Stirring").text.startswith("🟢 Stirring: influenza is at baseline")
    assert winter.say("/forecast Stirring").text.startswith("📈 Stirring: cases are likely to rise")


def test_a_ranking_at_baseline_counts_the_alerts_of_places_that_it_does_not_list(winter):
    assert winter.say("/top 1").text.startswith("Every place is at baseline, but alerts are on in 2\n")
    assert "(alert “seasonal wave”)" in winter.say("/top").text


def test_the_lowest_week_is_not_called_higher_than_none(winter):
    assert "\nThis week is among the lowest in these data\n" in winter.say("/risk Empty").text


def view_in(world, region):
    with open_database(world.config.database_path) as db:
        return view_of(Snapshot(world.config, lambda: NOW)(db)["flu"], region, load_rules(), Wording())


def test_each_bar_of_a_ranking_by_level_has_its_figure(winter, monkeypatch):
    drawn = []
    monkeypatch.setattr("bot.charts.render.draw", drawn.append)
    comparisons.ranking([view_in(winter, "Levelled"), view_in(winter, "Early")], "level", "")
    labels = [bar.label for bar in drawn[0].bars]
    assert (drawn[0].axis_title, labels) == ("Level · per 100,000", ["baseline · 60.0", "baseline · 50.0"])


@pytest.mark.parametrize(("region", "news"), [("Early", "has begun"), ("Levelled", "is under way")])
def test_a_wave_is_not_said_to_have_begun_above_the_word_steady(winter, region, news):
    view = view_in(winter, region)
    item = item_for(view, Notice("season-start", region, "firing", view.firing["season-start"]))
    assert (item.mark, item.headline) == ("⚠️", f"{region}: a seasonal wave {news}")
    assert ("levelled off" in item.fact) == (view.trend == "steady")


@pytest.mark.parametrize(("trend", "of_a_rise"), [(None, False), (RISING, True)])
def test_after_holidays_a_rise_is_spoken_of_only_if_one_is_named(winter, trend, of_a_rise):
    view = view_in(winter, "Early")
    values = ChainMap({"trend": trend}, view.standing.values)
    [caveat] = caveats_of(
        replace(view, standing=replace(view.standing, flags=("after-holiday",), values=values))
    )
    assert ("lowered by holidays" in caveat, "the rise" in caveat) == (True, of_a_rise)


def test_why_gives_plain_lines_with_the_rules_one_button_away(winter):
    outcome = winter.say("/why Early")
    assert "a week is low above 100, medium above 400, high above 900" in outcome.text
    assert "It warns early, so it can be on while the level is at baseline." in outcome.text
    assert not re.search("[✓✗>]", outcome.text)
    assert "season-start: on since" in winter.say(outcome.buttons[0]).text
    assert "No alert is on here." in winter.say("/why Empty").text


def test_why_says_what_a_level_means_and_keeps_to_the_rules_where_there_is_none(world):
    assert re.search(r"\n(Baseline|Low|Medium|High|Very high): ", world.say("/why Texas flu").text)
    assert "Lleida: where the alert rules stand" in world.say("/why Lleida covid").text


def test_a_week_is_set_against_the_same_week_a_year_before(winter):
    assert winter.say("is flu in Early worse than last year?").text.startswith(
        "Early (Influenza): lower than at this time last year. "
        "Now: 50 cases. In the week to 17 February 2024: 1,000 cases."
    )


@pytest.mark.parametrize("language", languages())
def test_every_shipped_alert_that_stays_on_has_a_name_in_words(language):
    lasting = [rule for rule in load_rules() if rule.when and not rule.expire]
    assert len(lasting) == 6
    assert [r.name for r in lasting if called(r, Wording(language)) == r.name] == []


def test_another_rule_under_a_shipped_name_keeps_that_name():
    rules = {rule.name: rule for rule in load_rules()}
    renamed = rules["growth-onset"].model_copy(update={"name": "epg-high"})
    assert called(renamed, Wording()) == "epg-high"
