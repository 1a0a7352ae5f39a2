"""The cases seen and their usual number, in words. Alerts, replies and lists share these phrases."""

import math
from dataclasses import dataclass
from datetime import date

from bot.alerts.parts import Carrier, carriers
from bot.compose import disease_names, judgements
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording, capitalised
from core.indicators.outbreaks.shares import Share
from core.indicators.outbreaks.signals import Signal
from core.indicators.outbreaks.usual import Basis
from core.regions.groups import place_and_group


@dataclass(frozen=True)
class Seen:
    """One region's week or month, or the few that make a slow rise."""

    view: View
    column: int
    signal: Signal
    # Whether it is why an alert fired. A sensitive rule can fire on a count that is within the bound.
    alarming: bool = False

    @property
    def is_latest(self) -> bool:
        return self.column == self.view.column

    @property
    def cases(self) -> float | None:
        """None if the period has no figures."""
        if math.isnan(self.signal.span_cases):
            return self.view.value(self.view.period.cases) if self.is_latest else None
        return self.signal.span_cases

    @property
    def when(self) -> str:
        """As in "in the week to 4 July"."""
        view, span = self.view, self.signal.span
        end = view.when(view.dataset.figures.counts.day(self.column))
        if span > 1:
            key = "outbreak.in-months" if view.say.monthly else "outbreak.in-weeks"
            return view.say(key, count=span, date=end)
        unit = "month" if view.say.monthly else "days" if view.step == 1 else "week"
        return view.say(f"outbreak.in-{unit}", date=end)

    @property
    def headline(self) -> str:
        """As in "41 cases of salmonellosis in Berlin, where up to 9 would be usual"."""
        view, say = self.view, self.view.say
        if self.cases is None:
            return say("reply.headline", region=view.name, news=view.week)
        cases = disease_names.of_disease(self._count, view.dataset, say)
        text = say("outbreak.in-place", cases=cases, region=view.name)
        return capitalised(self._with_usual(f"{text} {self._span}" if self.signal.span > 1 else text))

    @property
    def dated(self) -> str:
        """As in "3 cases in the week to 4 July, where up to 9 would be usual"."""
        return self.view.week if self.cases is None else self._with_usual(f"{self._count} {self.when}")

    @property
    def brief(self) -> str:
        """As in "41 in 7 days, usually up to 9"."""
        return self.view.week if self.cases is None else self._with_usual(self.bare, "usually")

    @property
    def bare(self) -> str:
        """As in "41 in 7 days"."""
        return f"{self.view.say.number(self.cases or 0)} {self._span if self.is_latest else self.when}"

    @property
    def period_line(self) -> str:
        """It goes under the headline, which names neither the week nor the mean."""
        say, mean = self.view.say, self.signal.span_expected
        if self.cases is None:
            return ""
        if self._against != "up-to" or mean < 0.5:
            return capitalised(self.when)
        return capitalised(say("outbreak.expected", when=self.when, count=round(mean)))

    @property
    def last_period_line(self) -> str:
        """Under a slow rise, the count of its last week or month."""
        say = self.view.say
        if self.signal.span == 1:
            return ""
        return say("outbreak.last-month" if say.monthly else "outbreak.last-week", count=self.signal.cases)

    @property
    def basis_note(self) -> str:
        say, basis = self.view.say, self.signal.basis
        if self._against is None:
            lacking = basis == Basis.NOTHING and self.cases is not None
            return say("outbreak.no-history" if lacking else "outbreak.days-missing")
        if basis != Basis.RECENT_WEEKS:
            return ""
        return say("outbreak.recent-months" if say.monthly else "outbreak.recent-weeks")

    @property
    def carriers(self) -> list[tuple[str, Share, bool]]:
        """The group and the part that carry the excess, each with its name and whether it is a group."""
        if not (self.alarming or judgements.is_above(self.signal)):
            return []
        view = self.view
        return [
            (carrier_name(one, view.say), one.share, one.is_group)
            for one in carriers(view.dataset.figures, view.region, self.column)
        ]

    @property
    def carrier_lines(self) -> list[str]:
        say = self.view.say
        return [
            say(
                "outbreak.in-group" if is_group else "outbreak.in-part",
                name=name,
                figures=say(
                    "outbreak.where-about" if share.expected >= 0.5 else "outbreak.where-hardly",
                    seen=say("outbreak.cases", count=share.cases),
                    count=round(share.expected),
                ),
            )
            for name, share, is_group in self.carriers
        ]

    @property
    def _count(self) -> str:
        say = self.view.say
        return say("outbreak.cases", count=self.cases) if self.cases else say("outbreak.no-cases")

    @property
    def _span(self) -> str:
        say, span = self.view.say, self.signal.span
        if say.monthly:
            return say("outbreak.over-months", count=span) if span > 1 else self.when
        return say("outbreak.over-weeks", count=span) if span > 1 else say("outbreak.over-days")

    @property
    def _against(self) -> str | None:
        """What the count is set against, or None if it cannot be judged."""
        signal = self.signal
        if self.alarming and signal.span_cases <= signal.span_bound:
            return "about" if signal.span_expected >= 0.5 else "hardly"
        if not (judgements.is_above(signal) or judgements.is_within(signal)):
            return None
        return "none" if signal.span_bound < 1 else "up-to"

    def _with_usual(self, seen: str, form: str = "where") -> str:
        if (against := self._against) is None:
            return seen
        if against == "none" and not self.cases:
            # Beside the mark of an alert that is still on, "as usual" would read as an all-clear.
            return seen if self.view.firing else self.view.say("outbreak.as-usual", seen=seen)
        usual = self.signal.span_expected if against == "about" else self.signal.span_bound
        return self.view.say(f"outbreak.{form}-{against}", seen=seen, count=round(usual))


def counted_in(day: date, dataset: Dataset, say: Wording) -> str:
    """The day, week or month that a count is for, as in "on 4 July"."""
    key = "new-cases.on-day" if dataset.figures.counts.step == 1 else "outbreak.in-week"
    return say("outbreak.in-month" if say.monthly else key, date=say.period(day, dataset.figures.today))


def latest(view: View) -> Seen:
    return Seen(view, view.column, view.signal)


def on(view: View, column: int) -> Seen:
    """The period that set an alert off."""
    column = min(max(column, 0), view.column)
    return Seen(view, column, judgements.on(view.dataset.figures, [(view.row, column)])[0], alarming=True)


def concern(view: View) -> tuple[bool, bool, bool, float, float]:
    """A key that sorts the places most worth a look first, starting with those whose alert is on."""
    if view.stale:
        return True, True, True, 0, 0
    quiet = not view.firing
    notable = not quiet or judgements.is_above(view.signal)
    return False, quiet, not notable, -judgements.score(view.signal) * notable, -(view.last_week or 0)


def carrier_name(carrier: Carrier, say: Wording) -> str:
    return place_and_group(carrier.region)[1] if carrier.is_group else say.place(carrier.region)
