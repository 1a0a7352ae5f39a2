"""Which regions and rules go on a backtest's picture."""

from collections import Counter

from bot.charts import render
from bot.charts.specs import Frame, Lane, TimelineChart
from bot.compose import disease_names
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from core.regions import gazetteer
from rules.state import STALE
from rules.tools.backtest import Backtest

MAX_REGIONS = 40
MAX_LANES = 8


def timeline(
    dataset: Dataset, run: Backtest, other: Backtest | None, say: Wording, most_regions: int = MAX_REGIONS
) -> bytes:
    """A rule that behaves differently in `other` gets a second lane, under its first."""
    notices = Counter(event.region for event in [*run.events, *(other.events if other else ())])
    busiest = sorted(run.days, key=lambda region: -notices[region])[:most_regions]
    rows = {
        region: row for row, region in enumerate(sorted(busiest, key=lambda r: gazetteer.fold(say.place(r))))
    }
    own_rules = [rule.name for rule in run.rules]
    other_rules = [rule.name for rule in other.rules] if other else []
    lanes = []
    for name in dict.fromkeys(own_rules + other_rules):
        own = _lane(run, name, name, rows)
        lanes += [own] if name in own_rules else []
        if other and name in other_rules:
            lane = _lane(other, name, say("chart.against", rule=name), rows)
            lanes += [lane] if (lane.spells, lane.moves) != (own.spells, own.moves) else []
    notes = [data_note(run, say)]
    notes += [say("chart.timeline-some", count=len(rows))] if len(rows) < len(run.days) else []
    notes += [say("chart.timeline-lanes", count=MAX_LANES)] if len(lanes) > MAX_LANES else []
    # One table may hold many notifiable diseases, whose timelines look alike.
    disease = f" ({disease_names.label(dataset)})" if dataset.figures.kind == "outbreak" else ""
    spec = TimelineChart(
        Frame(say("chart.timeline") + disease, " ".join(notes), False, say.language),
        run.since,
        run.until,
        tuple(map(say.place, rows)),
        tuple(lanes[:MAX_LANES]),
        _lane(run, STALE, say("chart.stale"), rows),
    )
    return render.draw(spec)


def data_note(run: Backtest, say: Wording) -> str:
    return say("chart.timeline-as-published" if run.as_published else "chart.timeline-revised")


def _lane(run: Backtest, rule: str, label: str, rows: dict[str, int]) -> Lane:
    # Rules that are never on get a mark for each event, which points up for a rise or a new case.
    marked = ("changed", "new", "withdrawn")
    changes = (e for e in run.events if e.rule == rule and e.kind in marked and e.region in rows)
    return Lane(
        label,
        tuple((row, *spell) for region, row in rows.items() for spell in run.spells.get((rule, region), ())),
        tuple((rows[event.region], event.date, event.after > event.before) for event in changes),
    )
