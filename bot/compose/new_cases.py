"""The notices of a rule that reports every case. They need no figures, so a stale region has them too."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from bot.alerts.notices import Notice
from bot.compose import disease_names, usual
from bot.compose.headlines import filled
from bot.compose.items import SEVERITY_MARKS
from bot.compose.roundup import Entry
from bot.compose.view import NO_RISK_MARK, View, credit_line
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording, capitalised
from bot.message import Paragraph
from rules.journal import Change
from rules.rule import Rule

_MOST_DATES = 5
# The age of a case is spelt out once it is more than this many days older than a period's usual delay.
_OLD_DAYS = 7


@dataclass(frozen=True, eq=False)
class NewCases(Entry):
    view: View | None
    rule: Rule
    notice: Notice

    @cached_property
    def added(self) -> list[Change]:
        return [(day, cases) for day, cases in self.notice.cases if cases > 0]

    @cached_property
    def _withdrawn(self) -> list[Change]:
        return [(day, -cases) for day, cases in self.notice.cases if cases < 0]

    @property
    def _mark(self) -> str:
        return SEVERITY_MARKS[self.rule.severity] if self.added else NO_RISK_MARK

    @property
    def _finding(self) -> str:
        say, new, gone = self.say, total(self.added), total(self._withdrawn)
        cases = say("new-cases.new", count=new) if new else say("outbreak.cases", count=gone)
        text = say(
            "new-cases.elsewhere" if self.notice.elsewhere else "outbreak.in-place",
            cases=disease_names.of_disease(cases, self.dataset, say),
            region=say.place(self.region),
        )
        if not gone:
            return text
        return say("new-cases.both" if new else "new-cases.withdrawn", cases=text, count=gone)

    @property
    def _own(self) -> str:
        """A rule's message announces cases, so it would be untrue of a withdrawal."""
        if not (self.rule.message and self.added):
            return ""
        say, view = self.say, self.view
        fields = {"cases": say.number(total(self.added)), "date": say.period(self.added[-1][0], date.min)}

        def value(name: str) -> str:
            if name in fields:
                return fields[name]
            return view.shown(name) if view and not view.stale else say("figure.unknown")

        return filled(self.rule.message, self.rule, self.dataset, self.region, say, value)

    @cached_property
    def paragraph(self) -> Paragraph:
        say = self.say
        lines = [self._finding if self._own else "", capitalised(self._dates(self.added))]
        if self._withdrawn:
            lines.append(say("new-cases.taken-back", dates=self._dates(self._withdrawn)))
        if total(self.added) == total(self._withdrawn):
            lines.append(say("new-cases.maybe-moved"))
        credit = credit_line(self.dataset, say, say.date(self.day), filter(None, [self.source]))
        lines.append(f"{credit} · {say('figure.rules', count=1, names=self.rule.name)}")
        return Paragraph(f"{self._mark} {self._own or self._finding}", tuple(filter(None, lines)), self.about)

    @cached_property
    def line(self) -> str:
        parts = [
            self.say(key, count=total(changes), when=self._span(changes))
            for key, changes in (
                ("new-cases.brief-new", self.added),
                ("new-cases.brief-gone", self._withdrawn),
            )
            if changes
        ]
        news = "; ".join(parts)
        news = self.say("new-cases.brief-elsewhere", news=news) if self.notice.elsewhere else news
        return f"{self._mark} {self._own} · {news}" if self._own else self.labelled(self._mark, news)

    @property
    def name(self) -> str:
        signed = (("+", total(self.added)), ("−", total(self._withdrawn)))
        return " ".join([super().name, *(sign + self.say.number(n) for sign, n in signed if n)])

    def _dates(self, changes: Sequence[Change]) -> str:
        """Each date with its cases, the newest first. The oldest of many are added up."""
        if len(changes) == 1:
            return self._aged(changes[0][0])
        apart = changes if len(changes) <= _MOST_DATES else changes[1 - _MOST_DATES :]
        parts = [f"{self.say.number(cases)} {self._aged(day)}" for day, cases in reversed(apart)]
        if older := changes[: len(changes) - len(apart)]:
            parts.append(f"{self.say.number(total(older))} {self._span(older)}")
        return ", ".join(parts)

    def _aged(self, day: date) -> str:
        figures = self.dataset.figures
        if (self.day - day).days < _OLD_DAYS + figures.counts.step:
            return self._when(day)
        return self.say(
            "new-cases.ago", when=self._when(day), age=self.say.duration((figures.today - day).days)
        )

    def _when(self, day: date) -> str:
        return usual.counted_in(day, self.dataset, self.say)

    def _span(self, changes: Sequence[Change]) -> str:
        if len(changes) == 1:
            return self._when(changes[0][0])
        unit = "months" if self.say.monthly else "days" if self.dataset.figures.counts.step == 1 else "weeks"
        return self.say(
            f"new-cases.{unit}", start=self._named(changes[0][0]), end=self._named(changes[-1][0])
        )

    def _named(self, day: date) -> str:
        return self.say.period(day, self.dataset.figures.today)


def total(changes: Sequence[Change]) -> int:
    return sum(cases for _, cases in changes)


def entry(dataset: Dataset, rule: Rule, notice: Notice, view: View | None, say: Wording) -> NewCases:
    counts = dataset.figures.counts
    own = say.about(counts.counted, monthly=counts.monthly)
    return NewCases("cases", dataset, notice.region, own, counts.end, view, rule, notice)
