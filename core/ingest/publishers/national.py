"""Files of Spain, Italy, Germany and the United States."""

from dataclasses import replace

from core.ingest.source_spec import Content, Format
from core.model.counts import COVID
from core.model.roles import VACCINATED
from core.model.units import PERCENT, PROPORTION, SELF_REPORTS, VISITS, WASTEWATER
from core.model.versions import UNBIASED, LateReports
from core.regions import spain, usa

_ISCIII = Format(
    "isciii-communities",
    {"date": "fecha", "region": "ccaa_iso", "cases": "num_casos"},
    signature=("ccaa_iso", "fecha", "num_casos", "num_casos_prueba_pcr"),
    publisher="ISCIII",
    disease=COVID,
    within="ES",
    # Cases are dated by onset or diagnosis, and the last week's are still coming in.
    incomplete_days=7,
)
_CRITICAL = ("U. Críticas CON respirador", "U. Críticas SIN respirador")
_UNITS = ("Hospitalización convencional", *_CRITICAL)
_SPAIN = (
    replace(
        _ISCIII,
        name="isciii-provinces",
        columns={**_ISCIII.columns, "region": "provincia_iso"},
        signature=("provincia_iso", *_ISCIII.signature[1:]),
        # In this file NC means "no consta" (unknown), though as a community's code it is Navarre.
        aliases={"NC": "No consta"},
    ),
    _ISCIII,
    Format(
        "datadista-provinces",
        # Its hospital and ICU columns count admissions, not the occupancy that those roles hold.
        {"date": "fecha", "region": "cod_ine", "cases": "casos", "deaths": "fallecidos"},
        signature=("fecha", "cod_ine", "provincia"),
        despite_columns=True,
        publisher="Datadista",
        disease=COVID,
        within="ES",
        # Nearly every province reads 0 on the last day, and several still do on the day before.
        incomplete_days=2,
    ),
    Format(
        "sanidad-capacity",
        {"date": "fecha", "region": "cod_provincia", "indicator": "unidad"}
        | dict.fromkeys(("hospital", "icu"), "ocupadas_covid19")
        | dict.fromkeys(("hospital_beds", "icu_beds"), "total_camas"),
        signature=("fecha", "unidad", "cod_provincia", "total_camas", "ocupadas_covid19"),
        publisher="Ministerio de Sanidad",
        disease=COVID,
        within="ES",
        day_first=True,
        stacked={"hospital": _UNITS, "hospital_beds": _UNITS, "icu": _CRITICAL, "icu_beds": _CRITICAL},
        other_rows="an unknown type of unit",
        # A data frame writes the codes as 8.0 if their column has a blank in it.
        aliases={f"{code}.0": str(code) for code in spain.INE_CODES},
        sum_rows=True,
    ),
    Format(
        "ine-provinces",
        {"region": "provincias", "year": "periodo", "population": "total"},
        signature=("provincias", "periodo"),
        despite_columns=True,
        publisher="INE",
        within="ES",
        where={"sexo": "Total"},
    ),
    Format(
        "ine-ages",
        {"region": "comunidades_y_provincias", "population": "total", "age": "edad*"},
        signature=("sexo", "comunidades_y_provincias", "total"),
        publisher="INE",
        within="ES",
        where={"sexo": "Ambos sexos", "edad*": "Total"},
    ),
    Format(
        "catalonia-daily",
        # INGRESSATS are the patients in a bed. INGRESSOS are admissions.
        {"date": "data", "region": "nom", "cases": "casos_confirmat", "deaths": "exitus"}
        | {"hospital": "ingressats_total", "icu": "ingressats_critic"}
        | {"age": "grup_edat", "hospital_admissions": "ingressos_total", "icu_admissions": "ingressos_critic"}
        | {"people_vaccinated": "vacunats_dosi_1", "people_fully_vaccinated": "vacunats_dosi_2"},
        signature=("nom", "data", "grup_edat", "residencia", "casos_confirmat"),
        # The files by district have this header too, and their Girona is not the province.
        marks={"nom": ("Catalunya",)},
        publisher="Generalitat de Catalunya",
        disease=COVID,
        within="ES",
        sum_rows=True,
        begun_late=("hospital", "icu", *VACCINATED),
        accumulated=VACCINATED,
        by_age=("cases", "hospital_admissions", "icu_admissions", "deaths", *VACCINATED),
        incomplete_days=3,
    ),
)

