"""The wording of alerts: place and news first, then figures, then where they come from."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from bot.compose import pictures
from bot.compose.commands import command_for
from bot.compose.view import NO_RISK_MARK, RISING, View, view_of
from bot.datasets import Dataset
from bot.message import Button, Chart, Message, Paragraph
from bot.notices import Notice
from bot.wording import Wording
from core import gazetteer
from core.catalogue import RISK_LEVELS
from rules.expression import Threshold
from rules.rule import Rule

log = logging.getLogger(__name__)

_SEVERITY_MARKS = {"critical": "🚨", "warning": "⚠️", "info": "ℹ️"}  # noqa: RUF001
_MAX_BUTTONS = 4


@dataclass(frozen=True)
class _Item:
    """One notice in words."""

    mark: str
    headline: str
    fact: str
    # Whether the two already tell the risk level.
    tells_risk: bool = False
    # Whether the fact makes sense without its headline.
    stands_alone: bool = False


class Alerts:
    """Writes one run's messages. Chats with the same notices share one message, and so one chart."""

    def __init__(self, dataset: Dataset, rules: Sequence[Rule], say: Wording) -> None:
        self._dataset, self._say = dataset, say
        self._rules = {rule.name: rule for rule in rules}
        self._written: dict[tuple[Notice, ...], Message] = {}

    def message(self, notices: tuple[Notice, ...]) -> Message:
        if notices not in self._written:
            self._written[notices] = self._write(notices)
        return self._written[notices]

    def _write(self, notices: Sequence[Notice]) -> Message:
        rules = list(self._rules.values())
        # A community of one province has the province's news, and once is enough.
        told = set(notices)
        notices = [
            n
            for n in notices
            if len(parts := gazetteer.parts(n.region)) != 1 or replace(n, region=parts[0]) not in told
        ]
        views = {
            n.region: view for n in notices if (view := view_of(self._dataset, n.region, rules, self._say))
        }
        by_region: dict[str, list[Notice]] = {}
        for notice in sorted(notices, key=lambda notice: self._urgency(notice, views[notice.region])):
            by_region.setdefault(notice.region, []).append(notice)
        paragraphs = tuple(self._paragraph(views[region], group) for region, group in by_region.items())
        first = next(iter(by_region.values()))[0]
        return Message(
            paragraphs, self._chart(views[first.region], first), self._buttons([views[r] for r in by_region])
        )

    def _urgency(self, notice: Notice, view: View) -> tuple[object, ...]:
        rule = self._rules.get(notice.rule)
        severity = list(_SEVERITY_MARKS).index(rule.severity if rule else "info")
        worse = notice.kind == "firing" or notice.after > notice.before
        position = list(self._rules).index(notice.rule) if rule else len(self._rules)
        return severity, not worse, -(view.value("epg") or 0), notice.region, position

    def _paragraph(self, view: View, notices: Sequence[Notice]) -> Paragraph:
        first, *others = items = [self._item(view, notice) for notice in notices]
        lines = [first.fact]
        for item in others:
            news = item.headline.removeprefix(f"{view.name}: ")
            lines.append(
                item.fact if item.stands_alone else self._say("alert.also", news=news, fact=item.fact)
            )
        if view.value("risk") is not None and not any(item.tells_risk for item in items):
            lines.append(self._say("figure.risk", risk=view.shown("risk"), epg=view.shown("epg")))
        if view.direction is None or view.named("rho7") in " ".join(lines):
            lines.append(view.incidence)
        else:
            lines.append(self._say("figure.with-rho", text=view.incidence, rho7=view.shown("rho7")))
        rules = self._say("figure.rules", count=len(notices), names=", ".join(n.rule for n in notices))
        return Paragraph(
            f"{first.mark} {first.headline}", (*lines, *view.caveats, f"{view.credit} · {rules}")
        )

    def _item(self, view: View, notice: Notice) -> _Item:
        if notice.kind == "removed":
            headline = self._say("alert.removed", region=view.name, rule=notice.rule)
            return _Item(NO_RISK_MARK, headline, self._say("alert.removed-why"))
        write = {"firing": self._firing, "resolved": self._resolved, "changed": self._changed}[notice.kind]
        return write(view, self._rules[notice.rule], notice)

    def _firing(self, view: View, rule: Rule, notice: Notice) -> _Item:
        thresholds = rule.when.thresholds if rule.when else ()
        lead = next((t for t in thresholds[:1] if _holds(view, t) and not t.indicator.levels), None)
        if lead:
            fact = self._say(
                "alert.since", **self._against(view, lead), date=view.day(_run_start(view, lead))
            )
        else:
            # It fired by another clause, or is past its threshold again and not yet cleared.
            figures = ", ".join(view.named(indicator.name) for indicator in rule.indicators)
            fact = self._say("alert.on-since", figure=figures, date=view.day(notice.day))
        mark = _SEVERITY_MARKS[rule.severity]
        if rule.message:
            return _Item(mark, self._own_headline(view, rule, notice), fact)
        if _warns_of_risk(view, rule):
            # An alert that is on never wears green.
            mark = view.mark if view.value("risk") else mark
            return _Item(
                mark, self._say("alert.risk", region=view.name, risk=view.shown("risk")), fact, True, True
            )
        if lead:
            crossed = self._say(
                "alert.crossed", region=view.name, label=lead.indicator.label, **self._against(view, lead)
            )
            return _Item(mark, crossed, fact, stands_alone=True)
        return _Item(mark, self._say("alert.firing", region=view.name, rule=rule.name), fact)

    def _resolved(self, view: View, rule: Rule, notice: Notice) -> _Item:
        thresholds = rule.when.thresholds if rule.when else ()
        ended = self._say("alert.ended", region=view.name, rule=rule.name)
        if not _held_since(view, rule, notice.fired):
            return _Item(view.mark, ended, self._say("alert.revised", figure=view.named(rule.subject.name)))
        known = [t for t in thresholds if view.value(t.indicator.name) is not None]
        passed = next((t for t in known if not _holds(view, t)), None)
        fact = (
            self._say("alert.no-longer", **self._against(view, passed))
            if passed
            else view.named(rule.subject.name)
        )
        if notice.unannounced:
            span = {"start": view.day(notice.fired), "end": view.day(notice.day)}
            fact = f"{fact}. {self._say('alert.came-and-went', **span)}"
        # Good news is claimed only when the rule's main figure has itself come down.
        if passed is None or passed is not thresholds[0] or passed.symbol not in (">", ">="):
            return _Item(view.mark, ended, fact)
        if _warns_of_risk(view, rule) and (view.value("risk") or 0) < RISK_LEVELS.index("high"):
            eased = self._say("alert.risk-eased", region=view.name, risk=view.shown("risk"))
            return _Item(view.mark, eased, fact, tells_risk=True)
        slowed = rule.subject.name == "rho7" and (view.value("rho7") or 0) <= RISING
        return _Item(view.mark, self._say("alert.growth-slowed", region=view.name) if slowed else ended, fact)

    def _changed(self, view: View, rule: Rule, notice: Notice) -> _Item:
        name, up = rule.subject.name, notice.after > notice.before
        levels = {
            "before": self._say.figure(rule.subject, notice.before),
            "after": self._say.figure(rule.subject, notice.after),
        }
        headline = self._say(f"alert.{name}-{'up' if up else 'down'}", region=view.name, **levels)
        return _Item(
            "📈" if up else "📉",
            self._own_headline(view, rule, notice) or headline,
            self._say(f"alert.{name}-moved", **levels),
            stands_alone=not rule.message,
        )

    def _against(self, view: View, threshold: Threshold) -> dict[str, str]:
        indicator = threshold.indicator
        return {
            "figure": view.named(indicator.name),
            "side": self._say(f"side.{threshold.symbol}"),
            "threshold": self._say.figure(indicator, threshold.value)
            if indicator.levels
            else self._say.exact(threshold.value),
        }

    def _own_headline(self, view: View, rule: Rule, notice: Notice) -> str:
        if rule.message is None:
            return ""
        fields = {
            "region": view.name,
            "rule": rule.name,
            "dataset": self._dataset.title,
            "date": self._say.date(view.standing.date),
            "from": self._say.figure(rule.subject, notice.before),
            "to": self._say.figure(rule.subject, notice.after),
        }
        headline = rule.message.fill(lambda name: fields[name] if name in fields else view.shown(name))
        if "region" in rule.message.fields:
            return headline
        return self._say("reply.headline", region=view.name, news=headline)

    def _chart(self, view: View, notice: Notice) -> Chart | None:
        try:
            return pictures.alert(view, self._rules.get(notice.rule), self._item(view, notice).headline)
        except Exception:
            # An alert without its chart is worth more than no alert.
            log.exception("The chart for %s could not be drawn.", view.name)
            return None

    def _buttons(self, views: Sequence[View]) -> tuple[Button, ...]:
        def command(verb: str, view: View) -> str:
            return command_for(verb, view.standing.region.id, self._dataset.name)

        if len(views) == 1:
            labels = {"risk": "button.risk", "country": "button.cases"}
            return tuple(Button(self._say(key), command(verb, views[0])) for verb, key in labels.items())
        return tuple(
            Button(self._say("button.risk-of", region=v.name), command("risk", v))
            for v in views[:_MAX_BUTTONS]
        )


def _warns_of_risk(view: View, rule: Rule) -> bool:
    lead = next(iter(rule.thresholds), None)
    rising = lead is not None and lead.indicator.name in ("epg", "risk") and lead.symbol in (">", ">=")
    return rising and view.value("risk") is not None


def _holds(view: View, threshold: Threshold) -> bool:
    return bool(threshold.holds(view.series(threshold.indicator.name))[-1] == 1)


def _held_since(view: View, rule: Rule, day: date) -> bool:
    """Whether today's rule, on today's data, was true on any day from this one."""
    values = {indicator.name: view.series(indicator.name) for indicator in rule.indicators}
    first = max(view.dataset.figures.counts.column(day), 0)
    return rule.when is not None and bool((rule.when.evaluate(values)[first:] == 1).any())


def _run_start(view: View, threshold: Threshold) -> date:
    """The first day of the present run of days on which the threshold is known to be crossed."""
    days = threshold.holds(view.series(threshold.indicator.name))
    last_miss = max(np.flatnonzero(days == 0), default=-1)
    crossed = np.flatnonzero(days == 1)
    return view.dataset.figures.counts.day(crossed[crossed > last_miss][0])
