"""One region's figures in words. Alerts, replies and charts share these, so that they never disagree."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from bot.datasets import Dataset
from bot.wording import Wording
from core.arrays import Floats
from core.catalogue import INDICATORS
from core.figures import Standing
from rules.rule import Rule

NO_RISK_MARK = "⚪"
_RISK_MARKS = ("🟢", "🟡", "🟠", "🔴", "🔴")
# The ρ7 above which each word applies.
_TRENDS = ((1.5, "rising-fast"), (1.1, "rising"), (0.9, "steady"), (0.7, "falling"))


@dataclass(frozen=True)
class View:
    dataset: Dataset
    standing: Standing
    rules: Sequence[Rule]
    say: Wording

    @property
    def name(self) -> str:
        return self.standing.region.name

    @property
    def stale(self) -> bool:
        return "stale" in self.standing.flags

    @property
    def row(self) -> int:
        return self.dataset.figures.counts.rows[self.standing.region.id]

    @property
    def firing(self) -> dict[str, date]:
        """The rules that are on here, each with the day it fired."""
        statuses = {
            rule.name: self.dataset.state.get((rule.name, self.standing.region.id)) for rule in self.rules
        }
        return {name: status.since for name, status in statuses.items() if status and status.firing}

    def value(self, indicator: str) -> float | None:
        return self.standing.values[indicator]

    def series(self, indicator: str) -> Floats:
        """The indicator on every data day up to the one that the figures stand at."""
        figures = self.dataset.figures
        return figures.values[indicator][self.row, : figures.latest[self.row] + 1]

    def shown(self, indicator: str) -> str:
        bands = self.dataset.figures.bands
        limits = [t.value for rule in self.rules for t in rule.thresholds if t.indicator.name == indicator]
        limits += {"epg": bands.risk, "daily_rate": bands.degree}.get(indicator, ())
        return self.say.figure(INDICATORS[indicator], self.value(indicator), limits)

    def named(self, indicator: str) -> str:
        text = self.say("figure.named", label=INDICATORS[indicator].label, value=self.shown(indicator))
        return text[0].upper() + text[1:] if text[0].isascii() else text

    def day(self, day: date) -> str:
        return self.say.recent_date(day, self.standing.date)

    @property
    def mark(self) -> str:
        risk = self.value("risk")
        return NO_RISK_MARK if risk is None or self.stale else _RISK_MARKS[int(risk)]

    @property
    def direction(self) -> str | None:
        """Which way cases are going, where that can be told."""
        rho = self.value("rho7")
        if rho is None or "few-cases" in self.standing.flags:
            return None
        return self.say("trend." + next((word for limit, word in _TRENDS if rho > limit), "falling-fast"))

    @property
    def trend(self) -> str:
        return self.direction or self.say(
            "trend.few" if "few-cases" in self.standing.flags else "trend.unknown"
        )

    @property
    def cases_headline(self) -> str:
        if self.direction:
            return self.say("reply.direction", region=self.name, trend=self.direction)
        return self.say("reply.headline", region=self.name, news=self.week)

    @property
    def week(self) -> str:
        cases = self.value("cases_7d")
        return self.say("reply.no-week") if cases is None else self.say("figure.week", count=cases)

    @property
    def incidence(self) -> str:
        """How many cases there are and which way they are going, as a rate where there is one."""
        amount = (
            self.week if self.value("a14") is None else self.say("figure.incidence", a14=self.shown("a14"))
        )
        return self.say("figure.with-trend", text=amount, trend=self.trend)

    @property
    def key_figures(self) -> str:
        return " · ".join(self.named(name) for name in ("a14", "rho7", "epg") if self.value(name) is not None)

    @property
    def caveats(self) -> list[str]:
        keys = [
            flag for flag in self.standing.flags if flag in ("correction", "backlog", "gap", "incomplete")
        ]
        if self.stale and "incomplete" in keys:
            keys.remove("incomplete")
        if self.value("population") is None:
            keys.append("no-population")
        elif self.value("epg") is None:
            keys.append("missing-days")
        return [self.say(f"caveat.{key}") for key in keys]

    @property
    def credit(self) -> str:
        source = self.say("figure.simulated") if self.dataset.simulated else self.standing.region.source
        return " · ".join(
            [self.dataset.title, self.say("figure.data-to", date=self.say.date(self.standing.date)), source]
        )


def view_of(dataset: Dataset, region: str, rules: Sequence[Rule], say: Wording) -> View | None:
    standing = dataset.figures.standing(region)
    return View(dataset, standing, rules, say) if standing else None
