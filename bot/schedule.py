"""When the daily job is due."""

from datetime import date, datetime, timedelta

from bot.config import Config


def is_due(config: Config, last_run: datetime | None, now: datetime) -> bool:
    """Once per local day, however the clocks change, and at once if a day was missed."""
    return last_run is None or _turn(config, last_run) < _turn(config, now)


def _turn(config: Config, moment: datetime) -> date:
    """The local day of the latest `daily_at` up to this moment."""
    local = moment.astimezone(config.timezone)
    return local.date() - timedelta(days=local.time() < config.daily_at)
