"""The catalogue of indicators, their formulas, and `Figures`, which holds their values."""
