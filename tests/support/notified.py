"""A made-up table of notifiable diseases, whose outbreaks no reasonable method could miss."""

from tests.support.tables import day, write_rows

WEEKS = 170
LAST = 7 * (WEEKS - 1)


def weeks(usual, *latest):
    return [usual] * (WEEKS - len(latest)) + list(latest)


def write_notified(app, series, dates=None):
    """`series` maps a disease, a place and perhaps an age group to counts. None leaves a row out."""
    header = "date,disease,region,cases" if len(next(iter(series))) == 2 else "date,disease,region,age,cases"
    rows = [
        [dates[n] if dates else day(7 * n), *key, count]
        for key, counts in series.items()
        for n, count in enumerate(counts)
        if count is not None
    ]
    write_rows(app.folder / "cases.csv", header, rows)


def configure_notified(app, **settings):
    app.configure(datasets={"notified": {"sources": [{"location": "cases.csv"}], **settings}})


# The larger outbreak is of the disease that comes later, both in the table and in the alphabet.
OFFICE = {
    ("Listeriosis", "Lleida"): weeks(4, 30),
    ("Listeriosis", "Girona"): weeks(4, 60, 4, 4),
    ("Listeriosis", "Soria"): weeks(4),
    ("Salmonellosis", "Lleida"): weeks(5),
    ("Salmonellosis", "Girona"): weeks(5, 141),
    ("Salmonellosis", "Soria"): weeks(5),
}
