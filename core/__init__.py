"""epibell's `core`: from publishers' files to indicators and forecasts."""

from importlib import import_module
from typing import TYPE_CHECKING

from core.errors import InputError

if TYPE_CHECKING:
    from core.compute.pipeline import compute_figures
    from core.forecast.best.outlook import forecast_best
    from core.forecast.gompertz.short_term import forecast_gompertz
    from core.ingest.source_spec import Source
    from core.ingest.sources import read_source
    from core.merge.combine import combine
else:
    # Each name is loaded when it is first used. Otherwise importing any part of `core` would load all of it.
    _HOMES = {
        "Source": "core.ingest.source_spec",
        "combine": "core.merge.combine",
        "compute_figures": "core.compute.pipeline",
        "forecast_best": "core.forecast.best.outlook",
        "forecast_gompertz": "core.forecast.gompertz.short_term",
        "read_source": "core.ingest.sources",
    }

    def __getattr__(name):
        if name in ("outlook", "sources"):
            return import_module(f"core.{name}")
        if name not in _HOMES:
            raise AttributeError(f"module 'core' has no attribute {name!r}")
        return getattr(import_module(_HOMES[name]), name)

    def __dir__():
        return sorted({*globals(), *_HOMES})


__all__ = [
    "InputError",
    "Source",
    "combine",
    "compute_figures",
    "forecast_best",
    "forecast_gompertz",
    "read_source",
]
