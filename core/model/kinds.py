"""The kinds of dataset. A dataset's kind decides which of the shipped rules judge it, and its wording."""

from typing import Literal, get_args

# An epidemic is judged by its EPG, a seasonal disease by its earlier waves, and any other by what is usual.
DatasetKind = Literal["epidemic", "seasonal", "outbreak"]
KINDS: tuple[DatasetKind, ...] = get_args(DatasetKind)
