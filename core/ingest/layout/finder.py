"""The roles found so far in a plain table, and the columns that are still free."""

from dataclasses import dataclass, field

from core.ingest.doubts import Choice, Doubt, DoubtError
from core.ingest.layout.content import Column, combinations
from core.ingest.source_spec import Source
from core.ingest.table import Table, column_key
from core.model.roles import MAIN

# A question offers at most this many columns.
MOST_CHOICES = 12


@dataclass
class Finder:
    table: Table
    source: Source
    columns: list[Column]
    # Role → header. It starts with the plain table's own headers and those that the source names.
    roles: dict[str, str]
    # What has been found by words or content: roles, and settings that follow from them.
    found: dict[str, Column] = field(default_factory=dict)
    settings: dict[str, object] = field(default_factory=dict)

    @property
    def free(self) -> list[Column]:
        return [column for column in self.columns if column.key not in self.roles.values()]

    @property
    def filtered(self) -> set[str]:
        return set(map(column_key, self.source.where))

    @property
    def may_choose_ids(self) -> bool:
        """Whether the regions may get the ids that their whole column suggests, such as US-AL for AL.

        Subscriptions are stored under ids, so a table that release 0.1.0 could read must keep its own. That
        release read the plain table's headers, places that run across, and one column of places beside dates
        that run across. Any other table needs a column that was found by its words or its content.
        """
        needed = ("date", "week", "month", "region", *MAIN)
        found = [column for role, column in self.found.items() if role in needed and column.title]
        dated = self.has("date", "week", "month")
        return (
            bool(found) and self.has("region") and (dated or any(column.holds_text for column in self.free))
        )

    def has(self, *roles: str) -> bool:
        return any(role in self.roles for role in roles)

    def playing(self, *roles: str) -> list[Column]:
        keys = [self.roles[role] for role in roles if role in self.roles]
        return [column for column in self.columns if column.key in keys]

    def take(self, role: str, column: Column) -> None:
        self.roles[role], self.found[role] = column.key, column

    @property
    def keys(self) -> list[Column]:
        """The columns that say which figure a row holds."""
        return self.playing("date", "week", "year", "month", "region", "parent", "disease", "group", "as_of")

    @property
    def repeats(self) -> bool:
        return combinations(self.keys) < len(self.table.lines)

    def divides(self, *columns: Column) -> bool:
        """Whether these columns tell apart some rows that the keys alone do not."""
        return combinations([*self.keys, *columns]) > combinations(self.keys)

    def completes(self, column: Column) -> bool:
        """Whether the keys tell every row apart once this column is among them."""
        return combinations([*self.keys, column]) == len(self.table.lines)

    def mapping(self, role: str, column: Column) -> dict[str, object]:
        """The setting that gives a column its role. It repeats the source's own, so that it can be pasted."""
        return {"columns": {**self.source.columns, role: column.title}}

    def choices(self, role: str, columns: list[Column]) -> list[Choice]:
        return [Choice(f"the column '{c.title}'", self.mapping(role, c)) for c in columns[:MOST_CHOICES]]

    def doubt(self, finding: str, question: str, *choices: Choice, likely: bool = False) -> DoubtError:
        return DoubtError(Doubt(f"{finding} {self.table.listed}", question, choices, likely))
