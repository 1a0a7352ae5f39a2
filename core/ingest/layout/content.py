"""What kind of cells each column holds, judged from a sample of its rows."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from core.arrays import Ints
from core.ingest import vocabulary, withheld
from core.ingest.cells import factorize, is_total, tidy
from core.ingest.numbers import is_blank
from core.ingest.table import Table
from core.ingest.when import spellings
from core.ingest.when.dates import looks_like_date, month_number

_SAMPLED_ROWS = 400
# A table that is wider than this has dates or places across it, and its other columns come first.
_MOST_COLUMNS = 300
_BAND = re.compile(
    r"([^\W\d]+[ _]?)?([<>≤≥]=? ?\d{1,3}|\d{1,3} ?([-–_]|to|a|bis|\.\.) ?\d{1,3}|\d{1,3} ?\+"
    r"|(under|over) \d{1,3})"
    r"( ?[^\W\d]+){0,3}"
    # The oldest and youngest bands are written in many ways: "65 y más", "ab 80", "menores de 1 año".
    r"|\d\d ?([^\W\d]+ )?(y|o|i|e|et|ou|and|or|und|en|of) [^\W\d]+( [^\W\d]+)?"
    r"|(ab|unter|über|m[aá]s de|mais de|plus de|moins de|men(or|ores|os) de|mayores de) \d\d?( [^\W\d]+)?",
    re.IGNORECASE,
)
_SEXES = vocabulary.any_word(
    "males? females? men women hombres mujeres homes dones mannlich weiblich maschi femmine hommes femmes "
    "homens mulheres mannen vrouwen masculino femenino feminino"
)


@dataclass(frozen=True, eq=False)
class Column:
    table: Table
    position: int

    @property
    def key(self) -> str:
        return self.table.header[self.position]

    @property
    def title(self) -> str:
        return self.table.titles[self.position]

    def says(self, *patterns: re.Pattern[str]) -> bool:
        return any(vocabulary.says(pattern, self.title) for pattern in patterns)

    @cached_property
    def sample(self) -> list[str]:
        """Distinct cells, leaving out blanks, marks for a withheld figure, and the label of a total."""
        cells = self.table.cells[:, self.position]
        for stride in (max(len(cells) // _SAMPLED_ROWS, 1), 1):
            texts = map(tidy, pd.unique(cells[::stride])[:_SAMPLED_ROWS])
            if found := [c for c in texts if not (is_blank(c) or withheld.is_mark(c) or is_total(c))]:
                return found
        return []

    @cached_property
    def factorized(self) -> tuple[Ints, list[str]]:
        return factorize(self.table.block([self.position]))

    @property
    def labels(self) -> list[str]:
        return self.factorized[1]

    def varies_within(self, cells: Ints) -> bool:
        """Whether it differs among some rows that have the same number in `cells`."""
        codes = pd.factorize(cells)[0]
        return len(pd.unique(codes << 32 | self.factorized[0])) > int(codes.max()) + 1

    def mostly(self, test: Callable[[str], object]) -> bool:
        return bool(self.sample) and sum(bool(test(cell)) for cell in self.sample) > 2 / 3 * len(self.sample)

    @cached_property
    def holds_dates(self) -> bool:
        figures = self.says(vocabulary.CASES, vocabulary.RATE)
        dated = self.says(vocabulary.DATE, vocabulary.WEEK, vocabulary.MONTH) and not figures
        if self.mostly(lambda cell: looks_like_date(cell) or spellings.ends_of(cell)):
            # A population or a count can look like 20210314.
            counted = self.says(vocabulary.POPULATION, vocabulary.CASES, vocabulary.CODE)
            return dated or not (counted and self.mostly(str.isdecimal))
        # A bare number is a serial date, a week or a Unix time only if the header speaks of dates.
        numbered = r"[3-5]\d{4}|[3-5]\.\d{17}e\+04|(19|20)\d\d[0-5]\d|1\d{9}(\d{3})?"
        return (dated and self.mostly(re.compile(numbered).fullmatch)) or (
            self.mostly(spellings.is_yearless)
            and (dated or not self.mostly(withheld.is_figure))
            and (dated or not self.mostly(is_band))
        )

    @cached_property
    def holds_figures(self) -> bool:
        # Of the ranges, 0-4 is a suppressed count among numbers, and an age band among other bands.
        return self.mostly(withheld.is_figure) and not self.holds_dates and not self.says(vocabulary.AGE)

    @property
    def holds_text(self) -> bool:
        return bool(self.sample) and not (self.mostly(withheld.is_figure) or self.holds_dates)

    @property
    def holds_years(self) -> bool:
        return self.mostly(re.compile(r"(19|20)\d\d(\.0| ?[-/–_] ?\d{2,4})?").fullmatch)

    def numbers_up_to(self, highest: int) -> bool:
        return self.mostly(
            lambda cell: (n := cell.removesuffix(".0")).isdecimal() and len(n) < 3 and 1 <= int(n) <= highest
        )

    @property
    def holds_months(self) -> bool:
        return self.mostly(month_number) or (self.says(vocabulary.MONTH) and self.numbers_up_to(12))

    @property
    def is_serial(self) -> bool:
        """Whether it numbers the rows, as an id or a data frame's index does."""
        named = self.says(vocabulary.any_word("id uid index row unnamed")) or self.title in ("", "#", "X")
        if named or len(self.sample) < 5 or not self.mostly(str.isdecimal):
            return named
        first = [tidy(cell) for cell in self.table.cells[:_SAMPLED_ROWS, self.position]]
        return (
            self.position == 0
            and first[0].isdecimal()
            and first == [str(int(first[0]) + n) for n in range(len(first))]
        )

    @property
    def is_stratum(self) -> bool:
        """Whether it divides people into groups, as age bands and sexes do."""
        named = self.says(vocabulary.AGE, vocabulary.SEX, vocabulary.GROUP) and not self.says(
            vocabulary.CASES
        )
        return named or self.mostly(
            lambda cell: (is_band(cell) and not withheld.is_figure(cell)) or is_sex(cell)
        )


def is_band(text: str) -> bool:
    return bool(_BAND.fullmatch(text))


def is_sex(text: str) -> bool:
    return bool(_SEXES.fullmatch(vocabulary.words(text)))


def columns_of(table: Table) -> list[Column]:
    """The columns that may play a role. Those named by a date, or by a repeated header, cannot."""
    header = table.header[:_MOST_COLUMNS]
    positions = [*range(len(header)), *range(max(len(table.header) - 5, len(header)), len(table.header))]
    return [
        Column(table, p)
        for p in positions
        if table.header.count(table.header[p]) == 1 and not looks_like_date(table.titles[p])
    ]


def joint_codes(columns: Sequence[Column]) -> Ints:
    """A number for each row, which is equal for rows that agree in all these columns."""
    codes = np.zeros(len(columns[0].table.lines), np.int64)
    for column in columns:
        codes = pd.factorize(codes * len(column.labels) + column.factorized[0])[0].astype(np.int64)
    return codes


def combinations(columns: Sequence[Column]) -> int:
    return int(joint_codes(columns).max()) + 1 if columns else 1
