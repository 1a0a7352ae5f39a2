"""The one list of indicators, which feeds rules, messages, tables and docs."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from core.indicators.biocom import RATIO_CAP
from core.model.periods import MONTH

RISK_LEVELS = ("low", "moderate", "moderate-high", "high", "very-high")
LEVELS = ("baseline", "low", "medium", "high", "very high")
TRENDS = ("falling fast", "falling", "steady", "rising", "rising fast")
_RATE = "per 100,000"
# The upper bound on Gompertz's a in a fit. It is far above any real epidemic's.
MAX_A = 5.0
_DEVIATIONS = "standard deviations"


@dataclass(frozen=True)
class Indicator:
    name: str
    unit: str
    meaning: str
    decimals: int = 0
    aliases: tuple[str, ...] = ()
    # A stepped indicator takes the values 0, 1, 2 and so on. `levels` names them, if they have names.
    stepped: bool = False
    levels: tuple[str, ...] = ()
    least: float = 0
    most: float = math.inf
    # The indicators below have their labels in the locale files. This one is for parts of a condition.
    label: str = ""

    @property
    def is_rate(self) -> bool:
        return self.unit == _RATE

    def plain(self, value: float | None) -> str | float | None:
        """The value for JSON and CSV: a level by its name, and a whole count without its `.0`."""
        if value is None:
            return None
        if self.levels:
            return self.levels[int(value)]
        return int(value) if value == int(value) and not self.is_rate and not self.decimals else value


@dataclass(frozen=True)
class Bands:
    """The inclusive upper limit of each band. They are empty where the disease has no such scale."""

    risk: tuple[float, ...] = ()
    degree: tuple[float, ...] = ()

    def behind(self, stepped: str) -> tuple[str, tuple[float, ...]]:
        """The indicator that `risk` or `degree` grades, and the limits between its steps."""
        return {"risk": ("epg", self.risk), "degree": ("daily_rate", self.degree)}[stepped]


COVID_BANDS = Bands(risk=(30, 70, 100, 200), degree=(0, 0.1, 0.5, 1.25, 2, 3, 5, 8, 14))

INDICATORS: dict[str, Indicator] = {
    indicator.name: indicator
    for indicator in (
        Indicator("population", "people", "Inhabitants of the region"),
        Indicator(
            "cases", "cases", "New cases of the day, or of the week or month in weekly or monthly data"
        ),
        Indicator("cases_7d", "cases", "Cases of the last 7 days"),
        Indicator("cumulative_cases", "cases", "All cases so far"),
        Indicator("cumulative_incidence", _RATE, "All cases so far, as a rate"),
        Indicator("daily_rate", _RATE, "Mean daily cases of the last 7 days, as a rate", 1),
        Indicator("a14", _RATE, "Cases of the last 14 days, as a rate", aliases=("ia14",)),
        Indicator(
            "rho7", "ratio", "Recent cases over those five days earlier", 2, aliases=("ρ7",), most=RATIO_CAP
        ),
        Indicator("epg", _RATE, "Effective potential growth: A14 × ρ7", aliases=("iepg",)),
        Indicator("risk", "band", "The band of the EPG", stepped=True, levels=RISK_LEVELS, most=4),
        Indicator("degree", "0 to 9", "The band of the daily rate", stepped=True, most=9),
        Indicator("cumulative_deaths", "deaths", "All deaths so far"),
        Indicator("deaths14", _RATE, "Deaths of the last 14 days, as a rate", 1),
        Indicator("cfr", "%", "Deaths of the last 14 days over the cases of 21 days earlier", 1),
        Indicator("cfr_total", "%", "All deaths over all cases", 1),
        Indicator("weekly_rate", _RATE, "Cases of the last 7 days as a rate, or the published rate", 1),
        Indicator(
            "c2", _DEVIATIONS, "New cases above their recent baseline", 1, ("ears_c2",), least=-math.inf
        ),
        Indicator("excess", _DEVIATIONS, "EARS C2 of weekly totals, also in daily data", 1, least=-math.inf),
        Indicator("percentile", "%", "The share of earlier weeks that had fewer cases", most=100),
        Indicator("peak_share", "%", "The last 7 days over the highest earlier week"),
        Indicator("epg_predicted", _RATE, "The EPG in 7 days, by the median forecast"),
        Indicator("epg_chance", "%", "The chance that the EPG passes 100 within 7 days", most=100),
        Indicator("estimated_cases", "cases", "All cases up to 21 days earlier, estimated from deaths"),
        Indicator(
            "detection_rate", "%", "Reported over estimated cases, in the last 14 days estimated", most=100
        ),
        Indicator("a14_est", _RATE, "A14 over the detection rate"),
        Indicator("epg_est", _RATE, "Estimated A14 × ρ7. The risk bands do not apply to it"),
        Indicator("hospital_patients", "patients", "Patients in hospital"),
        Indicator("hospital_rate", _RATE, "Patients in hospital, as a rate", 1),
        Indicator("hospital_bed_share", "%", "Patients in hospital over its beds", 1),
        Indicator("hospital_peak_share", "%", "Patients in hospital over the most so far", most=100),
        Indicator("hospital_change", "%", "Change of patients in hospital in a week", least=-100),
        Indicator("icu_patients", "patients", "Patients in intensive care"),
        Indicator("icu_rate", _RATE, "Patients in intensive care, as a rate", 1),
        Indicator("icu_bed_share", "%", "Patients in intensive care over its beds", 1),
        Indicator("icu_peak_share", "%", "Patients in intensive care over the most so far", most=100),
        Indicator("icu_change", "%", "Change of patients in intensive care in a week", least=-100),
        Indicator("icu_per_million", "per million", "Patients in intensive care per million people", 1),
        Indicator("icu_over_a14", "%", "The ICU rate over A14. It is high where few cases are diagnosed", 2),
        Indicator("first_dose_coverage", "%", "People with at least one dose", 1, most=100),
        Indicator("full_coverage", "%", "People with the full course", 1, most=100),
        Indicator("protection_cases", "%", "The share of cases that vaccines prevent directly", most=100),
        Indicator(
            "protection_hospital",
            "%",
            "The share of hospital admissions that vaccines prevent directly",
            most=100,
        ),
        Indicator(
            "protection_icu", "%", "The share of ICU admissions that vaccines prevent directly", most=100
        ),
        Indicator("protection_deaths", "%", "The share of deaths that vaccines prevent directly", most=100),
        Indicator("avoided_cases", "cases", "All cases that vaccines have prevented directly"),
        Indicator(
            "avoided_hospital", "admissions", "All hospital admissions that vaccines have prevented directly"
        ),
        Indicator("avoided_icu", "admissions", "All ICU admissions that vaccines have prevented directly"),
        Indicator("avoided_deaths", "deaths", "All deaths that vaccines have prevented directly"),
        Indicator("days_since_50_cases", "days", "Days since the 50th case"),
        Indicator("days_1_to_10", "days", "Days that cumulative incidence took from 1 to 10"),
        Indicator("days_10_to_100", "days", "Days that cumulative incidence took from 10 to 100"),
        Indicator("gompertz_a", "per day", "How fast growth slows, by the short-term fit", 3, most=MAX_A),
        Indicator("gompertz_k", "cases", "Final total of cases, by the short-term fit"),
        Indicator("final_cases", "cases", "Total cases at the wave's end, by the long-term fit"),
        Indicator(
            "days_to_peak", "days", "Days until new cases peak; negative once they have", least=-math.inf
        ),
        Indicator("days_to_90", "days", "Days until the wave has 90% of its cases"),
        Indicator("final_deaths", "deaths", "Total deaths at the wave's end, by the long-term fit"),
        Indicator(
            "days_to_deaths_peak", "days", "Days until deaths peak; negative once they have", least=-math.inf
        ),
        Indicator("days_to_deaths_90", "days", "Days until the wave has 90% of its deaths"),
        Indicator(
            "value", "its own", "The latest day's, week's or month's count, or the published rate or share"
        ),
        Indicator("positivity", "%", "Positives over tests in the last 7 days, or as published", 1, most=100),
        Indicator(
            "nowcast", "its own", "The latest day's, week's or month's figure once late reports are in"
        ),
        Indicator(
            "trend",
            "band",
            "Which way cases are going, where that can be told",
            stepped=True,
            levels=TRENDS,
            most=4,
        ),
        Indicator("level", "band", "The week against earlier seasons", stepped=True, levels=LEVELS, most=4),
        Indicator("record_share", "%", "The last 7 days over the highest week of earlier seasons"),
        Indicator("wave", "number", "Which of the season's waves is going on, or 0 if none is"),
        Indicator("past_peak", "0 or 1", "Whether that wave's peak has passed", most=1),
        Indicator("wave_share", "%", "The week over the highest one of this wave", most=100),
        Indicator("days_since_peak", "days", "Days since the highest week of this wave"),
        Indicator(
            "peak_to_come",
            "%",
            "The share of their peak that earlier seasons reached after this date",
            most=100,
        ),
        Indicator("monthly_rate", _RATE, "The month's cases as a rate, or the published rate", 1),
        Indicator("monthly_growth", "ratio", "The month's cases a day over those of the month before", 2),
        Indicator("expected", "cases", "The usual cases in 7 days, or in the month, at this time of year", 1),
        Indicator("upper_bound", "cases", "The most cases in 7 days, or in the month, that chance explains"),
        Indicator("by_chance", "%", "How often chance alone gives cases this unusual", 2, most=100),
        Indicator("rt", "ratio", "The reproduction number: how many people each case infects", 2),
        Indicator("rt_low", "ratio", "The lower end of Rt's 95% interval", 2),
        Indicator("rt_high", "ratio", "The upper end of Rt's 95% interval", 2),
        Indicator("rise_chance", "%", "The chance that the level goes up within 4 weeks", most=100),
        Indicator("past_peak_chance", "%", "The chance that the season's highest week has passed", most=100),
    )
}


class Period(NamedTuple):
    """The indicators of the period that a region is judged by: its last 7 days, or its month."""

    cases: str
    rate: str
    growth: str


_WEEK, _MONTH = Period("cases_7d", "weekly_rate", "rho7"), Period("cases", "monthly_rate", "monthly_growth")
PERIOD_RATES = (_WEEK.rate, _MONTH.rate)

# These come from the seasonal forecast.
CHANCES = ("rise_chance", "past_peak_chance")
WAVES = ("wave", "past_peak", "wave_share", "days_since_peak")
# Only seasonal datasets have these.
SEASONAL = ("level", "record_share", *WAVES, "peak_to_come", *CHANCES)
# These allow for late reports. All but the nowcast allow for holidays too.
COURSE = ("nowcast", "trend", *SEASONAL)
# These need a serial interval.
REPRODUCTION = ("rt", "rt_low", "rt_high")
# These come from the counts as they stand, so that a holiday moves them.
MOVED_BY_HOLIDAYS = (
    *("cases", "cases_7d", "weekly_rate", "daily_rate", "a14", "rho7", "epg", "risk", "degree"),
    *("value", "nowcast", "c2", "excess", "percentile", "peak_share", "a14_est", "epg_est"),
    *REPRODUCTION,
)
PREDICTED = ("epg_predicted", "epg_chance")
# Each of these needs a Gompertz fit for every region and day.
FITTED = (
    *("gompertz_a", "gompertz_k", "final_cases", "days_to_peak", "days_to_90"),
    *("final_deaths", "days_to_deaths_peak", "days_to_deaths_90"),
)
# Each of these needs a regression on earlier years for every region and day.
AGAINST_USUAL = ("expected", "upper_bound", "by_chance")
# Where a region's figures are read, these are worked out for just the days asked for.
ON_DEMAND = (*PREDICTED, *FITTED, *AGAINST_USUAL, *REPRODUCTION)

# These are defined by days or weeks, which a month's figure does not tell.
_NEED_WEEKS = frozenset(
    (
        *(*_WEEK, "daily_rate", "a14", "epg", "risk", "degree", "deaths14", "cfr", *PREDICTED, *FITTED),
        *("estimated_cases", "detection_rate", "a14_est", "epg_est", *CHANCES),
        *("hospital_change", "icu_change", "icu_over_a14", *REPRODUCTION),
        *("days_since_50_cases", "days_1_to_10", "days_10_to_100"),
        *(name for name in INDICATORS if name.startswith(("protection_", "avoided_"))),
    )
)
_NEED_MONTHS = frozenset((_MONTH.rate, _MONTH.growth))

_BY_SPELLING = {name: i for i in INDICATORS.values() for name in (i.name, *i.aliases)}


def period_of(step: int) -> Period:
    return _MONTH if step == MONTH else _WEEK


def undefined(step: int) -> frozenset[str]:
    """The indicators that have no meaning in data of this step, and are always unknown there."""
    return _NEED_WEEKS if step == MONTH else _NEED_MONTHS


def find_indicator(spelling: str) -> Indicator | None:
    return _BY_SPELLING.get(spelling.strip().lower())
