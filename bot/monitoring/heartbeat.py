"""A sign of life for an outside monitor, which raises the alarm when none comes."""

import logging

import httpx

from bot.config.settings import Config

log = logging.getLogger(__name__)

TIMEOUT_SECONDS = 10


def send(config: Config) -> None:
    """A monitor that cannot be reached does not make the run a bad one."""
    if config.monitoring.ping_url is None:
        return
    try:
        response = httpx.get(config.monitoring.ping_url.get_secret_value(), timeout=TIMEOUT_SECONDS)
    except (httpx.HTTPError, httpx.InvalidURL) as error:
        # Its own message may quote the address, which is the secret.
        log.warning("The ping failed: %s.", type(error).__name__)
        return
    if not response.is_success:
        log.warning("The ping failed: the server answered %d.", response.status_code)
