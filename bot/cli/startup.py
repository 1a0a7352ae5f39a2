"""What makes a short command start sooner."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module


@contextmanager
def garbage_left() -> Iterator[None]:
    """For short work. Loading libraries makes many objects, which Python would search for garbage in vain."""
    gc.disable()
    try:
        yield
    finally:
        # This counts the objects as old ones. Otherwise they would all be searched at once.
        gc.freeze()
        gc.unfreeze()
        gc.enable()


def collect_seldom() -> None:
    """For work that makes many lasting objects, such as a status for each rule and region."""
    gc.set_threshold(20_000)


def load_sqlite_utils() -> None:
    """It would load pandas only to learn its type for a time, which epibell never stores."""
    if "pandas" not in sys.modules:
        # Python takes this entry to mean that the package is not installed.
        sys.modules["pandas"] = None  # type: ignore[assignment]
        try:
            import_module("sqlite_utils")
        finally:
            del sys.modules["pandas"]
