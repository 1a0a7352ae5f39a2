"""The whole chat, on each platform's own transport. A flat N cases a day is an EPG of 14 N."""

from datetime import UTC, datetime, time, timedelta

import pytest

from bot.chat import rate_limit
from bot.chat.commands import subscribe
from bot.chat.router import ADMIN_COMMANDS
from tests.support import telegram as telegram_api
from tests.support.loopback import wait_for
from tests.support.tables import day, write_table

pytestmark = pytest.mark.usefixtures("unpaced", "undrawn")

EPG_HIGH = {"name": "epg-high", "when": "epg > 100"}
PLACES = {
    "Lleida": [5] * 20 + [10] * 10 + [20] * 30,
    "Girona": [1] * 60,
    "Barcelona": [2] * 60,
    "Tarragona": [3] * 60,
}


class Chat:
    """A conversation with a running bot, which starts on day 19. Lleida's alert fires on day 22."""

    def __init__(self, app, server, name):
        self.app, self.server, self.name = app, server, name
        self.now = datetime.combine(day(19), time(9), UTC)

    def say(self, text, user=42):
        if self.name == "telegram":
            return self.server.say(text, 42, user)[0]
        return self.server.command(text.removeprefix("/"), "D42", f"U{user}")

    def press(self, command, user=42):
        return (
            self.server.press(command, 42, user)[0]
            if self.name == "telegram"
            else self.server.press(command, "D42", f"U{user}")
        )

    def wait(self, **time):
        """What arrives when the clock has moved on, and any daily job that this brings is done."""
        seen, runs = len(self.server.received), len(self.app.sql("SELECT * FROM runs"))
        self.now += timedelta(**time)
        if "days" in time:
            wait_for(lambda: len(self.app.sql("SELECT * FROM runs")) > runs, "the daily job")
        wait_for(lambda: not self.app.sql("SELECT * FROM outbox WHERE status = 'pending'"), "the delivery")
        return self.server.received[seen:]


@pytest.fixture(params=["telegram", "slack"])
def chat(request, app):
    server = request.getfixturevalue(request.param)
    app.data(PLACES)
    app.rules(EPG_HIGH, {"name": "note", "when": "a14 > 30", "severity": "info", "regions": ["Tarragona"]})
    app.connect(**{f"{request.param}_server": server})
    app.configure(admins=["telegram:7", "slack:U7"])
    chat = Chat(app, server, request.param)
    with app.serving(lambda: chat.now):
        yield chat


def test_a_newcomer_is_subscribed_in_two_taps(chat):
    offer = chat.press(chat.say("/start").buttons["Lleida"])
    assert "You will get alerts for Lleida" in chat.press(offer.buttons["Get alerts for Lleida"]).text
    [alert] = chat.wait(days=3)
    assert alert.text.startswith("🔴 Lleida: risk is high")
    assert "epg-high: on since 23 March" in chat.press(alert.buttons["Why?"]).text


def test_parts_and_a_least_severity(chat):
    assert (
        "Catalonia and all its parts: warnings and critical alerts only"
        in chat.say("/subscribe Catalunya parts warning").text
    )
    [alert] = chat.wait(days=3)
    assert ("Lleida: risk is high" in alert.text, "Tarragona" in alert.text) == (True, False)
    assert "part of your subscription to Catalonia" in chat.say("/unsubscribe Lleida").text
    assert "is changed" in chat.say("/subscribe Catalonia/*").text
    assert "Tarragona: A14 is above 30" in chat.wait(days=1)[0].text


def test_a_personal_condition_takes_the_place_of_the_rules(chat):
    assert "Lleida, only when epg > 200" in chat.say("/subscribe Lleida EPG > 200").text
    assert chat.wait(days=9) == []
    # Day 32: A14 165 × ρ7 270/200 = 223.
    assert "above 200 since 2 April" in chat.wait(days=5)[0].text
    assert chat.app.sql("SELECT rule FROM events WHERE rule LIKE '%200%'") == []


def test_a_digest_comes_daily_or_weekly_and_charts_can_be_off(chat):
    chat.say("/subscribe Girona")
    chat.press(chat.say("/settings").buttons["Daily digest"])
    assert "Your digest: COVID-19\n🟢 Girona: EPG 14" in chat.wait(days=1)[0].text
    assert "alerts and a weekly digest" in chat.say("/settings digest weekly").text
    assert [len(chat.wait(days=days)) for days in (1, 6, 1)] == [1, 0, 1]
    chat.say("/settings charts off")
    chat.say("/subscribe Lleida epg > 200")
    assert [(m.png, "above 200" in m.text) for m in chat.wait(days=5)] == [(None, True)]
    assert chat.say("/risk Lleida").png is None


