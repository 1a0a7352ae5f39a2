"""Which rules a file lacks, and which of its rules no dataset can use."""

from collections.abc import Iterator, Sequence

from core.indicators.catalogue import SEASONAL, undefined
from core.indicators.figures import Figures
from rules.loader import load_rules
from rules.rule import Rule

# Names and figures. A dataset whose kind is not known yet comes once for each kind that it may be.
Datasets = Sequence[tuple[str, Figures]]


def applies(rule: Rule, dataset: str, figures: Figures) -> bool:
    """Whether the rule is for this dataset, and the dataset is of a kind that has its indicators."""
    needed = {indicator.name for indicator in (rule.when.indicators if rule.when else ())}
    lacking = any(_lacks(figures, name) for name in needed)
    return rule.covers(dataset) and rule.suits(figures) and (not lacking or rule.asks_if_known)


def _lacks(figures: Figures, name: str) -> bool:
    unscaled = name in ("risk", "degree") and not figures.grades(name)
    return unscaled or (name in SEASONAL and not figures.seasonal) or name in undefined(figures.counts.step)


def missing_shipped(rules: Sequence[Rule], datasets: Datasets) -> list[Rule]:
    """The shipped rules that are not among these. If any datasets are known, only those that would apply."""
    names = {rule.name for rule in rules}
    return [
        rule
        for rule in load_rules()
        if rule.name not in names and (not datasets or any(applies(rule, *pair) for pair in datasets))
    ]


def inapplicable(rules: Sequence[Rule], datasets: Datasets) -> Iterator[tuple[Rule, str]]:
    """Each rule that applies to none of the datasets, with the reason."""
    for rule in rules:
        if not datasets or any(applies(rule, *pair) for pair in datasets):
            continue
        covered = [figures for name, figures in datasets if rule.covers(name)]
        if not covered:
            yield rule, "none of its `datasets` is configured"
        elif rule.kinds and all(figures.kind not in rule.kinds for figures in covered):
            yield rule, f"it is only for {' and '.join(rule.kinds)} datasets, and covers none"
        elif all(rule.seasonal not in (None, figures.seasonal) for figures in covered):
            kind = "seasonal datasets" if rule.seasonal else "datasets that are not seasonal"
            yield rule, f"it is only for {kind}, and covers none"
        else:
            needed = [i.name for i in rule.indicators if any(_lacks(own, i.name) for own in covered)]
            yield rule, f"none of the datasets that it covers has {' and '.join(needed)}"
