"""A region that is renamed or leaves the data is reported, and its subscribers are told."""

import re

import pytest
import yaml

from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("undrawn", "unpaced")

ADMIN, CONFIGURED, IN_CHAT = 1, 42, 43
ALERT, EASED = "🔴 {}: risk is high", "🟢 {}: risk has eased to low"
MOVED = "⚪ Oldtown is now called Oldtown City"


class Town:
    """Oldtown's alert is on, and two chats have heard of it."""

    def __init__(self, app, telegram, web):
        self._app, self._telegram, self._web = app, telegram, web
        app.connect(telegram)
        app.configure(admins=[f"telegram:{ADMIN}"])
        app.subscribe(["Oldtown"], f"telegram:{CONFIGURED}")
        self.location = "cases.csv"

    def start(self, series=None):
        self.configure()
        self.publish(series or {"Oldtown": [10] * 30, "Shire": [1] * 30})
        self._app.run(28)
        self._app.ask("/subscribe Oldtown")
        self._app.sql(f"UPDATE subscriptions SET chat = 'telegram:{IN_CHAT}'")
        self._app.sql(f"DELETE FROM told WHERE chat != 'telegram:{CONFIGURED}'")
        self._app.run(29)
        assert self.news() == [ALERT.format("Oldtown")]

    def configure(self, *others, **settings):
        sources = [{"location": self.location, **settings}, *others]
        self._app.configure(datasets={"covid": {"title": "COVID-19", "sources": sources}})

    def publish(self, series, **options):
        self._app.data(series, **options)
        self._web.files["cases.csv"] = (self._app.folder / "cases.csv").read_bytes()

    def news(self):
        """The headlines since the last call, which both subscribers must have had."""
        self.texts = {chat: "\n\n".join(self._telegram.texts(chat)) for chat in (ADMIN, CONFIGURED, IN_CHAT)}
        self._telegram.received.clear()
        own, other = (re.findall(r"(?m)^[🔴🟠🟢⚪].*", self.texts[chat]) for chat in (CONFIGURED, IN_CHAT))
        assert own == other
        return own

    def paste(self):
        self.configure(**yaml.safe_load(re.search(r"aliases: \{.*\}", self.texts[ADMIN])[0]))


@pytest.fixture
def town(app, telegram, web, undrawn, unpaced):
    return Town(app, telegram, web)


@pytest.fixture(params=["file", "download"])
def renamed(request, town, web):
    if request.param == "download":
        town.location = f"{web.url}/cases.csv"
    town.start()
    town.publish({"Oldtown City": [10] * 31, "Shire": [1] * 31})


@pytest.mark.usefixtures("renamed")
def test_subscriptions_and_alerts_follow_a_certain_rename(app, town):
    assert "Oldtown seems to be called Oldtown City now" in app("doctor").out
    assert [app.run(number).code for number in (30, 31)] == [0, 0]
    assert town.news() == [MOVED]
    assert town.texts[ADMIN].count("Oldtown seems to be called Oldtown City now") == 1
    assert "aliases: {Oldtown City: Oldtown}" in town.texts[ADMIN]
    assert "data to 31 March" in app.ask("/risk Shire")
    town.publish({"Oldtown City": [10] * 31 + [2] * 29, "Shire": [1] * 60})
    app.run(59)
    assert (town.news(), town.texts[ADMIN]) == ([EASED.format("Oldtown City")], "")


@pytest.mark.usefixtures("renamed")
def test_the_alias_joins_them_with_no_alert_repeated_or_lost(app, town):
    app.run(30)
    town.news()
    town.paste()
    assert app.run(30, "--json").json["events"] == []
    assert (town.news(), town.texts[ADMIN]) == ([], "")
    town.publish({"Oldtown City": [10] * 31 + [2] * 29, "Shire": [1] * 60})
    assert app.run(59).code == 0
    assert town.news() == [EASED.format("Oldtown")]


def test_versions_go_on_through_a_rename_and_its_alias(app, town):
    town.start()
    town.publish({"Oldtown City": [10] * 29 + [11, 10], "Shire": [1] * 31})
    app.run(30)
    town.configure(aliases={"Oldtown City": "Oldtown"})
    town.publish({"Oldtown City": [10] * 29 + [11, 12, 10], "Shire": [1] * 32})
    app.run(31)
    [(versions,)] = app.sql("SELECT versions FROM sources")
    assert yaml.safe_load(versions)["days"] == [str(day(number)) for number in (28, 30, 31)]


def test_a_second_rename_is_followed_too(app, town):
    town.start()
    for days, name in ((31, "Oldtown City"), (32, "Newtown")):
        town.publish({name: [10] * days, "Shire": [1] * days})
        assert app.run(days - 1).code == 0
    assert town.news() == [MOVED, "⚪ Oldtown City is now called Newtown"]


