"""From publishers' files to indicators and forecasts. Knows nothing of rules, chats or the clock."""

from core.errors import InputError
from core.figures import compute_figures
from core.forecast import forecast_gompertz
from core.merge import combine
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
