"""Finding the columns of figures, and what their headers say of them."""

import re
from dataclasses import replace

from core.errors import quote
from core.ingest import diseases
from core.ingest import vocabulary as words
from core.ingest.doubts import Choice, written
from core.ingest.layout.content import Column
from core.ingest.layout.find_places import places_across
from core.ingest.layout.finder import MOST_CHOICES, Finder
from core.model.roles import MAIN, VALUES
from core.model.units import PER_100_000, PERCENT, POSITIVITY, PROPORTION, UNITS

_MEASURES = {"admissions": words.ADMISSIONS, "consultations": words.CONSULTATIONS, "visits": words.VISITS}
_SHARES = (words.PERCENT, words.POSITIVITY, words.PROPORTION)
_NEVER_CASES = (words.DEATHS, words.OTHER_PEOPLE, words.NOT_COUNTS, words.AGE, words.CODE)
_CALENDAR = (words.WEEK, words.YEAR, words.MONTH, words.DAY)
_OF_CALENDAR = words.any_word("iso epi mmwr epidem* of")
_OF_POPULATION = words.any_word(
    r"\d{4} size estimates? estimated in en em at on as of mid midyear year end resident census censo padron "
    "stand stichtag projected projection (?:\\d\\d?_)?(?:jan|jun|jul|dec|dez|ene|gen)* \\d\\d?_\\d\\d?_\\d{4}"
)
_OF_WINDOW = words.any_word(
    "in en a last past rolling moving sum acumulada notification ultim* letzte* derniers afgelopen"
)
_OF_TESTS = words.any_word("processed performed done")
_ALWAYS_PER_100_000 = words.any_word("*inzidenz ia")
_TOTAL = words.any_word("total totale totali totaal gesamt")
_PER = {
    "100": "per 100",
    "1000": "per 1,000",
    "mil": "per 1,000",
    "10000": "per 10,000",
    "100000": PER_100_000,
    "100 k": PER_100_000,
    "1000000": "per million",
    "million": "per million",
}


def is_rate(column: Column) -> bool:
    percent = column.mostly(lambda cell: cell.endswith("%"))
    return percent or column.says(words.RATE, words.PER, *_SHARES)


def candidates(finder: Finder) -> list[Column]:
    """The free columns that could hold the figures, the likeliest first."""
    figures = [c for c in finder.free if c.holds_figures and not c.is_serial and not _is_something_else(c)]
    return sorted(figures, key=_rank, reverse=True)


def _is_something_else(column: Column) -> bool:
    if column.says(words.DEATHS, words.OTHER_PEOPLE, words.CONTACT):
        return True
    if column.says(words.CASES, words.POSITIVITY, *_MEASURES.values()) or is_rate(column):
        return column.says(words.any_word("id"))
    if column.says(words.COUNT) and not words.without(column.title, words.COUNT, words.FILLER, words.NEW):
        return False
    # "Week no." is part of the date, but "Current week" may be that week's cases.
    dating = column.says(*_CALENDAR) and not words.without(
        column.title, *_CALENDAR, _OF_CALENDAR, words.COUNT
    )
    others = (*_NEVER_CASES, words.POPULATION, words.TESTS, words.PLACE, words.PERSONAL)
    return dating or column.holds_years or column.says(*others)


def _rank(column: Column) -> tuple[int, int]:
    """New counts come before running totals, and those before rates. A plain header beats a qualified one."""
    known = (words.CASES, words.COUNT, words.NEW, words.FILLER, words.VALUE, words.CUMULATIVE)
    rest = words.without(column.title, *known, *_MEASURES.values())
    bare = _is_bare(rest)
    named = column.says(words.CASES) or bool(diseases.named_in(column.title))
    if is_rate(column):
        return 1, not column.says(words.CUMULATIVE, words.SPAN)
    if column.says(words.CUMULATIVE):
        return (2 if named or bare else 0), bare
    if column.says(words.SPAN, words.AVERAGE):
        return (1 if named else 0), -1
    if named:
        return (6 if bare else 4), column.says(words.NEW) - column.says(_TOTAL)
    if column.says(*_MEASURES.values()):
        return 3, bare
    return (5 if bare and column.title else 0), column.says(words.NEW)


