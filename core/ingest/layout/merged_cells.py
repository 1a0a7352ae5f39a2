"""A spreadsheet's merged cells, which leave a label in the first of their rows and the others blank."""

import numpy as np
import pandas as pd

from core.errors import quote
from core.ingest import vocabulary as words
from core.ingest.cells import opens_with_total, satisfies
from core.ingest.layout.content import columns_of
from core.ingest.table import Table


def filled(table: Table) -> Table:
    kinds = (words.PLACE, words.COUNTRY, words.DISEASE, words.YEAR, words.MONTH, words.WEEK, words.DATE)
    leading = [c for c in columns_of(table) if c.position < 4 and c.says(*kinds) and not c.says(words.CASES)]
    for position in [c.position for c in leading if (table.cells[:200, c.position] == "").any()]:
        column = table.block([position])
        # A row of totals belongs to no block.
        totals = np.any([satisfies(table.block([c.position]), opens_with_total) for c in leading], axis=0)
        blank = (column == "").to_numpy()
        labels = column[~blank & ~totals].to_numpy()
        # Rows of a table that ran across come in sets that share a line.
        labels = labels[~pd.Index(table.lines[~blank & ~totals]).duplicated()]
        if blank.mean() >= 0.4 and not blank[0] and (labels[1:] != labels[:-1]).all():
            table = table.with_column(position, column.mask(blank).ffill().mask(blank & totals, ""))
            table.warnings.append(
                f"blank cells in column {quote(table.titles[position])} are read as the label above them."
            )
    return table
