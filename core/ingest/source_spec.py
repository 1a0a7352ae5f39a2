"""What says how a table is read: its format's description, and its source's own settings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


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
    # What is counted: one of COUNTED.
    measure: str | None = None
    unit: str | None = None
    # The role of a wide table's cells, or of a column named `value`.
    values: str | None = None
    # Each date is the first day of its week, not the last.
    week_start: bool = False
    sheet: str | None = None


@dataclass(frozen=True)
class Format:
    name: str
    # Role → header, in which a final `*` stands for any ending and `|` parts alternatives. Beyond ROLES:
    # `country` and `county` lie above and below `region`, `full_name` starts with the county's name,
    # `name` labels a place whose code is not ISO's, `incidence` is the count per 100,000 people,
    # `indicator` says what a row's figure is, and `age` whose. Any role in `by_age` may be here too.
    columns: Mapping[str, str]
    # The headers that together mark a file as this format.
    signature: tuple[str, ...] = ()
    # Where the header is not enough: a header → values, one of which its column holds.
    marks: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # The signature is so ordinary that a table with any other column is someone else's.
    exact: bool = False
    # Recognised even where a source's `columns` describe the whole table.
    despite_columns: bool = False
    publisher: str | None = None
    disease: str = ""
    # A word of the file's name → its disease, where the publisher uses one header for several.
    other_diseases: Mapping[str, str] = field(default_factory=dict)
    counted: str = "cases"

    within: str | None = None
    # The one region of a file that names none.
    region: str | None = None
    # The publisher's own labels → what they stand for.
    aliases: Mapping[str, str] = field(default_factory=dict)
    where: Mapping[str, str] = field(default_factory=dict)
    sum_rows: bool = False
    day_first: bool | None = None
    # Dates run across, over running totals of whatever the file's name says.
    totals_across: bool = False
    # Role → the `indicator`s of its rows, where several roles share one column. A day needs a row of each.
    stacked: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # Said of the rows that have another indicator.
    other_rows: str = "another indicator"
    # Each region takes the first of these indicators that it still reports: `indicator` → its short name.
    preferred: Mapping[str, str] = field(default_factory=dict)
    # Region → the unit of its rate, where that is not per 100,000.
    units: Mapping[str, str] = field(default_factory=dict)
    absent_is_zero: bool = False
    # Measures that read 0 until their recording began.
    begun_late: tuple[str, ...] = ()
    # Running totals that the file gives as each day's new count.
    accumulated: tuple[str, ...] = ()
    # The roles that are also kept for each `age`.
    by_age: tuple[str, ...] = ()
    incomplete_days: int = 0

    def matches(self, header: Sequence[str]) -> int:
        return len({find_column(pattern, header) for pattern in self.columns.values()} - {None})


def find_column(pattern: str, header: Sequence[str]) -> str | None:
    for option in pattern.split("|"):
        if option in header:
            return option
        if option.endswith("*") and (found := [name for name in header if name.startswith(option[:-1])]):
            return found[0]
    return None