def test_a_population_under_the_old_name_still_serves(app, town):
    town.start()
    (app.folder / "people.csv").write_text("region,population\nOldtown,100000\nShire,100000\n")
    town.configure({"location": "people.csv"})
    town.publish({"Oldtown City": [10] * 31, "Shire": [1] * 31}, population=None)
    app.run(30)
    assert "EPG 140" in app.ask("/risk Oldtown City")
    assert app("indicators", "--region", "Oldtown City", "--json").json[0]["a14"] == 140


def test_a_silence_only_delays_the_notice(app, town):
    town.start()
    app.ask("/silence all 1 day Checking")
    town.publish({"Oldtown City": [10] * 31, "Shire": [1] * 31})
    app.run(30)
    assert town.news() == []
    app.ask("/silence end 1")
    app.run(30)
    assert town.news() == [MOVED]


def test_a_message_that_is_still_waiting_takes_the_new_name(app, town):
    town.start()
    app.sql("UPDATE outbox SET status = 'failed'")
    town.publish({"Oldtown City": [10] * 31, "Shire": [1] * 31})
    app.run(30)
    assert town.news() == [ALERT.format("Oldtown City"), MOVED]


@pytest.mark.parametrize("after", [None, 0])
def test_a_name_that_stops_as_a_similar_one_starts(app, town, after):
    def series(days):
        return {"Oldtown": [10] * 30 + [after] * days, "Oldtown City": [after] * 30 + [10] * days}

    town.start()
    for days in (1, 2, 20):
        town.publish(series(days))
        app.run(29 + days)
    assert town.news() == ["⚪ Oldtown is no longer in the data"]
    assert "It seems to be called Oldtown City now." in town.texts[IN_CHAT]
    assert "send /subscribe Oldtown City covid" in town.texts[IN_CHAT]
    assert town.texts[ADMIN].count("aliases: {Oldtown City: Oldtown}") == 1


def test_the_alias_joins_a_name_that_stopped_to_its_successor(app, town):
    town.start()
    town.publish({"Oldtown": [10] * 30, "Oldtown City": [None] * 30 + [10] * 2, "Shire": [1] * 32})
    app.run(31)
    town.news()
    town.paste()
    assert app.run(31, "--json").json["events"] == []
    town.news()
    assert ("reports" in town.texts[IN_CHAT], town.texts[ADMIN]) == (True, "")
    town.publish({"Oldtown": [10] * 30, "Oldtown City": [None] * 30 + [10] * 2 + [2] * 28})
    app.run(59)
    assert town.news() == [EASED.format("Oldtown")]


def test_a_region_that_vanishes_is_told_once_and_so_is_its_return(app, town):
    town.start()
    for days in (31, 32, 50):
        town.publish({"Shire": [1] * days, "Elsewhere": [3] * days})
        app.run(days - 1)
    assert town.news() == ["⚪ Oldtown is no longer in the data"]
    assert "This is no all-clear." in town.texts[IN_CHAT]
    assert town.texts[ADMIN].count("the data no longer have Oldtown") == 1
    town.publish({"Oldtown": [10] * 51, "Shire": [1] * 51})
    app.run(50)
    town.news()
    assert "reports" in town.texts[IN_CHAT]


def test_a_download_that_renames_one_region_and_lacks_another_is_still_cut_short(app, town, web):
    town.location = f"{web.url}/cases.csv"
    town.start()
    town.publish({"Oldtown City": [10] * 31})
    assert "it lacks Shire, which" in app.run(30).err


def test_a_renamed_column_tells_the_admins_once_and_then_the_subscribers(app, town):
    town.start()
    path = app.folder / "cases.csv"
    path.write_text(path.read_text().replace("date,", "xq,", 1).replace("2021-", "?"))
    assert [app.run(number).code for number in (30, 31, 45, 46)] == [1] * 4
    assert len(town.news()) == 1
    assert "no all-clear" in town.texts[IN_CHAT]
    assert town.texts[ADMIN].count("cases.csv") == 1


def test_many_at_once_share_a_paragraph_and_slack_is_given_its_own_command(app, slack):
    names = ["Alder", "Birch", "Cedar", "Elm", "Oldtown"]
    app.connect(slack_server=slack)
    app.subscribe(["*"], "slack:C1")
    app.data({name: [n + 1] * 30 for n, name in enumerate(names)})
    app.run(29)
    app.data({"Oldtown": [5] * 30, "Oldtown City": [None] * 30 + [5]})
    app.run(30)
    assert "4 places that you follow are no longer in the data: Alder, Birch" in slack.received[-1].text
    assert "send /epi subscribe Oldtown City covid" in slack.received[-1].text
