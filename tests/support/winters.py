"""Scoring the shipped seasonal rules and the trend on a feed's versions, against its final figures."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from datetime import date

import numpy as np

from core import Source, combine, compute_figures, read_source
from core.indicators.catalogue import LEVELS, TRENDS, Bands
from core.indicators.figures import Figures
from core.model.counts import Counts
from rules import load_rules
from rules.state import STALE
from rules.tools.backtest import backtest
from rules.tools.replay import as_published

YEARS = (2023, 2024)
# Each feed's versions, its final figures, and the rows of those that are the same series.
FEEDS = {
    "CDC influenza": ("cdc_influenza", "cdc/flu_target-hospital-admissions.csv.gz", {}),
    "RKI influenza": ("rki_influenza", "rki/IfSG_Influenzafaelle.tsv.gz", {}),
    "ERVISS ILI": ("erviss_ili", "erviss/ILIARIRates.csv.gz", {"indicator": ["ILIconsultationrate"]}),
    "ERVISS SARI": ("erviss_sari", "erviss/SARIRates.csv.gz", {}),
}
HIGH, VERY_HIGH = LEVELS.index("high"), LEVELS.index("very high")
# A winter is mild if its peak is under this share of the highest earlier week.
MILD = 0.6
# A week's count over the one before, at which ρ7 is 0.9.
FALL = 0.9 ** (7 / 5)
LEAST_CASES = 20


@dataclass(frozen=True)
class Winter:
    """One region's winter. The peak is that of the final figures, and the rest is as it was published."""

    region: str
    year: int
    peak: date
    # The peak over the highest week before the winter.
    share: float
    events: list
    # Each data day's level, in the first version that had the day.
    levels: dict[date, float]

    def of(self, rule, kind):
        return [event for event in self.events if (event.rule, event.kind) == (rule, kind)]

    @property
    def notices(self) -> int:
        return sum(event.rule != STALE for event in self.events)

    @property
    def called_high(self) -> bool:
        """By the week after the peak."""
        return any(level >= HIGH for day, level in self.levels.items() if (day - self.peak).days <= 7)

    @property
    def called_very_high(self) -> bool:
        return VERY_HIGH in self.levels.values()

    @property
    def peak_delays(self) -> list[float]:
        """For each notice that the peak has passed, the weeks from the peak to the week that brought it."""
        return [(event.date - self.peak).days / 7 for event in self.of("past-peak", "firing")]

    @property
    def peak_delay(self) -> float | None:
        return min((weeks for weeks in self.peak_delays if weeks > 0), default=None)

    @property
    def peak_too_soon(self) -> bool:
        return any(weeks <= 0 for weeks in self.peak_delays)

    @property
    def over_too_soon(self) -> bool:
        return any(0 <= (self.peak - event.date).days <= 70 for event in self.of("season-start", "resolved"))


@dataclass
class Falls:
    """Weeks, each counted once. A true fall is one that the final figures would call falling."""

    named: int = 0
    not_falls: int = 0
    rises: int = 0
    true: int = 0
    true_named: int = 0
    # The errors of the newest figure and of its nowcast, as shares of the final one.
    errors: list[tuple[float, float]] = field(default_factory=list)

    def add(self, named: bool, growth: float) -> None:
        self.named += named
        self.not_falls += named and growth > FALL
        self.rises += named and growth > 1
        self.true += growth <= FALL
        self.true_named += named and growth <= FALL


def read_feed(folder, name):
    """Its versions, and its final figures."""
    versions, final, where = FEEDS[name]
    sources = (
        Source(str(folder / "published" / f"{versions}.csv.gz")),
        Source(str(folder / final), where=where),
    )
    return [combine([read_source(source)]) for source in sources]


def score_feed(folder, name):
    return score(*read_feed(folder, name))


def falls_in_feed(folder, name) -> dict[str, Falls]:
    """As the second part of `score_feed`, without the backtest."""
    versions, final = read_feed(folder, name)
    return _first_readings(_seasonal(versions), final, YEARS)[1]


def score(versions: Counts, final: Counts, years=YEARS) -> tuple[list[Winter], dict[str, Falls]]:
    """The winters that start in these years, and the falls named by `trend` and by ρ7 alone."""
    figures = _seasonal(versions)
    levels, falls = _first_readings(figures, final, years)
    events = backtest(load_rules(), figures).events
    winters = (_winter(final, region, year, events, levels[region]) for year in years for region in levels)
    return [winter for winter in winters if winter], falls


def _seasonal(versions: Counts) -> Figures:
    """The versions are gone through twice, so each day's figures are kept."""
    figures, kept = compute_figures(versions, bands=Bands(), seasonal=True), {}

    def once(counts: Counts, day: date) -> Figures:
        return kept.get(day) or kept.setdefault(day, figures.recompute(counts, day))

    return replace(figures, recompute=once)


def _first_readings(figures: Figures, final: Counts, years) -> tuple[dict, dict[str, Falls]]:
    """Each region's level on each day, and the falls, in the first version that had the day."""
    levels, falls = defaultdict(dict), {"trend": Falls(), "rho7": Falls()}
    for then in as_published(figures):
        for region, row in then.counts.rows.items():
            day = then.counts.day(column := then.latest[row])
            if column < 0 or day in levels[region] or region not in final.rows or _year(day) not in years:
                continue
            if (then.today - day).days > then.stale_after:
                continue
            now = {name: then.values[name][row, column] for name in ("level", "trend", "rho7", "nowcast")}
            levels[region][day] = now["level"]
            before, week = final.series["cases"][final.rows[region], final.column(day) - 1 :][:2]
            first = then.cases[row, column]
            if before > 0 and week > 0 and (first >= LEAST_CASES or then.counts.holds_rates[row]):
                falls["trend"].add(now["trend"] <= TRENDS.index("falling"), week / before)
                falls["rho7"].add(now["rho7"] <= 0.9, week / before)
                falls["trend"].errors.append((abs(first / week - 1), abs(now["nowcast"] / week - 1)))
    return levels, falls


def _year(day: date) -> int:
    """A winter is counted from August to July."""
    return day.year - (day.month < 8)


def _winter(final, region, year, events, levels) -> Winter | None:
    weeks = final.series["cases"][final.rows[region]] if region in final.rows else np.array([])
    first, last = (final.column(date(year + later, month, 1)) + 1 for later, month in ((0, 10), (1, 6)))
    if (
        year not in map(_year, levels)
        or not np.nansum(weeks[first:last])
        or np.isnan(weeks[first:last]).mean() > 1 / 3
    ):
        return None
    peak = first + int(np.nanargmax(weeks[first:last]))
    earlier = np.fmax.reduce(weeks[: final.column(date(year, 8, 1))], initial=np.nan)
    own = [event for event in events if event.region == region and _year(event.date) == year]
    seen = {day: level for day, level in levels.items() if _year(day) == year}
    return Winter(region, year, final.day(peak), weeks[peak] / earlier, own, seen)
