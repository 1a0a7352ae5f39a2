"""Where each rule stands, and the events by which it got there."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Literal

# Stands in for a rule's name where a region's reports stop or resume.
STALE = "(no reports)"

Kind = Literal["firing", "resolved", "changed", "reminder", "stale", "resumed"]
# Why an alert ended.
Reason = Literal["recovered", "data-revised", "rule-changed"]


@dataclass(frozen=True)
class Status:
    """Where one rule stands in one region."""

    # The indicator of an `on_change` rule, or empty. A level means nothing once this changes.
    watches: str
    # The last data day judged. Days up to it are never judged again, even if they are revised.
    judged: date
    # 1 while firing and 0 otherwise; for `on_change`, the confirmed value.
    level: int
    since: date
    # Days in a row that called for a higher level, or, if negative, for a lower one.
    streak: int = 0
    # Whether it fired under a greater rule, and has not been announced since.
    hidden: bool = False
    # For a silence: the day of the last report.
    heard: date | None = None
    # While it is on: its conditions as they read on the last day judged, so that an edit can be told.
    conditions: str = ""
    # Why it ended, or, while it is on, why it is about to.
    reason: Reason | None = None

    @property
    def firing(self) -> bool:
        return not self.watches and self.level == 1


# By rule name and region id.
State = dict[tuple[str, str], Status]


@dataclass(frozen=True)
class Event:
    date: date
    region: str
    rule: str
    kind: Kind
    values: Mapping[str, float | None]
    before: int
    after: int
    # The rule as it read in that region, and what was adjusted in the figures.
    rule_text: str = ""
    flags: tuple[str, ...] = ()
    reason: Reason | None = None
