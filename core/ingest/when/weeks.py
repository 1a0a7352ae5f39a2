"""Numbered weeks: ISO's, from Monday to Sunday, and the MMWR weeks of the CDC and PAHO, a day earlier."""

from datetime import date, timedelta

ISO, MMWR = "iso", "mmwr"
_SATURDAY = 5


def last_day(year: int, week: int, calendar: str) -> date:
    """Raises ValueError for a week that the year does not have."""
    if calendar == ISO:
        return date.fromisocalendar(year, week, 7)
    day = _first_saturday(year) + timedelta(weeks=week - 1)
    if week < 1 or day >= _first_saturday(year + 1):
        raise ValueError(week)
    return day


def has_week(year: int, week: int, calendar: str) -> bool:
    try:
        last_day(year, week, calendar)
    except ValueError:
        return False
    return True


def _first_saturday(year: int) -> date:
    # Week 1 is the first with four days in the year, so it is the one that holds 4 January.
    fourth = date(year, 1, 4)
    return fourth + timedelta((_SATURDAY - fourth.weekday()) % 7)
