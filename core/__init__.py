"""epibell's `core`: from publishers' files to indicators and forecasts."""

from core.compute.pipeline import compute_figures
from core.errors import InputError
from core.forecast.gompertz.short_term import forecast_gompertz
from core.merge.combine import combine
from core.outlook import forecast_best
from core.sources import Source, read_source

__all__ = [
    "InputError",
    "Source",
    "combine",
    "compute_figures",
    "forecast_best",
    "forecast_gompertz",
    "read_source",
]
