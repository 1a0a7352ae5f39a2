"""The plain data that the stages hand to each other: counts, age bands, roles and units."""
