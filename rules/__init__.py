"""epibell's `rules`: rules in YAML, and the evaluator that turns figures into events."""

from rules.engine.evaluator import evaluate
from rules.loader import load_rules

__all__ = ["evaluate", "load_rules"]
