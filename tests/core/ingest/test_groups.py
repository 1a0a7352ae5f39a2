"""Line lists, diseases, groups and populations."""

from datetime import date

import pytest

from core import InputError, Source, combine, compute_figures
from core.ingest import groups
from core.ingest.diseases import MAX_DISEASES
from core.ingest.layout import reshape
from core.ingest.sources import read_diseases
from tests.support.reading import by_region, choices_of, listed, rows, series

PATIENTS = rows(
    "id,Patient name,Date of birth,Onset date,District,Sex",
    "1,Secret One,1980-02-03,2024-03-01,North,F",
    "2,Secret Two,1975-06-07,2024-03-01,North,M",
    "3,Secret Three,1990-10-11,Secret note,North,F",
    "4,Secret Four,2001-12-13,2024-03-03,South,F",
    "5,Secret Five,1964-04-15,2024-03-04,,M",
)


def test_a_line_list_is_counted_and_nothing_personal_is_said(read, caplog):
    [settings, *_] = choices_of(read, PATIENTS)
    assert by_region(read(PATIENTS, **settings)) == {
        "North": [2, 0, 0, 0],
        "South": [0, 0, 1, 0],
        "Unknown": [0, 0, 0, 1],
    }
    assert ("line 4: no date" in caplog.text, "Secret" in caplog.text) == (True, False)


@pytest.mark.parametrize(
    ("content", "settings"),
    [
        (PATIENTS.replace("North,M", "North"), {}),
        (PATIENTS, {"where": {"Patient name": "Nobody"}}),
        (PATIENTS, {"columns": {"region": "Patient name"}}),
        (PATIENTS, {"columns": {"date": "Patient name"}}),
        (PATIENTS.partition("\n")[2], {}),
    ],
    ids=["short row", "filter", "names as places", "names as dates", "no header"],
)
def test_no_refusal_of_a_line_list_quotes_a_patient(read, content, settings):
    with pytest.raises(InputError) as refusal:
        read(content, line_list=True, **settings)
    assert "Secret" not in str(refusal.value)


def test_discarded_cases_are_pointed_out(read, caplog):
    content = rows("date,region,Classification", "2024-03-01,A,Confirmed", "2024-03-01,A,Discarded")
    assert listed(read(content, line_list=True)) == [2]
    assert "`where_not: {Classification: [Discarded]}`" in caplog.text


@pytest.fixture
def diseases(tmp_path):
    def read(content, **settings):
        (tmp_path / "t.csv").write_text(content)
        return {
            name: by_region(counts)
            for name, counts in read_diseases(Source(str(tmp_path / "t.csv"), **settings)).items()
        }

    return read


@pytest.mark.parametrize(
    "content",
    [
        rows(
            "week,region,disease,cases",
            "2024-W01,A,Measles,1",
            "2024-W01,A,Hepatitis A,5",
            "2024-W01,A,Total,6",
            "2024-W02,A,measles,2",
            "2024-W02,A,Hepatitis A,6",
        ),
        rows("week,region,Measles,Hepatitis A,Total", "2024-W01,A,1,5,6", "2024-W02,A,2,6,8"),
        rows(
            "week,region,Measles cases,Measles deaths,Hepatitis A cases",
            "2024-W01,A,1,0,5",
            "2024-W02,A,2,1,6",
        ),
        rows("Krankheit,region,2024-W01,2024-W02", "Measles,A,1,2", "Hepatitis A,A,5,6"),
    ],
    ids=["down", "across", "with deaths", "weeks across"],
)
def test_each_disease_is_a_dataset(diseases, content):
    assert diseases(content) == {"measles": {"A": [1, 2]}, "hepatitis-a": {"A": [5, 6]}}
    assert diseases(content, disease="MEASLES") == {"": {"A": [1, 2]}}


def test_with_zeros_left_out_every_place_has_every_disease(diseases):
    content = rows("week,region,disease,cases", "2024-W01,A,Polio,1", "2024-W02,B,Mumps,5")
    assert diseases(content, missing="zero") == {
        "polio": {"A": [1, 0], "B": [0, 0]},
        "mumps": {"A": [0, 0], "B": [0, 5]},
    }
    assert diseases(content, sum_rows=True, missing="zero") == {"": {"A": [1, 0], "B": [0, 5]}}


def test_adding_up_ages_does_not_add_up_diseases(diseases):
    lines = (f"2024-W01,A,{d},{age},{n}" for d, n in (("Polio", 1), ("Mumps", 5)) for age in ("0-14", "15+"))
    content = rows("week,region,disease,age,cases", *lines)
    assert diseases(content, sum_rows=True) == {"polio": {"A": [2]}, "mumps": {"A": [10]}}


def test_the_limits_hold_for_diseases_and_groups(diseases, read, monkeypatch):
    many = range(MAX_DISEASES + 1)
    with pytest.raises(InputError, match="limit of 500 diseases"):
        diseases(rows("week,region,disease,cases", *(f"2024-W01,A,D{n},1" for n in many)))
    with pytest.raises(InputError, match="limit of 120 groups"):
        read(rows("week,region,group,cases", *(f"2024-W01,A,G{n},1" for n in range(groups.MAX_GROUPS + 1))))
    # Each disease alone would be within the limit.
    lines = (f"{1950 + n % 2 * 70}-01-0{n % 3 + 1},R{n},D{n % 100},1" for n in range(300))
    with pytest.raises(InputError, match="region-days"):
        diseases(rows("date,region,disease,cases", *lines), missing="zero")
    monkeypatch.setattr(reshape, "MAX_CELLS", 7)
    with pytest.raises(InputError, match="limit of 7 cells"):
        diseases(rows("week,region,Measles,Mumps", "2024-W01,A,1,5"))


