"""Where each rule stands, and the events by which it got there."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

# Used in place of a rule's name for the events of a region that stops or resumes reporting.
STALE = "(no reports)"

Kind = Literal["firing", "resolved", "changed", "reminder", "stale", "resumed", "new", "withdrawn"]
# Why an alert ended. One that has expired ends with no event.
Reason = Literal["recovered", "data-revised", "rule-changed", "expired"]


@dataclass(frozen=True)
class Status:
    """Where one rule stands in one region."""

    # The indicator of an `on_change` or `on_new` rule, or empty. If that changes, the status is dropped.
    watches: str
    # The last data day evaluated. Days up to it are never evaluated again, even if they are revised.
    judged: dt.date
    # 1 while firing, else 0; for `on_change`, the confirmed value; for `on_new`, the journal's length.
    level: int
    since: dt.date
    # Days in a row that called for a higher level, or, if negative, for a lower one.
    streak: int = 0
    # Whether it fired while another rule hid it, and has not been announced since.
    hidden: bool = False
    # In the status of a stale region, the day of its last report. For `on_new`, the first day of the data.
    heard: dt.date | None = None
    # While the alert is on, the text of its conditions when last evaluated, so that an edit can be detected.
    conditions: str = ""
    # Why the alert ended or, while it is still on, why it is about to end.
    reason: Reason | None = None
    # While an alert with `remind_rise` is on, the week's cases that a rise is measured from.
    noticed: float | None = None
    # For an `on_new` rule. See `rules.journal`.
    journal: bytes | None = None

    @property
    def firing(self) -> bool:
        return not self.watches and self.level == 1


# By rule name and region id.
State = dict[tuple[str, str], Status]


@dataclass(frozen=True)
class Event:
    date: dt.date
    region: str
    rule: str
    kind: Kind
    values: Mapping[str, float | None]
    before: int
    after: int
    # The rule with that region's thresholds, and the caveats on that day's figures.
    rule_text: str = ""
    flags: tuple[str, ...] = ()
    reason: Reason | None = None
    # In data with versions, the day of the version that brought it.
    as_of: dt.date | None = None
