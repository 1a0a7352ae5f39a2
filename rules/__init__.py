"""Rules in YAML, and the evaluator that turns figures into events. Sends nothing and stores nothing."""

from rules.engine import evaluate
from rules.rulebook import load_rules

__all__ = ["evaluate", "load_rules"]
