"""Rules of outbreaks and of new cases in plain words, for /why and /rules."""

import re

from bot.compose import usual
from bot.compose.items import SEVERITY_MARKS
from bot.compose.view import View
from bot.i18n.wording import Wording, capitalised
from bot.message import Paragraph
from core.model.periods import MONTH, columns_back
from rules.engine.evaluator import hidden_by
from rules.rule import Rule
from rules.state import Event

_FIRES = re.compile(r"by_chance\s*<=?\s*[\w.]+")
_ENDS = re.compile(r"days_in_a_row\(\s*by_chance\s*>=?\s*[\w.]+\s*\)\s*>=\s*(\d+)")


def is_plain(rule: Rule) -> bool:
    """Whether `described` says all that the rule does. Any other rule is explained clause by clause."""
    if rule.on_new:
        return True
    simple = not (rule.expire or rule.min_cases) and rule.confirm_days == rule.clear_days == 1
    ends = rule.clear is None or _ENDS.fullmatch(rule.clear.text)
    return bool(simple and ends and rule.when and _FIRES.fullmatch(rule.when.text) and rule.when.thresholds)


def described(rule: Rule, say: Wording) -> list[str]:
    """What a plain rule does."""
    if rule.when is None:
        return [say("why.every-case")]
    key = "why.unusual-months" if say.monthly else "why.unusual-weeks"
    lines = [say(key, sensitivity=say.exact(rule.when.thresholds[0].value))]
    if rule.clear and (ends := _ENDS.fullmatch(rule.clear.text)):
        days = int(ends[1])
        key, count = ("months", columns_back(days, MONTH)) if say.monthly else ("days", days)
        lines.append(say(f"why.quiet-{key}", count=count))
    if rule.remind_rise:
        lines.append(say("why.grows", times=say.exact(rule.remind_rise)))
    return lines


def paragraph(view: View, rule: Rule, event: Event | None) -> Paragraph:
    """Where a plain rule stands in the region."""
    say, state = view.say, view.dataset.state
    status = state.get((rule.name, view.region))
    if status is None or status.watches != rule.watches:
        heading = say("why.unevaluated", rule=rule.name)
    elif rule.on_new:
        heading = say("why.watching", rule=rule.name)
    elif status.firing:
        on = say("why.on", rule=rule.name, date=view.when(status.since))
        heading = f"{SEVERITY_MARKS[rule.severity]} {on}"
    else:
        heading = say("why.off", rule=rule.name)
    lines = [_from_record(view, event)] if event else []
    absent = rule.when and view.dataset.figures.signals.absent and not say.monthly
    lingers = say("why.lingers") if absent else ""
    if other := hidden_by(rule, view.region, view.rules, state):
        lines.append(say("why.hidden", rule=other.name))
    return Paragraph(heading, tuple(filter(None, [*lines, *described(rule, say), lingers])))


def figures_now(view: View) -> list[str]:
    seen = usual.latest(view)
    return list(filter(None, [capitalised(seen.dated), *seen.carrier_lines, seen.basis_note]))


def _from_record(view: View, event: Event) -> str:
    say, counts = view.say, view.dataset.figures.counts
    if event.kind == "resolved":
        return say("why.last-ended-month" if say.monthly else "why.last-ended", date=view.when(event.date))
    if event.kind == "firing":
        seen = usual.on(view, counts.column(event.date))
        return "" if seen.cases is None or seen.is_latest else say("outbreak.began", figures=seen.dated)
    if event.kind not in ("new", "withdrawn"):
        return ""
    cases = say("outbreak.cases", count=abs(event.after - event.before))
    return say(f"why.last-{event.kind}", cases=cases, when=usual.counted_in(event.date, view.dataset, say))
