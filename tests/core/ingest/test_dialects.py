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