_DPC = {
    "date": "data",
    "cases": "nuovi_positivi",
    "cumulative_cases": "totale_casi",
    "cumulative_deaths": "deceduti",
    "hospital": "totale_ospedalizzati",
    "icu": "terapia_intensiva",
}
_DPC_HEADER = ("data", "stato", "nuovi_positivi", "totale_casi")
_DPC_REGION = {"region": "denominazione_regione"}
_ITALY = (
    Format("dpc-regions", _DPC | _DPC_REGION, signature=(*_DPC_HEADER, "codice_regione"), disease=COVID),
    Format("dpc-national", _DPC | {"region": "stato"}, signature=_DPC_HEADER, disease=COVID),
    Format(
        "dpc-populations",
        _DPC_REGION | {"population": "totale_generale"},
        signature=("codice_regione", "range_eta", "totale_generale"),
        sum_rows=True,
    ),
)

_RKI = (
    Format(
        "rki-covid",
        {"date": "meldedatum", "population": "bevoelkerung"}
        | {"cases": "faelle_neu", "cumulative_cases": "faelle_gesamt"},
        signature=(
            *("meldedatum", "altersgruppe", "bevoelkerung"),
            *("faelle_gesamt", "faelle_neu", "faelle_7_tage", "inzidenz_7_tage"),
        ),
        # The files by state and by district have one more column, and must not match this format.
        exact=True,
        disease=COVID,
        region="DE",
        late=LateReports(share=0.13, doubt=0.1),
    ),
    Format(
        "rki-influenza",
        {"week": "meldewoche", "region": "region", "cases": "fallzahl", "incidence": "inzidenz"},
        signature=("meldewoche", "region", "region_id", "altersgruppe", "fallzahl", "inzidenz"),
        # RKI publishes RSV under the same header.
        other_diseases={"rsv": "RSV"},
        disease="Influenza",
        absent_is_zero=True,
        late=LateReports(share=0.01, doubt=0.05),
    ),
)
_GRIPPEWEB = Format(
    "rki-grippeweb",
    {"week": "kalenderwoche", "region": "region", "rate": "inzidenz"},
    signature=("meldungen", "erkrankung", "altersgruppe", "region", "kalenderwoche", "inzidenz"),
    counted=SELF_REPORTS,
    chosen_by="erkrankung",
    choices={"ILI": Content("Influenza-like illness"), "ARE": Content("Acute respiratory illness")},
    # Its other four regions are groups of states, and keep their names.
    aliases={"Bundesweit": "DE", "Sueden": "Süden"},
    late=UNBIASED,
)
_AMELAG = Format(
    "rki-wastewater",
    {"date": "datum", "rate": "viruslast"},
    # The file by treatment plant has no share of the population, and must not match this format.
    signature=("datum", "anteil_bev", "viruslast", "typ"),
    publisher="RKI",
    region="DE",
    counted=WASTEWATER,
    late=UNBIASED,
    unit="gene copies per litre",
    chosen_by="typ",
    choices={"SARS-CoV-2": Content(COVID), "Influenza A+B": Content("Influenza"), "RSV A+B": Content("RSV")}
    | {virus: Content(virus) for virus in ("Influenza A", "Influenza B", "RSV A", "RSV B", "RSV A/B")},
)

