"""The exports that offices pass around, as small made-up tables with the publishers' headers."""

from datetime import date

import pytest

from core import combine
from tests.support.reading import by_region, listed, rows


def test_ilinet_has_mmwr_weeks_and_takes_the_weighted_share_where_there_is_one(read):
    head = ("VISITS FOR ILI", "REGION TYPE,REGION,YEAR,WEEK,% WEIGHTED ILI,%UNWEIGHTED ILI,ILITOTAL")
    counts = read(
        rows(
            *head,
            "States,Georgia,2025,53,X,4.5,9",
            *head,
            "National,X,2025,53,6.25,6.5,9",
            "States,Utah,2025,53,X,X,X",
        )
    )
    assert (counts.start, counts.regions[0].unit) == (date(2026, 1, 3), "percent")
    assert {region: listed(counts, row) for region, row in counts.rows.items()} == {
        "US-GA": [4.5],
        "US": [6.25],
        "US-UT": [None],
    }


@pytest.mark.parametrize(
    "content",
    [
        rows(
            "textbox1,Textbox2",
            "generated today,All sites",
            "",
            "Country,WHOREGION,Year,Week,SDATE,EDATE,SPEC_PROCESSED_NB,INF_A,ALL_INF,ALL_INF2",
            "Peru,Americas,2024,2,2024-01-08,2024-01-14,90,20,30,60",
        ),
        rows(
            "COUNTRY_CODE,COUNTRY_AREA_TERRITORY,ISO_YEAR,ISO_WEEK,ORIGIN_SOURCE,SPEC_PROCESSED_NB,INF_ALL",
            "PER,Peru,2024,2,SENTINEL,40,10",
            "PER,Peru,2024,2,NONSENTINEL,50,20",
        ),
    ],
    ids=["report", "download"],
)
def test_flunet(read, content):
    counts = read(content)
    assert (by_region(counts), by_region(counts, "tests")) == ({"PE": [30]}, {"PE": [90]})
    assert (counts.start, counts.step, counts.disease) == (date(2024, 1, 14), 7, "Influenza")


def test_survstat_has_two_header_rows_and_blanks_for_zeros(read):
    lines = [
        '"Year and week of notification"\t"State"',
        '""\t"Bavaria"\t"Berlin"',
        '"2024-w01"\t""\t"3"',
        '"2024-w02"\t"1"\t""',
    ]
    counts = read("\r\n".join(lines).encode("utf-16"))
    assert (by_region(counts), counts.regions[0].source) == (
        {"DE-BY": [0, 1], "DE-BE": [3, 0]},
        "SurvStat@RKI",
    )


def test_jhus_measles_has_zeros_between_its_rows_and_adds_up_to_states(read):
    cases = [("Gaines, Texas", 1, 4), ("Unknown County, Texas", 3, 2), ("Lea, New Mexico", 3, 1)]
    lines = (f'"{place}",1,county,2025-02-0{day},case_lab-confirmed,{n}' for place, day, n in cases)
    found = by_region(
        combine([read(rows("location_name,location_id,location_type,date,outcome_type,value", *lines))])
    )
    expected = {"Gaines, Texas, US": [4, 0, 0], "US-TX": [4, 0, 2], "US-OH": [0, 0, 0], "US": [4, 0, 3]}
    assert {region: found[region] for region in expected} == expected


@pytest.mark.parametrize("header", ["date", "target_end_date"])
@pytest.mark.parametrize(
    ("columns", "cells", "disease"),
    [
        ("location,location_name,value,weekly_rate", "06,California,400,1.0", "Influenza"),
        ("state,value,location", "CA,400,06", "COVID-19"),
    ],
)
def test_the_cdcs_admissions_under_either_name_of_their_date(read, header, columns, cells, disease):
    counts = read(rows(f"{header},{columns}", f"2024-12-28,{cells}"))
    assert (by_region(counts), counts.counted, counts.disease) == ({"US-CA": [400]}, "admissions", disease)
