"""A Parquet file's columns as text. Only a Parquet file pays for importing this module."""

import numpy as np
from arro3.core import Array, ChunkedArray, DataType, RecordBatch, dictionary_dictionary, dictionary_indices
from arro3.io import read_parquet
from numpy.typing import NDArray

from core.errors import InputError
from core.ingest.files import MAX_BYTES, check_bytes, damage_reported
from core.ingest.parquet_footer import Sizes, stated_sizes
from core.ingest.workbook import cell_text

_BATCH_ROWS = 100_000
_DAMAGED = "this Parquet file cannot be read: it is damaged or cut short."


def sizes(content: bytes) -> Sizes:
    if content.startswith(b"PARE"):
        raise InputError("this Parquet file is encrypted. Save it without encryption.")
    with damage_reported(_DAMAGED):
        return stated_sizes(content)


def read_columns(content: bytes, stated: Sizes) -> tuple[list[str], NDArray[np.object_], list[str]]:
    """The titles, the cells, and the titles of columns left out because a cell holds no single value."""
    # A long text that a dictionary repeats in every row must not fill the memory before its size is seen.
    batch_rows = min(max(MAX_BYTES // max(stated.row_bytes, 1), 1), _BATCH_ROWS)
    with damage_reported(_DAMAGED):
        reader = read_parquet(content, batch_size=batch_rows)
        names, kinds = reader.schema.names, reader.schema.types
        kept = [position for position, kind in enumerate(kinds) if _is_plain(kind)]
        batches: list[RecordBatch] = []
        rows = size = 0
        for batch in reader if kept else ():
            rows += batch.num_rows
            # Columns that stay dictionaries share their memory between batches, and are unpacked to be sized.
            batch = RecordBatch.from_arrays(
                [_unpacked(batch.column(position)) for position in kept], names=list(map(str, kept))
            )
            check_bytes(size := size + batch.nbytes)
            if rows > stated.rows:
                raise ValueError("more rows than stated")
            batches.append(batch)
        cells = np.empty((rows, len(kept)), dtype=object)
        for n in range(len(kept) if rows else 0):
            cells[:, n] = _texts(ChunkedArray([batch.column(n) for batch in batches]).combine_chunks())
    return [names[p] for p in kept], cells, [name for p, name in enumerate(names) if not _is_plain(kinds[p])]


def _is_plain(kind: DataType) -> bool:
    if DataType.is_dictionary(kind) and kind.value_type is not None:
        return _is_plain(kind.value_type)
    return not (DataType.is_nested(kind) or DataType.is_fixed_size_binary(kind))


def _unpacked(column: Array) -> Array:
    inner = column.type.value_type if DataType.is_dictionary(column.type) else None
    return column if inner is None else column.cast(inner)


def _texts(column: Array) -> NDArray[np.object_]:
    """Each distinct value becomes a Python string only once. A null is an empty cell."""
    coded = column.cast(DataType.string()).cast(DataType.dictionary(DataType.int32(), DataType.string()))
    texts = list(dictionary_dictionary(coded).to_pylist())
    if DataType.is_floating(column.type) or DataType.is_decimal(column.type):
        texts = [cell_text(float(text)) for text in texts]
    codes = dictionary_indices(coded)
    positions = np.array(codes.to_pylist(), dtype=float) if codes.null_count else codes.to_numpy()
    filled = np.nan_to_num(positions, nan=len(texts)).astype(np.int64)
    cells: NDArray[np.object_] = np.array([*texts, ""], dtype=object)[filled]
    return cells