def _is_bare(rest: str) -> bool:
    """Whether a header's remaining words do not qualify it: there are none, or they name the disease."""
    return not rest or bool(diseases.named_in(rest) and len(rest.split()) <= 2)


def find_main(finder: Finder, *, only_if_named: bool) -> bool:
    """Take the column of figures if its header names it, and no other has as good a claim."""
    figures = candidates(finder)
    best = [column for column in figures if _rank(column) == _rank(figures[0])]
    if not figures or _rank(figures[0])[0] == 0 or (only_if_named and not figures[0].says(words.CASES)):
        return False
    if len(best) > 1:
        choices = [*places_across(finder), *_choices(finder, figures)]
        raise finder.doubt("several columns could hold the figures.", "Which should be judged?", *choices)
    column = best[0]
    finder.take(_role(column), column)
    if measure := next((name for name, said in _MEASURES.items() if column.says(said)), None):
        finder.settings["measure"] = measure
    if rivals := [c for c in figures[1:] if _rank(c)[0] >= 4 and _rank(column)[0] < 6]:
        finder.table.warnings.append(
            f"its figures are read from column {quote(column.title)}, and not from {quote(rivals[0].title)}. "
            "To choose another, name it in `columns`."
        )
    return True


def _role(column: Column) -> str:
    return "rate" if is_rate(column) else "cumulative_cases" if column.says(words.CUMULATIVE) else "cases"


def _choices(finder: Finder, figures: list[Column]) -> list[Choice]:
    kinds = {"rate": "rates", "cumulative_cases": "running totals", "cases": "cases"}
    return [
        Choice(f"the {kinds[_role(c)]} in column '{c.title}'", finder.mapping(_role(c), c))
        for c in figures[:MOST_CHOICES]
    ]


def ask_for_figures(finder: Finder) -> None:
    """No header names the figures. They may be unnamed, run across, or be the rows themselves."""
    figures, free = candidates(finder), finder.free
    choices = _choices(finder, figures)
    placed = finder.has("region") or finder.source.region
    if len(figures) > 1:
        choices += [
            Choice(f"a column for each {kind}", {"across": f"{kind}s"}) for kind in ("disease", "group")
        ]
        choices[:0] = [] if placed else [Choice("a column of cases for each place", {"values": "cases"})]
    ids = any(c.says(words.CODE) and len(c.labels) > 0.9 * len(finder.table.lines) for c in free)
    personal = any(c.says(words.PERSONAL, words.AGE, words.SEX) and not c.says(words.DISEASE) for c in free)
    counted = any(c.holds_figures and c.says(words.TESTS, words.OTHER_PEOPLE, words.DEATHS) for c in free)
    # It is the only column of numbers, and there is one row for each place and date.
    likely = len(figures) == 1 and bool(placed) and not finder.repeats and figures[0].mostly(str.isdecimal)
    if finder.repeats or ((personal or ids) and not counted):
        listed = Choice("a line list, in which each row is one case", {"line_list": True})
        likely = any(c.says(words.CONTACT) for c in free) or (
            ids and finder.repeats and (personal or not figures)
        )
        choices.insert(0 if likely or not figures else len(choices), listed)
    finding = (
        "there is no column 'cases'."
        if choices
        else "there is no column 'cases'. If one holds them, name it in `columns`."
    )
    raise finder.doubt(finding, "What does the table hold?", *choices, likely=likely)


def read_header_of_figures(finder: Finder) -> None:
    """Take the unit, and the days that each figure covers, from its header."""
    main, source = finder.playing(*MAIN), finder.source
    if len(main) != 1:
        return
    [column] = main
    span = words.SPAN.search(words.words(column.title))
    # In "Cases aged 0-28 days" or "Deaths within 28 days", the days are no window.
    figure = (words.CASES, words.RATE, words.COUNT, words.VALUE, words.POPULATION, *_MEASURES.values())
    plain = not words.without(
        column.title, words.SPAN, words.PER, *figure, words.NEW, words.FILLER, _OF_WINDOW
    )
    if span and plain and source.window is None and not finder.has("cumulative_cases"):
        finder.settings["window"] = days = int(span[1] or span[2])
        finder.table.warnings.append(
            f"by its header, each figure in column {quote(column.title)} covers {days} days. "
            "If not, set `window: 1`."
        )
    if finder.has("rate") and not source.unit and source.values in (None, "rate"):
        _read_unit(finder, column)


