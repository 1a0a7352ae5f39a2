"""The `best` model: reports → weekdays → Kalman filter → curve → intervals → outlook."""
