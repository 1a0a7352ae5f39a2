"""A mapping whose values are worked out when they are first asked for."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TypeVar

Value = TypeVar("Value")


class Lazy(Mapping[str, Value]):
    def __init__(self, keys: Iterable[str], compute: Callable[[str], Mapping[str, Value]]) -> None:
        """`compute` gives the value asked for, and any others that come with it."""
        self._keys, self._compute = dict.fromkeys(keys), compute
        self._values: dict[str, Value] = {}

    def __getitem__(self, key: str) -> Value:
        if key in self._keys and key not in self._values:
            self._values.update(self._compute(key))
        return self._values[key]

    def is_pending(self, key: str) -> bool:
        return key not in self._values

    def __contains__(self, key: object) -> bool:
        return key in self._keys

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)

    def __repr__(self) -> str:
        return repr(dict(self))
