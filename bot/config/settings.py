"""The top level of the configuration file. Each larger section has a module beside this one."""

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime, time
from pathlib import Path
from typing import Annotated, Literal
from zoneinfo import ZoneInfo

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    SecretStr,
)

from bot import logs
from bot.config.addresses import WEBHOOK_NAME, Chat
from bot.config.checks import checked, one_of, zone_named
from bot.config.dataset import DatasetSettings
from bot.config.email import EmailSettings
from bot.config.members import Member
from bot.config.slack import SlackSettings
from bot.config.source import SourceSettings
from bot.config.telegram import TelegramSettings
from bot.config.webhooks import WebhookSettings
from bot.i18n import wording
from core import Source
from core.errors import InputError, quote, suggest
from core.ingest.files import is_url
from rules.document import ONE_OR_MORE, Section, Texts
from rules.rule import Rule, Severity

TERMINAL = "terminal:local"


def _secret_url(value: SecretStr) -> SecretStr:
    logs.keep_secret(value.get_secret_value())
    if not is_url(value.get_secret_value()):
        raise ValueError("'ping_url' should start with https://.")
    return value


def _time_of_day(text: object) -> time:
    match = re.fullmatch(r"([01]?\d|2[0-3]):([0-5]\d)(:00)?", str(text))
    if not match:
        raise ValueError(f'{quote(str(text))} is no time of day. Write it as in "08:00".')
    return time(int(match[1]), int(match[2]))


_WebhookName = Annotated[
    str, checked(WEBHOOK_NAME.fullmatch, "cannot name a webhook. Use only letters, digits, _ . and -.")
]


class ConfiguredSubscription(Section):
    to: Chat
    regions: Texts = Field(min_length=1)
    dataset: str | None = None
    severity: Severity = "info"
    # These three are for an address that cannot send /settings.
    language: Annotated[str, one_of("language", wording.languages)] | None = None
    digest: Literal["off", "daily", "weekly"] | None = None
    report: Literal["off", "daily", "weekly"] | None = None

    # The datasets that it may be for, in groups. It is for the first group that has the region.
    _groups: tuple[tuple[str, ...], ...] | None = None

    def groups(self, names: Iterable[str]) -> Sequence[Sequence[str]]:
        """Until the diseases of each entry are known, each of `names` is a group."""
        if self._groups is None:
            return [(name,) for name in names if self.dataset in (None, name)]
        return self._groups


class MonitoringSettings(Section):
    port: int | None = Field(default=None, ge=1, le=65535)
    host: str = "127.0.0.1"
    ping_url: Annotated[SecretStr, AfterValidator(_secret_url)] | None = None


