"""Patients in hospital and in intensive care, in words and as curves."""

from bot.charts.palette import BLUE
from bot.charts.specs import Frame, Plot
from bot.compose import panels
from bot.compose.view import NO_RISK_MARK, credit_line
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from bot.message import Message, Paragraph
from core.estimates.hospitals import WARDS, Hospital, Occupancy, Ward, occupancy_series

# Occupancy is often published weekly and late, so it counts as old only after this many days.
OLD_AFTER = 14
# Occupancy is called steady if its weekly change is within this percentage.
STEADY_CHANGE = 5


def is_old(dataset: Dataset, occupancy: Occupancy) -> bool:
    return (dataset.figures.today - occupancy.date).days > max(OLD_AFTER, dataset.figures.stale_after)


def wards(found: Hospital) -> dict[Ward, Occupancy]:
    return {ward: own for ward, own in zip(WARDS, (found.hospital, found.icu), strict=True) if own}


def signed(say: Wording, percent: float) -> str:
    return ("+" if round(percent) > 0 else "") + say.number(percent)


def hospital(dataset: Dataset, found: Hospital, say: Wording) -> Message:
    own, name, figures = wards(found), say.place(found.region), dataset.figures
    recent = [(ward, occupancy) for ward, occupancy in own.items() if not is_old(dataset, occupancy)]
    title = say("reply.stale", region=name)
    if recent:
        ward, lead = recent[-1]
        title = say(f"hospital.headline-{ward}", region=name, count=lead.patients)
        if lead.change is not None:
            way = (
                "rising"
                if lead.change > STEADY_CHANGE
                else "falling"
                if lead.change < -STEADY_CHANGE
                else "steady"
            )
            title = say("figure.with-trend", text=title, trend=say(f"hospital.{way}"))
    lines = [_line(dataset, ward, occupancy, say) for ward, occupancy in own.items()]
    if found.icu and found.icu_over_a14 is not None and not is_old(dataset, found.icu):
        lines.append(say("hospital.gauge", percent=say.number(found.icu_over_a14, 2)))
    newest = max(o.date for o in own.values())
    source = credit_line(dataset, say, say.date(newest), (o.source for o in own.values()))
    plots = []
    for ward, occupancy in own.items():
        values = occupancy_series(figures, found.region, ward)[: figures.counts.column(occupancy.date) + 1]
        line = panels.trace(figures.counts, values, BLUE if ward == "hospital" else panels.ORANGE)
        heading = say(f"hospital.{ward}")
        if is_old(dataset, occupancy):
            heading += f" · {say('figure.data-to', date=say.date(occupancy.date))}"
        plots.append(
            Plot(heading, (panels.bridged(line),), reach=4, last_label=say.number(occupancy.patients))
        )
    frame = Frame(title, source, dataset.simulated, say.language)
    chart = panels.poster(dataset, say, found.region, frame, plots, "hospital")
    return Message((Paragraph(f"{'🏥' if recent else NO_RISK_MARK} {title}", (*lines, source)),), chart)


def _line(dataset: Dataset, ward: Ward, occupancy: Occupancy, say: Wording) -> str:
    facts = [say.number(occupancy.patients)]
    if occupancy.rate is not None and occupancy.per_million is not None:
        rate, unit = (
            (occupancy.per_million, "per million") if ward == "icu" else (occupancy.rate, "per 100,000")
        )
        facts[0] += f" ({say.number(rate, 1)} {say.unit(unit)})"
    if occupancy.bed_share is not None:
        facts.append(say("hospital.of-beds", percent=say.number(occupancy.bed_share), count=occupancy.beds))
    if occupancy.peak_share is not None:
        facts.append(say("hospital.of-peak", percent=say.number(occupancy.peak_share)))
    if occupancy.change is not None:
        facts.append(say("hospital.change", percent=signed(say, occupancy.change)))
    return say(
        "hospital.old-line" if is_old(dataset, occupancy) else "hospital.line",
        ward=say(f"hospital.{ward}"),
        date=say.recent_date(occupancy.date, dataset.figures.today),
        facts="; ".join(facts),
    )
