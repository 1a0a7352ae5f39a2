"""Where each place stands for one disease: with a signal, without one, or not judged."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from enum import Enum
from functools import cache, cached_property

import numpy as np

from bot.alerts.audience import is_personal
from bot.alerts.ranking import OpenSignal, open_signals
from bot.bulletin.groups import selected
from bot.datasets.dataset import Dataset
from core import InputError
from core.indicators.catalogue import AGAINST_USUAL
from core.indicators.outbreaks.signals import Signal
from core.indicators.outbreaks.usual import Basis
from core.model.periods import period_columns
from rules import evaluate, load_rules
from rules.rule import Rule, rules_for

# In percent. A count above its bound can still be likely, such as a single case where there have been none.
_UNLIKELY = 5


class Assessment(Enum):
    """Places are listed in this order. Each has its words under `outbreak-bulletin.is-` and its value."""

    UNUSUAL = "unusual"
    # The alert is still on, but the latest period is no longer unusual.
    FADING = "fading"
    USUAL = "usual"
    UNJUDGED = "unjudged"
    UNWATCHED = "unwatched"
    STALE = "stale"


@dataclass(frozen=True)
class Finding:
    dataset: Dataset
    region: str
    assessment: Assessment
    # The cases against their usual number, on the region's latest day with figures if it has one.
    signal: Signal
    # The day on which the alert fired, if it is on.
    since: date | None

    @property
    def key(self) -> str:
        """It links a row to its page. A place may have a page for each disease."""
        return f"{self.dataset.name}\n{self.region}"

    @property
    def row(self) -> int:
        return self.dataset.figures.counts.rows[self.region]

    @property
    def column(self) -> int:
        return int(self.dataset.figures.latest[self.row])

    @property
    def day(self) -> date:
        return self.dataset.figures.counts.day(self.column)

    @property
    def judged(self) -> bool:
        return self.assessment in (Assessment.UNUSUAL, Assessment.FADING, Assessment.USUAL)

    @property
    def cases_since(self) -> float:
        """The cases from the period that fired the alert to the latest."""
        figures = self.dataset.figures
        first = figures.counts.column(self.since or self.day) - period_columns(figures.counts.step) + 1
        return max(float(np.nansum(figures.cases[self.row, max(first, 0) : self.column + 1])), 0)


@dataclass(frozen=True)
class Survey:
    """All that a bulletin has found of one disease."""

    dataset: Dataset
    # The places that are covered, and those of their groups that have a signal or were asked for.
    findings: Mapping[str, Finding]
    # The alerts that are on. An outbreak that shows in a place and in its parts or groups is here once.
    signals: Sequence[OpenSignal]
    # The selectors, the regions that they name, and the reason for each that names none of this disease's.
    selectors: Sequence[str]
    asked: Sequence[str]
    misses: Mapping[str, str]
    # Whether the rules in force have none for outbreaks, so that the shipped one stood in.
    by_shipped_rule: bool

    @cached_property
    def places(self) -> list[Finding]:
        is_group = self.dataset.places.is_group
        return [one for region, one in self.findings.items() if not is_group(region) or region in self.asked]


def outermost(findings: Iterable[Finding]) -> list[Finding]:
    """Those that lie in no other of them, so that no case is counted twice. They are of one disease."""
    own = {one.region: one for one in findings}
    inner: set[str] = set()
    for region, one in own.items():
        inner.update(one.dataset.places.inside(region), one.dataset.places.groups_of(region))
    return [one for region, one in own.items() if region not in inner]


def survey(dataset: Dataset, rules: Sequence[Rule], selectors: Sequence[str], *, evaluated: bool) -> Survey:
    """`evaluated` says that the dataset's state already has the rules' result for its latest days."""
    own = _for_outbreaks(dataset, rules)
    watching = own or _for_outbreaks(dataset, _shipped())
    if not (own and evaluated):
        dataset = replace(
            dataset, state=evaluate(watching, dataset.figures, dict(dataset.state) if own else {})[1]
        )
    asked, misses = _asked(dataset, selectors)
    places = covered(dataset, selectors)
    groups = [group for region in places for group in dataset.places.groups_of(region)]
    signals = open_signals(dataset, watching, [*places, *groups])
    regions = list(dict.fromkeys([*places, *(one.region for one in signals)]))
    return Survey(dataset, _findings(dataset, watching, regions), signals, selectors, asked, misses, not own)


def covered(dataset: Dataset, selectors: Sequence[str]) -> list[str]:
    """A place brings its parts, because a quiet state must not hide a signal in one of its counties."""
    if not selectors:
        return dataset.places.without_groups
    asked, _ = _asked(dataset, selectors)
    return list(
        dict.fromkeys([*asked, *(part for region in asked for part in dataset.places.inside(region))])
    )


@cache
def _shipped() -> Sequence[Rule]:
    return load_rules()


def _for_outbreaks(dataset: Dataset, rules: Sequence[Rule]) -> list[Rule]:
    suited = rules_for(dataset.name, dataset.figures, rules)
    return [rule for rule in suited if rule.finds_outbreaks and not is_personal(rule.name)]


def _asked(dataset: Dataset, selectors: Sequence[str]) -> tuple[list[str], dict[str, str]]:
    """A place may be in the data of one disease and not of another, so a miss is no error yet."""
    asked, misses = [], {}
    for selector in selectors:
        try:
            asked += selected(dataset, [selector])
        except InputError as error:
            misses[selector] = str(error)
    return list(dict.fromkeys(asked)), misses


def _findings(dataset: Dataset, rules: Sequence[Rule], regions: Sequence[str]) -> dict[str, Finding]:
    figures = dataset.figures
    rows = np.array([figures.counts.rows[region] for region in regions], np.int64)
    columns = figures.latest[rows].clip(min=0)
    watched = {region for rule in rules for region in rule.select(dataset.places)[0]}
    reported = figures.evaluable[rows, columns].tolist()
    found = {}
    for region, signal, complete in zip(regions, figures.signals.of(rows, columns), reported, strict=True):
        statuses = ((rule, dataset.state.get((rule.name, region))) for rule in rules)
        on = [(rule, status.since) for rule, status in statuses if status and status.firing]
        known = complete and signal.basis != Basis.NOTHING and not np.isnan(signal.by_chance)
        if figures.standing(region) is None:
            assessment = Assessment.UNJUDGED
        elif not dataset.is_current(region):
            assessment = Assessment.STALE
        elif on:
            # An alert whose latest period cannot be judged is not known to be fading.
            unusual = not known or any(_is_unusual(dataset, region, rule, signal) for rule, _ in on)
            assessment = Assessment.UNUSUAL if unusual else Assessment.FADING
        else:
            assessment = (
                Assessment.UNWATCHED
                if region not in watched
                else Assessment.USUAL
                if known
                else Assessment.UNJUDGED
            )
        found[region] = Finding(
            dataset, region, assessment, signal, min((day for _, day in on), default=None)
        )
    return found


def _is_unusual(dataset: Dataset, region: str, rule: Rule, signal: Signal) -> bool:
    """Whether the cases are still above their bound, or the rule would fire on them afresh."""
    if signal.span_cases > signal.span_bound and signal.by_chance < _UNLIKELY:
        return True
    when, standing = rule.in_region(region, dataset.places).when, dataset.figures.standing(region)
    if when is None or standing is None:
        return False
    # These come from the signal, since `standing.values` would run a regression for every region and day.
    values = {
        name: np.array([[getattr(signal, name) if name in AGAINST_USUAL else standing.values[name]]], float)
        for name in (indicator.name for indicator in when.indicators)
    }
    fired_today = dataset.state[rule.name, region].since == standing.date
    return fired_today or bool(when.evaluate(values, dataset.figures.counts.step)[0, 0] == 1)
