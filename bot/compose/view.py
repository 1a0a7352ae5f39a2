"""One region's figures in words. Alerts, replies and charts share these, so that they never disagree."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from bot.compose import amounts, judgements
from bot.compose.items import SEVERITY_MARKS
from bot.compose.subjects import called, is_good_news, is_on_the_scale
from bot.config.dataset import ForecastModel
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording, capitalised
from core.arrays import Floats
from core.forecast.best import withheld
from core.forecast.best.chances import chance_on
from core.indicators.catalogue import INDICATORS, Period
from core.indicators.figures import Standing
from core.indicators.outbreaks.signals import Signal
from core.indicators.seasons.levels import Scale
from core.indicators.trend import STEADY
from core.model.counts import publishers
from core.model.units import PER_100_000
from core.regions.search import parent
from rules.engine.evaluator import hidden_by
from rules.rule import SEVERITIES, Rule

NO_RISK_MARK = "⚪"
_RISING_MARK = "📈"
_RISK_MARKS = ("🟢", "🟡", "🟠", "🔴", "🔴")
GREEN, _YELLOW = _RISK_MARKS[:2]
# With this many cases in its whole, a part that has never had one is more likely unreported than spared.
_WIDESPREAD = 10_000


@dataclass(frozen=True)
class View:
    dataset: Dataset
    standing: Standing
    # The rules have this region's thresholds filled in.
    rules: Sequence[Rule]
    say: Wording
    # The forecast that was asked for by name, if one was.
    asked_model: ForecastModel | None = None

    @property
    def forecast_model(self) -> ForecastModel:
        return self.asked_model or self.dataset.forecast_model

    @property
    def name(self) -> str:
        return self.say.place(self.region)

    @property
    def region(self) -> str:
        return self.standing.region.id

    @property
    def stale(self) -> bool:
        return "stale" in self.standing.flags

    @property
    def seasonal(self) -> bool:
        return self.dataset.figures.kind == "seasonal"

    @property
    def of_outbreaks(self) -> bool:
        """Whether it is judged against its usual numbers. It may have a risk or a level, for rules alone."""
        return self.dataset.figures.kind == "outbreak"

    @property
    def signal(self) -> Signal:
        return judgements.latest(self.dataset.figures, self.row)

    @property
    def looks_usual(self) -> bool:
        reported = "unreported" not in self.standing.flags
        return judgements.is_within(self.signal) and reported and not self._has_unexpected_cases

    @property
    def _has_unexpected_cases(self) -> bool:
        """Any case of a disease that should be absent is unusual, however many earlier years had."""
        return self.dataset.figures.signals.absent and self.signal.cases > 0

    @property
    def step(self) -> int:
        return self.dataset.figures.counts.step

    @property
    def period(self) -> Period:
        return self.dataset.figures.period

    @property
    def as_compared(self) -> "View":
        """The region as it is set against its past: in rates, if its population has changed."""
        region = self.standing.region
        if region.unit or not region.populations:
            return self
        standing = replace(self.standing, region=replace(region, unit=PER_100_000))
        return replace(
            self, standing=standing, say=self.say.about(self.say.counted, PER_100_000, self.say.monthly)
        )

    @property
    def row(self) -> int:
        return self.dataset.figures.counts.rows[self.region]

    @property
    def column(self) -> int:
        return self.dataset.figures.counts.column(self.standing.date)

    @property
    def scale(self) -> Scale | None:
        return self.dataset.figures.scale(self.row, self.column)

    @property
    def rules_on(self) -> dict[str, date]:
        """The rules that are on here and not hidden by another, each with the day that it fired."""
        state, region = self.dataset.state, self.region
        # A status may have to be worked out, so none is looked up that could not be listed.
        shown = (r for r in self.rules if not r.watches and not hidden_by(r, region, self.rules, state))
        statuses = ((rule, state.get((rule.name, region))) for rule in shown)
        return {rule.name: status.since for rule, status in statuses if status and status.firing}

    @property
    def firing(self) -> dict[str, date]:
        """The alerts among them. One-off news, such as a peak that has passed, is no alert to list."""
        one_off = {rule.name for rule in self.rules if rule.expire}
        return {name: since for name, since in self.rules_on.items() if name not in one_off}

    @property
    def warnings(self) -> list[Rule]:
        """The rules of those alerts, without any that waited for good news."""
        firing = self.firing
        return [rule for rule in self.rules if rule.name in firing and not is_good_news(rule)]

    @property
    def warned_off_the_scale(self) -> bool:
        """Whether one of them is about something that the risk or the level does not grade."""
        return not all(map(is_on_the_scale, self.warnings))

    @property
    def receding(self) -> bool:
        """Whether the figures are falling, or are past their peak and not rising again."""
        trend = self.value("trend")
        trend = STEADY if trend is None else trend
        return trend < STEADY or (trend == STEADY and bool(self.value("past_peak")))

    @property
    def warned_at_baseline(self) -> bool:
        """A wave's alert comes before the level moves, and green would then take the warning back."""
        return self.graded_by_level and self.value("level") == 0 and not self.receding and bool(self.warnings)

    def alert_name(self, name: str) -> str:
        rule = self.rule(name)
        return called(rule, self.say) if rule else name

    def alert_line(self, name: str) -> str:
        """That one of the `firing` alerts is on, and since when."""
        return self.say("reply.alert-on", rule=self.alert_name(name), date=self.when(self.firing[name]))

    @property
    def week_indicator(self) -> str:
        """The indicator of the last 7 days, or of the month, in the region's own unit."""
        return self.period.rate if self.standing.region.unit else self.period.cases

    @property
    def last_week(self) -> float | None:
        return self.value(self.week_indicator)

    def rule(self, name: str) -> Rule | None:
        return next((rule for rule in self.rules if rule.name == name), None)

    def value(self, indicator: str) -> float | None:
        return self.standing.values[indicator]

    def series(self, indicator: str) -> Floats:
        """The indicator on every data day up to the region's latest day with figures."""
        figures = self.dataset.figures
        return figures.series(indicator, self.row)[: figures.latest[self.row] + 1]

    def limits(self, indicator: str) -> list[float]:
        """The values at which a rule or a band changes, and which rounding must not cross."""
        bands = self.dataset.figures.bands
        limits = [t.value for rule in self.rules for t in rule.thresholds if t.indicator.name == indicator]
        return [*limits, *{"epg": bands.risk, "daily_rate": bands.degree}.get(indicator, ())]

    def shown(self, indicator: str) -> str:
        return self.say.figure(INDICATORS[indicator], self.value(indicator), self.limits(indicator))

    def named(self, indicator: str) -> str:
        return capitalised(
            self.say.named(INDICATORS[indicator], self.value(indicator), self.limits(indicator))
        )

    def day(self, day: date) -> str:
        return self.say.recent_date(day, self.standing.date)

    def when(self, end: date) -> str:
        """As `day`, for the sentences that name a month in monthly data."""
        return self.say.period(end, self.standing.date)

    @property
    def set_aside(self) -> int | None:
        """The column of the latest count left out of these figures as a backlog."""
        return withheld.last_set_aside(self.dataset.figures, self.row)

    def chance(self, name: str) -> float | None:
        """One of the seasonal forecast's chances. In daily data this is much quicker than `value`."""
        return chance_on(self.dataset.all_figures, name, self.dataset.counts.rows[self.region], self.column)

    @property
    def unconfirmed_jump(self) -> bool:
        """Whether the latest report may be a backlog or an outbreak. If so, nothing may reassure."""
        return withheld.unconfirmed_jump(self.dataset.figures, self.row)

    @property
    def doubtful(self) -> bool:
        """Figures that are old, or that a jump or a holiday leaves too low, get no coloured bands."""
        return self.stale or self.unconfirmed_jump or self.hidden_risk is not None

    @property
    def hidden_risk(self) -> float | None:
        """The risk as it would be with no holiday dip, if that is higher than the figures give."""
        without_dips, risk = self.dataset.figures.without_dips, self.value("risk")
        if not without_dips or risk is None or "holiday" not in self.standing.flags:
            return None
        hidden = float(without_dips["risk"][self.row, self.column])
        return hidden if hidden > risk else None

    @property
    def alert_mark(self) -> str:
        """That of the most severe alert that is on."""
        severities = [rule.severity for rule in self.rules if rule.name in self.firing]
        return SEVERITY_MARKS[max(severities, key=SEVERITIES.index, default="warning")]

    @property
    def _mark_against_usual(self) -> str:
        if self.firing:
            return self.alert_mark
        if self.looks_usual:
            return GREEN
        return _YELLOW if self._has_unexpected_cases or judgements.is_above(self.signal) else NO_RISK_MARK

    @property
    def mark(self) -> str:
        if self.of_outbreaks:
            return NO_RISK_MARK if self.stale else self._mark_against_usual
        if self.unconfirmed_jump and not self.stale:
            return "⚠️"
        step = self.value("level") if self.graded_by_level else self.hidden_risk or self.value("risk")
        return self.mark_at(None if self.stale or self.never_reported else step)

    @property
    def never_reported(self) -> bool:
        """Johns Hopkins has rows of zeros for Queens and the Bronx, and counts their cases under New York."""
        dataset, whole = self.dataset, parent(self.region) or ""
        if (
            self.value("cumulative_cases") != 0
            or dataset.kind != "epidemic"
            or whole not in dataset.counts.rows
        ):
            return False
        figures = dataset.about(whole).figures
        return bool(np.nansum(figures.cases[figures.counts.rows[whole]]) >= _WIDESPREAD)

    def mark_at(self, step: float | None) -> str:
        """As `mark_of`, but never green under an alert about something else, or about a coming wave."""
        mark = self.mark_of(step)
        warned = mark == GREEN and (self.warned_off_the_scale or self.warned_at_baseline)
        return self.alert_mark if warned else mark

    def mark_before(self, headline: str) -> str:
        """Green is for the risk or the level. Before the news of a rise it would read as an all-clear."""
        rising = (self.value("trend") or 0) > STEADY and headline == self.cases_headline
        rises = rising or headline == self.say("forecast.up", region=self.name)
        return _RISING_MARK if rises and self.mark == GREEN else self.mark

    @staticmethod
    def mark_of(step: float | None) -> str:
        """The colour of a risk or of a level, which both have five steps."""
        return NO_RISK_MARK if step is None else _RISK_MARKS[int(step)]

    @property
    def graded_by_level(self) -> bool:
        """A seasonal dataset that has been given risk bands of its own keeps to those."""
        return self.seasonal and not self.dataset.figures.bands.risk

    @property
    def direction(self) -> str | None:
        """Which way cases are going, where that can be told."""
        return None if self.value("trend") is None or self.unconfirmed_jump else self.shown("trend")

    @property
    def trend(self) -> str:
        return self.direction or self.say(f"trend.{self.why_no_trend}")

    @property
    def why_no_trend(self) -> str:
        """The key of the sentence that stands in for a trend, where none is named."""
        flags = set(self.standing.flags)
        if "few-cases" in flags:
            return "few"
        if self.value(self.period.growth) is None or self.unconfirmed_jump or "unreported" in flags:
            return "unknown"
        return "early" if flags & {"provisional", "holiday", "after-holiday"} else "unclear"

    @property
    def cases_headline(self) -> str:
        if self.unconfirmed_jump:
            return self.say("reply.jump", region=self.name)
        if self.direction:
            return self.say("reply.direction", region=self.name, trend=self.direction)
        return self.say("reply.headline", region=self.name, news=self.week)

    @property
    def week(self) -> str:
        """The last week's cases, or failing that the last report's."""
        end = self.when(self.standing.date)
        if self.standing.region.unit and (rate := self.value(self.period.rate)) is not None:
            return amounts.week(self.say, rate, self.step, self.limits(self.period.rate), end)
        if self.standing.region.unit:
            day = amounts.amount(self.say, self.value("value") or 0)
            return self.say("amount.day", amount=day, date=end)
        if (cases := self.value(self.period.cases)) is not None:
            return self.say("figure.week", count=cases, date=end)
        if (cases := self.value("cases")) is not None:
            return self.say("figure.day", count=cases, date=self.day(self.standing.date))
        return self.say("figure.total", count=self.value("cumulative_cases"))

    @property
    def positives(self) -> str:
        return amounts.positives(self.say, self.value("positivity"), self.when(self.standing.date))

    @property
    def incidence(self) -> str:
        """How many cases there are and which way they are going, as a rate where there is one."""
        if self.seasonal:
            text = self.week
            if self.value(self.period.rate) is not None and not self.standing.region.unit:
                rate, unit = self.shown(self.period.rate), self.say.unit(PER_100_000)
                text = self.say("figure.week-with-rate", text=text, rate=rate, unit=unit)
            return self.say("figure.with-trend", text=text, trend=self.trend)
        figures = [] if self.value("a14") is None else [self.say("figure.incidence", a14=self.shown("a14"))]
        # In a village a handful of cases gives an alarming rate, so the count is shown too.
        if not figures or "few-cases" in self.standing.flags:
            figures.append(self.week)
        return self.say("figure.with-trend", text="; ".join(figures), trend=self.trend)

    @property
    def against_earlier_years(self) -> str:
        if not self.seasonal or "holiday" in self.standing.flags:
            return ""
        percentile, share = self.value("percentile"), self.value("peak_share")
        if percentile is None or share is None:
            return ""
        if (record := self.value("record_share") or 0) > 100:
            return self.say(
                "season.over-record", percent=self.say.figure(INDICATORS["record_share"], record - 100, [0])
            )
        if share > 100:
            return "" if record else self.say("figure.record")
        if percentile < 1:
            return self.say("figure.lowest")
        return self.say(
            "figure.percentile" if record else "figure.percentile-so-far",
            percent=int(percentile),
            share=self.say.number(share, share < 1),
        )

    @property
    def key_figures(self) -> str:
        if self.seasonal or self.of_outbreaks:
            return ""
        return " · ".join(self.named(name) for name in ("a14", "rho7", "epg") if self.value(name) is not None)

    @property
    def source(self) -> str:
        return self.say("figure.simulated") if self.dataset.simulated else self.standing.region.source

    @property
    def credit(self) -> str:
        return credit_line(
            self.dataset, self.say, self.say.date(self.standing.date), [self.source], self.provisional
        )

    @property
    def provisional(self) -> bool:
        return "provisional" in self.standing.flags


def credit_line(
    dataset: Dataset, say: Wording, days: str, sources: Iterable[str], provisional: bool = False
) -> str:
    source = say("figure.simulated") if dataset.simulated else publishers(sources)
    until = say("figure.provisional-to" if provisional else "figure.data-to", date=days)
    return " · ".join(filter(None, [dataset.title, until, source]))


def view_of(dataset: Dataset, region: str, rules: Sequence[Rule], say: Wording) -> View | None:
    standing = dataset.figures.standing(region) if region in dataset.figures.counts.rows else None
    if standing is None:
        return None
    own = [rule.in_region(region, dataset.places) for rule in rules]
    counts = dataset.figures.counts
    return View(dataset, standing, own, say.about(counts.counted, standing.region.unit, counts.monthly))
