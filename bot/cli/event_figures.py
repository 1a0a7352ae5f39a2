"""The figures behind an event, in a few words for a line of a table."""

import math
from collections.abc import Iterator

from bot.i18n.wording import Wording
from core.indicators.catalogue import AGAINST_USUAL, INDICATORS
from core.indicators.figures import Figures
from rules.rule import Rule
from rules.state import Event

_MOST_FIGURES = 4
_REGULAR = ("cases", "admissions", "consultations", "visits")


def figures_of(event: Event, rule: Rule | None, figures: Figures) -> str:
    if event.kind in ("new", "withdrawn"):
        change = amount(abs(event.after - event.before), figures)
        return f"{change}, from {event.before:,} to {event.after:,}" if event.before else change
    shown = [*_named(event, rule, figures)][:_MOST_FIGURES] if rule else []
    # That cases are too few to tell a trend is no caveat where they are set against what is usual.
    flags = [flag for flag in event.flags if not (flag == "few-cases" and rule and rule.finds_outbreaks)]
    return ", ".join(shown) + (f" ({', '.join(flags)})" if flags else "")


def _named(event: Event, rule: Rule, figures: Figures) -> Iterator[str]:
    say, limits = Wording(), [threshold.value for threshold in rule.thresholds]
    behind = INDICATORS["nowcast" if "nowcast" in event.values else "a14"]
    shown = [behind] if rule.on_change else list(rule.indicators)
    if rule.finds_outbreaks:
        yield _against_usual(event, figures)
        shown = [i for i in shown if i.name not in (*AGAINST_USUAL, figures.period.cases)]
    yield from (say.named(i, event.values[i.name], limits) for i in shown if event.values[i.name] is not None)


def _against_usual(event: Event, figures: Figures) -> str:
    counts = figures.counts
    cases, bound = event.values.get(figures.period.cases), event.values.get("upper_bound")
    plain = cases is not None and bound is not None and (cases > bound or event.kind != "firing")
    row, column = counts.rows.get(event.region), counts.column(event.date)
    if not plain and row is not None and 0 <= column < counts.width:
        signal = figures.signals.on(row, column)
        # Today's figures stand for those of the time only if the data have not been revised since.
        if cases in (None, signal.cases) and signal.span > 1 and event.kind == "firing":
            period = f"{signal.span} {'months' if counts.monthly else 'weeks'}"
            return f"{amount(signal.span_cases, figures)} in {period}, {_usual(signal.span_bound)}"
        if cases is None and not math.isnan(signal.cases):
            # Some days of the week have no report.
            return f"at least {amount(signal.cases, figures)}, {_usual(bound)}"
    if cases is None:
        return _usual(bound)
    slow = event.kind == "firing" and bound is not None and cases <= bound and "by_chance" in event.values
    return f"{amount(cases, figures)}, {_usual(bound)}{', after a slow rise' * slow}"


def _usual(bound: float | None) -> str:
    if bound is None or math.isnan(bound):
        return "the usual number is not known"
    return f"up to {bound:,.0f} usual" if bound else "none usual"


def amount(number: float, figures: Figures) -> str:
    # The operator's own words for a measure have no known singular.
    noun = figures.counts.counted
    return f"{number:,.0f} {noun.removesuffix('s') if number == 1 and noun in _REGULAR else noun}"
