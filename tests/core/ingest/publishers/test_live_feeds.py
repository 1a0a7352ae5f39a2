"""Files in which one column says what each row measures, on made-up figures."""

from datetime import date

import pytest

from core import InputError
from tests.support.parquet import parquet
from tests.support.reading import by_region

RSV_HUB = {
    "location": ["06", "US", "06", "06"],
    "as_of": [date(2025, 1, 8)] * 3 + [date(2025, 1, 15)],
    "target": ["wk inc rsv hosp", "wk inc rsv hosp", "wk inc rsv prop ed visits", "wk inc rsv hosp"],
    "observation": [300.0, 9000.0, 0.005, 320.0],
}


def about(counts):
    return counts.disease, counts.counted, counts.regions[0].unit


@pytest.mark.parametrize("dates", ["target_end_date", "date"])
def test_a_hubs_file_gives_admissions_unless_where_picks_another_target(read, dates):
    content = parquet(RSV_HUB | {dates: [date(2025, 1, 4)] * 4})
    counts = read(content)
    assert (about(counts), by_region(counts)) == (("RSV", "admissions", ""), {"US-CA": [320], "US": [9000]})
    assert by_region(counts.version(date(2025, 1, 14)))["US-CA"] == [300]
    visits = read(content, where={"Target": ["wk inc rsv prop ed visits"]})
    assert (about(visits), by_region(visits)) == (("RSV", "visits", "percent"), {"US-CA": [0.5]})


def test_flusights_csv_gives_populations_too_and_may_have_lost_its_leading_zeros(read):
    counts = read(
        "as_of,target,target_end_date,location,location_name,observation,weekly_rate\n"
        "2025-01-08,wk inc flu hosp,2025-01-04,1,Alabama,400,8\n"
        "2025-01-15,wk inc flu hosp,2025-01-04,1,Alabama,500,10\n"
    )
    assert (counts.disease, by_region(counts), counts.population.tolist()) == (
        "Influenza",
        {"US-AL": [500]},
        [5e6],
    )


@pytest.mark.parametrize(
    ("targets", "message"),
    [
        (["wk inc rsv hosp", "wk inc rsv prop ed visits"], "are different series"),
        (["peak"], "'peak'.* is not known"),
    ],
)
def test_where_must_pick_one_known_target(read, targets, message):
    columns = RSV_HUB | {"date": [date(2025, 1, 4)] * 4, "target": [*RSV_HUB["target"][:3], "peak"]}
    with pytest.raises(InputError, match=message):
        read(parquet(columns), where={"target": targets}, format="cdc-hub")


def test_flusights_share_of_visits_is_told_from_counts_under_the_same_header(read):
    table = "date,location_name,value,location\n2025-01-04,Texas,{},48\n"
    visits = read(table.format(0.125))
    assert (about(visits), by_region(visits)) == (("Influenza", "visits", "percent"), {"US-TX": [12.5]})
    assert about(read(table.format(125))) == ("", "cases", "")


def test_wastewater_is_sars_cov_2_unless_where_picks_another_virus(read):
    rows = [
        f"2025-01-{d:02}\t0.2\t{n}000.5\t{typ}"
        for d in (1, 8)
        for n, typ in enumerate(("RSV A+B", "SARS-CoV-2"), 1)
    ]
    table = "\n".join(["datum\tanteil_bev\tviruslast\ttyp", *rows])
    counts = read(table)
    assert (about(counts), counts.step) == (("COVID-19", "wastewater", "gene copies per litre"), 7)
    assert (by_region(counts), counts.covid) == ({"DE": [2000.5] * 2}, False)
    assert read(table, where={"typ": ["rsv a+b"]}).disease == "RSV"


def test_grippeweb_is_ili_at_all_ages_and_its_groups_of_states_are_no_states(read):
    table = (
        "Meldungen,Erkrankung,Altersgruppe,Region,Kalenderwoche,Inzidenz\n9,ARE,00+,Bundesweit,2025-W05,9000\n"
        "9,ILI,00+,Bundesweit,2025-W05,3000\n9,ILI,00+,Osten,2025-W05,2000\n9,ARE,0-4,Bundesweit,2025-W05,20000\n"
    )
    assert by_region(read(table)) == {"DE": [3000], "Osten": [2000]}
    infants = read(table, where={"Erkrankung": ["ARE"], "Altersgruppe": ["0-4"]})
    assert (infants.disease, by_region(infants)) == ("Acute respiratory illness", {"DE": [20000]})
