"""How many columns in a row move a rule.

In daily and weekly data a rule's days are data days. Taken so in monthly data, two days of confirmation would
hold the news back for a month, so there they are calendar days.
"""

from core.model.periods import MONTH, columns_back
from rules.rule import Rule


def to_rise(rule: Rule, step: int) -> int:
    return columns_back(rule.confirm_days, step) if step == MONTH else rule.confirm_days


def to_fall(rule: Rule, step: int) -> int:
    return columns_back(rule.days_to_fall(1), step) if step == MONTH else rule.days_to_fall(step)
