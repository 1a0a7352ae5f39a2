"""Each publisher's file with no settings, against a figure worked out from it with `csv` alone."""

import csv
import gzip
from datetime import date
from functools import cache, lru_cache

import numpy as np
import pytest

from core import InputError, Source, combine, compute_figures, read_source

JHU_CASES = "jhu/time_series_covid19_confirmed_global.csv.gz"
JHU_DEATHS = "jhu/time_series_covid19_deaths_global.csv.gz"
JHU_US = "jhu/time_series_covid19_confirmed_US.csv.gz"
JHU_PEOPLE = "jhu/UID_ISO_FIPS_LookUp_Table.csv"
EU_EEA = "ecdc/eueea_daily_2022-10.csv.gz"
ECDC_WEEKLY = "ecdc/nationalcasedeath_weekly_2021-W44.csv.gz"
ECDC_HOSPITAL = "ecdc/hospitalicuadmissionrates_2020-10.csv.gz"
WHO = "who/WHO-COVID-19-global-data_{}.csv.gz"
ISCIII = "isciii/casos_tecnica_provincia_2021-{}.csv.gz"
DPC = "dpc/dpc-covid19-ita-regioni.csv.gz"
RKI_FLU = "rki/IfSG_Influenzafaelle.tsv.gz"
CDC_FLU = "cdc/flu_target-hospital-admissions.csv.gz"
CDC_COVID = "cdc/covid-hospital-admissions.csv"
ILI = "erviss/ILIARIRates.csv.gz"
SARI = "erviss/SARIRates.csv.gz"
WHO_COLUMNS = {"cases": "New_cases", "deaths": "New_deaths"}
CATALAN_COLUMNS = {"cases": "CASOS_CONFIRMAT", "deaths": "EXITUS", "hospital": "INGRESSATS_TOTAL"}
DPC_COLUMNS = {"cases": "nuovi_positivi", "hospital": "totale_ospedalizzati", "icu": "terapia_intensiva"}
COVID, FLU = ("COVID-19", "cases"), ("Influenza", "cases")
# Each entry gives a file, a region, a filter for the region's rows, the column of each variable,
# the publisher, the days per step, and the disease with what is counted.
SUMS = [
    (EU_EEA, "GR", {"geoId": "EL"}, {"cases": "cases", "deaths": "deaths"}, "ECDC", 1, COVID),
    (
        ECDC_WEEKLY,
        "NA",
        {"country": "Namibia", "indicator": "cases"},
        {"cases": "weekly_count"},
        "ECDC",
        7,
        COVID,
    ),
    (
        ECDC_WEEKLY,
        "ES",
        {"country": "Spain", "indicator": "deaths"},
        {"deaths": "weekly_count"},
        "ECDC",
        7,
        COVID,
    ),
    (WHO.format("daily_2020-06"), "NA", {"Country": "Namibia"}, WHO_COLUMNS, "WHO", 1, COVID),
    (WHO.format("daily_2021-02"), "Other", {"Country": "Other"}, WHO_COLUMNS, "WHO", 1, COVID),
    (WHO.format("weekly_2025-06"), "ES", {"Country": "Spain"}, WHO_COLUMNS, "WHO", 7, COVID),
    (
        "owid/owid-covid-data_2020-05.csv.gz",
        *("World", {"location": "World"}, {"cases": "new_cases", "deaths": "new_deaths"}),
        *("Our World in Data", 1, COVID),
    ),
    (ISCIII.format("05"), "ES", {}, {"cases": "num_casos"}, "ISCIII", 1, COVID),
    (ISCIII.format("11"), "ES-NC", {"provincia_iso": "NA"}, {"cases": "num_casos"}, "ISCIII", 1, COVID),
    (
        "isciii/casos_tecnica_ccaa_2022-04.csv",
        "ES-NC",
        {"ccaa_iso": "NC"},
        {"cases": "num_casos"},
        "ISCIII",
        1,
        COVID,
    ),
    (
        "dadescovid/catalunya_diari_2020-09.csv",
        "ES-CT",
        {},
        CATALAN_COLUMNS,
        "Generalitat de Catalunya",
        1,
        COVID,
    ),
    (
        "dadescovid/catalunya_diari_2021-09.csv.gz",
        "ES-CT",
        {},
        CATALAN_COLUMNS,
        "Generalitat de Catalunya",
        1,
        COVID,
    ),
    (DPC, "IT-BZ", {"codice_regione": "21"}, DPC_COLUMNS, "Protezione Civile", 1, COVID),
    (DPC, "IT", {}, DPC_COLUMNS, "Protezione Civile", 1, COVID),
    ("dpc/dpc-covid19-ita-andamento-nazionale.csv", "IT", {}, DPC_COLUMNS, "Protezione Civile", 1, COVID),
    (
        "rki/COVID-19-Faelle_7-Tage-Inzidenz_Deutschland.csv.gz",
        *("DE", {"Altersgruppe": "00+"}, {"cases": "Faelle_neu"}, "RKI", 1, COVID),
    ),
    (RKI_FLU, "DE-BY", {"Region": "Bayern", "Altersgruppe": "00+"}, {"cases": "Fallzahl"}, "RKI", 7, FLU),
    (CDC_FLU, "US-GA", {"location": "13"}, {"cases": "value"}, "CDC", 7, ("Influenza", "admissions")),
    (CDC_COVID, "US-CA", {"location": "06"}, {"cases": "value"}, "CDC", 7, ("COVID-19", "admissions")),
    (
        *(SARI, "ES", {"countryname": "Spain", "age": "total"}, {"cases": "value"}, "ERVISS", 7),
        ("Severe respiratory infection", "admissions"),
    ),
]


