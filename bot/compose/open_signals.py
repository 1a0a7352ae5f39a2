"""The start of /alerts: the outbreak signals that are on, across diseases and regions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bot.alerts.ranking import OpenSignal
from bot.compose import disease_names, judgements, lists, roundup, usual
from bot.compose.outbreak_news import with_carriers
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from bot.message import Paragraph


@dataclass(frozen=True, eq=False)
class _Open(roundup.Entry):
    view: View
    signal: OpenSignal

    @property
    def line(self) -> str:
        news = with_carriers(usual.latest(self.view))
        if not judgements.is_above(self.signal.signal):
            # The latest figures alone would not show why it is listed.
            news = self.say("roundup.since", news=news, date=self.view.when(self.signal.since))
        return self.labelled(self.view.alert_mark, news)


def listed(signals: Sequence[tuple[OpenSignal, View]], *, own: bool) -> list[Paragraph]:
    """`own` says whether the places are the chat's own."""
    entries = [
        _Open("signals", view.dataset, view.region, view.say, view.standing.date, view, signal)
        for signal, view in signals
    ]
    heading = entries[0].say("roundup.open-yours" if own else "roundup.open", count=len(entries))
    return roundup.paragraphs(heading, entries)


def the_rest(
    watched: Mapping[Dataset, Sequence[str]], alarmed: set[Dataset], say: Wording, *, own: bool
) -> list[Paragraph]:
    """One paragraph for all the outbreak datasets that have no alert on, and for their stale regions."""
    stale, quiet = [], []
    days, sources = [], []
    for dataset, regions in watched.items():
        figures, counts = dataset.figures, dataset.figures.counts
        rows = [counts.rows[r] for r in regions if r in counts.rows and figures.latest[counts.rows[r]] >= 0]
        old = [row for row in rows if figures.region_flags["stale"][row]]
        current = sorted(set(rows) - set(old))
        names = [say.place(counts.regions[row].id) for row in old]
        if names and len(watched) > 1:
            places = names[0] if len(names) == 1 else say("roundup.places", count=len(names))
            names = [f"{disease_names.label(dataset)} ({places})"]
        stale += names
        if current and dataset not in alarmed:
            quiet.append(disease_names.label(dataset))
            days += [counts.day(pick(figures.latest[current])) for pick in (min, max)]
            sources += [say("figure.simulated")] if dataset.simulated else []
            sources += [] if dataset.simulated else [counts.regions[row].source for row in current]
    lines = [say("list.stale", count=len(stale), regions=lists.some(stale, say))] if stale else []
    if quiet:
        lines += [lists.some(quiet, say), roundup.credit(say, days, sources)]
    if not lines:
        return []
    if alarmed:
        return [Paragraph(say("roundup.no-other") if quiet else "", tuple(lines))]
    heading = say(f"list.alerts-{'none' if quiet else 'unknown'}{'-yours' if own else ''}")
    return [Paragraph(heading, tuple(lines))]
