"""Files that cover many countries."""

from dataclasses import replace

from core.ingest.source_spec import Format
from core.model.counts import COVID
from core.model.roles import COVERAGES, VACCINATED
from core.model.units import PER_100_000_CONSULTATIONS, PER_100_ADMISSIONS, PER_100_CONSULTATIONS
from core.model.versions import UNBIASED, LateReports

_OCCUPANCY = {"hospital": "Daily hospital occupancy", "icu": "Daily ICU occupancy"}
_ADMISSIONS = {
    "Weekly new hospital admissions per 100k": "hospital",
    "Weekly new ICU admissions per 100k": "ICU",
}
_ECDC_HOSPITAL_HEADER = ("country", "indicator", "date", "year_week", "value")
_ECDC = (
    Format(
        "ecdc-daily",
        {"date": "daterep", "region": "geoid", "name": "countriesandterritories", "population": "popdata*"}
        | {"cases": "cases", "deaths": "deaths"},
        signature=("daterep", "geoid"),
        despite_columns=True,
        day_first=True,
    ),
    Format(
        "ecdc-weekly",
        {"week": "year_week", "region": "country_code", "name": "country", "population": "population"}
        | {"indicator": "indicator", "cases": "weekly_count", "deaths": "weekly_count"},
        signature=("country_code", "indicator", "weekly_count", "year_week", "rate_14_day"),
        stacked={"cases": ("cases",), "deaths": ("deaths",)},
    ),
    Format(
        "ecdc-hospital",
        {"date": "date", "region": "country", "indicator": "indicator", "hospital": "value", "icu": "value"},
        signature=_ECDC_HOSPITAL_HEADER,
        marks={"indicator": tuple(_OCCUPANCY.values())},
        stacked={role: (indicator,) for role, indicator in _OCCUPANCY.items()},
        other_rows="weekly admissions, which `format: ecdc-admissions` reads",
    ),
    Format(
        "ecdc-admissions",
        {"week": "year_week", "region": "country", "indicator": "indicator", "rate": "value"},
        signature=_ECDC_HOSPITAL_HEADER,
        marks={"indicator": tuple(_ADMISSIONS)},
        counted="admissions",
        where={"indicator": next(iter(_ADMISSIONS))},
        preferred=_ADMISSIONS,
    ),
)

_JHU_PLACES = {
    "country": "country_region",
    "region": "province_state",
    "county": "admin2",
    "full_name": "combined_key",
    "population": "population",
}
_JHU = (
    Format(
        "jhu-global",
        {"country": "country/region", "region": "province/state"},
        signature=("province/state", "country/region", "lat", "long"),
        totals_across=True,
        day_first=False,
    ),
    Format(
        "jhu-populations",
        _JHU_PLACES,
        signature=(*_JHU_PLACES.values(), "uid", "iso2", "iso3", "code3", "fips", "lat", "long_"),
        exact=True,
    ),
    Format(
        "jhu-us",
        _JHU_PLACES,
        signature=("uid", "admin2", "province_state", "country_region", "combined_key"),
        totals_across=True,
        day_first=False,
    ),
)