class Config(Section):
    database: Path = Path("epibell.db")
    timezone: Annotated[ZoneInfo, BeforeValidator(zone_named)] = ZoneInfo("UTC")
    daily_at: Annotated[time, BeforeValidator(_time_of_day)] = time(8)
    language: Annotated[str, one_of("language", wording.languages)] = "en"
    rules: Path | None = None
    datasets: dict[str, DatasetSettings] = Field(min_length=1)
    telegram: TelegramSettings | None = None
    slack: SlackSettings | None = None
    email: EmailSettings | None = None
    webhooks: dict[_WebhookName, WebhookSettings] | None = None
    admins: Annotated[tuple[Chat, ...], ONE_OR_MORE] = ()
    subscriptions: tuple[ConfiguredSubscription, ...] = ()
    monitoring: MonitoringSettings = MonitoringSettings()
    keep_days: int = Field(400, ge=7, le=36500)

    # The folder of the file, from which its paths start.
    _folder: Path = Path()
    # Once `datasets` has one for each disease, these are the entries as written, and their diseases.
    _entries: Mapping[str, DatasetSettings] | None = None
    _members: Mapping[str, tuple[Member, ...]] = {}

    def path(self, relative: Path | str) -> Path:
        return self._folder / os.path.expanduser(relative)  # noqa: PTH111 - Path's raises on an unknown ~user

    @property
    def database_path(self) -> Path:
        return self.path(self.database)

    @property
    def rules_path(self) -> Path | None:
        return self.path(self.rules) if self.rules else None

    def source(self, settings: SourceSettings) -> Source:
        source = settings.source()
        return (
            source if is_url(source.location) else replace(source, location=str(self.path(source.location)))
        )

    @property
    def entries(self) -> Mapping[str, DatasetSettings]:
        return self._entries or self.datasets

    def members(self, entry: str) -> tuple[Member, ...]:
        return self._members.get(entry, ())

    def with_members(self, members: Mapping[str, Sequence[Member]]) -> "Config":
        """A copy with a dataset for each of these diseases. Other entries keep the members that they have."""
        known = self.model_copy()
        known._entries = self.entries
        known._members = {e: tuple(members.get(e, self.members(e))) for e in self.entries}
        datasets = {name: own for entry in self.entries for name, own in known.datasets_of(entry).items()}
        subscriptions = tuple(subscription.model_copy() for subscription in self.subscriptions)
        families = [known.datasets_named(entry) for entry in self.entries]
        for subscription in subscriptions:
            named = [known.datasets_named(subscription.dataset)] if subscription.dataset else None
            # A disease with an entry of its own still goes with the others of its table.
            widest = (max((f for f in families if set(own) <= set(f)), key=len) for own in families)
            subscription._groups = tuple(tuple(group) for group in named or widest if group)
        return known.model_copy(update={"datasets": datasets, "subscriptions": subscriptions})

    def datasets_of(self, entry: str) -> dict[str, DatasetSettings]:
        """The datasets that are read from an entry. A disease that has an entry of its own is not one."""
        settings, members = self.entries[entry], [member for member in self.members(entry) if member.sources]
        if not members or [member.dataset for member in members] == [entry]:
            return {entry: settings}
        return {
            member.dataset: settings.model_copy(
                update={"title": member.label, "report": member.report(settings.report)}
            )
            for member in members
            if member.dataset == entry or member.dataset not in self.entries
        }

    def datasets_named(self, name: str) -> list[str]:
        """An entry's name stands for all its diseases, and a disease's name for its dataset."""
        if name in self.entries:
            return [member.dataset for member in self.members(name) if member.sources] or [name]
        members = [member for own in self._members.values() for member in own if member.sources]
        meant = [m for m in members if m.dataset == name] or [m for m in members if m.answers_to(name)]
        return [member.dataset for member in meant[:1]]

    def spelt_out(self, rules: Sequence[Rule]) -> list[Rule]:
        """The rules, with the datasets that each name in their `datasets` stands for."""

        def meant(names: Iterable[str]) -> tuple[str, ...]:
            return tuple(dict.fromkeys(own for name in names for own in self.datasets_named(name) or [name]))

        return [r.model_copy(update={"datasets": meant(r.datasets)}) if r.datasets else r for r in rules]

    @property
    def dataset_names(self) -> list[str]:
        """Every name that stands for a dataset."""
        diseases = (m.disease for own in self._members.values() for m in own if m.sources)
        return list(dict.fromkeys([*self.datasets, *self.entries, *diseases]))

    def names_known_to(self, rules: Sequence[Rule]) -> list[str]:
        """`dataset_names`, and any other spelling of a disease by which these rules find it."""
        spelt = (name for rule in rules for name in rule.datasets if self.datasets_named(name))
        return list(dict.fromkeys([*self.dataset_names, *spelt]))

    def dataset_name(self, name: str | None) -> str:
        if name is not None and name not in self.datasets:
            raise InputError(f"Unknown dataset {quote(name)}. {suggest(name, self.datasets)}")
        return name or next(iter(self.datasets))

    def today(self, now: datetime) -> date:
        return now.astimezone(self.timezone).date()