def test_forget_leaves_no_trace(chat):
    for command in (
        "/subscribe Lleida a14 > 77",
        "/subscribe Tarragona",
        "/settings language es",
        "/mute 1h",
    ):
        chat.say(command)
    chat.wait(days=3)
    assert "He borrado" in chat.say("/forget").text
    stored = b"".join(path.read_bytes() for path in chat.app.folder.glob("epibell.db*"))
    assert (b"telegram:42" in stored, b"slack:D42" in stored) == (False, False)
    assert chat.wait(days=20) == []


def test_admin_commands_and_their_buttons_are_for_admins_alone(chat):
    for verb in ADMIN_COMMANDS:
        assert "for the bot's admins" in chat.say(f"/{verb}").text
    assert "for the bot's admins" in chat.press("/silence end 1").text
    assert "For admins" not in chat.say("/help").text
    assert "epg-high (warning)\nwhen: epg > 100" in chat.say("/rules", 7).text
    assert "note: notices 1" in chat.say("/backtest Catalonia", 7).text
    assert "COVID-19: to 20 March 2021, 0 days old. Regions: 5" in chat.say("/status", 7).text


def test_a_silence_has_an_end_an_author_and_a_reason_and_loses_nothing(chat):
    chat.say("/subscribe Lleida")
    assert "and why" in chat.say("/silence Lleida 5 days", 7).text
    listed = chat.say("/silence Lleida epg-high 5 days The lab is reloading", 7).text
    assert "Lleida, epg-high, until 25 March, 09:00 UTC, by " in listed
    assert listed.endswith("7: The lab is reloading")
    assert chat.wait(days=4) == []
    assert "Silenced by an admin until 25 March" in chat.say("/why Lleida").text
    assert "above 100 since 23 March" in chat.wait(days=1)[0].text


def test_a_chat_past_its_limit_is_refused_once_and_others_are_not(app, telegram, monkeypatch):
    monkeypatch.setattr(rate_limit, "PER_MINUTE", 3)
    app.data(PLACES)
    app.connect(telegram)
    with app.serving():
        answers = [telegram.say("/subscriptions") for _ in range(5)]
        assert [len(answer) for answer in answers] == [1, 1, 1, 1, 0]
        assert "Please wait a moment" in answers[3][0].text
        assert "no subscriptions" in telegram.say("/subscriptions", 43)[0].text


def test_only_a_groups_admins_change_its_settings(app, telegram):
    app.data(PLACES)
    app.connect(telegram)
    with app.serving():
        assert "Settings for this chat" in telegram.say("/settings", -100, 2)[0].text
        for command in ("/settings charts off", "/mute", "/forget"):
            assert "Only this group's admins" in telegram.press(command, -100, 2)[0].text


def test_a_slack_direct_message_is_answered_once(app, slack):
    app.data(PLACES)
    app.connect(slack_server=slack)
    with app.serving(as_of=day(19)):
        slack.direct_message("Lleida", "E1")
        slack.direct_message("Lleida", "E1")
        slack.direct_message("Girona", "E2", bot_id="B1")
        slack.direct_message("Tarragona", "E3")
        wait_for(lambda: len(slack.received) >= 2, "the answers")
    assert sorted(text.split(":")[0][2:] for text in slack.texts("D1")) == ["Lleida", "Tarragona"]


