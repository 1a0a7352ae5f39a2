"""Deciding whether a table is in a publisher's format."""

import pytest

from tests.support.reading import by_region


@pytest.mark.parametrize(
    "content",
    [
        "date,location,location_name,value,weekly_rate\n2021-03-01,ES,Spain,1,0.1",
        "date,location,iso_code,total_cases,new_cases,cases\n2021-03-01,Spain,ESP,1,1,1",
    ],
)
def test_a_header_like_a_publishers_is_not_credited_to_them(read, content):
    counts = read(content)
    assert (counts.regions[0].source, counts.counted, counts.disease) == ("table.csv", "cases", "")


def test_columns_that_describe_a_whole_table_are_not_overruled_by_its_format(read):
    content = "Meldewoche,Region,Region_Id,Altersgruppe,Fallzahl,Inzidenz\n2021-W01,Bayern,09,60+,5,1\n"
    assert by_region(read(content, columns={"date": "Meldewoche", "cases": "Fallzahl"})) == {"Bayern": [5]}
