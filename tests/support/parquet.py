"""Writing Parquet files."""

import io
from datetime import date

from arro3.core import Array, DataType, Table
from arro3.io import write_parquet

_TYPES = {str: DataType.string(), int: DataType.int64(), float: DataType.float64()}


def column(values, kind=None):
    """An Arrow column from a list, in which None is a null. With `kind`, the values are cast to that type."""
    first = next(value for value in values if value is not None)
    if isinstance(first, date):
        return column([value and value.isoformat() for value in values], DataType.date32())
    made = Array(values, _TYPES[type(first)])
    return made if kind is None else made.cast(kind)


def parquet(columns, **options):
    table = Table.from_pydict({k: column(v) if isinstance(v, list) else v for k, v in columns.items()})
    content = io.BytesIO()
    write_parquet(table, content, **options)
    return content.getvalue()