@pytest.fixture(scope="module")
def load(real):
    read = cache(lambda name: read_source(Source(str(real / name))))
    return lambda *names: combine([read(name) for name in names])


@pytest.fixture(scope="module")
def rows(real):
    @lru_cache(maxsize=4)
    def lines_of(name):
        content = (real / name).read_bytes()
        content = gzip.decompress(content) if name.endswith(".gz") else content
        return content.decode("utf-8-sig", "replace").split("\n")

    def rows(name, **wanted):
        header, *lines = lines_of(name)
        # Parsing only the lines that can match keeps the large files quick.
        for value in wanted.values():
            lines = [line for line in lines if value in line]
        table = csv.DictReader([header, *lines], delimiter=max(",;\t", key=header.count))
        found = [row for row in table if all(row[key] == value for key, value in wanted.items())]
        assert found
        return found

    return rows


def total(rows, column):
    return sum(float(row[column]) for row in rows if row[column] not in ("", "NA"))


def series(counts, place, variable="cases"):
    return counts.series[variable][counts.rows[place]]


def on(counts, place, day, variable="cases"):
    day = date.fromisoformat(day)
    assert counts.day(counts.column(day)) == day
    return series(counts, place, variable)[counts.column(day)]


def region(counts, place):
    return counts.regions[counts.rows[place]]


@pytest.mark.parametrize("case", SUMS, ids=lambda case: f"{case[0]}-{case[1]}")
def test_a_regions_series_adds_up_to_its_rows(load, rows, case):
    name, place, wanted, columns, publisher, step, subject = case
    counts, own = load(name), rows(name, **wanted)
    for variable, column in columns.items():
        assert np.nansum(series(counts, place, variable)) == pytest.approx(total(own, column), abs=1e-6)
    assert (region(counts, place).source, counts.step) == (publisher, step)
    assert ((counts.disease, counts.counted), counts.covid) == (subject, subject == COVID)


class TestJhu:
    def test_cases_deaths_and_populations_combine_in_any_order(self, load, rows):
        counts = load(JHU_PEOPLE, JHU_DEATHS, JHU_CASES)
        assert counts.regions == load(JHU_CASES, JHU_DEATHS, JHU_PEOPLE).regions
        assert (on(counts, "ES", "2021-03-02"), region(counts, "ES").population) == (-74_347, 46_754_783)
        deaths = total(rows(JHU_DEATHS, **{"Country/Region": "Spain"}), "7/8/22")
        assert on(counts, "ES", "2022-07-08", "cumulative_deaths") == deaths

    @pytest.mark.parametrize(("place", "name"), [("CA", "Canada"), ("AU", "Australia"), ("CN", "China")])
    def test_provinces_add_up_without_the_territories_that_have_their_own_code(self, load, rows, place, name):
        own = [
            r
            for r in rows(JHU_CASES, **{"Country/Region": name})
            if r["Province/State"] not in ("Hong Kong", "Macau")
        ]
        assert on(load(JHU_CASES), place, "2022-07-08", "cumulative_cases") == total(own, "7/8/22")

    def test_a_mainland_and_its_territories_stay_apart(self, load, rows):
        counts = load(JHU_CASES, JHU_PEOPLE)
        for place, province in (("FR", ""), ("RE", "Reunion")):
            own = rows(JHU_CASES, **{"Country/Region": "France", "Province/State": province})
            assert on(counts, place, "2022-07-08", "cumulative_cases") == total(own, "7/8/22")
        unsized = {r.id for r in counts.regions if not r.population}
        assert unsized == {
            "AQ",
            "Diamond Princess",
            "MS Zaandam",
            "Summer Olympics 2020",
            "Winter Olympics 2022",
        }

    def test_counties_add_up_to_states_and_the_country(self, load, rows):
        counts = load(JHU_US, JHU_PEOPLE)
        for place, wanted in (("US-TX", {"Province_State": "Texas"}), ("US", {})):
            assert on(counts, place, "2020-07-27", "cumulative_cases") == total(
                rows(JHU_US, **wanted), "7/27/20"
            )
        harris = counts.places.require("Harris County, TX")
        assert region(counts, harris).population == total(rows(JHU_PEOPLE, FIPS="48201"), "Population")
        # Dividing the whole city's cases by Manhattan's population would give a rate five times too high.
        assert region(counts, "New York City, New York, US").population is None


