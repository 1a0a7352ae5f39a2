"""One download, against a server on loopback."""

import asyncio
import gzip
import ssl
import subprocess
import zlib

import pytest

from core import InputError, Source, read_source
from core.ingest import download, files
from tests.support.loopback import FileServer, answer, in_turn, raw, unframed

TABLE = b"date,region,cases\n2021-03-13,Lleida,950\n2021-03-14,Lleida,1200\n"
GOOD = answer(body=TABLE)


@pytest.fixture
def waits(monkeypatch):
    slept = []
    monkeypatch.setattr(download, "sleep", slept.append)
    return slept


@pytest.fixture
def get(web, waits):
    def get(handler, **options):
        web.files["data"] = handler
        return read_source(Source(f"{web.url}/data"), **options)

    return get


def cases(counts):
    return counts.series["cases"].tolist()


@pytest.mark.parametrize(
    "handler",
    [
        answer(302, Location="/moved"),
        answer(body=gzip.compress(TABLE), Content_Encoding="gzip"),
        answer(body=gzip.compress(gzip.compress(TABLE)), Content_Encoding="gzip"),
        answer(body=zlib.compress(TABLE), Content_Encoding="deflate"),
        unframed(TABLE),
    ],
    ids=["redirect", "gzip", "gzip twice", "deflate", "no length"],
)
def test_each_way_of_serving_gives_the_table(web, get, handler):
    web.files["moved"] = gzip.compress(TABLE)
    assert cases(get(handler)) == [[950, 1200]]


def test_transient_faults_are_tried_again_after_growing_waits(get, waits):
    assert cases(get(in_turn(answer(503), raw(), GOOD))) == [[950, 1200]]
    assert waits == [1, 3]


def test_the_wait_that_a_server_asks_for_is_kept(get, waits):
    get(in_turn(answer(429, Retry_After="20"), GOOD))
    assert waits == [20]


@pytest.mark.parametrize(
    ("handler", "attempts", "cause"),
    [
        (answer(503), 3, "answered 503 Service Unavailable"),
        (
            raw(b"HTTP/1.1 200 OK\r\nContent-Length: 999\r\n\r\n", TABLE),
            3,
            "the download failed: it was cut short",
        ),
        (answer(429, Retry_After="86400"), 1, "answered 429"),
        (answer(404), 1, "answered 404 Not Found"),
        (answer(206, TABLE), 1, "answered 206"),
        (answer(304), 1, "answered 304"),
        (answer(302, Location="/data"), 11, "redirected more than 10 times"),
        (answer(302, Location="file:///table.csv"), 1, "is not valid"),
        (answer(body=b'{"error": "quota"}'), 1, "JSON, not a table"),
        (answer(body=b"\n<!-- busy --><div>Later</div>"), 1, "a web page"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_only_transient_faults_are_tried_again(web, get, handler, attempts, cause):
    with pytest.raises(InputError, match=cause):
        get(handler)
    assert len(web.requests) == attempts


@pytest.fixture
def self_signed(tmp_path):
    """A server of the table over HTTPS, with a new certificate that it signed itself."""
    certificate, key = tmp_path / "certificate.pem", tmp_path / "key.pem"
    command = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([*command.split(), "-out", certificate, "-keyout", key], check=True, capture_output=True)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, key)
    with FileServer(tls) as server:
        server.files["data"], server.certificate, server.handshakes = TABLE, certificate, []
        tls.sni_callback = lambda *_: server.handshakes.append(1)
        yield server


def test_a_self_signed_certificate_is_named_and_not_tried_again(self_signed, waits):
    with pytest.raises(InputError, match="the server's certificate could not be verified"):
        read_source(Source(f"{self_signed.url}/data"))
    assert (len(self_signed.handshakes), waits, self_signed.requests) == (1, [], [])


def test_a_self_signed_certificate_that_the_operator_trusts_is_accepted(self_signed, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", str(self_signed.certificate))
    assert cases(read_source(Source(f"{self_signed.url}/data"))) == [[950, 1200]]


def test_a_server_that_never_answers_is_given_up(get, monkeypatch):
    monkeypatch.setattr(download, "TIMEOUT_SECONDS", 0.05)
    with pytest.raises(InputError, match="was silent"):
        get(lambda _request: asyncio.Event().wait())


@pytest.mark.parametrize(
    "opening", [b"HTTP/1.1 200 OK\r\nX-Slow: ", b"HTTP/1.1 200 OK\r\n\r\n" + TABLE], ids=["headers", "body"]
)
def test_a_server_that_drips_meets_the_deadline(get, monkeypatch, opening):
    monkeypatch.setattr(download, "DEADLINE_SECONDS", 0.5)
    with pytest.raises(InputError, match="took longer than"):
        get(raw(opening, drip=b" "))


@pytest.mark.parametrize(
    "handler",
    [
        raw(b"HTTP/1.1 200 OK\r\nContent-Length: 1000001\r\n\r\n", drip=b"0"),
        raw(b"HTTP/1.1 200 OK\r\n\r\n", drip=b"0" * 300_000),
        answer(body=gzip.compress(b"0" * 1_000_001), Content_Encoding="gzip"),
        answer(body=zlib.compress(b"0" * 1_000_001), Content_Encoding="deflate"),
    ],
    ids=["stated", "endless", "gzip", "deflate"],
)
def test_the_size_limit_holds_however_the_bytes_come(web, get, monkeypatch, handler):
    monkeypatch.setattr(files, "MAX_BYTES", 1_000_000)
    with pytest.raises(InputError, match="limit of 1 MB"):
        get(handler)
    assert len(web.requests) == 1


def test_progress_is_told_to_the_caller(get):
    seen = []
    get(GOOD, progress=lambda *step: seen.append(step))
    assert seen[-1] == (len(TABLE), len(TABLE))


def test_a_body_that_may_be_cut_is_not_kept_by_its_etag(web, get):
    get(GOOD, held=get(unframed(TABLE, b'ETag: "1"')))
    assert "If-None-Match" not in web.requests[-1]