# Some hospitals report a week or more late.
_HOSPITALS = LateReports(share=0.08, doubt=0.1)
_HUBS = {"covid": COVID, "flu": "Influenza", "rsv": "RSV"}
_TARGETS = {f"wk inc {word} hosp": Content(disease) for word, disease in _HUBS.items()} | {
    f"wk inc {word} prop ed visits": Content(disease, VISITS, PROPORTION) for word, disease in _HUBS.items()
}
# The hubs have renamed this column more than once.
_CDC_DATE = "target_end_date|date|week_ending_date|weekendingdate|week_end"
_CDC = (
    Format(
        "cdc-hub",
        {"date": _CDC_DATE, "region": "location", "as_of": "as_of"}
        | {"cases": "observation", "incidence": "weekly_rate"},
        signature=("location", "target", "observation"),
        marks={"target": tuple(_TARGETS)},
        chosen_by="target",
        choices=_TARGETS,
        # A spreadsheet drops the leading zero.
        aliases={code: state for n, state in usa.FIPS_CODES.items() for code in (f"{n:02}", str(n))},
    ),
    Format(
        "cdc-influenza",
        {"date": _CDC_DATE, "region": "location_name", "cases": "value", "incidence": "weekly_rate"},
        signature=(_CDC_DATE, "location", "location_name", "value", "weekly_rate"),
        marks={"location_name": usa.NAMES},
        disease="Influenza",
    ),
    Format(
        "cdc-covid",
        {"date": _CDC_DATE, "region": "state", "cases": "value"},
        signature=("state", _CDC_DATE, "value", "location"),
        exact=True,
        marks={"state": usa.POSTAL_CODES},
        disease=COVID,
    ),
    Format(
        "cdc-populations",
        {"region": "abbreviation", "population": "population"},
        signature=("abbreviation", "location", "location_name", "population"),
        marks={"location_name": usa.NAMES},
    ),
)
_CDC_VISITS = Format(
    "cdc-influenza-visits",
    {"date": _CDC_DATE, "region": "location_name", "rate": "value"},
    signature=(_CDC_DATE, "location", "location_name", "value"),
    exact=True,
    marks={"location_name": usa.NAMES},
    # A table of admissions can have the same header, but holds no fractions of 1.
    shapes={"value": r"0[.,]\d*[1-9]\d*|\d(\.\d+)?[eE]-\d+"},
    publisher="CDC",
    within="US",
    disease="Influenza",
    other_diseases={"covid": COVID, "rsv": "RSV"},
    counted=VISITS,
    unit=PROPORTION,
    late=UNBIASED,
)

_ILINET = Format(
    "ilinet",
    {"year": "year", "week": "week", "region": "region", "rate": "%_weighted_ili"},
    # The CDC weights the nation and its regions by population, and has no such figure for a state.
    stand_ins={"rate": "%unweighted_ili"},
    signature=("region_type", "region", "year", "week", "%_weighted_ili", "%unweighted_ili"),
    publisher="CDC ILINet",
    disease="Influenza-like illness",
    counted="consultations",
    unit=PERCENT,
    within="US",
    weeks="mmwr",
    late=UNBIASED,
    # The nation's rows have X for their region.
    aliases={"X": "US", "National": "US"},
)
_JHU_MEASLES = Format(
    "jhu-measles",
    {"date": "date", "county_and_state": "location_name", "cases": "value"},
    signature=("location_name", "location_id", "location_type", "date", "outcome_type", "value"),
    marks={"outcome_type": ("case_lab-confirmed",), "location_type": ("county",)},
    where={"outcome_type": "case_lab-confirmed", "location_type": "county"},
    publisher="JHU Measles Tracking Team",
    disease="Measles",
    within="US",
    absent_is_zero=True,
    nationwide=True,
    sum_rows=True,
)
# Its user chooses what runs down and across, so only the header of its weeks is known.
_SURVSTAT_WEEKS = "year_and_week_of_notification*|meldejahr_und_woche*|meldejahr_und_meldewoche*"
_SURVSTAT = Format(
    "survstat",
    {"week": _SURVSTAT_WEEKS},
    signature=(_SURVSTAT_WEEKS,),
    publisher="SurvStat@RKI",
    within="DE",
    region="DE",
    weeks="iso",
    blank_is_zero=True,
    free_layout=True,
)

NATIONAL: tuple[Format, ...] = (
    *_SPAIN,
    *(replace(known, publisher="Protezione Civile", within="IT") for known in _ITALY),
    *(
        replace(known, publisher="RKI", within="DE", where={"altersgruppe": "00+"})
        for known in (*_RKI, _GRIPPEWEB)
    ),
    _AMELAG,
    *(replace(known, publisher="CDC", within="US", counted="admissions", late=_HOSPITALS) for known in _CDC),
    _CDC_VISITS,
    _ILINET,
    _JHU_MEASLES,
    _SURVSTAT,
)
