"""The sections and pages of a seasonal disease, which is judged by its earlier seasons."""
