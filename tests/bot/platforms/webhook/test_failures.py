"""Endpoints that refuse, redirect, hang or ask for a pause."""

import asyncio
import socket
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime

import httpx
import pytest
from aiohttp import web

from bot.delivery import dispatcher
from bot.platforms.webhook import connection, errors
from tests.support.deliveries import tally
from tests.support.loopback import answer, raw, wait_for
from tests.support.webhooks import HANG, SECRET, STALL, URL_TOKEN

pytestmark = pytest.mark.usefixtures("undrawn", "ops")


@pytest.fixture
def with_lab(app, receiver, ops):
    """A second webhook follows Lleida, and the terminal is the admin."""
    app.configure(webhooks=receiver.settings("ops", "lab"), admins=["terminal:local"])
    app.subscribe(["Lleida"], "webhook:ops", "webhook:lab")


def tries(receiver, name="ops"):
    return [post for post in receiver.tries if post.chat == name]


def test_every_try_has_the_same_id_and_body_also_in_a_later_run(app, receiver):
    receiver.faults["ops"] = [answer(500), answer(502), answer(408)]
    assert tally(app.run(20, "--json")) == (1, 0, 1, 0)
    assert tally(app.run(20, "--json")) == (0, 1, 0, 0)
    assert len(receiver.tries) == 4
    assert len({(post.id, post.body) for post in receiver.tries}) == 1


@pytest.mark.usefixtures("with_lab")
@pytest.mark.parametrize("status", [429, 503])
def test_a_short_retry_after_is_waited_out_in_the_same_run(app, receiver, status):
    receiver.faults["lab"] = [answer(status, Retry_After="1")]
    assert tally(app.run(20, "--json")) == (0, 2, 0, 0)
    first, second = tries(receiver, "lab")
    assert second.at - first.at >= 1
    assert int(second.headers["webhook-timestamp"]) > int(first.headers["webhook-timestamp"])
    assert [post.chat for post in receiver.received] == ["ops", "lab"]


@pytest.mark.usefixtures("with_lab")
@pytest.mark.parametrize(("status", "as_date"), [(429, False), (503, True)])
def test_a_long_retry_after_holds_one_endpoint_across_runs(app, receiver, set_clock, status, as_date):
    until = format_datetime(datetime.now(UTC) + timedelta(hours=2.5), usegmt=True)
    receiver.faults["ops"] = [answer(status, Retry_After=until if as_date else "9000")]
    for hour, expected in ((8, 1), (10, 1), (11, 2)):
        set_clock(20, hour)
        app.run(20)
        assert (len(tries(receiver)), len(receiver.to("lab"))) == (expected, 1)
    assert len(receiver.to("ops")) == 1


@pytest.mark.parametrize("absurd", ["9" * 400, "Fri, 31 Dec 9999 23:59:59 GMT"], ids=["seconds", "date"])
def test_a_mistaken_retry_after_does_not_silence_an_endpoint(app, receiver, set_clock, absurd):
    receiver.faults["ops"] = [answer(503, Retry_After=absurd)]
    for number in (20, 21):
        set_clock(number, 8)
        app.run(number)
        assert len(receiver.received) == number - 20


def test_retry_after_also_holds_the_news_that_replaces_the_message(app, receiver, set_clock):
    receiver.faults["ops"] = [answer(429, Retry_After="9000")]
    for number, hour, expected in ((20, 23, 1), (21, 0, 1), (21, 2, 2)):
        set_clock(number, hour)
        app.run(number)
        assert len(receiver.tries) == expected


@pytest.mark.parametrize(
    ("text", "seconds"),
    [
        ("120", 120),
        ("1.5", 1.5),
        ("Mon, 01 Mar 2021 10:05:00 GMT", 300),
        ("Monday, 01-Mar-21 10:05:00 GMT", 300),
        ("Mon Mar  1 10:05:00 2021", 300),
        ("Mon, 01 Mar 2021 09:00:00 GMT", 0),
        *((nonsense, 0) for nonsense in ("", "-5", "nan", "soon")),
    ],
)
def test_retry_after_is_read_by_the_receivers_clock(text, seconds):
    headers = httpx.Headers({"Retry-After": text, "Date": "Mon, 01 Mar 2021 10:00:00 GMT"})
    assert errors.retry_after(headers) == seconds


def test_a_message_that_may_have_arrived_is_still_sent_again(app, receiver, monkeypatch):
    monkeypatch.setattr(connection, "TIMEOUT_SECONDS", 0.1)
    receiver.faults["ops"] = [STALL, HANG, STALL] + [raw(b"")] * 9
    assert "ops did not answer in time" in app.run(20).err
    for _ in range(3):
        assert "ops hung up" in app.run(20).err
    monkeypatch.setattr(connection, "TIMEOUT_SECONDS", 15)
    assert tally(app.run(20, "--json")) == (0, 1, 0, 0)


