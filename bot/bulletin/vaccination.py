"""The bulletin's section on vaccination."""

from collections.abc import Sequence

from bot.bulletin import tables
from bot.bulletin.model import Block, Heading, Pictures, Points, Row, Text
from bot.bulletin.tables import dated, header, number, scaled
from bot.charts.palette import COLOURS, COOL
from bot.charts.specs import Plot
from bot.compose import panels, vaccines
from bot.compose.scales import Scale
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from core.estimates.protection import direct_protection
from core.estimates.vaccination import Vaccination, coverage_series, latest_vaccination
from core.model.counts import publishers

_CURVES = 6
_MOST_PROTECTED = 6
_COVERAGE = Scale((20, 40, 60, 80), COOL)


def section(
    dataset: Dataset, groups: Sequence[tuple[str, Sequence[str]]], say: Wording
) -> tuple[list[Block], list[str]]:
    figures = dataset.figures
    blocks: list[Block] = []
    plots: list[Plot] = []
    everywhere: dict[str, Vaccination] = {}
    for title, regions in groups:
        found = [own for region in regions if (own := latest_vaccination(figures, region))]
        found.sort(
            key=lambda own: (
                vaccines.is_old(dataset, own),
                -(own.first_dose or 0),
                -(own.people_vaccinated or 0),
            )
        )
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
        return [], []
    names = publishers(own.source for own in everywhere.values())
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
        scaled(number(say, found.first_dose, 1, old=old), _COVERAGE),
        number(say, found.people_fully_vaccinated, old=old),
        scaled(number(say, found.full, 1, old=old), _COVERAGE),
        dated(say, found.date),
    ]
    warning = say("bulletin.last-report", date=say.date(found.date)) if old else ""
    return Row(found.region, say.place(found.region), cells, warning)


def _by_age(dataset: Dataset, found: Sequence[Vaccination], say: Wording) -> list[Block]:
    """Publishers' age bands differ, so each region has a line and not a row."""
    blocks: list[Block] = []
    lines = [
        f"{say.place(own.region)} ({say.date(max(age.date for age in own.ages))}). "
        + "; ".join(vaccines.age_lines(say, own))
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