def test_ecdcs_weeks_end_on_sunday_and_its_population_is_counted_once(load, rows):
    counts = load(ECDC_WEEKLY)
    [week] = rows(ECDC_WEEKLY, country="Spain", indicator="cases", year_week="2020-53")
    a14 = compute_figures(counts, date(2021, 1, 3), raw=True).standing("ES").values["a14"]
    assert a14 == pytest.approx(float(week["rate_14_day"]))


def test_ecdcs_occupancy_and_admissions_are_never_mixed(real, load, rows):
    counts = load(ECDC_HOSPITAL, EU_EEA)
    for variable, indicator in (("hospital", "Daily hospital occupancy"), ("icu", "Daily ICU occupancy")):
        own = rows(ECDC_HOSPITAL, country="France", indicator=indicator)
        assert np.nansum(series(counts, "FR", variable)) == total(own, "value")
    assert np.isnan(series(counts, "ES", "hospital")).all()

    weekly = read_source(Source(str(real / ECDC_HOSPITAL), format="ecdc-admissions"))
    own = rows(ECDC_HOSPITAL, country="Spain", indicator="Weekly new hospital admissions per 100k")
    assert np.nansum(series(weekly, "ES")) == pytest.approx(total(own, "value"))
    assert (weekly.counted, weekly.covid, "hospital" in weekly.series) == ("admissions", False, False)


def test_whos_blank_weeks_are_no_reports(load):
    spain = compute_figures(load(WHO.format("weekly_2025-06"))).standing("ES")
    assert (spain.date, "stale" in spain.flags) == (date(2023, 7, 2), True)


def test_isciiis_figures_stand_where_the_later_file_bears_them_out(load):
    may, november = (load(ISCIII.format(month), "ine/poblacion_provincias.csv") for month in ("05", "11"))
    lleida = compute_figures(may).standing("ES-L")
    assert (lleida.date, "incomplete" in lleida.flags) == (date(2021, 5, 10), True)
    later = compute_figures(november, lleida.date).standing("ES-L")
    assert lleida.values["rho7"] == pytest.approx(later.values["rho7"], abs=0.02)
    assert lleida.values["a14"] == pytest.approx(later.values["a14"], rel=0.1)


def test_ines_age_table_gives_provinces_communities_and_spain(load):
    counts = load(ISCIII.format("05"), "ine/poblacion_ccaa_edad_sexo.csv")
    stated = {"ES": 47_344_649, "ES-L": 439_128, "ES-M": 6_745_591, "ES-MD": 6_745_591, "ES-V": 2_583_538}
    assert {place: region(counts, place).population for place in stated} == stated
    assert not np.isnan(counts.population).any()


def test_catalonias_beds_are_unknown_before_they_were_recorded(load):
    assert np.isnan(on(load("dadescovid/catalunya_diari_2020-09.csv"), "ES-CT", "2020-03-31", "hospital"))


def test_italys_age_bands_and_autonomous_provinces_add_up(load, rows):
    counts = load(DPC, "dpc/popolazione-istat-regione-range.csv")
    assert (region(counts, "IT").population, region(counts, "IT-32").parts) == (
        59_210_972,
        ("IT-BZ", "IT-TN"),
    )
    deaths = total(rows(DPC, codice_regione="03", data="2022-08-29T17:00:00"), "deceduti")
    assert on(counts, counts.places.require("Lombardy"), "2022-08-29", "cumulative_deaths") == deaths


def test_rkis_weeks_without_a_row_had_no_cases(load):
    bremen = series(load(RKI_FLU), "DE-HB")
    assert ((bremen > 0).sum(), (bremen == 0).sum()) == (196, 338 - 196)


def test_a_state_chosen_with_where_keeps_its_last_weeks_without_cases(real):
    # Saarland's last row is for week 23, and the file goes on to week 25.
    counts = read_source(Source(str(real / RKI_FLU), where={"Region": ["Saarland"]}))
    assert (counts.end, series(counts, "DE-SL")[-2:].tolist()) == (date(2026, 6, 21), [0, 0])


