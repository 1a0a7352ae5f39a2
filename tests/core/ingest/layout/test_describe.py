"""Columns that are found by their headers' words, or by what they hold."""

from datetime import date

import pytest

from core import InputError
from tests.support.reading import assert_is_clean, book, by_region, choices_of, listed, rows

BODY = ("13/03/2021;León;950;451706", "14/03/2021;León;1200;451706")


@pytest.mark.parametrize(
    "header",
    [
        "Report date;State;New cases;Population",
        "Day;geography;Confirmed;Pop",
        "Fecha;Provincia;Nº de casos;Habitantes",
        "Data;Comarca;Casos confirmats;Població",
        "Meldedatum;Landkreis;Fallzahl;Einwohner",
        "Giorno;Regione;Nuovi casi;Popolazione",
        "Jour;Département;Nombre de cas;Habitants",
        "Data da notificação;Município;Casos novos;População",
        "Datum;Gemeente;Aantal gevallen;Inwoners",
        "when;where;Count;inhabitants",
    ],
)
def test_headers_in_eight_languages_need_no_settings(read, header):
    assert_is_clean(read(rows(header, *BODY)))


def test_the_new_cases_are_picked_among_totals_rates_and_ids(read):
    header = "id,Datum,Kanton,Fälle kumuliert,Inzidenz,Importierte Fälle,Fälle,Todesfälle,lat"
    counts = read(
        rows(header, "1,2021-03-13,Bern,107,2.5,3,7,1,46.9", "2,2021-03-14,Bern,116,2.7,1,9,0,46.9")
    )
    assert (listed(counts), listed(counts, variable="deaths")) == ([7, 9], [1, 0])


@pytest.mark.parametrize("header", ["Fallecidos", "Recovered", "Doses", "Tests"])
def test_other_people_are_never_taken_for_cases_nor_offered_as_such(read, header):
    try:
        assert "cases" not in read(rows(f"Fecha,Provincia,{header}", "2021-03-13,León,4")).series
    except InputError as error:
        assert f"cases: {header}" not in str(error)  # noqa: PT017 - either outcome is right


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (rows("Fecha,Provincia,Casos PCR,Casos antígeno", "2021-03-13,León,4,5"), [[4], [5]]),
        (
            rows(
                "onset,reported,region,cases",
                "2021-03-13,2021-03-20,A,4",
                "2021-03-13,2021-03-21,B,5",
                "2021-03-14,2021-03-21,A,6",
            ),
            [[4, 6], [4, 6]],
        ),
        (rows("Fecha,Provincia,Incidencia", "2021-03-14,León,0.5"), [[0.5], [5], [50], [0.5], [50]]),
        (rows("date,region,cases", "03/04/2021,A,4"), [[4], [4]]),
    ],
    ids=["figures", "dates", "unit", "order"],
)
def test_every_setting_that_a_refusal_offers_reads_the_table(read, content, expected):
    assert [listed(read(content, **settings)) for settings in choices_of(read, content)] == expected


def test_a_refusal_lists_every_column(read):
    titles = [f"Column with a long name {n}" for n in range(40)]
    with pytest.raises(InputError) as refusal:
        read(rows(",".join(["date", *titles]), ",".join(["2021-03-13", *"1" * 40])))
    assert [title for title in titles if f"'{title}'" not in str(refusal.value)] == []


def test_cases_and_deaths_in_one_column_are_not_offered_for_adding_up(read):
    content = rows("date,region,indicator,value", "2021-03-13,A,cases,40", "2021-03-13,A,deaths,2")
    assert choices_of(read, content) == [
        {"where": {"indicator": "cases"}},
        {"where": {"indicator": "deaths"}},
    ]


