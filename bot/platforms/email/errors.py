"""What each failure of SMTP calls for. The same reply means different things at different steps."""

import re
import ssl
from enum import Enum, auto

from aiosmtplib import SMTPResponseException

from bot.config.email import EmailSettings
from bot.logs import redact
from bot.platforms.base import Fault, SendError

# Greylisting servers take a message that comes again after about five minutes.
GREYLIST_SECONDS = 300
# A server that puts off the sender is asking for a slower pace.
BUSY_SECONDS = 2
_QUOTA_SECONDS = 900
_LONGEST_REPLY = 300

# RFC 3463's status, such as 5.1.1, without its first digit.
_STATUS = re.compile(r"[45]\.(\d{1,3}\.\d{1,3})\b")
_TOO_LARGE, _MAILBOX_FULL, _OVER_QUOTA = ("3.4", "2.3"), "2.2", "4.5"
_NO_MAILBOX = ("1.1", "1.2", "1.3", "1.6", "1.10", "2.1")
_BAD_SENDER = ("1.7", "1.8", "2.251", "2.252", "2.253", "2.254", "2.255", "7.57", "7.60")
# Postfix and Exim refuse a sender only at RCPT, and the large providers only after the message.
_BLAMES_SENDER = re.compile(
    r"(sender address|client host|helo command) rejected|sender verify failed|from address"
    r"|authentication (is )?required|submission\.exception:\w*(sendasdenied|quotaexceeded|outboundspam)",
    re.IGNORECASE,
)
_CLOSING, _TOO_MANY_AT_ONCE, _NEEDS_LOGIN, _NO_ROOM = 421, 432, 530, 552


class Step(Enum):
    MAIL = auto()
    RCPT = auto()
    DATA = auto()


def of_connecting(failure: Exception, settings: EmailSettings) -> SendError:
    """For a failure before the login. Nothing has been sent."""
    server = f"{settings.host}:{settings.server_port}"
    cause = failure if isinstance(failure, ssl.SSLError) else failure.__cause__
    if isinstance(cause, ssl.SSLCertVerificationError):
        return SendError(
            Fault.CREDENTIALS,
            f"the certificate of {server} is not trusted ({cause.verify_message.rstrip('.')}). Check `host` "
            "under `email`, or name a private authority's certificate in SSL_CERT_FILE",
        )
    if isinstance(cause, ssl.SSLError) and not isinstance(cause, ssl.SSLEOFError):
        return SendError(
            Fault.CREDENTIALS,
            f"TLS could not be agreed with {server} ({cause.reason}). "
            "Check `security` and `port` under `email`",
        )
    if isinstance(failure, SMTPResponseException):
        fault = Fault.CREDENTIALS if failure.code >= 500 else Fault.RETRY
        return SendError(fault, f"{server} refused the connection ({_reply(failure)})")
    if isinstance(failure, TimeoutError):
        # A port that expects TLS from the first byte never greets a client that waits in plain text.
        return SendError(Fault.RETRY, f"{server} did not answer. Check `security` and `port` under `email`")
    return SendError(Fault.RETRY, f"no connection to {server} ({str(cause or '') or failure})")


def of_login(failure: Exception) -> SendError:
    if isinstance(failure, OSError):
        return SendError(Fault.RETRY, "the connection was lost during the login")
    if not isinstance(failure, SMTPResponseException):
        return SendError(
            Fault.CREDENTIALS,
            "the server offers no login by password. Check `security` and `port` under `email`, "
            "or remove `username` and `password`",
        )
    if failure.code < 500:
        return SendError(Fault.RETRY, f"the login was put off ({_reply(failure)})")
    return SendError(
        Fault.CREDENTIALS,
        f"the login was rejected ({_reply(failure)}). Check `username` and `password` under `email`",
    )


def is_hang_up(failure: Exception) -> bool:
    if isinstance(failure, SMTPResponseException):
        return failure.code == _CLOSING
    return isinstance(failure, ConnectionError)


def of_sending(failure: Exception, step: Step, sender: str, recipient: str) -> SendError:
    if isinstance(failure, SMTPResponseException) and 400 <= failure.code < 600:
        return _of_reply(failure, step, sender, recipient)
    if isinstance(failure, SMTPResponseException):
        what = f"the server's answer made no sense ({_reply(failure)})"
    else:
        what = "no answer in time" if isinstance(failure, TimeoutError) else "the connection was lost"
    return SendError(Fault.UNSURE if step is Step.DATA else Fault.RETRY, what)


def _of_reply(failure: SMTPResponseException, step: Step, sender: str, recipient: str) -> SendError:
    code, reply = failure.code, _reply(failure)
    if code < 500:
        return _of_transient_reply(code, reply, step)
    status = found[1] if (found := _STATUS.match(failure.message)) else ""
    # The recipient's address is taken out, since it may contain the sender's.
    words = reply.lower().replace(recipient.lower(), "") if recipient != sender else reply.lower()
    unverified = step is Step.DATA and sender.lower() in words and "verified" in words
    if not (code == _NEEDS_LOGIN or status in _BAD_SENDER or _BLAMES_SENDER.search(words) or unverified):
        if status == _OVER_QUOTA:
            return SendError(Fault.WAIT, reply, wait=_QUOTA_SECONDS)
        if status == _MAILBOX_FULL:
            return SendError(Fault.LATER, reply)
        if status in _TOO_LARGE or (code == _NO_ROOM and not status.startswith("7.")):
            return SendError(Fault.CHART, f"too large for the server ({reply})")
        if step is not Step.MAIL:
            return SendError(
                Fault.GONE if step is Step.RCPT or status in _NO_MAILBOX else Fault.REFUSED, reply
            )
    return SendError(
        Fault.CREDENTIALS,
        f"the server takes no mail from {sender} ({reply}). Check `sender` and the login under `email`",
    )


def _of_transient_reply(code: int, reply: str, step: Step) -> SendError:
    if code in (_CLOSING, _TOO_MANY_AT_ONCE):
        return SendError(Fault.RETRY, reply)
    if step is Step.MAIL:
        return SendError(Fault.WAIT, reply, wait=BUSY_SECONDS)
    greylisted = re.search("gr[ae]y.?list", reply, re.IGNORECASE)
    return SendError(Fault.LATER, reply, wait=GREYLIST_SECONDS if greylisted else 0)


def _reply(failure: SMTPResponseException) -> str:
    """The server's words on one line, with nothing that the log or the database could not hold."""
    text = "".join(sign if sign.isprintable() else " " for sign in f"{failure.code} {failure.message}")
    return " ".join(redact(text).split())[:_LONGEST_REPLY].rstrip(".")
