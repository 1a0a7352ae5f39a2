"""Repairs of faults in reporting, which would otherwise pass for outbreaks and recoveries."""