def _read_unit(finder: Finder, column: Column) -> None:
    positivity = column.says(words.POSITIVITY) or (
        column.says(*_SHARES) and column.says(words.any_word("positiv* positif*"))
    )
    per = words.PER.search(words.words(column.title))
    if positivity and not finder.source.measure:
        finder.settings["measure"] = POSITIVITY
    if column.says(words.PROPORTION) and not column.says(words.PERCENT):
        finder.settings["unit"] = PROPORTION
    elif column.says(words.PERCENT) or column.mostly(lambda cell: cell.endswith("%")):
        finder.settings["unit"] = PERCENT
    elif per and (unit := _PER.get(per[1] or per[2])):
        of = next(
            (f"{unit} {what}" for what, said in _MEASURES.items() if said.search(per.string, per.end())), ""
        )
        finder.settings["unit"] = of if of in UNITS else unit
    elif not (
        positivity or finder.source.measure or column.key == "rate" or column.says(_ALWAYS_PER_100_000)
    ):
        # Italy's "incidence" is per 1,000, France's is a count, and nothing in the figures tells.
        choices = [
            Choice(f"cases {unit} people", {"unit": unit})
            for unit in (PER_100_000, "per 10,000", "per 1,000")
        ]
        choices.append(Choice("a percentage", {"unit": PERCENT}))
        choices.append(Choice("a proportion, such as 0.12 for 12%", {"unit": PROPORTION}))
        choices += [Choice("numbers of cases", {"values": "cases"})] if column.mostly(str.isdecimal) else []
        doubt = finder.doubt(
            f"column {quote(column.title)} names no unit.", "What are its figures?", *choices
        )
        if "rate" in finder.found:
            raise doubt
        finder.table.doubts.append(replace(doubt.doubt, quiet=True))


def find_companions(finder: Finder) -> None:
    """Populations, deaths and tests, each only where a single column is plainly that."""
    if not finder.has("population") and (
        column := _only(finder, words.POPULATION, words.THOUSANDS, _OF_POPULATION)
    ):
        finder.take("population", column)
    if not finder.has("deaths", "cumulative_deaths") and (
        column := _only(finder, words.DEATHS, words.CUMULATIVE)
    ):
        total = column.says(words.CUMULATIVE) or (finder.has("cumulative_cases") and column.says(_TOTAL))
        # Beside running totals of cases, a bare "Deaths" could be either kind.
        if total or finder.has("cases") or column.says(words.NEW) or not finder.has(*MAIN):
            finder.take("cumulative_deaths" if total else "deaths", column)
    if finder.has("cases") and not finder.has("tests") and (column := _only(finder, words.TESTS, _OF_TESTS)):
        finder.take("tests", column)
    people = [c for c in finder.free if c.says(words.POPULATION) and c.holds_figures and not is_rate(c)]
    if people and not finder.has("population"):
        # With no other figures and no dates, the table could not be read at all.
        if not finder.has("date", "week", "month", *VALUES) and people == [
            column for column in finder.free if column.holds_figures and not column.says(words.CODE)
        ]:
            question = "Which column has the whole population?"
            raise finder.doubt(
                "no column is headed 'population'.", question, *finder.choices("population", people)
            )
        finder.table.warnings.append(
            f"column {quote(people[0].title)} is not read. If it is the population, set "
            f"{written(finder.mapping('population', people[0]))}."
        )


def _only(finder: Finder, kind: re.Pattern[str], *details: re.Pattern[str]) -> Column | None:
    def is_plain(column: Column) -> bool:
        rest = words.without(column.title, kind, *details, words.COUNT, words.NEW, words.FILLER, _TOTAL)
        return _is_bare(rest)

    found = [c for c in finder.free if c.says(kind) and is_plain(c) and c.holds_figures]
    found = [c for c in found if not c.says(_TOTAL)] or found
    return found[0] if len(found) == 1 else None