def test_rkis_implied_populations_give_back_every_published_incidence(load, rows):
    counts = load(RKI_FLU)
    people = {r.name: r.population for r in counts.regions} | {"Deutschland": region(counts, "DE").population}
    for row in rows(RKI_FLU, Altersgruppe="00+"):
        ours = int(row["Fallzahl"]) / people[row["Region"]] * 1e5
        assert abs(ours - float(row["Inzidenz"])) <= 0.006 + ours / 1000


def test_cdcs_two_routes_to_populations_agree(load, rows):
    implied, listed = load(CDC_FLU), load(CDC_COVID, "cdc/locations.csv")
    assert implied.population.tolist() == listed.population.tolist()
    assert region(listed, "US-TX").population == total(rows("cdc/locations.csv", location="48"), "population")
    assert np.isnan(implied.series["cases"]).sum() == 36


@pytest.mark.parametrize(
    ("place", "name", "indicator", "unit"),
    [
        ("ES", "Spain", "ILI", "per 100,000"),
        ("DE", "Germany", "ARI", "per 100,000"),
        ("IT", "Italy", "ARI", "per 100,000"),
        ("MT", "Malta", "ILI", "per 100 consultations"),
        ("FI", "Finland", "ILI", "per 100,000 consultations"),
    ],
)
def test_erviss_gives_each_country_one_indicator_and_its_unit(load, rows, place, name, indicator, unit):
    counts = load(ILI)
    own = rows(ILI, countryname=name, age="total", indicator=f"{indicator}consultationrate")
    assert np.nansum(series(counts, place)) == pytest.approx(total(own, "value"))
    assert (~np.isnan(series(counts, place, "cumulative_cases"))).sum() == len(own)
    assert (region(counts, place).source, region(counts, place).unit) == (f"ERVISS ({indicator})", unit)
    assert (len(counts.regions), counts.counted) == (28, "consultations")


def test_where_chooses_another_of_ervisss_series(real, rows):
    where = {"indicator": ["ARIconsultationrate"], "age": ["0-4"]}
    counts = read_source(Source(str(real / ILI), where=where))
    own = rows(ILI, countryname="Spain", age="0-4", indicator="ARIconsultationrate")
    assert np.nansum(series(counts, "ES")) == pytest.approx(total(own, "value"))


def test_the_hubs_tables_are_plain_counts_of_no_known_disease(load, rows):
    cases, deaths = (f"hub/truth_jhu_daily_{what}.csv.gz" for what in ("cases", "deaths"))
    counts = load(deaths, "hub/locations.csv", cases)
    assert np.nansum(series(counts, "NO")) == total(rows(cases, location="NO"), "value")
    assert np.nansum(series(counts, "NO", "deaths")) == total(rows(deaths, location="NO"), "value")
    norway = region(counts, "NO")
    assert (norway.population, norway.source, counts.covid) == (5_282_223, cases[4:], False)


def test_two_archives_of_one_country_are_not_spliced(load, rows, caplog):
    counts = load(WHO.format("daily_2020-06"), EU_EEA)
    assert {r.source for r in counts.regions if r.id != "EU+EFTA+UK"} == {"WHO"}
    assert "(ECDC) has newer days for Austria" in caplog.text
    # ECDC's two files have different series for Spain.
    spain = compute_figures(load("ecdc/casedistribution_2020-06-12.csv.gz", EU_EEA)).standing("ES")
    assert spain.date == date(2020, 6, 11)


@pytest.mark.parametrize(
    ("names", "message"),
    [
        ([JHU_DEATHS], "hold deaths only. Add one with dates and cases"),
        ([ECDC_HOSPITAL, JHU_PEOPLE], "hold hospital occupancy only"),
        (["cdc/locations.csv"], "hold populations only"),
        ([ECDC_WEEKLY, JHU_DEATHS], r"Daily and weekly sources \(JHU CSSE and ECDC\)"),
        ([RKI_FLU, CDC_FLU], "Sunday in RKI, Saturday in CDC"),
        ([ILI, SARI], "count different things"),
        ([CDC_FLU, CDC_COVID], "Different diseases"),
        (["owid/vaccinations_2021-05.csv.gz"], "hold vaccinations only"),
        (["owid/vaccinations-by-age-group.csv.gz"], "hold vaccinations only"),
        (["sanidad/Datos_Capacidad_Asistencial_Historico_10052021.csv.gz"], "occupancy and beds only"),
        (["dadescovid/catalunya_setmanal_2020-09.csv"], "Use the daily file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_gives_no_dataset_says_why(load, names, message):
    with pytest.raises(InputError, match=message):
        load(*names)
