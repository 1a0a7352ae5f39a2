"""The `email` section."""

import re
from ipaddress import ip_address
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, SecretStr, model_validator

from bot import logs
from bot.config.addresses import ascii_domain, mailbox
from bot.config.checks import ANY_CASE, is_this_machine
from core.errors import quote
from rules.document import Section

_PORTS = {"starttls": 587, "tls": 465, "none": 25}
_NAMED = re.compile(r"(?P<name>[^<>]*)<(?P<address>[^<>]*)>")
_LONGEST_NAME = 100
# Providers' instructions write these in capitals.
_Security = Annotated[Literal["starttls", "tls", "none"], ANY_CASE]


def _host(text: str) -> str:
    try:
        return str(ip_address(text))
    except ValueError:
        # A container's name may have an underscore, which no public domain has.
        if re.fullmatch(r"[\w-]{1,63}(\.[\w-]{1,63})*\.?", text, re.ASCII):
            return text.removesuffix(".")
    try:
        return ascii_domain(text)
    except ValueError:
        # The value is not shown, since a URL given here may have a password in it.
        raise ValueError(
            "'host' takes only the server's name, as in smtp.example.org. The port goes in 'port'."
        ) from None


def _name_and_address(sender: str) -> tuple[str, str]:
    named = _NAMED.fullmatch(sender.strip())
    name, address = (named["name"].strip(), named["address"]) if named else ("", sender)
    if not name.isprintable() or len(name) > _LONGEST_NAME:
        raise ValueError(name)
    return re.sub(r'^"(.*)"$', r"\1", name), mailbox(address.strip())


def _sender(text: str) -> str:
    try:
        _name_and_address(text)
    except ValueError:
        raise ValueError(
            f"{quote(text)} is no sender. Write alerts@example.org, or epibell <alerts@example.org>."
        ) from None
    return text


def _password(value: SecretStr) -> SecretStr:
    logs.keep_secret(value.get_secret_value())
    if not value.get_secret_value():
        raise ValueError("'password' is empty.")
    return value


class EmailSettings(Section):
    host: Annotated[str, AfterValidator(_host)]
    port: int | None = Field(None, ge=1, le=65535)
    security: _Security = "starttls"
    username: str | None = Field(None, min_length=1)
    password: Annotated[SecretStr, AfterValidator(_password)] | None = None
    sender: Annotated[str, AfterValidator(_sender)]

    @model_validator(mode="after")
    def _safe_login(self) -> Self:
        if (self.username is None) != (self.password is None):
            raise ValueError("'username' and 'password' go together. Give both, or neither for no login.")
        if self.password and self.is_exposed:
            raise ValueError(
                "with `security: none` the password would cross the network unencrypted. "
                "Use starttls or tls, or a server that needs no login."
            )
        return self

    @property
    def is_exposed(self) -> bool:
        """Whether mail leaves this machine unencrypted."""
        return self.security == "none" and not is_this_machine(self.host)

    @property
    def server_port(self) -> int:
        return self.port or _PORTS[self.security]

    @property
    def sender_name(self) -> str:
        return _name_and_address(self.sender)[0]

    @property
    def sender_address(self) -> str:
        return _name_and_address(self.sender)[1]
