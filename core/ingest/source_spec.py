"""The two things that say how a table is read: its source's settings and its format's description."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from core.model.versions import LateReports

ACROSS = ("regions", "diseases", "groups")
# As `within`, this says that the labels are countries, however much they look like one country's states.
WORLD = "world"


@dataclass(frozen=True)
class Source:
    """Where a table is and how to read it. What is left out comes from its format."""

    location: str
    format: str | None = None
    publisher: str | None = None
    within: str | None = None
    # The one region of a table that has no region column.
    region: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    where: Mapping[str, Sequence[str]] = field(default_factory=dict)
    encoding: str | None = None
    date_format: str | None = None
    decimal: str | None = None
    sum_rows: bool = False
    incomplete_days: int | None = None
    # What is measured: one of MEASURES, or the operator's own words.
    measure: str | None = None
    unit: str | None = None
    # The role of a wide table's cells, or of a column named `value`.
    values: str | None = None
    # Each date is the first day of its week, not the last.
    week_start: bool = False
    sheet: str | None = None
    where_not: Mapping[str, Sequence[str]] = field(default_factory=dict)
    # A name in the file → the place or group that it stands for.
    aliases: Mapping[str, str] = field(default_factory=dict)
    # What no row, a blank or a dash means: `zero` or `unknown`.
    missing: str | None = None
    # Each row is one case.
    line_list: bool | None = None
    # Whose week numbers they are: `iso` or `mmwr`.
    weeks: str | None = None
    # Each figure already covers this many days.
    window: int | None = None
    # The year of the first date, where dates have none.
    year: int | None = None
    # The zone in which timestamps are dated.
    timezone: str | None = None
    # The one to read, of a table that has several.
    disease: str | None = None
    # What the columns of figures stand for: one of ACROSS.
    across: str | None = None


@dataclass(frozen=True)
class Content:
    """What some rows of a file measure. An empty `counted` or `unit` is that of the format."""

    disease: str
    counted: str = ""
    # With a unit, the format's column of `cases` holds a rate.
    unit: str = ""


@dataclass(frozen=True)
class Format:
    name: str
    # The header of each role. A final `*` matches any ending, and `|` separates alternatives. There are more
    # roles here than ROLES: `country` is above `region` and `county` below it, `full_name` starts with the
    # county's name, `name` names a place whose code is not ISO's, `incidence` is the count per 100,000
    # people, `indicator` says what a row counts, and `age` is its age band. `by_age` adds others.
    columns: Mapping[str, str]
    # The headers that together mark a file as this format.
    signature: tuple[str, ...] = ()
    # Where headers are not enough: for some of them, values of which the column must hold at least one.
    marks: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # For some headers, a regular expression that at least one cell of the column must match.
    shapes: Mapping[str, str] = field(default_factory=dict)
    # Whether the table must have no other columns, because the signature alone is too common.
    exact: bool = False
    # Whether it is recognised even if the source's `columns` describe the whole table.
    despite_columns: bool = False
    publisher: str | None = None
    disease: str = ""
    # Diseases by a word in the file's name, for a publisher that uses the same header for several.
    other_diseases: Mapping[str, str] = field(default_factory=dict)
    counted: str = "cases"
    # The unit of its rates, where that is not per 100,000.
    unit: str = ""
    # A header whose value says what a row measures, and the content for each value. Unless the source's
    # `where` picks one, the first of these that the file holds is read.
    chosen_by: str = ""
    choices: Mapping[str, Content] = field(default_factory=dict)

    within: str | None = None
    # The one region of a file that names none.
    region: str | None = None
    # The publisher's own labels → what they stand for.
    aliases: Mapping[str, str] = field(default_factory=dict)
    where: Mapping[str, str] = field(default_factory=dict)
    sum_rows: bool = False
    day_first: bool | None = None
    # Whether dates run across the table, above running totals. The file's name says what they are totals of.
    totals_across: bool = False
    # Where roles share one column: the `indicator` values of each role's rows. A day needs a row for each.
    stacked: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # How a warning describes the skipped rows that have any other indicator.
    other_rows: str = "another indicator"
    # Indicators in order of preference, with their short names. A region takes the first that it still
    # reports.
    preferred: Mapping[str, str] = field(default_factory=dict)
    # Region → the unit of its rate, where that is not `unit`.
    units: Mapping[str, str] = field(default_factory=dict)
    absent_is_zero: bool = False
    # Variables that read 0 until their recording began.
    begun_late: tuple[str, ...] = ()
    # Running totals that the file gives as each day's new count.
    accumulated: tuple[str, ...] = ()
    # The roles that are also kept for each `age`.
    by_age: tuple[str, ...] = ()
    incomplete_days: int = 0
    late: LateReports | None = None

    # For a role, the header whose figure is used in the rows where the role's own column has none.
    stand_ins: Mapping[str, str] = field(default_factory=dict)
    # Whether a blank cell is a zero too, as with `missing: zero`.
    blank_is_zero: bool = False
    # Its week numbers, where they are not ISO's.
    weeks: str | None = None
    # Whether every case in the country has a row, so that the places that have none need not be listed.
    nationwide: bool = False
    # Whether the user lays the table out, so that its columns are found as those of a plain table are.
    free_layout: bool = False

    @property
    def plain(self) -> bool:
        return self.name == "table" or self.free_layout

    @property
    def takes_versions(self) -> bool:
        """Whether a figure depends on its own rows alone, as it must for a later row to replace it."""
        quirks = (self.stacked, self.preferred, self.by_age, self.accumulated, self.begun_late)
        return not (self.absent_is_zero or any(quirks))

    def matches(self, header: Sequence[str]) -> int:
        return len({find_column(pattern, header) for pattern in self.columns.values()} - {None})


def find_column(pattern: str, header: Sequence[str]) -> str | None:
    for option in (pattern, *pattern.split("|")):
        if option in header:
            return option
        if (
            option.endswith("*")
            and "|" not in option
            and (found := [name for name in header if name.startswith(option[:-1])])
        ):
            return found[0]
    return None
