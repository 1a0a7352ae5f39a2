"""The rest of the BIOCOM-SC report: estimates, long-term fits, hospitals and vaccination.

Indicators, in `figures.values[name]` (region × day) and `Standing.values`, each as known on its day:

    undiagnosed  estimated_cases (up to 21 days earlier), detection_rate, a14_est, epg_est
    hospitals    hospital_patients, hospital_rate, hospital_bed_share, hospital_peak_share, hospital_change,
                 the same five with icu_, icu_per_million, icu_over_a14
    vaccination  first_dose_coverage, full_coverage, and protection_X and avoided_X for X in OUTCOMES
    time         days_since_50_cases, days_1_to_10, days_10_to_100
    Gompertz     gompertz_a, gompertz_k, final_cases, days_to_peak, days_to_90,
                 final_deaths, days_to_deaths_peak, days_to_deaths_90

The Gompertz ones take a fit for each region and day. Read them from a `Standing` or through the functions
below, which fit only what is asked for.

    compute_figures(counts, assumptions=Assumptions(lethality=0.01, …))   kept as `figures.assumptions`
    estimate_cases(figures)              region × day: true total cases, each on the day it stands for
    undiagnosed(figures, region)         Undiagnosed | None
    long_term(figures, "cases"|"deaths") {region: LongTerm | NoLongTerm}; LongTerm.curve(days) draws it
    fit_history(figures, region)         FitHistory: a and K, with intervals, as fitted on each past day
    forecast_deaths(figures)             {region: Forecast | NoForecast}, like forecast_gompertz
    latest_hospital(figures, region)     Hospital | None: `.hospital` and `.icu`, each with date and source
    occupancy_series(figures, region, "hospital"|"icu")   patients on each of the dataset's days
    latest_vaccination(figures, region)  Vaccination | None: coverage, also by age, with date and source
    coverage_series(figures, region)     first-dose and full coverage on each of the dataset's days
    direct_protection(figures, region)   {outcome: Protection}; empty without figures by age
    booths_needed(people, days, minutes_each=10, hours_open=8)

Regions with occupancy or vaccinations but no cases are not among `figures.counts.regions`. They are in
`figures.counts.without_cases`, a Counts with its own `places`, or None. The hospital and vaccine functions
take their ids too, and `hospital_regions(figures)` and `vaccination_regions(figures)` list both kinds.
"""

from core.assumptions import Assumptions
from core.report.hospitals import Hospital, Occupancy, hospital_regions, latest_hospital, occupancy_series
from core.report.long_term import LongTerm, NoLongTerm, long_term
from core.report.protection import OUTCOMES, Protection, direct_protection
from core.report.short_term import FitHistory, fit_history, forecast_deaths
from core.report.undiagnosed import Undiagnosed, estimate_cases, undiagnosed
from core.report.vaccination import (
    AgeCoverage,
    Vaccination,
    booths_needed,
    coverage_series,
    latest_vaccination,
    vaccination_regions,
)

__all__ = [
    "OUTCOMES",
    "AgeCoverage",
    "Assumptions",
    "FitHistory",
    "Hospital",
    "LongTerm",
    "NoLongTerm",
    "Occupancy",
    "Protection",
    "Undiagnosed",
    "Vaccination",
    "booths_needed",
    "coverage_series",
    "direct_protection",
    "estimate_cases",
    "fit_history",
    "forecast_deaths",
    "hospital_regions",
    "latest_hospital",
    "latest_vaccination",
    "long_term",
    "occupancy_series",
    "undiagnosed",
    "vaccination_regions",
]
