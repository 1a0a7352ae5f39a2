"""Which rules a file lacks, and which of its rules no dataset can use."""

from collections.abc import Iterator, Sequence

from core.indicators.catalogue import AGAINST_USUAL, CHANCES, PREDICTED, REPRODUCTION, SEASONAL, undefined
from core.indicators.figures import Figures
from core.indicators.reproduction.availability import is_meaningless
from core.model.kinds import DatasetKind
from rules.conditions.parser import parse
from rules.loader import load_rules
from rules.rule import Rule

# Names and figures. A dataset whose kind is not known yet comes once for each kind that it may be.
Datasets = Sequence[tuple[str, Figures]]
_OF_EPG = frozenset(("epg", "risk", "degree", *PREDICTED))
# The `when` that shipped rules had in earlier releases. A rules file is a copy, which no upgrade changes.
_SUPERSEDED = (
    ("season-start", "excess > 3 and (percentile > 50 and peak_share > 3 or not known(percentile))"),
    ("epg-early-warning", "epg_chance >= 25 and epg_predicted > epg"),
)


def applies(rule: Rule, dataset: str, figures: Figures) -> bool:
    """Whether the rule is for this dataset, and the dataset is of a kind that has its indicators."""
    needed = {indicator.name for indicator in (rule.when.indicators if rule.when else ())}
    lacking = any(_lacks(figures, name) for name in needed)
    return rule.covers(dataset) and rule.suits(figures) and (not lacking or rule.asks_if_known)


def _lacks(figures: Figures, name: str) -> bool:
    unscaled = name in ("risk", "degree") and not figures.grades(name)
    # Chance can only be reckoned on counts.
    uncounted = name in AGAINST_USUAL and bool(figures.counts.holds_rates.all())
    unseasonal = (name in SEASONAL and not figures.seasonal) or (
        name in CHANCES and figures.kind != "seasonal"
    )
    no_rt = name in REPRODUCTION and (
        is_meaningless(figures.counts) or not figures.assumptions.serial_interval
    )
    return unscaled or uncounted or unseasonal or no_rt or name in undefined(figures.counts.step)


def remedy(figures: Figures, lacking: Sequence[str]) -> str:
    """The setting that would give the dataset some of these indicators, as a sentence with no full stop."""
    settable = not (is_meaningless(figures.counts) or figures.assumptions.serial_interval)
    if settable and set(lacking).intersection(REPRODUCTION):
        return "For Rt, set the dataset's `serial_interval` to the disease's `mean` and `sd` in days"
    return ""


def missing_shipped(rules: Sequence[Rule], datasets: Datasets) -> list[Rule]:
    """The shipped rules that are not among these. If any datasets are known, only those that would apply."""
    names = {rule.name for rule in rules}
    return [
        rule
        for rule in load_rules()
        if rule.name not in names and (not datasets or any(applies(rule, *pair) for pair in datasets))
    ]


def superseded(rules: Sequence[Rule], datasets: Datasets) -> list[Rule]:
    """The rules that are in use, and fire as the shipped rule of their name did before it was improved."""
    earlier = [(name, parse(when)) for name, when in _SUPERSEDED]
    return [
        rule
        for rule in rules
        if (rule.name, rule.when) in earlier
        and (not datasets or any(applies(rule, *pair) for pair in datasets))
    ]


def without_outbreak_rule(rules: Sequence[Rule], datasets: Datasets) -> list[str]:
    """The outbreak datasets in which no rule looks for more cases than usual, or reports each case."""
    watching = [rule for rule in rules if rule.finds_outbreaks or rule.on_new]
    return [
        name
        for name, figures in datasets
        if figures.kind == "outbreak" and not any(r.covers(name) and r.suits(figures) for r in watching)
    ]


def meant_for_other_kinds(rules: Sequence[Rule], datasets: Datasets) -> dict[str, tuple[DatasetKind, ...]]:
    """The EPG and season rules that also judge outbreak datasets, each with the `kinds` that would stop that.

    Whoever names a rule's `kinds` or `datasets` has chosen what it judges.
    """
    shipped = {rule.name: rule.kinds for rule in load_rules()}
    of_outbreaks = [pair for pair in datasets if pair[1].kind == "outbreak"]
    found = {}
    for rule in rules:
        if rule.kinds or rule.datasets or rule.finds_outbreaks or rule.on_new:
            continue
        kinds = shipped.get(rule.name) or _made_for(rule)
        judges = not datasets or any(applies(rule, *pair) for pair in of_outbreaks)
        if kinds and "outbreak" not in kinds and judges:
            found[rule.name] = kinds
    return found


def _made_for(rule: Rule) -> tuple[DatasetKind, ...]:
    names = {indicator.name for indicator in rule.indicators}
    if rule.seasonal or names.intersection(SEASONAL):
        return ("seasonal",)
    if names & _OF_EPG:
        return ("epidemic", "seasonal") if rule.seasonal is None else ("epidemic",)
    return ()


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
            reason = f"none of the datasets that it covers has {' and '.join(needed)}"
            yield rule, ". ".join([reason, *{remedy(own, needed) for own in covered} - {""}])
