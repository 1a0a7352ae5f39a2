"""The `best` forecast, under the names by which it was released."""

from core.forecast.best.indicators import predicted_indicators
from core.forecast.best.outlook import NoOutlook, Outlook, PredictedWeek, forecast_best
from core.forecast.best.track_record import PastForecast, track_record

__all__ = [
    "NoOutlook",
    "Outlook",
    "PastForecast",
    "PredictedWeek",
    "forecast_best",
    "predicted_indicators",
    "track_record",
]
