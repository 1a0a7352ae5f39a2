"""Warnings of each reason why a rule cannot fire, or its alert cannot reach a chat."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
from sqlite_utils import Database

from bot.alerts.audience import is_personal
from bot.alerts.notices import UNEVALUATED_DAYS
from bot.config.settings import Config
from bot.datasets.dataset import Dataset
from bot.monitoring import reachability
from bot.store import chats
from core.arrays import blocks
from core.errors import quote, some_of
from core.forecast.gompertz.short_term import what_it_lacks
from core.indicators.by_region import unkept
from core.indicators.catalogue import AGAINST_USUAL, LEVELS, PREDICTED, REPRODUCTION, SEASONAL
from core.indicators.figures import Figures
from core.quality.repair import omits_zeros
from core.quality.repaired import MEMORY
from rules.rule import Rule, rules_for, select
from rules.state import STALE
from rules.tools.coverage import remedy

# No season stays high for this many days.
_HALF_YEAR = 182


def why_rules_cannot_fire(
    db: Database, config: Config, rules: Sequence[Rule], datasets: Sequence[Dataset]
) -> Iterator[str]:
    yield from in_rules_and_data(config, rules, datasets)
    refusing = chats.refusals(db)
    for chat in sorted(refusing.keys() & reachability.configured_chats(db, config)):
        yield f"{chat} refused its last message ({refusing[chat]}). It is tried again at each job."


def in_rules_and_data(config: Config, rules: Sequence[Rule], datasets: Sequence[Dataset]) -> Iterator[str]:
    for dataset in datasets:
        problems = _in_dataset(dataset, official_levels=bool(config.datasets[dataset.name].level_bands))
        yield from (f"{dataset.name}: {problem}" for problem in problems)
    for rule in rules:
        for unknown in sorted(set(rule.datasets) - config.datasets.keys()):
            yield f"Rule {rule.name}: there is no dataset {quote(unknown)}."
    yield from unusable_rules(rules, datasets)


def unusable_rules(rules: Sequence[Rule], datasets: Sequence[Dataset]) -> Iterator[str]:
    """Rules that name a place, or need a figure, that the data do not have."""
    for rule in rules:
        covered = [dataset for dataset in datasets if rules_for(dataset.name, dataset.figures, [rule])]
        overrides = [selector for named in rule.named_thresholds for selector, _ in named.overrides]
        selectors = dict.fromkeys([*rule.regions, *overrides, *rule.groups])
        misses = [select(overrides, d.places)[1] | rule.select(d.places)[1] for d in covered]
        for selector in selectors:
            if misses and all(selector in missed for missed in misses):
                yield f"Rule {rule.name}: {misses[0][selector]}"
        for dataset in covered:
            # A dataset without bands has no degree or risk by design.
            needed = [i for i in rule.indicators if not i.stepped and not rule.asks_if_known]
            # A seasonal dataset gets these once it has a wave, or an earlier season.
            needed = [i for i in needed if not (dataset.figures.seasonal and i.name in SEASONAL)]
            unknown = [i.name for i in needed if _is_never_known(dataset.figures, i.name)]
            if unknown and dataset.figures.counts.width:
                problem = f"{dataset.name}: rule {rule.name} needs {some_of(unknown)}, which these data lack."
                yield f"{problem} {advice}." if (advice := remedy(dataset.figures, unknown)) else problem


def _is_never_known(figures: Figures, name: str) -> bool:
    if name in (*AGAINST_USUAL, *PREDICTED) and figures.counts.width:
        # Each day takes a regression or a forecast, and one region's latest nearly always settles it.
        rows = np.flatnonzero(figures.latest >= 0)
        for some in (rows[:1], rows[1:]):
            if not np.isnan(figures.fits.on_days(some, figures.latest[some], name)[name]).all():
                return False
    if name in REPRODUCTION:
        # One region nearly always settles the question, and a rule on one place should not pay for them all.
        return all(np.isnan(figures.series(name, row)).all() for row in range(len(figures.latest)))
    rows = np.arange(len(figures.latest))
    return all(
        np.isnan(unkept(figures.values, name, rows[some])[name]).all() for some in blocks(figures.known.shape)
    )


def _in_dataset(dataset: Dataset, *, official_levels: bool) -> Iterator[str]:
    figures, counts = dataset.figures, dataset.figures.counts
    if not counts.width:
        yield f"the data begin on {counts.start}, after the day asked for."
        return
    if dataset.forecast_model == "gompertz" and what_it_lacks(counts):
        yield "`forecast: gompertz` has no effect, since the Gompertz fit needs daily counts."
    days_evaluated = (status.judged for (rule, _), status in dataset.state.items() if rule != STALE)
    if (judged := max(days_evaluated, default=figures.today)) > figures.today:
        yield f"the rules have judged up to {judged}. To replay earlier days, use another `database`."
    current = [region for region in counts.regions if dataset.is_current(region.id)]
    if not current:
        yield "no region has recent reports, so nothing is sent as news."
    outrun = [
        region.name
        for region in counts.regions
        if not dataset.is_current(region.id)
        and not region.parts
        and (parts := dataset.places.inside(region.id))
        and all(map(dataset.is_current, parts))
    ]
    if outrun:
        yield f"the series of {some_of(outrun)} has stopped, and hides the sum of parts that still report."
    yield from _stuck_alerts(dataset, {region.id for region in current})
    # Levels need every earlier season to be worked through, which no rule may have asked for.
    if official_levels and (mostly_high := _mostly_high(dataset)):
        periods = "months" if counts.monthly else "weeks"
        yield (
            f"`level_bands` put most {periods} of {some_of(mostly_high)} at high or above. "
            "Check that they are in the unit that messages show."
        )
    # Few publishers give the population of each group.
    places = [region for region in current if not dataset.places.is_group(region.id)]
    unsized = [region.name for region in places if not (region.population or region.unit)]
    # Outbreaks are found in counts. A rule that does need a rate gets a warning of its own.
    if unsized and figures.kind != "outbreak":
        yield f"no population, and so no rates, for {some_of(unsized)}."
    if gaps := {region: day for region in current if (day := _missing_day(dataset, region.id))}:
        names = some_of([f"{region.name} ({day})" for region, day in gaps.items()])
        sparse = omits_zeros(counts.only([region.id for region in gaps]))[:, -1].all()
        advice = "If such days had no cases, set `missing: zero`." if sparse else "See `fill_days`."
        yield f"a day without a count makes the 14-day figures unknown for {names}. {advice}"


def _mostly_high(dataset: Dataset) -> list[str]:
    figures = dataset.figures
    if not figures.seasonal:
        return []
    levels = {
        figures.counts.regions[row].name: figures.values["level"][row]
        for row in sorted(figures.scales().official)
    }
    high = LEVELS.index("high")
    return [
        name
        for name, own in levels.items()
        if (own >= high).sum() > max((own < high).sum(), _HALF_YEAR // figures.counts.step)
    ]


def _stuck_alerts(dataset: Dataset, current: set[str]) -> Iterator[str]:
    figures, stuck = dataset.figures, defaultdict(list)
    for (rule, region), status in dataset.state.items():
        if rule != STALE and not is_personal(rule) and status.firing and region in current:
            row = figures.counts.rows[region]
            if (figures.counts.day(figures.latest[row]) - status.judged).days > UNEVALUATED_DAYS:
                stuck[rule].append(figures.counts.regions[row].name)
    for rule, names in stuck.items():
        yield f"{rule} stays on in {some_of(names)}, since the figures that it needs have stopped."


def _missing_day(dataset: Dataset, region: str) -> str | None:
    figures, counts = dataset.figures, dataset.figures.counts
    row = counts.rows[region]
    missing = np.isnan(figures.cases[row, : figures.latest[row] + 1])
    # Days before a region's first report are not missing.
    recent = [
        c
        for c in np.flatnonzero(missing)[-1:]
        if len(missing) - c <= MEMORY // counts.step and not missing[:c].all()
    ]
    return counts.day(recent[0]).isoformat() if recent else None
