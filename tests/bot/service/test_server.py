"""`epibell serve`, answering on both platforms while it runs the daily job."""

import os
import signal
import subprocess
import sys

import pytest

from tests.support import telegram as telegram_api
from tests.support.loopback import wait_for
from tests.support.paths import ROOT
from tests.support.serving import next_job
from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("bot_on_both_platforms", "unpaced")


def test_subscribers_get_the_alert_and_leavers_do_not(app, clock, telegram, slack):
    for chat in (1, 2):
        assert "You will get alerts for Lleida" in telegram.say("/subscribe lerida", chat)[0].text
        assert "You will get alerts for Lleida" in slack.command("subscribe ES-L", f"C{chat}").text
    assert "no more alerts" in telegram.say("/unsubscribe Lleida", 2)[0].text
    assert "no more alerts" in slack.command("unsubscribe Lleida", "C2").text
    next_job(app, clock, 3)
    alerts = [m for m in telegram.received + slack.received if "above 100" in m.text]
    assert [(alert.chat, bool(alert.png)) for alert in alerts] == [("1", True), ("C1", True)]


def test_newer_data_change_text_and_chart(app, clock, telegram):
    [before] = telegram.say("/risk Lleida")
    app.data({"Lleida": [6] * 40})
    next_job(app, clock, 1)
    [after] = telegram.say("/risk Lleida")
    assert ("EPG 70" in before.text, "EPG 84" in after.text) == (True, True)
    assert before.png != after.png


def test_a_button_does_what_its_command_does(clock, telegram, slack):
    [doubt] = telegram.say("/risk Leida")
    assert "Lleida: risk is moderate" in telegram.press(*doubt.buttons.values())[0].text
    assert telegram.answered_presses == ["7"]
    assert (
        "Lleida: cases are steady"
        in slack.press(slack.command("risk Lleida").buttons["Cases and prediction"]).text
    )


def test_markup_in_a_question_comes_back_as_typed(clock, telegram, slack):
    typed = "<b>*x* & @here"
    assert typed in telegram.say(f"/risk {typed}")[0].text
    assert typed in slack.command(f"risk {typed}").text


def test_a_look_back_does_not_rewind_a_live_bot(app, clock, telegram):
    next_job(app, clock, 20)
    app.run(19)
    assert "EPG 140" in telegram.say("/risk Lleida")[0].text


@pytest.mark.parametrize(
    ("section", "key"), [("telegram", "token"), ("slack", "bot_token"), ("slack", "app_token")]
)
def test_a_bad_token_stops_the_start_with_one_message(app, section, key):
    app.configure(**{section: {**app.settings[section], key: "987:wrong-secret"}})
    outcome = app("serve")
    [message] = outcome.err.splitlines()
    assert outcome.code == 2
    assert f"Check `{key}`" in message
    assert "wrong-secret" not in message


def test_a_second_server_on_one_database_is_refused(app, clock):
    assert "Another `epibell serve`" in app("serve").err


def test_the_process_answers_as_of_a_day_and_stops_cleanly_on_sigterm(app, telegram):
    command = [sys.executable, "-m", "bot", "serve", "--as-of", str(day(39))]
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=environment) as process:
        try:
            wait_for(app.has_run, "the daily job")
            telegram.say("/risk Lleida")
            assert "EPG 140" in wait_for(telegram.texts, "the answer")[0]
        finally:
            process.send_signal(signal.SIGTERM)
        log = process.communicate(timeout=60)[1]
    assert process.returncode == 0
    assert log.endswith("Stopped.\n")
    assert "Traceback" not in log
    assert telegram_api.TOKEN not in log