def test_groups_stand_beside_their_sum_each_with_its_population(read):
    lines = ["2024-W01,A,0-64,30,900", "2024-W01,A,65+,10,100", "2024-W01,A,Unknown,2,"]
    counts = read(rows("week,region,group,cases,population", *lines))
    assert by_region(counts) == {"A": [42], "A [0-64]": [30], "A [65+]": [10]}
    assert [region.population for region in counts.regions] == [1000, 900, 100]


@pytest.mark.parametrize(
    "content",
    [
        rows(
            "week,region,group,cases,population",
            "2024-W01,A,0-64,30,1000",
            "2024-W01,A,65+,10,1000",
            "2024-W01,A,All ages,45,1000",
        ),
        rows("week,region,0-64,65+,Total,population", "2024-W01,A,30,10,45,1000"),
    ],
)
def test_a_given_total_is_the_whole_and_a_shared_population_is_only_its(read, content):
    counts = read(content)
    assert by_region(counts) == {"A": [45], "A [0-64]": [30], "A [65+]": [10]}
    assert [region.population for region in counts.regions] == [1000, None, None]


def test_the_rates_of_groups_are_not_added_up(read):
    assert by_region(read(rows("week,region,group,rate", "2024-W01,A,F,3.5", "2024-W01,A,M,4.5"))) == {
        "A [F]": [3.5],
        "A [M]": [4.5],
    }


def test_overlapping_age_bands_are_not_added_up(read):
    content = rows(
        "week,region,group,cases", *(f"2024-W01,A,{band}" for band in ("0-4,1", "5-14,2", "0-14,3", "15+,9"))
    )
    assert by_region(read(content, **choices_of(read, content)[0]))["A"] == [12]


def test_totals_by_sex_and_by_age_are_each_counted_once(read):
    cells = {
        ("0-64", "F"): 10,
        ("0-64", "M"): 20,
        ("0-64", "Total"): 30,
        ("65+", "F"): 4,
        ("65+", "M"): 6,
        ("65+", "Total"): 10,
    }
    cells |= {("Total", "F"): 14, ("Total", "M"): 26, ("Total", "Total"): 40}
    content = rows(
        "week,region,age,sex,cases", *(f"2024-W01,A,{age},{sex},{n}" for (age, sex), n in cells.items())
    )
    assert by_region(read(content, sum_rows=True)) == {"A": [40]}
    assert by_region(read(content, sum_rows=True, columns={"group": "age"})) == {
        "A": [40],
        "A [0-64]": [30],
        "A [65+]": [10],
    }


def a14(counts, day):
    return compute_figures(combine(counts), day).standing("Northfield").values["a14"]


def test_a_rate_uses_the_population_of_its_day(read):
    counts = read(series(["30,60000"] * 20 + ["100,200000"] * 20, "date,region,cases,population"))
    assert [a14([counts], day) for day in (date(2024, 1, 25), date(2024, 2, 15))] == pytest.approx([700, 700])


@pytest.mark.parametrize(
    "content",
    [
        "region,2023,2024\nNorthfield,50000,100000\n",
        "region,year,population\nNorthfield,2023,50000\nNorthfield,2024,100000\n",
        "Year,Northfield,Southfield\n2023,50000,1\n2024,100000,1\n",
    ],
    ids=["years across", "years down", "places across"],
)
def test_populations_by_year(read, content):
    counts = [read(series([10] * 60, first=date(2023, 12, 1))), read(content, "population.csv")]
    assert [a14(counts, day) for day in (date(2023, 12, 20), date(2024, 1, 20))] == pytest.approx([280, 140])


def test_a_row_of_populations_under_the_regions(read):
    counts = read(rows("date,Lleida,Girona", "Población,440.000,790.000", "2024-01-01,4,5"))
    assert [region.population for region in counts.regions] == [440_000, 790_000]


def test_a_sentinel_week_without_doctors_is_no_zero(read):
    cells = ["5,1000", "9,3900", "0,0", "4,800", "7,1500", "3,300"]
    assert listed(read(series(cells, "date,region,cases,population", 7))) == [5, 9, None, 4, 7, 3]


def test_negative_results_and_a_stray_address_in_a_line_list(read, caplog):
    lines = ["2024-03-01,Bonn,Positive", "2024-03-01,Köln,Negative", "2024-03-01,Secret Road 12,Positive"]
    counts = read(rows("date,region,NS1", *lines), line_list=True)
    assert (list(counts.rows), "Secret" in caplog.text) == (["Bonn", "Köln", "Unknown"], False)
    assert "`where_not: {NS1: [Negative]}`" in caplog.text


def test_where_the_total_is_late_the_groups_are_added_up(read):
    lines = [f"2024-W0{week},A,{group}" for week in (1, 2) for group in ("F,30", "M,31")]
    content = rows("week,region,group,cases", *lines, "2024-W01,A,Total,62")
    assert by_region(read(content, missing="zero"))["A"] == [62, 61]


def test_a_phone_number_is_no_count_and_marks_a_line_list(read):
    content = rows(
        "Name,Mobile,District,date", "Secret One,5550101,A,2024-03-01", "Secret Two,5550102,A,2024-03-01"
    )
    assert choices_of(read, content) == [{"line_list": True}]
    with pytest.raises(InputError) as refusal:
        read(content, columns={"cases": "Mobile"})
    assert "Secret" not in str(refusal.value)
