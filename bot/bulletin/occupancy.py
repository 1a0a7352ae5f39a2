"""The bulletin's section on hospitals."""

from collections.abc import Sequence
from dataclasses import replace

from bot.bulletin import tables
from bot.bulletin.model import Block, Cell, Heading, Pictures, Row, Text
from bot.bulletin.tables import BLANK, dated, header, number, scaled
from bot.charts.palette import COLOURS, WARM
from bot.charts.specs import Plot
from bot.compose import hospitals, panels
from bot.compose.scales import Scale
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from core.estimates.hospitals import Hospital, Occupancy, Ward, latest_hospital, occupancy_series
from core.model.counts import publishers

_CURVES = 6
_OF_PEAK = Scale((25, 50, 75, 99.5), WARM)
_OF_BEDS = Scale((5, 15, 25, 50), WARM)
_CHANGE = Scale((-5, 5, 25, 50), WARM)


def section(
    dataset: Dataset, groups: Sequence[tuple[str, Sequence[str]]], say: Wording
) -> tuple[list[Block], list[str]]:
    """The section's blocks, and its highlight. Without data it has neither. `groups` are titled regions."""
    blocks: list[Block] = []
    plots: list[Plot] = []
    everywhere: dict[str, Hospital] = {}
    for title, regions in groups:
        found = [own for region in regions if (own := latest_hospital(dataset.figures, region))]
        if not found:
            continue
        found.sort(key=lambda own: _rank(dataset, own))
        names = ("patients", "rate", "bed_share", "change")
        headers = [header(say, f"hospital_{name}") for name in names]
        headers += [header(say, f"icu_{name}") for name in ("patients", "per_million", "bed_share")]
        headers += [header(say, f"icu_{name}") for name in ("peak_share", "change", "over_a14")]
        rows = [_hospital_row(dataset, own, say) for own in found]
        blocks += [Heading(title), *tables.limited([*headers, say("bulletin.date")], rows, say)]
        plots += _icu_curves(dataset, title, found, say)
        everywhere |= {own.region: own for own in found}
    if not blocks:
        return [], []
    sources = (o.source for own in everywhere.values() for o in hospitals.wards(own).values())
    names_of = publishers(sources)
    note = Text(f"{say('bulletin.hospitals-note')} {say('bulletin.sources', names=names_of)}", note=True)
    recent = {
        r: own.icu for r, own in everywhere.items() if own.icu and not hospitals.is_old(dataset, own.icu)
    }
    # A country is not counted again beside its regions.
    icus = [icu for region, icu in recent.items() if recent.keys().isdisjoint(dataset.places.inside(region))]
    # Units whose change is unknown are left out, or they would count as not rising.
    icus = [icu for icu in icus if icu.change is not None]
    rising, records = (
        sum((i.change or 0) > hospitals.STEADY_CHANGE for i in icus),
        sum(i.peak_share == 100 for i in icus),
    )
    counts = {"rising": say.number(rising), "records": say.number(records), "total": say.number(len(icus))}
    highlight = [say("highlight.icu", **counts)] if icus else []
    return [*([Pictures(plots)] if plots else []), note, *blocks], highlight


def _rank(dataset: Dataset, found: Hospital) -> tuple[bool, float, float]:
    lead = list(hospitals.wards(found).values())[-1]
    return hospitals.is_old(dataset, lead), -(found.icu.rate or 0) if found.icu else 0, -lead.patients


def _hospital_row(dataset: Dataset, found: Hospital, say: Wording) -> Row:
    own = hospitals.wards(found)
    newest = max(own.values(), key=lambda occupancy: occupancy.date)
    old = hospitals.is_old(dataset, newest)

    def cells(ward: Ward) -> list[Cell]:
        figures: Occupancy | None = own.get(ward)
        # The row has one date, so a ward is left blank if its figure is much older than the other's.
        if figures is None or hospitals.is_old(dataset, figures) != old:
            return [BLANK] * (6 if ward == "icu" else 4)
        change = number(say, figures.change, old=old)
        change = (
            change if figures.change is None else replace(change, text=hospitals.signed(say, figures.change))
        )
        peak = scaled(number(say, figures.peak_share, old=old), _OF_PEAK)
        gauge = number(say, found.icu_over_a14, 2, old=old)
        return [
            number(say, figures.patients, old=old),
            number(say, figures.per_million if ward == "icu" else figures.rate, 1, old=old),
            scaled(number(say, figures.bed_share, old=old), _OF_BEDS),
            *([peak] if ward == "icu" else []),
            scaled(change, _CHANGE),
            *([BLANK if dataset.figures.seasonal else gauge] if ward == "icu" else []),
        ]

    warning = say("bulletin.last-report", date=say.date(newest.date)) if old else ""
    row = [*cells("hospital"), *cells("icu"), dated(say, newest.date)]
    return Row(found.region, say.place(found.region), row, warning)


def _icu_curves(dataset: Dataset, title: str, found: Sequence[Hospital], say: Wording) -> list[Plot]:
    figures, icus = dataset.figures, [(own.region, own.icu) for own in found if own.icu and own.icu.patients]
    rated = any(icu.per_million for _, icu in icus)
    traces = []
    for (region, icu), colour in zip(
        [i for i in icus if i[1].per_million or not rated], COLOURS[:_CURVES], strict=False
    ):
        values = occupancy_series(figures, region, "icu") * (icu.per_million or icu.patients) / icu.patients
        traces.append(panels.bridged(panels.trace(figures.counts, values, colour, say.place(region))))
    label = header(say, "icu_per_million" if rated else "icu_patients")
    return [Plot(f"{label} · {title}", known)] if (known := panels.known(*traces)) else []
