"""Downloading one file within a deadline and a size limit, with retries after transient faults."""

import socket
import ssl
import threading
from contextlib import closing, suppress
from time import monotonic, sleep
from typing import Any

import httpx

from core.errors import InputError, TransientError
from core.ingest.archives import inflate
from core.ingest.files import Progress, check_bytes
from core.model.counts import Validators

TIMEOUT_SECONDS = 60
# The deadline covers all attempts together.
DEADLINE_SECONDS = 600
RETRY_WAITS: tuple[float, ...] = (1, 3)
_LONGEST_WAIT = 60
_MAX_REDIRECTS = 10
_TRANSIENT_STATUSES = {408, 425, 429, 500, 502, 503, 504}


def download(url: str, held: Validators, progress: Progress | None = None) -> tuple[bytes, Validators] | None:
    """The file, perhaps still gzipped, or None if the server says that the `held` copy is current."""
    with closing(_Deadline(DEADLINE_SECONDS)) as deadline:
        for wait in RETRY_WAITS:
            try:
                return _attempt(url, held, progress, deadline)
            except TransientError as error:
                if error.wait > _LONGEST_WAIT or max(wait, error.wait) >= deadline.remaining:
                    raise
                sleep(max(wait, error.wait))
        return _attempt(url, held, progress, deadline)


class _Deadline:
    """Cuts the connection when time is up. httpx times only single reads, so it could wait for ever."""

    def __init__(self, seconds: float) -> None:
        self._seconds, self._end = seconds, monotonic() + seconds
        self._sockets: list[socket.socket] = []
        self._passed = threading.Event()
        self._timer = threading.Timer(seconds, self._cut)
        self._timer.daemon = True
        self._timer.start()

    @property
    def remaining(self) -> float:
        return 0 if self._passed.is_set() else self._end - monotonic()

    def watch(self, event: str, details: dict[str, Any]) -> None:
        if event.endswith("connect_tcp.complete"):
            # The socket is duplicated, because TLS takes over the original.
            self._sockets.append(details["return_value"].get_extra_info("socket").dup())
            if self._passed.is_set():
                self._cut()

    def check(self) -> None:
        if self.remaining <= 0:
            raise TransientError(f"the download failed: it took longer than {self._seconds:g} seconds.")

    def hang_up(self) -> None:
        while self._sockets:
            self._sockets.pop().close()

    def close(self) -> None:
        self._timer.cancel()

    def _cut(self) -> None:
        self._passed.set()
        for connection in list(self._sockets):
            with suppress(OSError):
                connection.shutdown(socket.SHUT_RDWR)


def _client(headers: dict[str, str]) -> httpx.Client:
    try:
        return httpx.Client(headers=headers, timeout=TIMEOUT_SECONDS)
    except (ValueError, httpx.InvalidURL):
        # The value is not quoted, since it may hold a password.
        raise InputError(
            "the download failed: HTTPS_PROXY, HTTP_PROXY, ALL_PROXY or NO_PROXY cannot be used. "
            "Write a proxy as http://host:3128 or socks5://host:1080."
        ) from None


def _attempt(
    url: str, held: Validators, progress: Progress | None, deadline: _Deadline
) -> tuple[bytes, Validators] | None:
    conditions = {"If-None-Match": held.etag, "If-Modified-Since": held.last_modified}
    conditions = {name: value for name, value in conditions.items() if value and value.isascii()}
    headers = {"User-Agent": "epibell", "Accept-Encoding": "gzip", **conditions}
    try:
        with _client(headers) as client:
            request = client.build_request("GET", url, extensions={"trace": deadline.watch})
            with closing(_follow(client, request)) as response:
                if response.status_code == httpx.codes.NOT_MODIFIED and conditions:
                    return None
                _check_status(response)
                content = _body(response, progress)
    except (httpx.HTTPError, httpx.InvalidURL, ValueError, OverflowError) as error:
        deadline.check()
        raise _explain(error) from None
    finally:
        deadline.hang_up()
    # If the deadline cut off a body of no stated length, it would otherwise look complete.
    deadline.check()
    return _decode(content, response), _validators(response)


def _follow(client: httpx.Client, request: httpx.Request) -> httpx.Response:
    # Redirects are followed here, because httpx would read their bodies with no limit on size.
    for _ in range(_MAX_REDIRECTS + 1):
        response = client.send(request, stream=True)
        if response.next_request is None:
            return response
        response.close()
        request = response.next_request
    raise InputError(f"the download failed: it was redirected more than {_MAX_REDIRECTS} times.")


def _check_status(response: httpx.Response) -> None:
    status = response.status_code
    if response.is_success and status != httpx.codes.PARTIAL_CONTENT:
        return
    message = f"the server answered {status} {httpx.codes.get_reason_phrase(status)}".strip() + "."
    if status not in _TRANSIENT_STATUSES:
        raise InputError(message)
    wait = response.headers.get("Retry-After", "")
    raise TransientError(message, float(wait) if wait.isdecimal() else 0)


def _body(response: httpx.Response, progress: Progress | None) -> bytes:
    stated = response.headers.get("Content-Length", "")
    expected = int(stated) if stated.isdecimal() else None
    check_bytes(expected or 0)
    content = bytearray()
    # The raw bytes are read, because httpx would unpack a chunk before its size could be checked.
    for chunk in response.iter_raw():
        content += chunk
        check_bytes(len(content))
        if progress:
            progress(len(content), expected)
    return bytes(content)


def _decode(content: bytes, response: httpx.Response) -> bytes:
    coding = response.headers.get("Content-Encoding", "").strip().lower()
    if coding in ("br", "zstd", "compress"):
        raise InputError(f"the server compressed it with {coding}, though only gzip was asked for.")
    return inflate(content) if coding == "deflate" else content


def _validators(response: httpx.Response) -> Validators:
    headers = response.headers
    sized = "Content-Length" in headers
    if not sized and "Transfer-Encoding" not in headers:
        # This body may have been cut short. If its ETag were kept, the server would never send it again.
        return Validators()
    return Validators(headers.get("ETag", ""), headers.get("Last-Modified", ""), sized)


def _explain(error: Exception) -> InputError:
    """Reword httpx's errors, which may quote a secret URL and may differ from one run to the next."""
    if isinstance(error, httpx.TimeoutException):
        return TransientError(f"the download failed: the server was silent for {TIMEOUT_SECONDS:g} seconds.")
    if _is_bad_certificate(error):
        return InputError("the download failed: the server's certificate could not be verified.")
    if isinstance(error, httpx.ConnectError | httpx.ProxyError):
        return TransientError("the download failed: the server could not be reached.")
    if isinstance(error, httpx.NetworkError | httpx.RemoteProtocolError):
        return TransientError("the download failed: it was cut short.")
    return InputError("the download failed: the address, or one that it leads to, is not valid.")


def _is_bad_certificate(error: BaseException | None) -> bool:
    while error and not isinstance(error, ssl.SSLCertVerificationError):
        error = error.__cause__ or error.__context__
    return error is not None
