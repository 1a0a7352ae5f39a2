"""One table, written in random dialects."""

import csv
import gzip
import io
from contextlib import suppress
from datetime import date, timedelta

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core import InputError, Source, combine, compute_figures, read_source
from core.ingest.sources import read_diseases
from tests.support.reading import by_region

PLACES = {"León": "ES-LE", "Coruña, A": "ES-C", "Namibia": "NA", "Côte d'Ivoire": "CI"}
MONTHS = [
    "January February March April May June July August September October November December",
    "ene feb mar abr may jun jul ago sep oct nov dic",
    "gener febrer març abril maig juny juliol agost setembre octubre novembre desembre",
    "Jan. Feb. März Apr. Mai Juni Juli Aug. Sept. Okt. Nov. Dez.",
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    "janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.",
]
DAYS = [
    *(
        lambda day, spelling=spelling: day.strftime(spelling)
        for spelling in ("%Y-%m-%d", "%d/%m/%Y", "%m/%d/%y", "%d.%m.%Y", "%Y%m%d", "%Y-%m-%dT18:00:00Z")
    ),
    *(lambda day, names=names: f"{day.day} {names.split()[day.month - 1]} {day.year}" for names in MONTHS),
    lambda day: str((day - date(1899, 12, 30)).days),
]
WEEKS = [lambda day: day.strftime("%G-W%V"), lambda day: day.strftime("W%V %G")]
# Each pair is a thousands separator and a decimal ending.
NUMBERS = [("", ""), (",", ""), (".", ""), ("\xa0", ""), ("'", ""), ("", ".0"), (".", ",00"), (",", ".0")]
SCRAPS = [
    b"",
    b",",
    b";",
    b'"',
    b"\n",
    b"\0",
    b"\xff",
    b"-",
    b".",
    b"W",
    b"9",
    b"1e99",
    b"Total",
    b"year",
    b"#",
]


@st.composite
def tables(draw):
    """Draws a file's bytes, along with the first day, step and counts that it was written from."""
    step = draw(st.sampled_from([1, 7]))
    # The first day is after the 12th, so that day and month cannot be confused. Weeks end on Sunday.
    start = date(draw(st.integers(2019, 2026)), draw(st.integers(1, 12)), draw(st.integers(13, 22)))
    start += timedelta((6 - start.weekday()) * (step == 7))
    days = [start + timedelta(step * n) for n in range(draw(st.integers(3, 12)))]
    names = draw(st.lists(st.sampled_from(list(PLACES)), min_size=1, unique=True))
    row = st.lists(st.integers(0, 3_000_000), min_size=len(days) - 1, max_size=len(days) - 1)
    # One count is under 1,000, which lets the reader tell a thousands separator from a decimal mark.
    counts = {name: [7, *draw(row)] for name in names}

    workbook = draw(st.integers(0, 5)) == 0
    spell = draw(st.sampled_from(DAYS + WEEKS * (step == 7) + [lambda day: day] * 6 * workbook))
    mark, ending = draw(st.sampled_from(NUMBERS))
    number = int if workbook else lambda n: f"{n:,}".replace(",", mark) + ending
    title = draw(st.sampled_from([str, str.upper, lambda word: f" {word.title()} "]))
    shape = draw(st.sampled_from(["long", "dates across", "regions across"]))
    if shape == "long":
        header = [title("date"), title("region"), title("cases")]
        body = [
            [spell(d), name, number(n)] for name in names for d, n in zip(days, counts[name], strict=True)
        ]
    elif shape == "dates across":
        header = [title("region"), *map(spell, days)]
        body = [[name, *map(number, counts[name])] for name in names]
    else:
        header = [title("date"), *names]
        body = [[spell(d), *(number(counts[name][i]) for name in names)] for i, d in enumerate(days)]
    above = draw(st.sampled_from([[], [["Cases by region; provisional"], []], [["Updated:", "1 May 2021"]]]))
    total = ["Total", *["1"] * (len(header) - 1)]
    below = draw(st.sampled_from([[], [[], ["Source: the health office"]], [total], [[""] * len(header)]]))
    rows = [*above, header, *draw(st.permutations(body)), *below]
    content = as_workbook(rows) if workbook else draw(as_text(rows))
    return content, start, step, {PLACES[name]: values for name, values in counts.items()}


def as_workbook(rows):
    content, book = io.BytesIO(), openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(content)
    return content.getvalue()


@st.composite
def as_text(draw, rows):
    text, delimiter = io.StringIO(), draw(st.sampled_from(",;\t|"))
    ending = draw(st.sampled_from(["\n", "\r\n", "\r"]))
    text.write(draw(st.sampled_from(["", f"sep={delimiter}{ending}"])))
    quoting = draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]))
    csv.writer(text, delimiter=delimiter, lineterminator=ending, quoting=quoting).writerows(rows)
    encoding = draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]))
    return draw(st.sampled_from([bytes, gzip.compress]))(text.getvalue().encode(encoding))


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("dialects") / "table"

    def read(content):
        path.write_bytes(content)
        return read_source(Source(str(path)))

    return read


@settings(max_examples=150)
@given(tables())
def test_every_dialect_gives_back_the_counts(read, table):
    content, start, step, expected = table
    counts = read(content)
    assert (counts.start, counts.step) == (start, step)
    assert dict(zip(counts.rows, counts.series["cases"].tolist(), strict=True)) == expected


@settings(max_examples=150)
@given(
    tables(), st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), st.sampled_from(SCRAPS)), max_size=4)
)
def test_any_damage_gives_figures_or_an_input_error(read, table, edits):
    content = table[0]
    for share, removed, inserted in edits:
        position = int(share * len(content))
        content = content[:position] + inserted + content[position + removed :]
    with suppress(InputError):
        figures = compute_figures(combine([read(content)]))
        assert len(figures.latest) == len(figures.counts.regions) > 0


