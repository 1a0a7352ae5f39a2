"""What an outbreak bulletin says, section by section. Its length follows the signals, and not the data."""

from collections.abc import Callable, Sequence

from bot.alerts.ranking import ranked
from bot.bulletin import occupancy, vaccination
from bot.bulletin.model import Block, Bulletin, Progress, Section, Text
from bot.bulletin.outbreaks import maps, opening, pages, tables, words
from bot.bulletin.outbreaks.findings import Assessment, Finding, Survey, outermost
from bot.bulletin.outbreaks.words import Worded
from bot.i18n.wording import Wording
from core import InputError
from core.regions.shapes import Atlas

# As `--dataset` it asks for this bulletin, and it names its files where they need a name.
NAME = "outbreaks"
# Fading signals and quiet places get pages only while the bulletin has fewer than this.
_SHORT = 20


def compose(
    surveys: Sequence[Survey],
    unread: Sequence[str],
    atlas: Atlas | None,
    say: Wording,
    most_pages: int,
    progress: Progress = lambda *_: None,
) -> Bulletin:
    """`unread` names the datasets that may belong here, but whose data could not be read."""
    _check_selectors(surveys)
    first, several = surveys[0].dataset, len(surveys) > 1
    by_name = {survey.dataset.name: survey for survey in surveys}
    wordings = {name: words.about(survey.dataset, say) for name, survey in by_name.items()}
    counted = {own.counted for own in wordings.values()}
    say = say.about(counted.pop() if len(counted) == 1 else "cases")

    def worded(finding: Finding) -> Worded:
        return Worded(finding, wordings[finding.dataset.name], several)

    found = ranked(signal for survey in surveys for signal in survey.signals)
    signals = [worded(by_name[one.dataset.name].findings[one.region]) for one in found]
    signal_blocks, lines = opening.section(surveys, signals, unread, say)
    sections = [Section("signals", say("outbreak-bulletin.signals"), signal_blocks)]
    if several:
        blocks = [*tables.diseases(surveys, say), Text(say("outbreak-bulletin.diseases-note"), note=True)]
        sections.append(Section("diseases", say("outbreak-bulletin.diseases"), blocks))
    if atlas:
        sections.append(Section("maps", say("bulletin.maps"), maps.section(surveys, atlas, say)))
    if not several:
        places = tables.places([worded(one) for one in surveys[0].places], say)
        sections += [
            Section("tables", say("bulletin.places"), places),
            *_hospitals_and_vaccination(surveys[0], wordings[first.name]),
        ]

    wanted, spare = _paged(surveys, signals, worded)
    paged, made = [*wanted, *spare][:most_pages], []
    for page in pages.pages(paged):
        made.append(page)
        progress("Regions", len(made), len(paged))
    notes: list[Block] = [Text(say("outbreak-bulletin.pages-note"), note=True)]
    if len(wanted) > most_pages:
        notes.append(Text(say("outbreak-bulletin.more-pages", count=len(wanted) - most_pages), note=True))
    day = say.date(max(survey.dataset.figures.today for survey in surveys))
    return Bulletin(
        say,
        say("outbreak-bulletin.title") if several else say("bulletin.title", dataset=first.title),
        f"{day} · {say('figure.simulated')}" if first.simulated else day,
        lines,
        [section for section in sections if section.blocks],
        Section("regions", say("outbreak-bulletin.pages"), notes),
        made,
        Section("methods", say("bulletin.methods"), pages.methods(surveys, say)),
        "outbreak",
    )


def _check_selectors(surveys: Sequence[Survey]) -> None:
    """A selector is a mistake only if it matches no disease that it was meant for."""
    for survey in surveys:
        for selector, reason in survey.misses.items():
            if all(selector in other.misses for other in surveys if selector in other.selectors):
                raise InputError(reason)


def _hospitals_and_vaccination(survey: Survey, say: Wording) -> list[Section]:
    places = [(survey.dataset.title, [one.region for one in survey.places])]
    return [
        Section(key, say(f"bulletin.{key}"), section(survey.dataset, places, say)[0])
        for key, section in (("hospitals", occupancy.section), ("vaccination", vaccination.section))
    ]


def _paged(
    surveys: Sequence[Survey], signals: Sequence[Worded], worded: Callable[[Finding], Worded]
) -> tuple[list[Worded], list[Worded]]:
    """The findings that need a page, and those that get one only because the bulletin is short."""
    unusual = [one for one in signals if one.finding.assessment == Assessment.UNUSUAL]
    asked = [worded(survey.findings[region]) for survey in surveys for region in survey.asked]
    if not surveys[1:] and len(wholes := outermost(surveys[0].places)) == 1:
        asked.append(worded(wholes[0]))
    quiet = [one for survey in surveys for one in survey.places]
    if len(quiet) > _SHORT:
        quiet = [one for survey in surveys for one in outermost(survey.places)]
    # If there are too many quiet places, none gets a page, since any choice among them would be arbitrary.
    others = [*signals, *map(worded, quiet if len(quiet) <= _SHORT else ())]
    wanted: dict[str, Worded] = {}
    spare: dict[str, Worded] = {}
    for own, candidates in ((wanted, [*unusual, *asked]), (spare, others)):
        for one in candidates:
            if one.finding.column >= 0 and one.finding.key not in wanted:
                own.setdefault(one.finding.key, one)
    return list(wanted.values()), list(spare.values())[: max(_SHORT - len(wanted), 0)]
