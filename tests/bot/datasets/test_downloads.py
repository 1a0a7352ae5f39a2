"""Sources on the web, through `epibell run`."""

import pytest

from core.ingest import download
from tests.support.loopback import answer, raw, unframed
from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("feed", "undrawn")

TOWNS = ("Lleida", "Girona", "Soria")
PROBLEM = "🛠"


def lines(days, *, first=0, cases=10, order="region", towns=TOWNS):
    rows = [(town, day(n)) for town in towns for n in range(first, days)]
    if order != "region":
        rows.sort(key=lambda row: row[1], reverse=order == "newest")
    return [b"date,region,cases,population\n", *(f"{d},{t},{cases},100000\n".encode() for t, d in rows)]


def table(days, keep=None, **options):
    return b"".join(lines(days, **options)[:keep])


def tagged(body, **validator):
    """Answers 304 to a request that quotes the validator."""

    def handle(request):
        quoted = {request.headers.get(name) for name in ("If-None-Match", "If-Modified-Since")}
        return (answer(304) if quoted & set(validator.values()) else answer(body=body, **validator))(request)

    return handle


@pytest.fixture
def feed(app, web, monkeypatch):
    monkeypatch.setattr(download, "RETRY_WAITS", (0, 0))
    web.files["feed.csv"] = table(30)
    app.sources(f"{web.url}/feed.csv")
    app.configure(admins=["terminal:local"])


def configure(app, web, **settings):
    app.configure(datasets={"covid": {"sources": [{"location": f"{web.url}/feed.csv", **settings}]}})


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (lambda n: answer(body=b"<html>Error %d</html>" % n), "a web page"),
        (lambda n: answer(502 + n), "answered 502"),
        (lambda n: raw(b"HTTP/1.1 200 OK\r\nContent-Length: 9999\r\n\r\n", table(31, 40 + n)), "cut short"),
        (lambda n: unframed(table(31, 50 + n)), "lacks Soria"),
        (lambda n: answer(body=table(60, 100 + n)), "lacks Soria"),
        (lambda n: unframed(table(31, -2 - n)), "lacks days of Soria"),
        (lambda n: unframed(table(30, -1 - n, order="oldest")), "lacks days of Soria"),
        (lambda n: unframed(table(31, 50 + n, order="newest")), "lacks days of"),
        (lambda n: unframed(table(31, 50 + n)[:-12]), "does not have the header's 4 cells"),
        (lambda n: answer(body=table(20 + n, cases=99)), "before the stored data"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_download_leaves_the_last_good_data_and_admins_hear_once(app, web, bad, cause):
    app.run(29)
    stored = app.sql("SELECT counts FROM series")
    outcomes = []
    for attempt in range(2):
        web.files["feed.csv"] = bad(attempt)
        outcomes.append(app.run(30))
    assert [(outcome.code, outcome.out.count(PROBLEM)) for outcome in outcomes] == [(1, 1), (1, 0)]
    assert cause in " ".join(outcomes[0].out.split())
    assert app.sql("SELECT counts FROM series") == stored


def test_a_fault_that_comes_back_is_news_again(app, web):
    told = []
    for handler in (table(30), answer(503), table(31), answer(503)):
        web.files["feed.csv"] = handler
        told.append(app.run(30).out.count(PROBLEM))
    assert told == [0, 1, 0, 1]


@pytest.mark.parametrize(
    "content",
    [table(32, first=2, cases=20), table(32, -3, cases=20)],
    ids=["a moving window", "a region's newest figure withdrawn"],
)
def test_a_revision_replaces_the_old_values(app, web, content):
    app.run(29)
    web.files["feed.csv"] = content
    assert app.run(31).code == 0
    assert "A14 280" in app.ask("/risk Lleida")


def test_the_setting_that_the_message_names_accepts_a_smaller_file(app, web):
    app.run(29)
    web.files["feed.csv"] = table(31, towns=["Lleida"])
    assert "`may_shrink: true`" in app.run(30).err
    configure(app, web, may_shrink=True)
    assert app.run(30).code == 0
    assert app.sql("SELECT region FROM regions") == [("ES-L",)]


@pytest.mark.parametrize("validator", [{"ETag": '"v1"'}, {"Last_Modified": "Tue, 30 Mar 2021 06:00:00 GMT"}])
def test_validators_spare_an_unchanged_file_a_download_unless_its_settings_change(app, web, validator):
    web.files["feed.csv"] = tagged(table(30), **validator)
    app.run(29)
    # The file changes but its validator does not, so a second download would show twice the cases.
    web.files["feed.csv"] = tagged(table(30, cases=20), **validator)
    assert app.run(30).code == 0
    assert "A14 140" in app.ask("/risk Lleida")
    configure(app, web, publisher="Salut")
    app.run(30)
    assert "A14 280" in app.ask("/risk Lleida")


def test_a_refused_file_is_not_vouched_for_by_a_304(app, web):
    app.run(29)
    web.files["feed.csv"] = tagged(table(20), ETag='"old"')
    assert [app.run(30).code, app.run(30).code] == [1, 1]


def test_one_failing_source_does_not_stop_the_others(app, web):
    app.sources(f"{web.url}/gone.csv", f"{web.url}/feed.csv")
    assert app.run(29).code == 1
    assert "A14 140" in app.ask("/risk Lleida")


def test_no_secret_of_an_address_is_shown_or_stored(app, web):
    web.files["hunter2/feed.csv"] = table(30)
    app.sources(web.url.replace("//", "//me:hunter2@") + "/hunter2/feed.csv?key=hunter2")
    app.run(29)
    web.files.clear()
    outcome = app.run(30)
    assert f"{web.url}/…/feed.csv: the server answered 404" in outcome.err
    assert "hunter2" not in outcome.out + outcome.err
    assert not any(b"hunter2" in path.read_bytes() for path in app.folder.glob("epibell.db*"))


def test_what_is_counted_and_its_unit_are_stored(app, web):
    web.files["feed.csv"] = tagged(table(30), ETag='"v1"')
    configure(app, web, columns={"rate": "cases"}, unit="per 100 consultations")
    app.run(29)
    app.run(30)
    assert app.sql("SELECT DISTINCT counted, unit FROM sources, regions") == [
        ("consultations", "per 100 consultations")
    ]
