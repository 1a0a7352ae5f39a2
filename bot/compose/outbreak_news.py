"""The notices of a rule that fires on more cases than usual."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from bot.alerts.notices import Notice
from bot.compose import disease_names, judgements, outbreak_picture, usual
from bot.compose.caveats import caveats_of
from bot.compose.headlines import own_headline
from bot.compose.items import SEVERITY_MARKS
from bot.compose.roundup import Entry
from bot.compose.usual import Seen
from bot.compose.view import GREEN, NO_RISK_MARK, View
from bot.i18n.wording import capitalised
from bot.message import Chart, Paragraph
from core.model.periods import columns_in, period_columns
from rules.rule import Rule

# A late report can bring a reminder of a week this many days back.
_LATE_DAYS = 28


@dataclass(frozen=True, eq=False)
class _News(Entry):
    view: View
    rule: Rule
    notice: Notice
    # The rules that have this same news, with `rule` first.
    names: tuple[str, ...]

    def _paragraph(self, heading: str, lines: Sequence[str]) -> Paragraph:
        rules = self.say("figure.rules", count=len(self.names), names=", ".join(self.names))
        known = dict.fromkeys(filter(None, [*lines, *caveats_of(self.view)]))
        return Paragraph(heading, (*known, f"{self.view.credit} · {rules}"), self.about)

    @property
    def _latest_line(self) -> str:
        return self.say("outbreak.latest", figures=usual.latest(self.view).dated)


class Alarm(_News):
    """An alert that has fired, or a reminder of it."""

    @cached_property
    def _first(self) -> Seen:
        return usual.on(self.view, self.dataset.figures.counts.column(self.notice.day))

    @cached_property
    def _grown(self) -> Seen | None:
        """For a reminder that the cases have multiplied, the period in which they did."""
        view, rise = self.view, self.rule.remind_rise
        if self.notice.kind != "reminder" or not rise:
            return None
        weeks = np.nan_to_num(view.series(view.period.cases))
        start = max(view.column - columns_in(_LATE_DAYS, view.step), self._first.column)
        column = view.column - int(weeks[start:][::-1].argmax())
        # A rule that also reminds every so many days may be doing just that.
        risen = column == view.column and weeks[column] >= rise * weeks[self._first.column]
        return usual.on(view, column) if risen or not self.rule.remind_days else None

    @cached_property
    def lead(self) -> Seen:
        """The period in the headline. An alert that is told late leads with the more unusual of the two."""
        latest = usual.latest(self.view)
        if self.notice.kind == "reminder":
            return self._grown or latest
        worse = judgements.score(latest.signal) >= judgements.score(self._first.signal)
        return latest if worse and judgements.is_above(latest.signal) else self._first

    @property
    def _finding(self) -> str:
        if self.notice.kind != "reminder":
            return self.lead.headline
        return self.say("outbreak.grown" if self._grown else "alert.reminder", headline=self.lead.headline)

    @property
    def _own(self) -> str:
        if not self.rule.message:
            return ""
        headline = own_headline(self.view, self.rule, self.rule.message, self.notice)
        return self.say("alert.reminder", headline=headline) if self.notice.kind == "reminder" else headline

    @cached_property
    def paragraph(self) -> Paragraph:
        lead, first = self.lead, self._first
        lines = [
            self._finding if self._own else "",
            lead.period_line,
            lead.last_period_line,
            *lead.carrier_lines,
        ]
        if lead.cases == first.cases and 0 < lead.column - first.column < period_columns(self.view.step):
            # In daily data these are the same cases, which stay in the total for 7 days.
            lines.append(self.say("alert.began-on", date=self.view.when(self.notice.day)))
        elif lead.column != first.column and first.cases is not None:
            lines.append(self.say("outbreak.began", figures=first.dated))
        lines += ["" if lead.is_latest else self._latest_line, lead.basis_note]
        return self._paragraph(f"{SEVERITY_MARKS[self.rule.severity]} {self._own or self._finding}", lines)

    @cached_property
    def line(self) -> str:
        mark, news = SEVERITY_MARKS[self.rule.severity], with_carriers(self.lead)
        if self._own:
            return f"{mark} {self._own} · {news}"
        if self.notice.kind == "reminder":
            news = self.say("outbreak.grown-brief" if self._grown else "alert.reminder", headline=news)
        return self.labelled(mark, news)

    def chart(self) -> Chart:
        return outbreak_picture.chart(self.lead, self.lead.headline, "alert")


class End(_News):
    """An alert that has ended. Usual numbers are claimed only if the latest figures show them."""

    @property
    def _recovered(self) -> bool:
        return self.notice.reason not in ("data-revised", "rule-changed")

    @cached_property
    def _missed(self) -> Seen | None:
        """The highest period of an alert that the chat may never have heard of."""
        if not (self.notice.unannounced and self._recovered):
            return None
        view, counts = self.view, self.dataset.figures.counts
        start = min(max(counts.column(self.notice.fired), 0), view.column)
        weeks = view.series(view.period.cases)[start : max(counts.column(self.notice.day), start + 1)]
        return usual.on(view, start + int(np.nan_to_num(weeks).argmax()))

    @property
    def _state(self) -> str:
        if not self._recovered:
            return str(self.notice.reason)
        return "back" if self.view.looks_usual else "ended"

    @property
    def _mark(self) -> str:
        # The figures did not end it, or the chat is only now hearing of it, so green would say too much.
        unearned = not self._recovered or self._missed is not None
        return NO_RISK_MARK if unearned and self.view.mark == GREEN else self.view.mark

    @property
    def _own(self) -> str:
        template = self.rule.clear_message
        return (
            own_headline(self.view, self.rule, template, self.notice) if template and self._recovered else ""
        )

    @property
    def _finding(self) -> str:
        if self._missed:
            return self.say("outbreak.came-and-went", headline=self._missed.headline)
        cases = disease_names.of_disease(self.say("outbreak.things"), self.dataset, self.say)
        key = "outbreak.back" if self._state == "back" else "outbreak.ended"
        return self.say(key, region=self.view.name, cases=cases)

    @cached_property
    def paragraph(self) -> Paragraph:
        view, say, latest = self.view, self.say, usual.latest(self.view)
        lines = [capitalised(latest.dated)]
        if missed := self._missed:
            lines = [self._finding if self._own else "", missed.period_line, *missed.carrier_lines]
            lines.append(self._latest_line)
        if self._recovered:
            lines.append(
                say("alert.came-and-went", start=view.when(self.notice.fired), end=view.when(self.notice.day))
            )
        lines += [say(f"outbreak.after-{self._state}"), latest.basis_note]
        # The alerts that are still on are listed, so that the end of one is not taken for the end of all.
        lines += [view.alert_line(rule) for rule in view.firing]
        return self._paragraph(f"{self._mark} {self._own or self._finding}", lines)

    @cached_property
    def line(self) -> str:
        figures = (self._missed or usual.latest(self.view)).brief
        if self._own:
            return f"{self._mark} {self._own} · {figures}"
        state = "missed" if self._missed else self._state
        figures = usual.latest(self.view).bare if state == "back" else figures
        return self.labelled(self._mark, self.say(f"outbreak.brief-{state}", figures=figures))

    def chart(self) -> Chart:
        return outbreak_picture.chart(self._missed or usual.latest(self.view), self._finding, "alert")


def with_carriers(seen: Seen) -> str:
    """The figures in brief, with the group and the part that carry the excess."""
    names = [name for name, _, _ in seen.carriers]
    return (
        seen.view.say("outbreak.mostly", figures=seen.brief, names="; ".join(names)) if names else seen.brief
    )


def entries(view: View, notices: Sequence[tuple[Rule, Notice]]) -> list[Alarm | End]:
    """One region's notices, the most severe first. Rules that have the same news share an entry."""
    found: dict[tuple[object, ...], Alarm | End] = {}
    for rule, notice in notices:
        ended = notice.kind == "resolved"
        key = notice.kind, notice.reason, rule.clear_message if ended else rule.message
        if key in found:
            found[key] = replace(found[key], names=(*found[key].names, rule.name))
            continue
        common = view.dataset, view.region, view.say, view.standing.date, view, rule, notice, (rule.name,)
        found[key] = End("ended", *common) if ended else Alarm("signals", *common)
    return list(found.values())
