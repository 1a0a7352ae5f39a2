"""What makes a short command start sooner."""

import gc
import sys
import warnings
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
    """For work that makes many lasting objects, such as a status for each rule and region, or a chart."""
    gc.set_threshold(20_000)


def load_sqlite_utils() -> None:
    """It would load pandas only to learn its type for a time, which epibell never stores."""
    with _hidden("pandas"):
        import_module("sqlite_utils")


@contextmanager
def flat_charts_only() -> Iterator[None]:
    """matplotlib loads its charts in three dimensions if it can, and epibell draws none."""
    with _hidden("mpl_toolkits.mplot3d"), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Unable to import Axes3D")
        yield


@contextmanager
def _hidden(module: str) -> Iterator[None]:
    """Unless it is loaded already, importing it fails as if it were not installed."""
    loaded = sys.modules.setdefault(module, None)  # type: ignore[arg-type]
    try:
        yield
    finally:
        if not loaded:
            del sys.modules[module]