def test_the_advice_to_add_rows_up_keeps_the_provinces(read):
    lines = [
        f"2021-03-13,{p},Flanders,{sex},{n}"
        for n, (p, sex) in enumerate([("Antwerpen", "F"), ("Antwerpen", "M"), ("Limburg", "F")], 5)
    ]
    content = rows("DATE,PROVINCE,REGION,SEX,CASES", *lines)
    summing = next(settings for settings in choices_of(read, content) if "sum_rows" in settings)
    assert sorted(by_region(read(content, **summing)).values()) == [[7], [11]]


@pytest.mark.parametrize(
    ("header", "unit", "figure", "measure"),
    [
        ("Casos por 1.000 habitantes", "per 100,000", 1250, "cases"),
        ("Rate per 100k", "per 100,000", 12.5, "cases"),
        ("Positivity (%)", "percent", 12.5, "positivity"),
        ("ILI per 100 consultations", "per 100 consultations", 12.5, "consultations"),
    ],
)
def test_a_header_gives_the_unit(read, header, unit, figure, measure):
    counts = read(rows(f"week,region,{header}", "2024-W02,A,12.5"))
    assert (counts.regions[0].unit, listed(counts), counts.counted) == (unit, [figure], measure)


def test_positives_are_read_with_their_tests(read):
    counts = read(rows("Week,District,Specimens tested,Positives", "2024-W02,A,200,31"))
    assert (listed(counts), listed(counts, variable="tests")) == ([31], [200])


def test_a_renamed_column_is_called_that(read):
    content, columns = (
        rows("Fecha,Provincia,Casos nuevos", "2021-03-13,León,4"),
        {"date": "Fecha", "cases": "Confirmados"},
    )
    with pytest.raises(InputError, match="renamed: 'Confirmados' to 'Casos nuevos'"):
        read(content, columns=columns)
    assert choices_of(read, content, columns=columns) == [
        {"columns": {"date": "Fecha", "cases": "Casos nuevos"}}
    ]


@pytest.mark.parametrize(
    ("labels", "ids"),
    [
        ("CA DE GA TX NY OH", "US-CA US-DE US-GA US-TX US-NY US-OH"),
        ("GE BE ZH VD FR SG", "CH-GE CH-BE CH-ZH CH-VD CH-FR CH-SG"),
        ("AL BA SP RJ MG PE", "BR-AL BR-BA BR-SP BR-RJ BR-MG BR-PE"),
        ("Córdoba Salta Mendoza Chubut", "AR-X AR-A AR-M AR-U"),
        ("DE FR IT BE", "DE FR IT BE"),
        ("Ohio Texas Utah Iowa", "Ohio Texas Utah Iowa"),
    ],
)
def test_the_whole_column_decides_the_country_and_leaves_rightly_read_names_alone(read, labels, ids):
    content = rows("date,region,cases", *(f"2021-03-13,{label},4" for label in labels.split()))
    assert list(read(content).rows) == ids.split()


def test_counties_are_told_apart_by_their_states(read):
    lines = [
        "2021-03-13,Ohio,Washington County,4",
        "2021-03-13,Utah,Washington County,5",
        "2021-03-13,Texas,Harris,6",
    ]
    assert by_region(read(rows("date,state,county,cases", *lines))) == {
        "Washington, Ohio, US": [4],
        "Washington, Utah, US": [5],
        "Harris, Texas, US": [6],
    }


def test_a_line_break_in_a_name_makes_no_other_place(read):
    content = book(
        Sheet=[
            ["date", "region", "cases"],
            ["2021-03-13", "North\nShore", 4],
            ["2021-03-14", "North Shore", 5],
        ]
    )
    assert by_region(read(content)) == {"North Shore": [4, 5]}


def test_aliases_join_a_renamed_place_and_where_not_leaves_rows_out(read):
    content = rows(
        "date,region,cases", "2021-03-13,Oldtown,4", "2021-03-14,OLDTOWN City,5", "2021-03-14,Ship,9"
    )
    counts = read(content, aliases={"Oldtown City": "Oldtown"}, where_not={"region": ["ship"]})
    assert by_region(counts) == {"Oldtown": [4, 5]}


