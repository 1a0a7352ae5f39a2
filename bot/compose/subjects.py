"""What a rule is about, and what its alert is called. Risk and level cannot speak for every alert."""

from bot.i18n.wording import Wording
from core.indicators.catalogue import INDICATORS, SEASONAL
from rules.conditions.expression import Threshold
from rules.rule import Rule

_VACCINES = frozenset(
    name for name in INDICATORS if name.startswith(("protection_", "avoided_")) or name.endswith("_coverage")
)
_HOSPITALS = {name for name in INDICATORS if name.startswith(("hospital_", "icu_"))}
_DEATHS = {name for name in INDICATORS if "deaths" in name or name.startswith("cfr")}
OTHER_THAN_CASES = _VACCINES | _HOSPITALS | _DEATHS | {"positivity"}
_GRADES = frozenset(("epg", "risk", "c2", "excess", *SEASONAL))
_BETTER_WHEN_HIGH = _VACCINES | {"by_chance", "detection_rate", "gompertz_a", "past_peak", "past_peak_chance"}
# The steps up to this one reassure: low and moderate risk, baseline and low level, and a falling trend.
CALM = 1
# These shipped rules are named in words. Another rule may bear such a name, so its subject must match too.
_SHIPPED = {
    "epg-high": "epg",
    "growth-onset": "rho7",
    "epg-early-warning": "epg_chance",
    "icu-high": "icu_bed_share",
    "season-start": "excess",
    "outbreak": "by_chance",
}


def is_beside_cases(rule: Rule) -> bool:
    """Whether it is about hospitals, deaths, positivity or vaccines."""
    return any(indicator.name in OTHER_THAN_CASES for indicator in rule.indicators)


def is_on_the_scale(rule: Rule) -> bool:
    """Whether it is about the risk, or about the season's level or wave."""
    return not is_beside_cases(rule) and any(indicator.name in _GRADES for indicator in rule.indicators)


def is_good_news(rule: Rule) -> bool:
    """Whether it waits for things to get better, as `epg < 30` does. In doubt it is taken as a warning."""
    thresholds = rule.when.thresholds if rule.when else ()
    return bool(thresholds) and all(map(_is_welcome, thresholds))


def _is_welcome(threshold: Threshold) -> bool:
    high_is_good = threshold.indicator.name in _BETTER_WHEN_HIGH
    if threshold.symbol == "==":
        return high_is_good == (threshold.value > (CALM if threshold.indicator.levels else 0))
    return threshold.symbol in ((">", ">=") if high_is_good else ("<", "<="))


def is_shipped(rule: Rule) -> bool:
    return _SHIPPED.get(rule.name) == rule.subject.name and not is_good_news(rule)


def called(rule: Rule, say: Wording) -> str:
    """What follows the word "alert": words in quotation marks, or else the rule's own name."""
    return say(f"rule-name.{rule.name}") if is_shipped(rule) else rule.name


def in_a_list(rule: Rule, say: Wording) -> str:
    """Beside a place's figures, "high risk" alone would read as its present grade."""
    return say("list.alert", rule=called(rule, say)) if is_shipped(rule) else rule.name
