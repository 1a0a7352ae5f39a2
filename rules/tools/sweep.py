"""How many alerts the rules would have raised at each value of one named threshold."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date

import numpy as np

from core.arrays import Bools
from core.errors import InputError
from core.indicators.figures import Figures
from core.model.periods import MONTH
from rules.conditions.parser import parse
from rules.rule import Rule
from rules.tools.backtest import Backtest, backtests
from rules.tools.sweep_values import threshold_of, values_around

_YEAR = 365.25


@dataclass(frozen=True)
class Target:
    """A dataset, the rules that apply to it, and the regions whose alerts count."""

    dataset: str
    figures: Figures
    rules: Sequence[Rule]
    regions: Sequence[str]

    def swept(self, name: str) -> list[tuple[Rule, list[str]]]:
        """Each rule that uses the threshold, with those of the regions that it covers."""
        places = self.figures.counts.places
        using = ((rule, rule.select(places)[0]) for rule in self.rules if threshold_of(rule, name))
        covering = ((rule, [r for r in self.regions if r in covered]) for rule, covered in using)
        return [(rule, regions) for rule, regions in covering if regions]


@dataclass(frozen=True)
class Judged:
    """The time in which the swept rules had the figures to judge one dataset."""

    first: date
    last: date
    # The time in which any place could be judged, and the sum of each place's own time.
    years: float
    place_years: float
    places: frozenset[str]
    as_published: bool


@dataclass
class Load:
    """What one value would have brought. An alert is counted when it begins."""

    value: float
    kinds: Counter[str] = field(default_factory=Counter)
    by_month: Counter[str] = field(default_factory=Counter)
    by_dataset: Counter[str] = field(default_factory=Counter)
    place_years_on: float = 0
    # The rules in which this value puts `when` beyond `clear`.
    past_clear: set[str] = field(default_factory=set)

    @property
    def alerts(self) -> int:
        return self.kinds["firing"]

    @property
    def busiest_month(self) -> tuple[str, int] | None:
        """Of equally busy months it gives the latest, which people remember best."""
        return max(self.by_month.items(), key=lambda month: month[::-1], default=None)


@dataclass(frozen=True)
class Sweep:
    name: str
    rules: list[str]
    # There are several values in force if the rules, or the places whose own values are swept, differ.
    in_force: list[float]
    # The places that have a value of their own. They keep it, unless no other place is counted.
    overridden: list[str]
    moves_overrides: bool
    judged: dict[str, Judged]
    loads: list[Load]

    @property
    def places(self) -> frozenset[str]:
        return frozenset().union(*(own.places for own in self.judged.values()))

    def per_year(self, load: Load) -> float:
        """Each dataset counts by its own years, or a long series would water down a short one."""
        return sum(load.by_dataset[name] / own.years for name, own in self.judged.items())

    def per_place_year(self, load: Load) -> float:
        """The alerts a year of the average place, over all the datasets."""
        return sum(
            load.by_dataset[name] / own.place_years * len(own.places) for name, own in self.judged.items()
        ) / len(self.places)

    def share_on(self, load: Load) -> float:
        return load.place_years_on / sum(own.place_years for own in self.judged.values())

    def is_in_force(self, load: Load) -> bool:
        return self.in_force == [load.value]


def sweep(name: str, values: Sequence[float], targets: Sequence[Target], since: date | None = None) -> Sweep:
    """The value in force is always tried. With no `values`, some around it are."""
    defaults, own = _present(name, targets)
    in_force = sorted(defaults or {value for _, value in own})
    rules = list({rule.name: rule for target in targets for rule, _ in target.swept(name)}.values())
    tried = {*(values or values_around(in_force[0], name, rules)), *(in_force[0], in_force[-1])}
    loads, judged = [Load(value) for value in sorted(tried)], {}
    for target in targets:
        if found := _measure(name, target, loads, since, everywhere=not defaults):
            judged[target.dataset] = found
    if not judged:
        raise InputError(
            f"--sweep {name}: there is nothing to count, because no day{f' since {since}' if since else ''} "
            f"has the figures that {' or '.join(rule.name for rule in rules)} needs."
        )
    overridden = sorted({region for region, _ in own})
    return Sweep(name, [rule.name for rule in rules], in_force, overridden, not defaults, judged, loads)


def _present(name: str, targets: Sequence[Target]) -> tuple[set[float], set[tuple[str, float]]]:
    """The defaults that some counted region takes, and the regions that have values of their own."""
    defaults, own = set(), set()
    for target in targets:
        for rule, regions in target.swept(name):
            threshold = threshold_of(rule, name)
            assert threshold is not None
            overrides = threshold.by_region(target.figures.counts.places)
            own |= {(region, overrides[region]) for region in regions if region in overrides}
            defaults |= {threshold.default for region in regions if region not in overrides}
    return defaults, own


def with_value(rule: Rule, name: str, value: float, *, everywhere: bool = False) -> Rule:
    """The rule as it would be read with this `default`. With `everywhere`, no region has its own value."""
    if not (threshold := threshold_of(rule, name)):
        return rule
    edited = replace(threshold, default=value, overrides=() if everywhere else threshold.overrides)
    # `with_thresholds` would not do: filling in a region's other thresholds puts this one's default back.
    named = {other.name: other for other in rule.named_thresholds} | {name: edited}
    conditions = {key: parse(condition.text, named) for key, condition in rule.conditions.items()}
    # A message that shows the threshold would bring back its old overrides.
    return rule.model_copy(update={**conditions, "message": None, "clear_message": None})


def _measure(
    name: str, target: Target, loads: Sequence[Load], since: date | None, *, everywhere: bool
) -> Judged | None:
    """Add one dataset's alerts to each load."""
    figures, counts, swept = target.figures, target.figures.counts, target.swept(name)
    counted = {rule.name for rule, _ in swept}
    rules = _with_those_that_hide(counted, target.rules)
    books = [[with_value(rule, name, load.value, everywhere=everywhere) for rule in rules] for load in loads]
    runs = backtests(books, figures, since, target.regions)
    days = counts.days
    judged = _judged(swept, figures) & (days >= runs[0].since.toordinal())
    if not judged.any():
        return None
    years_each = 1 / 12 if counts.step == MONTH else counts.step / _YEAR
    for load, run in zip(loads, runs, strict=True):
        events = [event for event in run.events if event.rule in counted]
        # An alert is work in the month in which people hear of it.
        begun = [f"{event.as_of or event.date:%Y-%m}" for event in events if event.kind == "firing"]
        load.kinds.update(event.kind for event in events)
        load.by_month.update(begun)
        load.by_dataset[target.dataset] = len(begun)
        load.place_years_on += int((_on(run, counted) & judged).sum()) * years_each
        load.past_clear.update(_past_clear(name, load.value, swept, figures, everywhere=everywhere))
    columns = np.flatnonzero(judged.any(axis=0))
    return Judged(
        counts.day(int(columns[0])),
        counts.day(int(columns[-1])),
        len(columns) * years_each,
        int(judged.sum()) * years_each,
        frozenset(counts.regions[row].id for row in np.flatnonzero(judged.any(axis=1))),
        runs[0].as_published,
    )


