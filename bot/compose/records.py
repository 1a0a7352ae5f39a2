"""A message's news as JSON values, for a program to read. Keys mean the same as in `run --json`."""

import math
from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from bot.alerts.audience import interests, is_personal
from bot.alerts.evaluation import Evaluation
from bot.alerts.notices import Notice
from bot.compose import judgements
from bot.compose.stale import alerts_on
from bot.datasets.dataset import Dataset
from bot.store.subscriptions import Subscription
from core.indicators.catalogue import AGAINST_USUAL, INDICATORS
from core.indicators.figures import Figures
from core.ingest.diseases import named_in
from core.regions import gazetteer
from rules import journal
from rules.engine.moves import ALWAYS_RECORDED
from rules.rule import Rule

Record = dict[str, object]

# What tells how a place stands, for each kind of dataset.
_STANDING = {
    "epidemic": ("risk",),
    "seasonal": ("level", "nowcast"),
    "outbreak": ("expected", "upper_bound"),
}
# The text of these notices shows no figures, which could be taken for today's. Nor do their records.
_WITHOUT_FIGURES = ("stale", "renamed", "gone", "removed")


def of(
    evaluations: Sequence[Evaluation], notices: Sequence[Sequence[Notice]], digest_of: Sequence[Subscription]
) -> Record:
    """`notices` has an entry for each evaluation.

    Everything comes from the figures and the stored state, and not from this run's events. So a waiting
    message that is worded again has the same records, and keeps its id.
    """
    events: list[Record] = []
    places: list[Record] = []
    for evaluation, own in zip(evaluations, notices, strict=True):
        rules = {rule.name: rule for rule in evaluation.rules}
        events += [event for n in own for event in _events(evaluation, rules.get(n.rule), n)]
        places += [
            _place(evaluation.dataset, region) | _standing(evaluation, region)
            for region in sorted(interests(digest_of, evaluation.dataset))
        ]
    return {"events": events, "places": places}


def _events(evaluation: Evaluation, rule: Rule | None, notice: Notice) -> Iterator[Record]:
    dataset, day = evaluation.dataset, _day(evaluation, notice)
    published = dataset.figures.counts.published
    record = _place(dataset, notice.region) | {
        # Renames and departures are logged under names that are no rule's.
        "rule": None if notice.kind in ("renamed", "gone") else notice.rule,
        "rule_text": rule.in_region(notice.region, dataset.places).text if rule else None,
        "severity": rule.severity if rule else None,
        "kind": notice.kind,
        "date": day.isoformat(),
        **({"as_of": published.isoformat()} if published else {}),
        "values": {},
        "flags": [],
    }
    latest = {"latest": _standing(evaluation, notice.region, rule)}
    if notice.kind == "new":
        yield from (record | change | latest for change in _cases(dataset, notice))
        return
    if notice.kind not in _WITHOUT_FIGURES:
        record |= _on(dataset.figures, notice.region, day, rule)
    yield record | _details(dataset, rule, notice) | latest


def _day(evaluation: Evaluation, notice: Notice) -> date:
    """A reminder's notice has the day on which its alert began."""
    if notice.kind != "reminder":
        return notice.day
    key = notice.rule, notice.region, notice.kind
    return max((e.date for e in evaluation.events if (e.rule, e.region, e.kind) == key), default=notice.day)


def _details(dataset: Dataset, rule: Rule | None, notice: Notice) -> Record:
    match notice.kind:
        case "changed" if rule:
            moved: Record = {
                "from": rule.subject.plain(notice.before),
                "to": rule.subject.plain(notice.after),
            }
            return (
                {"indicator": rule.subject.name}
                | moved
                | ({"reason": notice.reason} if notice.reason else {})
            )
        case "resolved":
            return {"since": notice.fired.isoformat(), "reason": notice.reason}
        case "reminder":
            return {"since": notice.day.isoformat()}
        case "stale":
            heard = dataset.state[notice.rule, notice.region].heard
            return {"last_report": heard and heard.isoformat()}
        case "renamed":
            return {"from": notice.other_name, "to": notice.region}
        case "gone":
            return {"from": notice.region, "to": notice.other_name or None}
    return {}


def _cases(dataset: Dataset, notice: Notice) -> Iterator[Record]:
    """One record for each day whose count has changed."""
    totals = dict(journal.changes_from(dataset.state[notice.rule, notice.region].journal, 0))
    for day, cases in notice.cases:
        total = totals.get(day, 0)
        yield {
            "kind": "new" if cases > 0 else "withdrawn",
            "date": day.isoformat(),
            "values": {"cases": abs(cases)},
            # Without the cases of the region's parts, the change is not the difference between two counts.
            "from": None if notice.elsewhere else total - cases,
            "to": None if notice.elsewhere else total,
        }


def _place(dataset: Dataset, region: str) -> Record:
    counts = dataset.figures.counts
    own = counts.regions[counts.rows[region]] if region in counts.rows else None
    return {
        "dataset": dataset.name,
        "disease": counts.disease or named_in(dataset.title) or None,
        "region": region,
        "name": gazetteer.name(region),
        "measure": counts.counted,
        "unit": (own and own.unit) or None,
        "source": (own and own.source) or None,
    }


def _standing(evaluation: Evaluation, region: str, rule: Rule | None = None) -> Record:
    """How the place stands now. A stale place has the date of its last figures, but not the figures."""
    dataset, figures = evaluation.dataset, evaluation.dataset.figures
    standing = figures.standing(region) if region in figures.counts.rows else None
    shared = [one for one in evaluation.rules if not is_personal(one.name)]
    record: Record = {"date": standing and standing.date.isoformat(), "values": {}}
    if standing and dataset.is_current(region):
        if figures.kind == "outbreak":
            # This judges the neighbouring regions too, which is much quicker than one by one.
            judgements.latest(figures, figures.counts.rows[region])
        record |= _on(figures, region, standing.date, rule)
    flags = list(standing.flags) if standing else ["stale"]
    return record | {"flags": flags, "alerts_on": alerts_on(dataset, region, shared)}


def _on(figures: Figures, region: str, day: date, rule: Rule | None) -> Record:
    row, column = figures.counts.rows[region], figures.counts.column(day)
    if not 0 <= column < figures.counts.width:
        return {}
    return {
        "values": {name: _value(figures, name, row, column) for name in _indicators(figures, rule)},
        "flags": list(figures.flags(row, column)),
    }


def _indicators(figures: Figures, rule: Rule | None) -> Iterable[str]:
    own = [indicator.name for indicator in rule.indicators] if rule and not rule.on_new else []
    usual = _STANDING["outbreak"] if rule and rule.finds_outbreaks else ()
    period = figures.period.cases, figures.period.rate
    return dict.fromkeys(
        [*own, *usual, "value", *period, *ALWAYS_RECORDED, "trend", *_STANDING[figures.kind]]
    )


def _value(figures: Figures, name: str, row: int, column: int) -> str | float | None:
    if name in AGAINST_USUAL:
        # `figures.values` would run a regression for every region and day.
        value = float(getattr(judgements.on(figures, [(row, column)])[0], name))
    else:
        value = float(figures.values[name][row, column])
    return INDICATORS[name].plain(value if math.isfinite(value) else None)