HEADERS = [
    ("Date", "District", "Disease", "Cases", "Year", "Week", "Month"),
    ("Fecha", "Provincia", "Enfermedad", "Casos", "Año", "Semana", "Mes"),
    ("Datum", "Landkreis", "Krankheit", "Fallzahl", "Jahr", "KW", "Monat"),
    ("Data", "Município", "Doença", "Casos novos", "Ano", "Semana", "Mês"),
    ("Datum", "Gemeente", "Ziekte", "Aantal", "Jaar", "Week", "Maand"),
]
DISEASES, TOWNS = ("Measles", "Cholera"), ("Northfield", "Old Harbour")


def periods(kind, year, words):
    """The headers that date a row, each period's cells with its last day, and the settings that they need."""
    day, *_, in_year, week, month = words
    sundays = [date.fromisocalendar(year, 50, 7) + timedelta(weeks=n) for n in range(5)]
    ends = [date(year + m // 12, m % 12 + 1, 1) - timedelta(1) for m in range(10, 15)]
    # An MMWR week belongs to the year of its Wednesday, and is numbered by that year's Wednesdays.
    wednesdays = [sunday - timedelta(4) for sunday in sundays]
    mmwr = [([d.year, (d.timetuple().tm_yday + 6) // 7], d + timedelta(3)) for d in wednesdays]
    return {
        "iso": ([in_year, week], [(list(d.isocalendar()[:2]), d) for d in sundays], {}),
        "mmwr": ([in_year, week], mmwr, {"weeks": "mmwr"}),
        "period": ([day], [([f"{d - timedelta(6)}/{d}"], d) for d in sundays], {}),
        "no year": ([in_year, day], [([d.year, f"{d.day} {d:%b}"], d) for d in sundays], {}),
        "utc": ([day], [([f"{d - timedelta(1)}T23:00:00Z"], d) for d in sundays], {}),
        "month": ([month], [([f"{d:%B %Y}"], d) for d in ends], {}),
        "year and month": ([in_year, month], [([d.year, d.month], d) for d in ends], {}),
    }[kind]


@st.composite
def offices_tables(draw):
    """Draws a file's bytes and its settings, with the last days and the counts that it was written from."""
    words = draw(st.sampled_from(HEADERS))
    kind = draw(st.sampled_from(["iso", "mmwr", "period", "no year", "utc", "month", "year and month"]))
    dating, dates, options = periods(kind, draw(st.integers(2019, 2026)), words)
    # The first and last periods have cases, so that they have rows whatever is left out.
    row = st.tuples(st.integers(1, 9), *[st.integers(0, 9)] * 3, st.integers(1, 9)).map(list)
    counts = {disease: {town: draw(row) for town in TOWNS} for disease in DISEASES}
    shape = draw(st.sampled_from(["down", "across", "two rows", "line list"]))
    zero = draw(st.sampled_from([0, "", "-", None] if shape == "down" else [0, "", "-"]))
    cells = [(when, town, n) for n, (when, _) in enumerate(dates) for town in TOWNS]
    header, (_, place, disease, cases, *_) = [], words
    if shape == "line list" and kind in ("no year", "utc"):
        # So few cases could share a weekday by chance, and would be read as daily.
        shape = "across"
    if shape == "down":
        header = [[*dating, place, disease, cases]]
        body = [[*w, town, d, counts[d][town][n] or zero] for w, town, n in cells for d in DISEASES]
        body = [line for line in body if line[-1] is not None]
    elif shape == "line list":
        header, options = [[*dating, place, disease]], options | {"line_list": True}
        body = [[*w, town, d] for w, town, n in cells for d in DISEASES for _ in range(counts[d][town][n])]
    elif shape == "across":
        header = [[*dating, place, *DISEASES]]
        body = [[*w, town, *(counts[d][town][n] or zero for d in DISEASES)] for w, town, n in cells]
    else:
        header = [
            [*dating, place, DISEASES[0], "", DISEASES[1], ""],
            [*[""] * len(dating), "", *[cases, "Deaths"] * 2],
        ]
        body = [
            [*w, town, *(c for d in DISEASES for c in (counts[d][town][n] or zero, 0))]
            for w, town, n in cells
        ]
    rows = [*draw(st.sampled_from([[], [["Weekly report"], []]])), *header, *draw(st.permutations(body))]
    content = as_workbook(rows) if draw(st.integers(0, 4)) == 0 else draw(as_text(rows))
    return content, options | ({} if zero == 0 else {"missing": "zero"}), [day for _, day in dates], counts


@pytest.fixture(scope="module")
def read_all(tmp_path_factory):
    path = tmp_path_factory.mktemp("offices") / "table"

    def read(content, options):
        path.write_bytes(content)
        return read_diseases(Source(str(path), **options))

    return read


@settings(max_examples=150)
@given(offices_tables())
def test_every_offices_dialect_gives_back_each_diseases_counts(read_all, table):
    content, options, days, expected = table
    found = read_all(content, options).values()
    assert {counts.disease: by_region(counts) for counts in found} == expected
    assert [[counts.day(n) for n in range(counts.width)] for counts in found] == [days, days]


@settings(max_examples=150)
@given(
    offices_tables(),
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), st.sampled_from(SCRAPS)), max_size=4),
)
def test_any_damage_to_an_offices_table_gives_counts_or_an_input_error(read_all, table, edits):
    content, options, _, _ = table
    for share, removed, inserted in edits:
        position = int(share * len(content))
        content = content[:position] + inserted + content[position + removed :]
    with suppress(InputError):
        assert all(counts.regions for counts in read_all(content, options).values())
