"""`epibell add`, as a person at the terminal uses it."""

import io
import stat
from datetime import date, timedelta

import pytest

from tests.support.reading import book, rows, series

RISE = [4, 6, 5, 7, 5, 6, 4, 7, 6, 5, 9, 20, 48, 110, 240]
SUNDAYS = [date(2025, 9, 7) + timedelta(weeks=n) for n in range(len(RISE))]


@pytest.fixture
def add(app, monkeypatch):
    (app.folder / "config.yaml").unlink()

    def add(content, *options, name="table.csv", answers=""):
        (app.folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        monkeypatch.setattr("sys.stdin", io.StringIO(answers))
        return app("add", name, *options)

    return add


def test_a_workbook_reaches_its_first_alert_with_no_editor(app, add):
    figures = [[day, "Lleida", cases] for day, cases in zip(SUNDAYS, RISE, strict=True)]
    workbook = book(
        Datos=[["Vigilancia de la gripe"], [], ["Fecha", "Provincia", "Casos"], *figures],
        Censo=[["Provincia", "Habitantes"], ["Lleida", 400_000]],
    )
    outcome = add(workbook, "--yes", name="informe.xlsx")
    assert (outcome.code, "Lleida: a seasonal wave has begun" in outcome.out) == (0, True), outcome.err
    assert next(app.folder.glob("*.png")).read_bytes().startswith(b"\x89PNG")
    assert "240 cases in 7 days (60.0 per 100,000)" in app("run", "--dry-run", "--as-of", SUNDAYS[-1]).out


def test_each_doubt_is_asked_and_its_answer_kept(app, add, undrawn):
    content = rows("Fecha,Casos", "03/04/2025,40", "04/04/2025,50")
    outcome = add(content, answers="Soria\n7\nperhaps\n1\nDengue\n")
    assert ("Which day is it?" in outcome.out, outcome.code) == (True, 0), outcome.err
    [record] = app("indicators", "--dataset", "dengue", "--as-of", "2025-04-04", "--json").json
    assert (record["region"], record["date"], record["value"]) == ("ES-SO", "2025-04-04", 50)


@pytest.mark.parametrize("options", [["--yes"], []], ids=["--yes", "no answer"])
def test_it_refuses_rather_than_guess_and_its_advice_works(app, add, undrawn, options):
    content = series([1, None, None, 2, None, 1, None, 14], step=7)
    outcome = add(content, *options)
    assert (outcome.code, (app.folder / "config.yaml").exists()) == (2, False)
    assert add(content, "--yes", *outcome.err.partition("for no cases:")[2].splitlines()[0].split()).code == 0
    assert app("indicators", "--as-of", "2024-01-14", "--json").json[0]["value"] == 0


def test_the_users_comments_and_permissions_are_kept(app, add, undrawn):
    mine = "# Ours\ndatasets:\n  old:   # since May\n    sources:\n      - location: table.csv\n"
    mine += "      # - location: more.csv\n\n# Tokens\ntelegram:\n  token: ${UNSET_TOKEN}\n"
    path = app.folder / "config.yaml"
    path.write_text(mine)
    path.chmod(0o600)
    assert add(series(RISE, step=7), "--name", "flu").code == 0
    added = "  flu:\n    title: Influenza\n    sources:\n      - location: table.csv\n"
    assert (path.read_text(), stat.S_IMODE(path.stat().st_mode)) == (
        mine.replace("\n\n#", f"\n{added}\n#"),
        0o600,
    )
    again = add(series(RISE, step=7), "--name", "flu")
    assert (again.code, "already has a dataset 'flu'" in again.err, added in path.read_text()) == (
        2,
        True,
        True,
    )


def test_populations_are_added_to_their_dataset(app, add, undrawn):
    assert "not in the file, so there are no rates" in add(series(RISE, step=7), "--name", "flu").out
    assert add("District,Population\nNorthfield,200000\n", "--yes", name="people.csv").code == 0
    assert app("indicators", "--as-of", "2024-04-14", "--json").json[0]["weekly_rate"] == 120


def test_several_diseases_and_sheets_for_years(app, add, undrawn):
    head = ["Week", "District", "Measles", "Cholera"]
    sheets = {
        "2024": [head, [51, "North", 0, 4], [52, "North", 1, 5]],
        "2025": [head, [1, "North", 2, 6], [2, "North", 3, 7]],
    }
    assert add(book(**sheets), "--yes", name="weekly.xlsx").code == 0
    history = app(
        "indicators", "--dataset", "cholera", "--since", "2024-12-01", "--as-of", "2025-01-12", "--json"
    )
    assert [record["value"] for record in history.json] == [4, 5, 6, 7]


def test_no_personal_field_of_a_line_list_is_shown_or_stored(app, add, undrawn):
    lines = (
        f"{n},Secret{n},555-01{n:02},2025-03-{1 + n // 3:02},{'North' if n % 2 else 'South'}"
        for n in range(60)
    )
    outcome = add(rows("case_id,Name,Phone,Onset,District", *lines), "--yes", "--name", "mumps")
    run = app("run", "--as-of", "2025-03-20")
    assert (
        sum(record["cases_7d"] for record in app("indicators", "--as-of", "2025-03-20", "--json").json) == 21
    )
    kept = b"".join(
        path.read_bytes() for path in app.folder.iterdir() if path.name != "table.csv" and path.is_file()
    )
    assert b"Secret" not in kept + (outcome.out + outcome.err + run.out + run.err).encode()
    assert b"North" in kept


def test_a_person_who_says_no_changes_nothing(app, add, undrawn, monkeypatch):
    class Keyboard(io.StringIO):
        def isatty(self):
            return True

    (app.folder / "flu.csv").write_text(series(RISE, step=7))
    monkeypatch.setattr("sys.stdin", Keyboard("n\n"))
    assert "Nothing was written" in app("add", "flu.csv").out
    assert not (app.folder / "config.yaml").exists()


@pytest.mark.parametrize("zero", [None, "-"])
def test_zeros_left_out_bring_the_events_of_zeros_written(app, zero):
    cases = [1, *[0] * 6, 2, *[0] * 8, 1, 0, 0, 0, 0, 14, 45, 120]

    def events(cells, *options):
        figures = [None if cell is None else f"{cell},100000" for cell in cells]
        (app.folder / "t.csv").write_text(series(figures, "date,region,cases,population", 7))
        return app("rules", "backtest", "t.csv", "--json", *options).json["events"]

    written = events(cases)
    assert "epg-high" in [event["rule"] for event in written]
    assert events([cell or zero for cell in cases], "--set", "missing=zero") == written


@pytest.mark.parametrize(
    ("header", "answers"),
    [("Population (mid-2025)", ""), ("Einwohner 31.12.2024", ""), ("Population on GP lists", "1\n")],
)
def test_a_population_is_read_under_a_dated_header_and_asked_about_under_another(
    app, add, undrawn, header, answers
):
    add(rows("date,region,cases", "2025-09-07,Lleida,8", "2025-09-14,Lleida,20"), "--yes", "--name", "flu")
    outcome = add(rows(f"region,{header}", "Lleida,400000", "Girona,800000"), name="p.csv", answers=answers)
    assert (outcome.code, "Which column" in outcome.out) == (0, bool(answers)), outcome.err
    assert app("indicators", "--as-of", "2025-09-14", "--json").json[0]["weekly_rate"] == 5


def test_the_rule_that_it_offers_for_every_case_works_as_printed(app, add, undrawn):
    out = add(series([0, 0, 2, 3], step=7), "--yes", "--name", "measles").out
    (app.folder / "own.yaml").write_text("rules:\n" + out.splitlines()[-1])
    events = app("rules", "backtest", "--rules", "own.yaml", "--json").json["events"]
    assert [event["values"]["cases"] for event in events] == [2, 3]
