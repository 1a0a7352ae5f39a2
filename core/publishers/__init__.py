"""The publishers' files, described. docs/sources.md gives the evidence for each choice."""
