"""Descriptions of the publishers' files. docs/sources.md gives the evidence for each choice."""
