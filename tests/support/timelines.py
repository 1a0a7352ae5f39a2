"""Rules for tests of the engine."""

from rules.rule import Rule


def rule_with(**fields):
    return Rule.model_validate({"name": "r", **fields})
