"""The notices of a season. Each is worded by how things stand now, so that none contradicts its figures."""

from dataclasses import replace

from bot.alerts.notices import Notice
from bot.compose import seasons
from bot.compose.items import SEVERITY_MARKS, Item
from bot.compose.view import View
from core.indicators.catalogue import INDICATORS, LEVELS
from core.indicators.trend import STEADY
from rules.rule import Rule

# A rule that starts with one of these announces a wave.
BASELINE_SCORES = ("c2", "excess")
# A wave that began longer ago than this, and is no longer rising, is not news of a start.
_FRESH_DAYS = 120
# Of several notices on one place, the one whose rule is about the first of these leads.
_BAD_NEWS = ("record_share", "level", "past_peak")
_GOOD_NEWS = ("excess", "past_peak", "level")


def is_worse(rule: Rule | None, notice: Notice) -> bool:
    if rule and rule.subject.name == "past_peak" and rule.when:
        return notice.kind == "resolved"
    return notice.kind in ("firing", "reminder") or notice.after > notice.before


def precedence(rule: Rule | None, notice: Notice) -> int:
    order = _BAD_NEWS if is_worse(rule, notice) else _GOOD_NEWS
    return order.index(rule.subject.name) if rule and rule.subject.name in order else len(order)


def item_for(view: View, rule: Rule, notice: Notice) -> Item | None:
    """None if the notice is not about the season, or if its rule's own words will do."""
    subject, own = rule.subject.name, rule.clear_message if notice.kind == "resolved" else rule.message
    if subject in BASELINE_SCORES and notice.kind == "firing" and view.seasonal:
        return _late_start(view, rule, notice) if own else None
    if subject in BASELINE_SCORES and own and notice.reason == "recovered" and _is_still_high(view):
        # A rule that ignores the level can end on a high plateau, where "the wave is over" would be false.
        return _state(view, view.say("season.ended-high"))
    if own or notice.reason == "rule-changed":
        return None
    if notice.reason == "data-revised" and (notice.after < notice.before or rule.expire):
        return _state(view, view.say("season.corrected"))
    if subject == "level" and notice.kind != "resolved":
        return _level(view, notice) if rule.on_change else _state(view, _on_since(view, rule, notice))
    if subject == "past_peak" and rule.expire:
        return _past_peak(view) if notice.kind == "firing" else _new_wave(view, rule)
    if subject == "record_share" and rule.expire and notice.kind == "firing":
        return _state(view, "" if seasons.is_record(view) else view.say("season.was-record"))
    return None


def _state(view: View, fact: str) -> Item:
    """News whose headline is just how things stand."""
    return Item(view.mark, seasons.headline(view), fact, tells_risk=True, stands_alone=True)


def _on_since(view: View, rule: Rule, notice: Notice) -> str:
    return view.say("reply.alert-on", rule=rule.name, date=view.when(notice.day))


def _trend(view: View) -> float:
    trend = view.value("trend")
    return STEADY if trend is None else trend


def _is_still_high(view: View) -> bool:
    return (view.value("level") or 0) >= LEVELS.index("medium")


def _late_start(view: View, rule: Rule, notice: Notice) -> Item | None:
    """A chat may hear of a wave long after its start, when "has begun" would stand above "falling"."""
    fresh = (view.standing.date - notice.day).days <= _FRESH_DAYS
    turned = view.value("past_peak") or (view.value("wave_share") or 100) < seasons.WELL_DOWN
    if not turned and fresh and view.value("trend") == STEADY:
        # It would stand above "steady" too, where the rise came in the weeks before.
        fact = view.say("season.levelled", date=view.when(notice.day))
        return Item(SEVERITY_MARKS[rule.severity], view.say("season.wave-on", region=view.name), fact)
    if not turned and (_trend(view) > STEADY or (fresh and _trend(view) == STEADY)):
        return None
    item = _state(view, view.say("season.under-way", date=view.when(notice.day)))
    if view.value("level") is None:
        return replace(item, headline=view.say("season.wave-on", region=view.name))
    return item


def _level(view: View, notice: Notice) -> Item:
    say, now = view.say, view.value("level")
    # The level may have moved again since, by less than the rule waits for.
    level = (
        notice.after if now is None or (now - notice.before) * (notice.after - notice.before) <= 0 else now
    )
    if notice.after < notice.before and _trend(view) <= STEADY:
        # Other messages may have given a level since this rule last did, so the earlier one is not named.
        headline, fact = seasons.said_of(view, "down", level=say.figure(INDICATORS["level"], level)), ""
    else:
        # Late reports can lift the level in a week that is itself lower than the last.
        way = "had-been" if notice.after < notice.before or _trend(view) < STEADY else "up-from"
        headline = seasons.headline(view, level)
        fact = say(f"season.{way}", level=say.figure(INDICATORS["level"], notice.before))
    return Item(view.mark_at(level), headline, fact, tells_risk=level == now, stands_alone=True)


def _past_peak(view: View) -> Item:
    fact = seasons.peak_fact(view)
    # A wave that has ended since has no highest week to give, but its peak has surely passed.
    if not (fact or view.value("wave") == 0) or _trend(view) > STEADY:
        return _state(view, fact)
    return Item(view.mark, seasons.said_of(view, "peak"), fact, tells_wave=True, stands_alone=True)


def _new_wave(view: View, rule: Rule) -> Item:
    if not view.value("wave") or view.value("past_peak") or _trend(view) < STEADY:
        return _state(view, view.say("season.rose-again"))
    mark, fact = SEVERITY_MARKS[rule.severity], view.say("season.not-over")
    return Item(mark, seasons.said_of(view, "again"), fact, tells_wave=True, stands_alone=True)
