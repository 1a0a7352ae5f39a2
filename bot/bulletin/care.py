"""The bulletin's sections on hospitals and on vaccination."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from bot.bulletin import tables
from bot.bulletin.model import Block, Cell, Heading, Pictures, Points, Row, Text
from bot.bulletin.tables import BLANK, header, number
from bot.charts.palette import COLOURS, COOL, WARM
from bot.charts.specs import Plot
from bot.compose import hospitals, panels, vaccines
from bot.compose.scales import Scale
from bot.datasets import Dataset
from bot.wording import Wording
from core.report import (
    Hospital,
    Occupancy,
    Vaccination,
    coverage_series,
    direct_protection,
    latest_hospital,
    latest_vaccination,
    occupancy_series,
)
from core.report.hospitals import Ward

_CURVES = 6
_MOST_PROTECTED = 6
_OF_PEAK = Scale((25, 50, 75, 99.5), WARM)
_OF_BEDS = Scale((5, 15, 25, 50), WARM)
_CHANGE = Scale((-5, 5, 25, 50), WARM)
_COVERAGE = Scale((20, 40, 60, 80), COOL)


def hospital_blocks(
    dataset: Dataset, groups: Sequence[tuple[str, Sequence[str]]], say: Wording
) -> tuple[list[Block], list[str]]:
    """`groups` are titles with their regions. Also returns a highlight, if there is one."""
    blocks: list[Block] = []
    plots, everywhere = [], {}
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
        return [Text(say("bulletin.needs-hospitals"))], []
    sources = (o.source for own in everywhere.values() for o in hospitals.wards(own).values())
    names_of = ", ".join(dict.fromkeys(name for source in sources for name in source.split(", ")))
    note = Text(f"{say('bulletin.hospitals-note')} {say('bulletin.sources', names=names_of)}", note=True)
    icus = [own.icu for own in everywhere.values() if own.icu and not hospitals.is_old(dataset, own.icu)]
    rising, records = sum((i.change or 0) > 5 for i in icus), sum(i.peak_share == 100 for i in icus)
    counts = {"rising": say.number(rising), "records": say.number(records), "total": say.number(len(icus))}
    return [*([Pictures(plots)] if plots else []), note, *blocks], [say("highlight.icu", **counts)] * bool(
        icus
    )


def _rank(dataset: Dataset, found: Hospital) -> tuple[bool, float, float]:
    lead = list(hospitals.wards(found).values())[-1]
    return hospitals.is_old(dataset, lead), -(found.icu.rate or 0) if found.icu else 0, -lead.patients


def _scaled(cell: Cell, scale: Scale) -> Cell:
    return cell if cell.order is None else replace(cell, colour=scale.colour(cell.order))


def _day(say: Wording, day: date) -> Cell:
    return Cell(say.date(day, "short"), day.toordinal())


def _hospital_row(dataset: Dataset, found: Hospital, say: Wording) -> Row:
    own = hospitals.wards(found)
    newest = max(own.values(), key=lambda occupancy: occupancy.date)
    old = hospitals.is_old(dataset, newest)

    def cells(ward: Ward) -> list[Cell]:
        figures: Occupancy | None = own.get(ward)
        # An old figure of one ward must not stand under the other's date.
        if figures is None or hospitals.is_old(dataset, figures) != old:
            return [BLANK] * (6 if ward == "icu" else 4)
        change = number(say, figures.change, old=old)
        change = (
            change if figures.change is None else replace(change, text=hospitals.signed(say, figures.change))
        )
        peak = _scaled(number(say, figures.peak_share, old=old), _OF_PEAK)
        return [
            number(say, figures.patients, old=old),
            number(say, figures.per_million if ward == "icu" else figures.rate, 1, old=old),
            _scaled(number(say, figures.bed_share, old=old), _OF_BEDS),
            *([peak] if ward == "icu" else []),
            _scaled(change, _CHANGE),
            *([number(say, found.icu_over_a14, 2, old=old)] if ward == "icu" else []),
        ]

    warning = say("bulletin.last-report", date=say.date(newest.date)) if old else ""
    row = [*cells("hospital"), *cells("icu"), _day(say, newest.date)]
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


def vaccination_blocks(
    dataset: Dataset, groups: Sequence[tuple[str, Sequence[str]]], say: Wording
) -> tuple[list[Block], list[str]]:
    figures = dataset.figures
    blocks: list[Block] = []
    plots, everywhere = [], {}
    for title, regions in groups:
        found = [own for region in regions if (own := latest_vaccination(figures, region))]
        found.sort(key=lambda own: (vaccines.is_old(dataset, own), -(own.first_dose or 0)))
        totals = [own for own in found if own.people_vaccinated or own.people_fully_vaccinated]
        if totals:
            headers = [
                say("bulletin.with-a-dose"),
                header(say, "first_dose_coverage"),
                say("bulletin.with-all"),
            ]
            headers += [header(say, "full_coverage"), say("bulletin.date")]
            rows = [_vaccination_row(dataset, own, say) for own in totals]
            blocks += [Heading(title), *tables.limited(headers, rows, say)]
        lines = (
            panels.trace(
                figures.counts, coverage_series(figures, own.region)[0], colour, say.place(own.region)
            )
            for own, colour in zip(totals, COLOURS[:_CURVES], strict=False)
        )
        if traces := panels.known(*lines):
            plots.append(Plot(f"{header(say, 'first_dose_coverage')} · {title}", traces))
        everywhere |= {own.region: own for own in found}
    if not everywhere:
        return [Text(say("bulletin.needs-vaccination"))], []
    names = ", ".join(dict.fromkeys(name for own in everywhere.values() for name in own.source.split(", ")))
    blocks = [
        *([Pictures(plots)] if plots else []),
        Text(say("bulletin.sources", names=names), note=True),
        *blocks,
    ]
    blocks += _by_age(dataset, list(everywhere.values()), say)
    recent = [own for own in everywhere.values() if own.first_dose and not vaccines.is_old(dataset, own)]
    top = sorted(recent, key=lambda own: -(own.first_dose or 0))[:3]
    named = say.listed(f"{say.place(own.region)} ({vaccines.percent(say, own.first_dose)})" for own in top)
    return blocks, [say("highlight.vaccinated", regions=named)] if top else []


def _vaccination_row(dataset: Dataset, found: Vaccination, say: Wording) -> Row:
    old = vaccines.is_old(dataset, found)
    cells = [
        number(say, found.people_vaccinated, old=old),
        _scaled(number(say, found.first_dose, 1, old=old), _COVERAGE),
        number(say, found.people_fully_vaccinated, old=old),
        _scaled(number(say, found.full, 1, old=old), _COVERAGE),
        _day(say, found.date),
    ]
    warning = say("bulletin.last-report", date=say.date(found.date)) if old else ""
    return Row(found.region, say.place(found.region), cells, warning)


def _by_age(dataset: Dataset, found: Sequence[Vaccination], say: Wording) -> list[Block]:
    """Publishers' age bands differ, so each region has a line and not a row."""
    blocks: list[Block] = []
    lines = [
        f"{say.place(own.region)} ({say.date(max(age.date for age in own.ages))}). "
        + "; ".join(
            f"{age.band}: {vaccines.percent(say, age.first_dose)} · {vaccines.percent(say, age.full)}"
            for age in own.ages
        )
        for own in found[: tables.MOST_ROWS]
        if own.ages
    ]
    blocks += [Heading(say("vaccines.by-age")), Points(lines)] if lines else []
    protected = [(own, p) for own in found if (p := direct_protection(dataset.figures, own.region))]
    for own, protections in protected[:_MOST_PROTECTED]:
        heading = say("vaccines.direct", date=say.date(min(p.date for p in protections.values())))
        blocks += [
            Heading(f"{say.place(own.region)}. {heading}"),
            Points(vaccines.protection_lines(say, protections)),
        ]
        blocks += [Pictures(plots)] if (plots := vaccines.protection_plots(dataset, say, protections)) else []
    note = vaccines.assumed(say, dataset.figures.assumptions) if protected else say("vaccines.no-protection")
    return [*blocks, Text(note, note=True)]