def _with_those_that_hide(names: set[str], rules: Sequence[Rule]) -> list[Rule]:
    """Other rules cannot change these rules' alerts, and some of them take long to evaluate."""
    wider = names | {rule.name for rule in rules if names.intersection(rule.hides)}
    return [r for r in rules if r.name in names] if wider == names else _with_those_that_hide(wider, rules)


def _judged(swept: Sequence[tuple[Rule, list[str]]], figures: Figures) -> Bools:
    """Region × day: whether some rule's `when` is true or false there, and not unknown."""
    counts, judged = figures.counts, np.zeros(figures.known.shape, bool)
    for rule, regions in swept:
        assert rule.when is not None
        rows = [counts.rows[region] for region in regions]
        values = {indicator.name: figures.values[indicator.name][rows] for indicator in rule.when.indicators}
        judged[rows] |= ~np.isnan(rule.when.evaluate(values, counts.step))
    return judged & figures.evaluable


def _on(run: Backtest, rules: set[str]) -> Bools:
    counts = run.figures.counts
    on, days = np.zeros(run.figures.known.shape, bool), counts.days
    for (rule, region), spells in run.spells.items():
        for start, end in spells if rule in rules else ():
            first, after = np.searchsorted(days, [start.toordinal(), end.toordinal()])
            on[counts.rows[region], first:after] = True
    return on


def _past_clear(
    name: str, value: float, swept: Sequence[tuple[Rule, list[str]]], figures: Figures, *, everywhere: bool
) -> Iterator[str]:
    for rule, regions in swept:
        # Trying a second value shows which limits the threshold moves, also through arithmetic.
        tried, other = (
            with_value(rule, name, own, everywhere=everywhere).in_regions(regions, figures.counts.places)
            for own in (value, value + 1)
        )
        if any(_crosses(one, two) for (one, _), (two, _) in zip(tried, other, strict=True)):
            yield rule.name


def _crosses(rule: Rule, other: Rule) -> bool:
    """Whether some figures both fire and clear the rule, by a limit that `other` does not share."""
    ends = [limit for end in (rule.clear, rule.expire) if end for limit in end.thresholds]
    shared = set(other.thresholds)
    return any(
        (fire.symbol[0], end.symbol[0]) == ((">", "<") if fire.value < end.value else ("<", ">"))
        for fire in (rule.when.thresholds if rule.when else ())
        for end in ends
        if fire.indicator == end.indicator and fire.value != end.value and not {fire, end} <= shared
    )
