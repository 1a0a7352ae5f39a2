"""The BIOCOM-SC reports' Gompertz fits, for the next days and for a whole wave."""
