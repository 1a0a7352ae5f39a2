"""The `best` forecast: reports → weekday rhythm → trend → curve → spread, for every region and day."""

from core.outlook.best import NoOutlook, Outlook, PredictedWeek, forecast_best
from core.outlook.predicted import predicted_indicators
from core.outlook.record import PastForecast, track_record

__all__ = [
    "NoOutlook",
    "Outlook",
    "PastForecast",
    "PredictedWeek",
    "forecast_best",
    "predicted_indicators",
    "track_record",
]
