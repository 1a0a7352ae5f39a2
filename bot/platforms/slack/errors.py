"""What each of Slack's errors calls for. Most come as HTTP 200 with `ok: false`."""

from collections.abc import Iterator
from contextlib import contextmanager

import aiohttp
from slack_sdk.errors import SlackApiError, SlackClientError

from bot.platforms.base import Fault, SendError

_FAULTS = {
    code: fault
    for fault, codes in {
        Fault.WAIT: "ratelimited rate_limited",
        Fault.RETRY: "service_unavailable request_timeout team_added_to_org org_login_required",
        Fault.UNSURE: "fatal_error internal_error",
        Fault.GONE: "channel_not_found not_in_channel is_archived ekm_access_denied messages_tab_disabled",
        Fault.CREDENTIALS: "invalid_auth not_authed token_revoked token_expired account_inactive "
        "missing_scope not_allowed_token_type",
    }.items()
    for code in codes.split()
}


@contextmanager
def classified_errors(token: str = "bot_token") -> Iterator[None]:
    try:
        yield
    except SlackApiError as failure:
        raise _classified(failure, token) from None
    except aiohttp.ClientConnectorError as failure:
        raise SendError(Fault.RETRY, str(failure)) from None
    except (TimeoutError, aiohttp.ClientError) as failure:
        raise SendError(Fault.UNSURE, str(failure) or "no answer in time") from None
    except SlackClientError as failure:
        raise SendError(Fault.RETRY, str(failure)) from None


def _classified(failure: SlackApiError, token: str) -> SendError:
    # When the body is not JSON, the library hands over aiohttp's response instead of its own.
    response = failure.response
    status = getattr(response, "status_code", None) or response.status
    data = data if isinstance(data := getattr(response, "data", None), dict) else {}
    code = str(data.get("error") or f"HTTP {status}")
    if status == 429 or _FAULTS.get(code) is Fault.WAIT:
        wait = str(response.headers.get("Retry-After", ""))
        return SendError(Fault.WAIT, "too many requests", wait=float(wait) if wait.isdecimal() else 1)
    if status >= 500 or "error" not in data:
        return SendError(Fault.RETRY, code)
    if code == "invalid_blocks" and "slack_file" in str(data):
        return SendError(Fault.CHART, "the uploaded chart is not ready")
    fault = Fault.GONE if code.startswith("restricted_action") else _FAULTS.get(code, Fault.REFUSED)
    if fault is Fault.CREDENTIALS:
        return SendError(fault, f"the token was rejected ({code}). Check `{token}` under `slack`")
    return SendError(fault, code)
