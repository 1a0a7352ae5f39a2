"""Help for the authors of rules: lint, explanations, backtests and rule tests."""
