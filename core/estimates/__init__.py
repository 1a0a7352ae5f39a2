"""Undiagnosed cases, hospital occupancy, vaccination and the protection that it gives."""