class TestAtTheTerminal:
    @pytest.fixture(autouse=True)
    def _bot(self, app):
        app.data(PLACES)
        app.rules(EPG_HIGH)
        app.run(19)

    def test_top_ranks_parts_and_not_their_whole(self, app):
        lines = app.ask("/top").splitlines()
        assert lines[0] == "Highest EPG: Lleida"
        assert [line.split(":")[0].split()[-1] for line in lines[1:5]] == [
            "Lleida",
            "Tarragona",
            "Barcelona",
            "Girona",
        ]
        assert "Catalonia: Lleida has the highest 7-day cases" in app.ask("/top Girona cases_7d")

    @pytest.mark.parametrize(
        "places", ["Girona, Lleida", "Girona and lerida", "ES-GI ES-L", "Gerona vs Lleida covid"]
    )
    def test_compare_takes_places_however_they_are_parted(self, app, places):
        assert "Lleida has the highest A14\n🟡 Lleida: A14 70, steady\n🟢 Girona: A14 14" in app.ask(
            f"/compare {places}"
        )

    def test_a_doubt_in_a_comparison_offers_the_whole_command(self, app):
        assert "[Lleida (Catalonia)] /compare ES-GI vs ES-L covid" in app.ask("/compare Girona, Leida")
        assert "Name 2 to 6 places" in app.ask("/compare Girona")

    def test_alerts_lists_what_is_on_and_never_calls_a_silence_calm(self, app):
        assert "No alert is on" in app.ask("/alerts")
        app.ask("/subscribe Girona")
        app.run(25)
        assert "No alert is on in your places" in app.ask("/alerts")
        assert "Alerts are on in 1 place\n🔴 Lleida: EPG" in app.ask("/alerts all")
        app.run(99)
        assert "There are no recent reports from your places" in app.ask("/alerts")

    @pytest.mark.parametrize(
        ("words", "answer"),
        [
            ("Lleida cuando rho7 > 1,5", "only when rho7 > 1.5"),
            ("Lleida critical ago(a14,7) < a14 covid", "when ago(a14,7) < a14, and critical alerts"),
            ("Lleida egp > 200", "cannot read that condition"),
            ("Lleida egp > 1 and a14 > 2", "cannot read that condition"),
            ("epg > 200", "cannot read that condition"),
            ("Lleida rho7 > 15", "can never be true"),
            ("Lleida cfr > 1", "give no CFR"),
            ("Lleida parts", "no figures for the parts of Lleida"),
            ("Leida epg > 200", "/subscribe ES-L covid epg > 200"),
        ],
    )
    def test_what_may_follow_a_place(self, app, words, answer):
        assert answer in app.ask(f"/subscribe {words}")
        assert len(app.sql("SELECT * FROM subscriptions")) == ("when" in answer)

    def test_conditions_have_a_limit(self, app, monkeypatch):
        monkeypatch.setattr(subscribe, "MAX_CONDITIONS", 1)
        app.ask("/subscribe Lleida epg > 1")
        assert "is changed" in app.ask("/subscribe Lleida epg > 2")
        assert "1 conditions of its own at most" in app.ask("/subscribe Girona epg > 2")

    @pytest.mark.parametrize(
        "words", ["quiet 25-7", "quiet 7-7", "quiet 22-7 Mars/Olympus", "language fr", "colour red"]
    )
    def test_a_setting_that_cannot_be_read_changes_nothing(self, app, words):
        assert "I can change" in app.ask(f"/settings {words}")
        assert app.sql("SELECT * FROM chats") == []

    @pytest.mark.parametrize(("severity", "at_night"), [("warning", 0), ("critical", 1)])
    def test_quiet_hours_hold_all_but_critical_alerts_until_morning(
        self, app, monkeypatch, severity, at_night
    ):
        app.rules({**EPG_HIGH, "severity": severity})
        app.ask("/subscribe Lleida")
        assert "22:00 to 07:30 (Europe/Madrid)" in app.ask("/settings quiet 22 - 7:30 europe/madrid")
        sent = []
        for moment in (time(6, 29), time(6, 30)):
            monkeypatch.setattr("bot.clock.now", lambda moment=moment: datetime.combine(day(22), moment, UTC))
            sent.append(app.run(22, "--json").json["sent"])
        assert sent == [at_night, 1 - at_night]

    def test_several_datasets_make_one_message_with_the_most_severe_first(self, app):
        write_table(app.folder / "flu.csv", {"Girona": [50] * 9}, step=7)
        app.configure(datasets={**app.settings["datasets"], "flu": {"sources": [{"location": "flu.csv"}]}})
        app.rules(
            {**EPG_HIGH, "datasets": "covid"},
            {"name": "flu", "when": "cases > 9", "datasets": "flu", "severity": "critical"},
        )
        app.configure(
            subscriptions=[{"to": "terminal:local", "regions": "*", "dataset": d} for d in ("covid", "flu")]
        )
        outcome = app.run(22, "--json")
        assert outcome.json["sent"] == 1
        assert outcome.err.index("🚨 Girona") < outcome.err.index("🔴 Lleida")

    @pytest.mark.parametrize("command", ["/unsubscribe Lleida", "/mute", "/forget"])
    def test_a_waiting_message_does_not_go_after_the_chat_has_said_stop(self, app, monkeypatch, command):
        app.ask("/subscribe Lleida")
        app.ask("/settings quiet 0-12")
        monkeypatch.setattr("bot.clock.now", lambda: datetime.combine(day(22), time(9), UTC))
        assert app.run(22, "--json").json["pending"] == 1
        app.ask(command)
        assert app("status", "--json").json["pending"] == 0


def test_settings_and_queue_follow_a_group_to_its_new_id(app, telegram):
    app.data(PLACES)
    app.connect(telegram)
    app.subscribe(["Lleida"], "telegram:-7")
    app.run(19)
    app.sql("INSERT INTO chats (chat, language) VALUES ('telegram:-7', 'es')")
    telegram.faults[-7] = [telegram_api.RefusedError(400, "Bad Request: upgraded", migrate_to_chat_id=-1007)]
    app.run(22)
    app.run(40)
    assert [("Lleida: " in m.text and "casos" in m.text, m.chat) for m in telegram.received] == [
        (True, "-1007")
    ] * 2
