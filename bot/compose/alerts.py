"""A chat's notices as one message: place and news first, then figures, then where they come from."""

import logging
from collections.abc import Sequence
from dataclasses import replace

from bot.compose import pictures, silences
from bot.compose.commands import command_for, next_steps
from bot.compose.headlines import SEVERITY_MARKS, item_for
from bot.compose.view import View, view_of
from bot.datasets import Dataset
from bot.message import Button, Chart, Message, Paragraph
from bot.notices import Notice
from bot.wording import Wording
from core import gazetteer
from rules.rule import Rule
from rules.state import SILENCE

log = logging.getLogger(__name__)

_MAX_BUTTONS = 4


class Alerts:
    """Writes one run's messages. Chats with the same notices share one message, and so one chart."""

    def __init__(self, dataset: Dataset, rules: Sequence[Rule], say: Wording) -> None:
        self._dataset, self._rules, self._say = dataset, rules, say.about(dataset.figures.counts.counted)
        self._written: dict[tuple[Notice, ...], Message] = {}

    def message(self, notices: tuple[Notice, ...]) -> Message:
        if notices not in self._written:
            self._written[notices] = self._write(notices)
        return self._written[notices]

    def _write(self, notices: Sequence[Notice]) -> Message:
        # A community of one province has the province's news, and once is enough.
        told = set(notices)
        notices = [
            n
            for n in notices
            if len(parts := gazetteer.parts(n.region)) != 1 or replace(n, region=parts[0]) not in told
        ]
        silent = [notice.region for notice in notices if notice.kind == "stale"]
        views = {
            n.region: view
            for n in notices
            if self._dataset.is_current(n.region)
            and (view := view_of(self._dataset, n.region, self._rules, self._say))
        }
        by_region: dict[str, list[Notice]] = {}
        for notice in sorted(
            (n for n in notices if n.region in views), key=lambda n: self._urgency(n, views[n.region])
        ):
            by_region.setdefault(notice.region, []).append(notice)

        last = silences.stopped(self._dataset, silent, self._rules, self._say)
        last += [
            silences.unwatched(n, self._say) for n in notices if n.kind == "removed" and n.region not in views
        ]
        back = [r for r, group in by_region.items() if group[0].kind == "resumed" and not views[r].firing]
        if len(back) > silences.MOST_APART:
            last.append(silences.many_resumed(self._dataset, back, self._say))
            by_region = {region: group for region, group in by_region.items() if region not in back}
        if not by_region:
            return Message(tuple(last))
        paragraphs = (*(self._paragraph(views[region], group) for region, group in by_region.items()), *last)
        first = next(iter(by_region.values()))[0]
        return Message(
            paragraphs, self._chart(views[first.region], first), self._buttons([views[r] for r in by_region])
        )

    def _urgency(self, notice: Notice, view: View) -> tuple[object, ...]:
        rule = view.rule(notice.rule)
        severity = list(SEVERITY_MARKS).index(rule.severity) if rule else len(SEVERITY_MARKS)
        worse = notice.kind in ("firing", "reminder") or notice.after > notice.before
        position = view.rules.index(rule) if rule else len(view.rules)
        return (
            notice.kind == "resumed",
            severity,
            not worse,
            -(view.value("epg") or 0),
            notice.region,
            position,
        )

    def _paragraph(self, view: View, notices: Sequence[Notice]) -> Paragraph:
        say = self._say
        first, *others = items = [item_for(view, notice) for notice in notices]
        lines = [first.fact]
        for item in others:
            news = item.headline.removeprefix(f"{view.name}: ")
            lines.append(item.fact if item.stands_alone else say("alert.also", news=news, fact=item.fact))
        if view.value("risk") is not None and not any(item.tells_risk for item in items):
            lines.append(say("figure.risk", risk=view.shown("risk"), epg=view.shown("epg")))
        if view.seasonal or view.direction is None or view.named("rho7") in " ".join(lines):
            lines.append(view.incidence)
        else:
            lines.append(say("figure.with-rho", text=view.incidence, rho7=view.shown("rho7")))
        lines += filter(None, [view.against_earlier_years])
        names = [notice.rule for notice in notices if notice.rule != SILENCE]
        # The end of one alert must not pass for the end of all.
        if any(notice.kind in ("resolved", "removed", "resumed") for notice in notices):
            others_on = {rule: since for rule, since in view.firing.items() if rule not in names}
            lines += [say("reply.alert-on", rule=rule, date=view.day(day)) for rule, day in others_on.items()]
        rules = [say("figure.rules", count=len(names), names=", ".join(names))] if names else []
        return Paragraph(
            f"{first.mark} {first.headline}", (*lines, *view.caveats, " · ".join([view.credit, *rules]))
        )

    def _chart(self, view: View, notice: Notice) -> Chart | None:
        try:
            return pictures.alert(view, view.rule(notice.rule), item_for(view, notice).headline)
        except Exception:
            # An alert without its chart is worth more than no alert.
            log.exception("The chart for %s could not be drawn.", view.name)
            return None

    def _buttons(self, views: Sequence[View]) -> tuple[Button, ...]:
        def command(verb: str, view: View) -> str:
            return command_for(verb, view.standing.region.id, self._dataset.name)

        if len(views) == 1:
            return next_steps(views[0], "risk", "country", "why")
        return tuple(
            Button(self._say("button.risk-of", region=v.name), command("risk", v))
            for v in views[:_MAX_BUTTONS]
        )
