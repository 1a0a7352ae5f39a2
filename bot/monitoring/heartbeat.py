"""A sign of life for an outside monitor, which raises the alarm when none comes."""

import logging

from bot.config.settings import Config

log = logging.getLogger(__name__)

TIMEOUT_SECONDS = 10


def send(config: Config) -> None:
    """Ping the monitor after a good run. A failure is only logged."""
    if config.monitoring.ping_url is None:
        return
    # It loads slowly, and a run with local files and no monitor has no other use for it.
    import httpx

    try:
        response = httpx.get(config.monitoring.ping_url.get_secret_value(), timeout=TIMEOUT_SECONDS)
    except (httpx.HTTPError, httpx.InvalidURL, ValueError) as error:
        # A proxy variable that cannot be used gives the ValueError.
        # The error's own message is not logged, since it may quote the secret address.
        log.warning("The ping failed: %s.", type(error).__name__)
        return
    if not response.is_success:
        log.warning("The ping failed: the server answered %d.", response.status_code)
