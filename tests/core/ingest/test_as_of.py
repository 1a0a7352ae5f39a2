"""Tables whose rows say when they were published."""

import random
from datetime import date

import numpy as np
import pytest

from core import InputError
from tests.support.reading import by_region
from tests.support.tables import day

HEAD = "as_of,date,region,cases\n"
REVISED = HEAD + (
    "2021-03-05,2021-03-02,A,25\n2021-03-05,2021-03-01,A,10\n2021-03-05,2021-03-03,A,7\n"
    "2021-03-03,2021-03-01,A,10\n2021-03-03,2021-03-02,A,15\n"
)


def test_the_series_are_the_newest_version_and_only_real_changes_are_kept(read):
    counts = read(REVISED)
    assert by_region(counts) == {"A": [10, 25, 7]}
    assert (counts.versions.days, counts.versions.stated) == ((day(2), day(4)), True)
    changes = counts.versions.changes["cases"]
    assert changes.days.tolist() == [day(1).toordinal(), day(2).toordinal()]
    np.testing.assert_array_equal(changes.before, [15, np.nan])
    assert by_region(counts.version(day(3))) == {"A": [10, 15]}
    assert counts.version(day(1)).width == 0


def test_the_column_may_have_another_name_and_the_figures_may_be_called_value(read):
    counts = read(REVISED.replace("as_of", "Issue").replace("cases", "value"), columns={"as_of": "Issue"})
    assert by_region(counts.version(day(2))) == {"A": [10, 15]}


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ("2021-03-14T09:00:00Z", "2021-03-14T17:30:00Z"),
        ("3/14/2021 11:00 AM", "3/14/2021 1:00 PM"),
        ("20210314T0900", "20210314T1730"),
        ("1615712400", "1615743000"),
    ],
)
def test_of_two_versions_on_one_day_the_later_counts(read, earlier, later):
    counts = read(f"{HEAD}{later},2021-03-01,A,2\n{earlier},2021-03-01,A,1\n")
    assert (by_region(counts), counts.versions.days) == ({"A": [2]}, (date(2021, 3, 14),))


def test_its_dates_may_be_spelt_otherwise_or_take_their_order_from_the_other_dates(read):
    told = read(f"{HEAD}2021-04-02,01.03.2021,A,1\n", date_format="%d.%m.%Y")
    assert (
        told.versions.days == read(f"{HEAD}02/04/2021,13/03/2021,A,1\n").versions.days == (date(2021, 4, 2),)
    )


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("2021-03-03,2021-03-02,A,16", "lines 6 and 7 are for the same region and date in the same version"),
        (",2021-03-04,A,1", "line 7: '' in column 'as_of' is blank"),
        ("soon,2021-03-04,A,1", "line 7: 'soon' in column 'as_of' is not a date"),
    ],
)
def test_a_mistake_is_named(read, row, message):
    with pytest.raises(InputError, match=message):
        read(f"{REVISED}{row}\n")


def test_the_population_is_the_one_published_last(read):
    rows = "2021-03-03,2021-03-02,A,1,1000\n2021-03-04,2021-03-01,A,1,1100\n2021-03-05,2021-03-01,A,2,\n"
    assert read(f"as_of,date,region,cases,population\n{rows}").regions[0].population == 1100


def test_a_row_of_totals_is_skipped(read):
    assert by_region(read(f"{REVISED}Total,,,67\n")) == {"A": [10, 25, 7]}


def test_a_table_of_populations_ignores_it(read):
    assert read("region,population,as_of\nA,1000,mid-2020\n").regions[0].population == 1000


def test_a_remark_does_not_make_a_revised_row_a_group_of_its_own(read, caplog):
    counts = read(
        "as_of,date,region,age,note,cases\n2021-03-02,2021-03-01,A,young,first,1\n"
        "2021-03-02,2021-03-01,A,old,late,2\n2021-03-03,2021-03-01,A,old,checked,5\n",
        sum_rows=True,
    )
    assert (by_region(counts), by_region(counts.version(day(1)))) == ({"A": [6]}, {"A": [3]})
    assert "differ only in 'note'" in caplog.text


def test_cases_of_unknown_place_under_two_labels_are_revised_apart(read):
    rows = "2021-03-02,2021-03-01,unknown,1\n2021-03-03,2021-03-01,No consta,2\n"
    rows += "2021-03-04,2021-03-01,unknown,4\n"
    counts = read(HEAD + rows, within="ES")
    assert (by_region(counts), by_region(counts.version(day(2)))) == ({"ES-?": [6]}, {"ES-?": [3]})


@pytest.mark.parametrize(
    "table",
    [
        "as_of,date,Lleida,Girona\n2021-03-03,2021-03-01,1,3\n2021-03-03,2021-03-02,2,4\n2021-03-04,2021-03-02,5,4\n",
        "as_of,region,2021-03-01,2021-03-02\n2021-03-03,Lleida,1,2\n2021-03-03,Girona,3,4\n2021-03-04,Lleida,1,5\n",
    ],
)
def test_a_wide_table_has_versions_too(read, table):
    counts = read(table)
    assert by_region(counts) == {"ES-L": [1, 5], "ES-GI": [3, 4]}
    assert by_region(counts.version(day(2))) == {"ES-L": [1, 2], "ES-GI": [3, 4]}


