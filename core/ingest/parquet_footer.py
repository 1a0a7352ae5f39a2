"""The sizes that a Parquet file states, so that a huge one is refused before it is unpacked.

The Parquet reader does not expose them. They are in Thrift's compact encoding, and the numbers of the fields
are those of the format's `parquet.thrift`.
"""

import io
from typing import Any, NamedTuple

from core.errors import InputError

# A real table's footer is a few kilobytes for each group of rows. This much takes a few seconds to parse.
_MAX_FOOTER_BYTES = 10_000_000
_MAX_DEPTH = 16
_TRUE, _FALSE, _BYTE, _I16, _I32, _I64, _DOUBLE, _BINARY, _LIST, _SET, _, _STRUCT = range(1, 13)
_TEXT_TYPES = (6, 7)
_DICTIONARY_PAGE = 2


class Sizes(NamedTuple):
    rows: int
    columns: int
    cells: int
    unpacked_bytes: int
    # The most that one row can take from the dictionaries of text, which store a repeated value only once.
    row_bytes: int


def stated_sizes(content: bytes) -> Sizes:
    """A damaged file raises one of Python's own errors, such as ValueError or KeyError."""
    length = int.from_bytes(content[-8:-4], "little")
    if content[-4:] != content[:4] or length > len(content) - 12:
        raise ValueError("no footer")
    if length > _MAX_FOOTER_BYTES:
        raise InputError("this Parquet file has too many columns or groups of rows. Save it as CSV.")
    footer = _struct(io.BytesIO(content[-8 - length : -8]))
    groups = [[chunk[3] for chunk in group[1]] for group in footer[4]]
    chunks = [chunk for group in groups for chunk in group]
    stream = io.BytesIO(content)
    return Sizes(
        rows=max(footer[3], sum(abs(group[3]) for group in footer[4])),
        columns=len(footer[2]) - 1,
        cells=sum(abs(chunk[5]) for chunk in chunks),
        unpacked_bytes=sum(abs(chunk[6]) for chunk in chunks),
        row_bytes=max((sum(_dictionary_bytes(stream, c) for c in group) for group in groups), default=0),
    )


def _dictionary_bytes(stream: io.BytesIO, chunk: dict[int, Any]) -> int:
    if chunk[1] not in _TEXT_TYPES or not chunk[5]:
        return 0
    stream.seek(chunk.get(11) or chunk[9])
    page = _struct(stream)
    return abs(int(page[2])) if page[1] == _DICTIONARY_PAGE else 0


def _struct(stream: io.BytesIO, depth: int = 0) -> dict[int, Any]:
    fields, number = {}, 0
    while head := stream.read(1)[0]:
        step, kind = divmod(head, 16)
        number = number + step if step else _signed(stream)
        fields[number] = kind == _TRUE if kind in (_TRUE, _FALSE) else _value(stream, kind, depth + 1)
    return fields


def _value(stream: io.BytesIO, kind: int, depth: int) -> object:
    if depth > _MAX_DEPTH:
        raise ValueError("nested too deeply")
    if kind in (_I16, _I32, _I64):
        return _signed(stream)
    if kind in (_TRUE, _FALSE, _BYTE):
        return stream.read(1)[0]
    if kind in (_DOUBLE, _BINARY):
        size = 8 if kind == _DOUBLE else _unsigned(stream)
        if len(stream.read(size)) < size:
            raise ValueError("cut short")
        return None
    if kind in (_LIST, _SET):
        size, inner = divmod(stream.read(1)[0], 16)
        return [_value(stream, inner, depth + 1) for _ in range(_unsigned(stream) if size == 15 else size)]
    if kind == _STRUCT:
        return _struct(stream, depth)
    raise ValueError("unknown type")


def _unsigned(stream: io.BytesIO) -> int:
    number = 0
    for shift in range(0, 70, 7):
        byte = stream.read(1)[0]
        number |= (byte & 127) << shift
        if byte < 128:
            return number
    raise ValueError("number too long")


def _signed(stream: io.BytesIO) -> int:
    number = _unsigned(stream)
    return (number >> 1) ^ -(number & 1)