_JRC = {
    "date": "date",
    "name": "countryname",
    "cumulative_cases": "cumulativepositive",
    "cumulative_deaths": "cumulativedeceased",
    "hospital": "hospitalized",
    "icu": "intensivecare",
}
_JRC_HEADER = ("iso3", "countryname", "cumulativepositive", "cumulativedeceased")
_WORLD = (
    Format(
        "who",
        {"date": "date_reported", "region": "country_code", "name": "country"}
        | {"cases": "new_cases", "cumulative_cases": "cumulative_cases"}
        | {"deaths": "new_deaths", "cumulative_deaths": "cumulative_deaths"},
        signature=("date_reported", "country_code", "who_region"),
        publisher="WHO",
        aliases={"undefined": "Other"},
    ),
    Format(
        "owid",
        {"date": "date", "region": "iso_code", "name": "location", "population": "population"}
        | {"cases": "new_cases", "cumulative_cases": "total_cases"}
        | {"deaths": "new_deaths", "cumulative_deaths": "total_deaths"}
        | {"hospital": "hosp_patients", "icu": "icu_patients"}
        | {role: role for role in VACCINATED},
        signature=("iso_code", "location", "total_cases", "new_cases", "new_cases_per_million"),
        publisher="Our World in Data",
    ),
    Format(
        "owid-vaccinations",
        {"date": "date", "region": "iso_code", "name": "location"} | {role: role for role in VACCINATED},
        signature=("location", "iso_code", "date", *VACCINATED, "daily_vaccinations_raw"),
        publisher="Our World in Data",
    ),
    Format(
        "owid-vaccinations-by-age",
        {"date": "date", "region": "location", "age": "age_group"}
        | {coverage: f"{people}_per_hundred" for coverage, people in zip(COVERAGES, VACCINATED, strict=True)},
        signature=("location", "date", "age_group", *(f"{people}_per_hundred" for people in VACCINATED)),
        publisher="Our World in Data",
        by_age=COVERAGES,
    ),
    Format(
        "jrc-regions",
        _JRC | {"country": "iso3", "region": "region"},
        signature=(*_JRC_HEADER, "region"),
        publisher="JRC",
    ),
    Format("jrc-countries", _JRC | {"region": "iso3"}, signature=_JRC_HEADER, publisher="JRC"),
)

_ERVISS = Format(
    "erviss-sari",
    {"week": "yearweek", "region": "countryname", "indicator": "indicator", "rate": "value"},
    signature=("survtype", "countryname", "yearweek", "indicator", "age", "value"),
    marks={"indicator": ("SARIrate",)},
    publisher="ERVISS",
    disease="Severe respiratory infection",
    counted="admissions",
    where={"age": "total", "indicator": "SARIrate"},
    units=dict.fromkeys(("GR", "IE", "LV", "LU"), PER_100_ADMISSIONS),
    late=LateReports(share=0.2, doubt=0.25),
)
_CONSULTATIONS = {"ILIconsultationrate": "ILI", "ARIconsultationrate": "ARI"}
_ERVISS_ILI_ARI = replace(
    _ERVISS,
    name="erviss-ili-ari",
    marks={"indicator": tuple(_CONSULTATIONS)},
    disease="Respiratory illness",
    counted="consultations",
    where={"age": "total"},
    preferred=_CONSULTATIONS,
    late=UNBIASED,
    units=dict.fromkeys(("CY", "LU", "MT"), PER_100_CONSULTATIONS) | {"FI": PER_100_000_CONSULTATIONS},
)

_FLUNET = Format(
    "flunet",
    # ALL_INF is the positive specimens. ALL_INF2, beside it, is the negative ones.
    {"week": "edate", "region": "country", "cases": "all_inf", "tests": "spec_processed_nb"},
    signature=("country", "whoregion", "edate", "all_inf"),
    publisher="WHO FluNet",
    disease="Influenza",
)
_FLUNET_DOWNLOAD = replace(
    _FLUNET,
    name="flunet-download",
    columns={
        "week": "iso_week",
        "year": "iso_year",
        "region": "country_code",
        "name": "country_area_territory",
    }
    | {"cases": "inf_all", "tests": "spec_processed_nb"},
    signature=("country_area_territory", "iso_year", "iso_week", "origin_source", "inf_all"),
    # Sentinel and other laboratories each have a row.
    sum_rows=True,
)

INTERNATIONAL: tuple[Format, ...] = (
    *(replace(known, publisher="ECDC", disease=COVID) for known in _ECDC),
    *(replace(known, publisher="JHU CSSE", disease=COVID) for known in _JHU),
    *(replace(known, disease=COVID) for known in _WORLD),
    _ERVISS_ILI_ARI,
    _ERVISS,
    _FLUNET,
    _FLUNET_DOWNLOAD,
)