def test_days_that_a_running_total_has_not_reached_are_not_logged_as_zeros(read):
    rows = "".join(f"{day(n + 1)},{day(n)},A,{10 * n * n}\n" for n in range(4))
    changes = read(f"as_of,date,region,cumulative_cases\n{rows}").versions.changes["cases"]
    assert np.isnan(changes.before).tolist() == [True] * 3


def test_a_late_group_completes_a_total_even_if_it_adds_nothing(read):
    rows = [(2, 0, "young", 3), (2, 0, "old", 0), (2, 1, "young", 5), (3, 1, "old", 0)]
    table = "".join(f"{day(as_of)},{day(n)},A,{age},{total}\n" for as_of, n, age, total in rows)
    counts = read(f"as_of,date,region,age,cumulative_cases\n{table}", sum_rows=True)
    totals = [np.nanmax(counts.version(day(n)).series["cumulative_cases"]) for n in (2, 3)]
    assert totals == [3, 5]


@pytest.mark.parametrize(
    ("limit", "message"),
    [("as_of.MAX_VERSIONS", "limit of 1 versions"), ("history.MAX_REPLAYED", "too many versions")],
)
def test_the_work_is_bounded(read, monkeypatch, limit, message):
    monkeypatch.setattr(f"core.ingest.{limit}", 1)
    with pytest.raises(InputError, match=message):
        read(REVISED.replace("cases", "cumulative_cases"))


KINDS = {
    "counts": ("cases,deaths,hospital", {}),
    "incomplete": ("cases,hospital,people_vaccinated", {"incomplete_days": 2}),
    "totals": ("cumulative_cases,cumulative_deaths,icu", {}),
    "both": ("cases,cumulative_cases", {}),
    "rates": ("rate", {"unit": "percent"}),
    "tests": ("cases,tests", {}),
    "filtered": ("cases", {"where": {"age": ["old"]}}),
    "summed": ("cases,tests,deaths", {"sum_rows": True}),
    "summed totals": ("cumulative_cases,people_vaccinated", {"sum_rows": True}),
}


def published_rows(chance, variables, step, ages):
    """Rows of (as_of, text), with late, revised, repeated, blank and impossible figures."""

    def figure(name):
        if chance.random() < 0.08:
            return ""
        return str(
            chance.randrange(45, 400) if name == "tests" else chance.randrange(104 if name == "rate" else 50)
        )

    rows, standing = [], {}
    for end in range(12, 70, 7):
        everything = chance.random() < 0.3
        for cell in [(n, region, age) for n in range(end) for region in "ABC" for age in ages]:
            # Region C joins late.
            likely = 0.85 if cell not in standing and cell[0] >= end - 12 else 0.03
            changed = chance.random() < likely and (cell[1] != "C" or end > 30)
            # A date's groups first come together. The sum of some of them alone would be held back.
            if cell not in standing and cell[2] != ages[0]:
                changed = (*cell[:2], ages[0]) in standing
            if changed:
                standing[cell] = ",".join(map(figure, variables.split(",")))
            if changed or (everything and cell in standing):
                rows.append((day(end * step), f"{day(cell[0] * step)},{cell[1]},{cell[2]},{standing[cell]}"))
    chance.shuffle(rows)
    return rows


def known(counts):
    return {
        (name, counts.regions[row].id, counts.day(column)): values[row, column]
        for name, values in counts.series.items()
        for row, column in np.argwhere(~np.isnan(values))
    }


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("seed", "step"), [(0, 1), (1, 7)])
def test_a_version_equals_the_file_as_it_then_stood(read, kind, seed, step):
    variables, settings = KINDS[kind]
    ages = ["young", "old"] if settings.keys() & {"where", "sum_rows"} else ["all"]
    rows, header = published_rows(random.Random(seed), variables, step, ages), f"date,region,age,{variables}"

    def read_until(last):
        return read(
            f"as_of,{header}\n" + "".join(f"{on},{row}\n" for on, row in rows if on <= last), **settings
        )

    counts = read_until(date.max)
    for as_of in counts.versions.days:
        # This table has no versions: each figure's newest row is picked here.
        newest = {tuple(row.split(",")[:3]): row for on, row in sorted(rows) if on <= as_of}
        plain, version = read("\n".join([header, *newest.values()]), **settings), counts.version(as_of)
        assert known(version) == known(plain)
        assert version.regions[0].complete_until == plain.regions[0].complete_until
    for as_of in counts.versions.days[:-1:4]:
        assert known(counts.version(as_of)) == known(read_until(as_of))
    for changes in counts.versions.changes.values():
        cells = list(zip(changes.as_of, changes.rows, changes.days, strict=True))
        assert len(set(cells)) == len(cells)
        assert (np.diff(changes.as_of) >= 0).all()
