"""What subscribers are told that an alert is called. The shipped rules have names in every language."""

from bot.compose.subjects import is_good_news
from bot.i18n.wording import Wording
from rules.rule import Rule

# An operator may keep one of these names for another rule, so what the rule is about must match too.
_SHIPPED = {
    "epg-high": "epg",
    "growth-onset": "rho7",
    "epg-early-warning": "epg_chance",
    "icu-high": "icu_bed_share",
    "season-start": "excess",
    "outbreak": "by_chance",
}


def is_shipped(rule: Rule) -> bool:
    return _SHIPPED.get(rule.name) == rule.subject.name and not is_good_news(rule)


def called(rule: Rule, say: Wording) -> str:
    """What follows the word "alert": words in quotation marks, or else the rule's own name."""
    return say(f"rule-name.{rule.name}") if is_shipped(rule) else rule.name


def in_a_list(rule: Rule, say: Wording) -> str:
    """Beside a place's figures, "high risk" alone would read as its present grade."""
    return say("list.alert", rule=called(rule, say)) if is_shipped(rule) else rule.name
