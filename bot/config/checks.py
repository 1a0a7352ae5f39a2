"""Checks that the settings of several sections share."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from ipaddress import ip_address
from typing import Annotated
from zoneinfo import ZoneInfo, available_timezones

from pydantic import AfterValidator, BeforeValidator, SecretStr, ValidationInfo

from bot import logs
from core.errors import InputError, quote, suggest
from core.ingest.files import is_url


def checked(test: Callable[[str], object], problem: str) -> AfterValidator:
    def validate(value: str) -> str:
        if not test(value):
            raise ValueError(f"{quote(value)} {problem}")
        return value

    return AfterValidator(validate)


def _token(value: SecretStr, info: ValidationInfo) -> SecretStr:
    logs.keep_secret(value.get_secret_value())
    if not re.fullmatch(r"[\w:.-]+", value.get_secret_value(), re.ASCII):
        raise ValueError(f"'{info.field_name}' is empty, or has spaces or signs that no token has.")
    return value


def one_of(kind: str, choices: Callable[[], list[str]]) -> AfterValidator:
    def validate(value: str) -> str:
        if value not in choices():
            raise ValueError(f"unknown {kind} {quote(value)}. {suggest(value, choices())}")
        return value

    return AfterValidator(validate)


def zone_named(name: object) -> ZoneInfo:
    zones = {zone.lower(): zone for zone in available_timezones()}
    if str(name).lower() not in zones:
        raise ValueError(f"unknown time zone {quote(str(name))}. Write it as in Europe/Madrid.")
    return ZoneInfo(zones[str(name).lower()])


@contextmanager
def as_validation_error() -> Iterator[None]:
    """`core` raises InputError, but pydantic finds the setting's line only for a ValueError."""
    try:
        yield
    except InputError as error:
        raise ValueError(str(error)) from None


def is_this_machine(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


ANY_CASE = BeforeValidator(lambda text: str(text).lower())
Token = Annotated[SecretStr, AfterValidator(_token)]
Url = Annotated[str, checked(is_url, "should start with https://.")]