@pytest.mark.parametrize(
    "sheet",
    [
        [
            ["Fecha", "Provincia", "Casos", None],
            [None, None, "Nuevos", "Acumulados"],
            ["2021-03-13", "León", 4, 90],
            ["2021-03-14", "León", 5, 95],
        ],
        [
            ["Fecha", "León", None, "Soria", None],
            [None, "Casos", "Fallecidos", "Casos", "Fallecidos"],
            ["2021-03-13", 4, 0, 1, 0],
            ["2021-03-14", 5, 1, 2, 0],
        ],
        [
            ["Provincia", "2021-03-13", None, "2021-03-14", None],
            [None, "Casos", "Muertes", "Casos", "Muertes"],
            ["León", 4, 0, 5, 1],
            ["Soria", 1, 0, 2, 0],
        ],
        [["Fecha", "Provincia"], [None, "León", "Soria"], ["2021-03-13", 4, 1], ["2021-03-14", 5, 2]],
        [
            ["Provincia", "Fecha", "Casos"],
            ["León", "2021-03-13", 4],
            [None, "2021-03-14", 5],
            ["Soria", "2021-03-13", 1],
            [None, "2021-03-14", 2],
        ],
    ],
    ids=["new and total", "by region", "by date", "one title", "merged places"],
)
def test_two_row_headers_and_merged_cells(read, sheet):
    counts = read(book(Sheet=[["Informe semanal"], [], *sheet]))
    assert (by_region(counts)["ES-LE"], counts.start) == ([4, 5], date(2021, 3, 13))


def test_years_over_week_numbers(read):
    counts = read(
        book(
            Sheet=[
                [None, 2024, None, 2025],
                ["District", 51, 52, 1, 2],
                ["North", 4, 5, 6, 7],
                ["South", 1, 2, 1, 2],
            ]
        )
    )
    assert (by_region(counts)["North"], counts.start, counts.step) == ([4, 5, 6, 7], date(2024, 12, 22), 7)


def test_merged_places_above_a_row_of_totals(read):
    body = [
        ["León", "2021-03-13", 4],
        [None, "2021-03-14", 5],
        ["Soria", "2021-03-13", 1],
        [None, "2021-03-14", 2],
    ]
    counts = read(book(Sheet=[["Provincia", "Fecha", "Casos"], *body, ["Total región", None, 12]]))
    assert by_region(counts) == {"ES-LE": [4, 5], "ES-SO": [1, 2]}


@pytest.mark.parametrize("oldest", ["65+", "65 y más", "65 and over", "ab 65", "≥65 años"])
def test_every_age_band_counts_once_beside_the_sexes(read, oldest):
    counts = read(rows(f"week,region,<15,15-64,{oldest},Unknown,Male,Female", "2024-W02,A,1,2,4,8,7,8"))
    assert (by_region(counts)["A"], by_region(counts)[f"A [{oldest}]"]) == ([15], [4])


def test_cases_are_found_beside_the_plain_tables_deaths(read):
    assert listed(read(rows("Date,State,Suspected,Confirmed,Deaths", "2021-03-13,Edo,43,8,1"))) == [8]


def test_unknown_places_across_are_offered_beside_their_total(read):
    content = rows("Date,Nord,Sud,Total", "2021-03-13,1,2,3")
    assert by_region(read(content, **choices_of(read, content)[0])) == {"Nord": [1], "Sud": [2]}


def test_numbered_names_and_populations_in_thousands(read):
    lines = (f"2021-03-13,{state},4,1500" for state in ("29 Bahia", "35 São Paulo", "23 Ceará"))
    counts = read(rows("Data,UF,Casos,População (milhares)", *lines))
    assert [(r.id, r.population) for r in counts.regions] == [(f"BR-{s}", 1.5e6) for s in ("BA", "SP", "CE")]
