"""The sentences of each language, and its way of writing numbers and dates."""