def test_headers_that_never_end_meet_the_deadline(app, receiver, monkeypatch):
    monkeypatch.setattr(connection, "TIMEOUT_SECONDS", 0.2)
    receiver.faults["ops"] = [raw(b"HTTP/1.1 200 OK\r\nX-Slow: ", drip=b"a")] * 3
    assert "ops did not answer in time" in app.run(20).err


@pytest.mark.parametrize("drip", [b"a", b"a" * 100_000], ids=["slow", "huge"])
def test_a_success_counts_though_its_body_never_ends(app, receiver, drip):
    receiver.faults["ops"] = [raw(b"HTTP/1.1 200 OK\r\n\r\n", drip=drip)]
    assert tally(app.run(20, "--json")) == (0, 1, 0, 0)
    assert len(receiver.tries) == 1


def test_many_endpoints_that_are_down_stop_no_other(app, receiver):
    # If their failures were taken for an outage, the delivery would stop before it came to the last.
    names = [f"down{n}" for n in range(dispatcher._OUTAGE + dispatcher.WORKERS + 4)]
    app.configure(webhooks=receiver.settings(*names, "ops"))
    app.subscribe(["Lleida"], *(f"webhook:{name}" for name in (*names, "ops")))
    receiver.faults = {name: [answer(500)] * 3 for name in names}
    assert tally(app.run(20, "--json")) == (1, 1, len(names), 0)


@pytest.mark.usefixtures("with_lab")
def test_an_endpoint_that_hangs_holds_up_no_other(app, receiver):
    async def until_ops_has_it(_request):
        await asyncio.to_thread(wait_for, lambda: receiver.to("ops"))
        return web.Response(status=204)

    # The messages are taken in the order of the names, so this one is first.
    receiver.faults["lab"] = [until_ops_has_it]
    assert tally(app.run(20, "--json")) == (0, 2, 0, 0)
    assert len(receiver.tries) == 2


@pytest.mark.parametrize(
    ("status", "location", "words"),
    [
        (301, "/{token}/elsewhere", "to another address on the same host"),
        (307, "{url}/{token}/elsewhere", "to another address on the same host"),
        (308, "/{token}/ops/", "to the same path with a slash at its end"),
        (302, "https://127.0.0.1:{port}/{token}/ops", "to https://"),
        (303, "http://[", ""),
    ],
)
def test_a_redirect_is_reported_and_not_followed(app, receiver, status, location, words):
    location = location.format(url=receiver.url, token=URL_TOKEN, port=httpx.URL(receiver.url).port)
    receiver.faults["ops"] = [answer(status, Location=location)]
    outcome = app.run(20)
    assert outcome.code == 1
    assert f"a redirect {words}".strip() + ". Redirects are not followed" in outcome.err
    assert ([post.chat for post in receiver.tries], receiver.probes) == (["ops"], [])


@pytest.mark.usefixtures("with_lab")
@pytest.mark.parametrize(
    ("status", "advice"),
    [(401, "the same secret"), (404, "Check its `url`"), (410, "out of the configuration")],
)
def test_a_refusal_reaches_the_admins_and_the_next_job_tries_again(app, receiver, status, advice):
    receiver.faults["ops"] = [answer(status)]
    outcome = app.run(20)
    assert (outcome.code, len(tries(receiver)), len(receiver.to("lab"))) == (1, 1, 1)
    assert advice in outcome.out
    assert app.run(21).code == 0
    [post] = receiver.to("ops")
    assert [event["kind"] for event in post.data["events"]] == ["firing"]


def test_a_body_that_is_too_large_goes_without_its_chart(app, receiver):
    receiver.faults["ops"] = [answer(413)]
    assert "sent without its chart: ops answered 413" in app.run(20).err
    [post] = receiver.received
    assert (post.id, post.data["chart"]) == (receiver.tries[0].id, None)
    assert post.data["events"] == receiver.tries[0].data["events"]


@pytest.mark.usefixtures("with_lab")
def test_a_message_that_is_refused_twice_is_given_up_and_can_be_sent_again(app, receiver):
    receiver.faults["ops"] = [answer(422)] * 2
    assert "ops answered 422" in app.run(20).out
    assert app("resend").code == 0
    assert len(receiver.to("ops")) == 1


def test_a_waiting_message_whose_webhook_has_left_the_configuration(app, receiver):
    receiver.faults["ops"] = [answer(500)] * 3
    app.run(20)
    app.configure(webhooks=receiver.settings("lab"))
    assert "there is no 'ops' under `webhooks`" in app.run(20).err
    app.subscribe(["Lleida"], "webhook:lab")
    assert app.run(20).code == 0
    assert app.sql("SELECT status FROM outbox WHERE chat = 'webhook:ops'") == [("withdrawn",)]
    assert [post.chat for post in receiver.received] == ["lab"]


def test_a_closed_port_is_named_and_the_message_kept(app):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        app.configure(
            webhooks={"ops": {"url": f"http://127.0.0.1:{closed.getsockname()[1]}", "secret": SECRET}}
        )
        outcome = app.run(20, "--json")
    assert tally(outcome) == (1, 0, 1, 0)
    assert "ops could not be reached: connection refused" in outcome.err
