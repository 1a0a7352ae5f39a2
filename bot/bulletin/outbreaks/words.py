"""One finding in words. The tables, the pages and the text sent with the PDF share these."""

import math
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple

from bot.alerts.parts import carriers
from bot.bulletin.outbreaks.findings import Assessment, Finding
from bot.charts.palette import COOL, UNKNOWN, WARM
from bot.compose.usual import carrier_name
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from core.indicators.outbreaks.usual import Basis

COLOURS = dict.fromkeys(Assessment, UNKNOWN) | {
    Assessment.UNUSUAL: WARM[3],
    Assessment.FADING: WARM[1],
    Assessment.USUAL: COOL[0],
}


def about(dataset: Dataset, say: Wording) -> Wording:
    return say.about(dataset.figures.counts.counted, monthly=dataset.figures.counts.monthly)


def usual_number(say: Wording, value: float) -> str:
    """A small mean keeps a decimal, or 0.4 a week would pass for none."""
    return say.number(value, 0.05 <= value < 9.95)


def short_date(say: Wording, day: date, today: date) -> str:
    if say.monthly:
        return say.date(day, "month")
    return say.date(day, "short") + f" {day.year}" * (day.year != today.year)


def period(say: Wording, span: int, day: date, today: date) -> str:
    unit = "months" if say.monthly else "weeks"
    return say(f"outbreak-bulletin.{unit}", count=span, date=short_date(say, day, today))


class Carried(NamedTuple):
    name: str
    cases: float
    is_group: bool


@dataclass(frozen=True)
class Worded:
    finding: Finding
    # It is about the finding's dataset.
    say: Wording
    # Whether the bulletin has several diseases, so that each name must say which it is of.
    several: bool

    @property
    def name(self) -> str:
        place = self.say.place(self.finding.region)
        return f"{self.finding.dataset.title} · {place}" if self.several else place

    @property
    def assessment(self) -> str:
        return self.say(f"outbreak-bulletin.is-{self.finding.assessment.value}")

    @property
    def span(self) -> int:
        """How many periods its figures cover. That is more than one only for a signal from a slow rise."""
        return self.finding.signal.span if self.finding.assessment == Assessment.UNUSUAL else 1

    @property
    def figures(self) -> tuple[float, float, float]:
        """The cases, their usual number and the bound, over the span."""
        own = self.finding.signal
        if self.span > 1:
            return own.span_cases, own.span_expected, own.span_bound
        return own.cases, own.expected, own.upper_bound

    @property
    def period(self) -> str:
        return period(self.say, self.span, self.finding.day, self.finding.dataset.figures.today)

    @property
    def since(self) -> str:
        since = self.finding.since
        return short_date(self.say, since, self.finding.dataset.figures.today) if since else ""

    @cached_property
    def carrier(self) -> Carried | None:
        """The group that carries the excess, or failing that the part."""
        one = self.finding
        if one.assessment != Assessment.UNUSUAL:
            return None
        found = carriers(one.dataset.figures, one.region, one.column)
        return (
            Carried(carrier_name(found[0], self.say), found[0].share.cases, found[0].is_group)
            if found
            else None
        )

    @property
    def seen(self) -> str:
        """What was seen against what is usual. It is empty if the cases are not known."""
        say, (cases, _, bound) = self.say, self.figures
        if math.isnan(cases):
            return ""
        seen = say("outbreak-bulletin.seen", count=cases, period=self.period)
        if math.isnan(bound):
            return f"{seen}."
        if self.finding.signal.basis == Basis.ABSENCE:
            return say("outbreak-bulletin.against-absence", seen=seen)
        if not bound:
            return say("outbreak-bulletin.against-none", seen=seen)
        return say("outbreak-bulletin.against-bound", seen=seen, bound=say.number(bound))

    @property
    def carried(self) -> str:
        if not self.carrier:
            return ""
        name, cases, is_group = self.carrier
        name = self.say("outbreak-bulletin.group", name=name) if is_group else name
        return self.say("outbreak-bulletin.carried", name=name, count=cases)
