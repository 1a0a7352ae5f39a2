"""What an endpoint's answer, or the lack of one, means for the message.

Each fault concerns one endpoint, so none of them is WAIT or CREDENTIALS, which would stop the others too.
Nor is any UNSURE: a receiver can drop a repeat by its id, so a message that may have arrived is sent again.
No reason quotes an address, a response or a library's error, since any of them may hold a secret.
"""

import os
import socket
import ssl
from collections.abc import Iterator
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from urllib.parse import urljoin, urlsplit

import httpx

from bot.platforms.base import Fault, SendError

_TRANSIENT = (408, 409, 423, 425, 429)
_ADVICE = {
    401: "Check that the receiver has the same secret, and that both clocks are right",
    403: "Check that the receiver has the same secret, and that it lets this machine in",
    404: "Check its `url`",
    405: "Check that its `url` takes POST requests",
    407: "Check the name and password in the proxy's address",
    410: "It wants no more messages, so take it out of the configuration",
}


def status_of(response: httpx.Response) -> str:
    return f"{response.status_code} {httpx.codes.get_reason_phrase(response.status_code)}".strip()


def of_response(name: str, response: httpx.Response) -> SendError:
    """For any answer but a success."""
    status, answered = response.status_code, f"{name} answered {status_of(response)}"
    if response.is_redirect:
        advice = "Redirects are not followed, so put the final address in its `url`"
        return SendError(Fault.GONE, f"{answered}, a redirect{_destination(response)}. {advice}")
    if status in _ADVICE:
        return SendError(Fault.GONE, f"{answered}. {_ADVICE[status]}")
    if status == httpx.codes.REQUEST_ENTITY_TOO_LARGE:
        return SendError(Fault.REFUSED, f"{answered}. Raise the receiver's limit on the size of a request")
    if response.is_client_error and status not in _TRANSIENT:
        return SendError(Fault.REFUSED, answered)
    if wait := retry_after(response.headers):
        return SendError(Fault.LATER, f"{answered}, and asked for a pause", wait=wait)
    return SendError(Fault.RETRY, answered)


def retry_after(headers: httpx.Headers) -> float:
    """The seconds that the receiver asks for, or 0."""
    text = headers.get("retry-after", "").strip()
    if text.replace(".", "", 1).isdecimal():
        return float(text)
    if not (until := _http_date(text)):
        return 0
    # The date is by the receiver's clock, which may differ from this machine's.
    now = _http_date(headers.get("date", "")) or datetime.now(UTC)
    return max((until - now).total_seconds(), 0)


def of_exception(name: str, error: Exception, *, proxied: bool) -> SendError:
    causes = list(_causes(error))
    if unverified := next((c for c in causes if isinstance(c, ssl.SSLCertVerificationError)), None):
        # OpenSSL's words for a certificate of another host quote the address.
        why = "it is for another host" if "mismatch" in str(unverified) else unverified.verify_message
        advice = "If a private authority signed it, name that authority's file in SSL_CERT_FILE"
        return SendError(Fault.GONE, f"the certificate of {name} could not be verified: {why}. {advice}")
    if isinstance(error, httpx.InvalidURL | UnicodeError):
        return SendError(Fault.GONE, f"the `url` of {name} is no valid address")
    if isinstance(error, httpx.ProxyError):
        status = str(error)[:3]
        detail = f" with {status}" if status.isdecimal() else ""
        return SendError(Fault.RETRY, f"the proxy refused the connection to {name}{detail}")
    if isinstance(error, httpx.ConnectError) and any(isinstance(c, ssl.SSLError) for c in causes):
        return SendError(
            Fault.RETRY, f"TLS could not be set up with {name}. Check that its port speaks HTTPS"
        )
    if isinstance(error, httpx.ConnectError | httpx.ConnectTimeout):
        subject = f"the proxy for {name}" if proxied else name
        return SendError(Fault.RETRY, f"{subject} could not be reached: {_why_unreachable(causes)}")
    subject = f"{name} or its proxy" if proxied else name
    if isinstance(error, TimeoutError):
        return SendError(Fault.RETRY, f"{subject} did not answer in time")
    return SendError(Fault.RETRY, f"{subject} hung up, or gave no valid answer ({type(error).__name__})")


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    while error:
        yield error
        first = error.exceptions[0] if isinstance(error, BaseExceptionGroup) else None
        error = first or error.__cause__ or error.__context__


def _why_unreachable(causes: list[BaseException]) -> str:
    if any(isinstance(cause, socket.gaierror) for cause in causes):
        return "its host name was not found"
    if isinstance(causes[0], httpx.ConnectTimeout):
        return "connecting took too long"
    numbers = [cause.errno for cause in causes if isinstance(cause, OSError) and cause.errno]
    return os.strerror(numbers[0]).lower() if numbers else "the connection failed"


def _http_date(text: str) -> datetime | None:
    try:
        moment = parsedate_to_datetime(text)
    except (ValueError, OverflowError):
        return None
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)


def _destination(response: httpx.Response) -> str:
    """How the new address differs. It is not quoted, because it usually repeats the secret parts."""
    try:
        old = urlsplit(str(response.url))
        new = urlsplit(urljoin(str(response.url), response.headers["location"]))
    except (KeyError, ValueError):
        return ""
    if new.hostname != old.hostname:
        return " to another host"
    if new.scheme != old.scheme:
        return " to https://" if new.scheme == "https" else ""
    if new.path != old.path and new.path.rstrip("/") == old.path.rstrip("/"):
        return f" to the same path {'with' if new.path.endswith('/') else 'without'} a slash at its end"
    return " to another address on the same host"
