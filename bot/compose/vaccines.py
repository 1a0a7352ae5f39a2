"""Vaccination in words and as curves: coverage, what it has prevented, and what a campaign takes."""

import math
from collections.abc import Mapping
from dataclasses import replace

from bot.charts.palette import BAR, BLUE, COLOURS
from bot.charts.specs import Frame, Plot
from bot.compose import panels
from bot.compose.view import NO_RISK_MARK, credit_line
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording, capitalised
from bot.message import Message, Paragraph
from core.arrays import trailing_sum
from core.estimates.protection import Protection, direct_protection
from core.estimates.vaccination import STANDS_FOR, Vaccination, booths_needed, coverage_series
from core.indicators.catalogue import INDICATORS
from core.model.assumptions import Assumptions


def is_old(dataset: Dataset, found: Vaccination) -> bool:
    return (dataset.figures.today - found.date).days > STANDS_FOR


def percent(say: Wording, value: float | None) -> str:
    return "–" if value is None else f"{say.number(value, value < 10)}%"


def age_lines(say: Wording, found: Vaccination) -> list[str]:
    return [f"{age.band}: {percent(say, age.first_dose)} · {percent(say, age.full)}" for age in found.ages]


def assumed(say: Wording, assumptions: Assumptions) -> str:
    return say(
        "vaccines.assumed",
        first=say.exact(100 * assumptions.first_dose_efficacy),
        full=say.exact(100 * assumptions.full_efficacy),
        count=assumptions.protection_delay,
    )


def protection_lines(say: Wording, protections: Mapping[str, Protection]) -> list[str]:
    return [
        say(
            "vaccines.protection",
            outcome=say(f"vaccines.{outcome}"),
            percent=percent(say, own.protection),
            number=say.roughly(own.avoided),
        )
        for outcome, own in protections.items()
    ]


def protection_plots(dataset: Dataset, say: Wording, protections: Mapping[str, Protection]) -> list[Plot]:
    """The shares prevented, and the gravest outcome with and without vaccines."""
    if not protections:
        return []
    counts, (gravest, own) = dataset.figures.counts, list(protections.items())[-1]
    shares = panels.known(
        *(
            panels.trace(counts, protection.series, colour, say(f"vaccines.{outcome}"))
            for (outcome, protection), colour in zip(protections.items(), COLOURS[3::-1], strict=False)
        )
    )
    week = 7 // counts.step
    without = panels.trace(
        counts, trailing_sum(own.without_vaccines, week), COLOURS[0], say("vaccines.without")
    )
    seen = panels.trace(counts, trailing_sum(own.observed, week), BLUE, say("vaccines.seen"), len(without.x))
    title = say("vaccines.weekly", outcome=say(f"vaccines.{gravest}"))
    plots = (
        Plot(say("vaccines.prevented"), shares),
        Plot(title, panels.known(replace(without, kind="dashed"), seen)),
    )
    return [plot for plot in plots if plot.traces]


def vaccines(dataset: Dataset, found: Vaccination, say: Wording) -> Message:
    figures, name, old = dataset.figures, say.place(found.region), is_old(dataset, found)
    if old:
        title = say("report.stale", region=name, date=say.date(found.date))
    elif found.first_dose is not None:
        title = say("vaccines.headline", region=name, percent=percent(say, found.first_dose))
    else:
        title = say("vaccines.heading", region=name)
    labels = [capitalised(say.label(INDICATORS[key])) for key in ("first_dose_coverage", "full_coverage")]
    doses = zip(
        labels,
        (found.people_vaccinated, found.people_fully_vaccinated),
        (found.first_dose, found.full),
        strict=True,
    )
    lines = [
        f"{label}: {say.number(people)}" + ("" if share is None else f" ({percent(say, share)})")
        for label, people, share in doses
        if people is not None
    ]
    paragraphs = [Paragraph(f"{NO_RISK_MARK if old else '💉'} {title}", tuple(lines))]
    if found.ages:
        paragraphs.append(Paragraph(say("vaccines.by-age"), tuple(age_lines(say, found))))
    protections = direct_protection(figures, found.region)
    notes = [assumed(say, figures.assumptions)] if protections else []
    if protections:
        heading = say(
            "vaccines.direct", date=say.recent_date(min(p.date for p in protections.values()), figures.today)
        )
        paragraphs.append(Paragraph(heading, (*protection_lines(say, protections), *notes)))
    source = credit_line(dataset, say, say.date(found.date), [found.source])
    paragraphs.append(Paragraph(lines=(*([] if protections else [say("vaccines.no-protection")]), source)))

    end = figures.counts.column(found.date) + 1
    curves = zip(coverage_series(figures, found.region), (BAR, BLUE), labels, strict=True)
    coverage = panels.known(*(panels.trace(figures.counts, v[:end], c, text, end) for v, c, text in curves))
    plots = [Plot(say("vaccines.coverage"), coverage)] if coverage else []
    plots += protection_plots(dataset, say, protections)
    frame = Frame(title, source, dataset.simulated, say.language)
    chart = panels.poster(dataset, say, found.region, frame, plots, "vaccines", *notes) if plots else None
    return Message(tuple(paragraphs), chart)


def booths(say: Wording, people: float, days: float, minutes: float = 10, hours: float = 8) -> Paragraph:
    """Raises InputError if the campaign is impossible."""
    needed = booths_needed(people, days, minutes, hours)
    given = {"people": people, "days": days, "minutes": minutes, "hours": hours}
    detail = say(
        "vaccines.campaign", exact=say.number(needed, 1), **{k: say.exact(v) for k, v in given.items()}
    )
    return Paragraph(f"💉 {say('vaccines.booths', count=math.ceil(round(needed, 9)))}", (detail,))
