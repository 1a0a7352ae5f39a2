"""What to tell someone whose rules file is from an earlier release."""

from collections.abc import Iterator, Sequence

from core.errors import some_of
from rules.rule import Rule
from rules.tools.coverage import (
    Datasets,
    meant_for_other_kinds,
    missing_shipped,
    superseded,
    without_outbreak_rule,
)

_MOST_NAMES = 8


def updates(rules: Sequence[Rule], datasets: Datasets) -> Iterator[str]:
    if missing := missing_shipped(rules, datasets):
        yield (
            f"Shipped rules that this file lacks: {', '.join(rule.name for rule in missing)}. "
            "To use one, copy it from the output of `epibell rules shipped`."
        )
    if older := superseded(rules, datasets):
        yield (
            f"Shipped rules that this file has in an older form: {', '.join(rule.name for rule in older)}. "
            "Replace them with those in the output of `epibell rules shipped`."
        )


def advice(rules: Sequence[Rule], datasets: Datasets) -> Iterator[str]:
    """With no datasets known, it speaks of any that the file may be used with."""
    of_outbreaks = [name for name, figures in datasets if figures.kind == "outbreak"]
    unwatched = without_outbreak_rule(rules, datasets)
    strays = meant_for_other_kinds(rules, datasets)
    if unwatched or (not datasets and strays and not any(rule.finds_outbreaks for rule in rules)):
        yield (
            f"No rule looks for more cases than usual in {_named(unwatched)}. "
            "Copy the rule `outbreak` from the output of `epibell rules shipped`."
        )
    if strays:
        by_kinds: dict[str, list[str]] = {}
        for name, kinds in strays.items():
            by_kinds.setdefault(", ".join(kinds), []).append(name)
        edits = "; ".join(f"`kinds: [{kinds}]` to {', '.join(names)}" for kinds, names in by_kinds.items())
        yield (
            f"Rules made for the EPG or for seasons still judge {_named(of_outbreaks)}. "
            f"To stop that, add {edits}."
        )


def _named(datasets: Sequence[str]) -> str:
    names = list(dict.fromkeys(datasets))
    if not names:
        return "outbreak datasets, such as measles or salmonellosis"
    return f"the outbreak dataset{'s' * (len(names) > 1)} {some_of(names, _MOST_NAMES)}"
