"""What an outbreak bulletin opens with: the signals, ranked, and then what could not be judged."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from bot.bulletin.model import Banner, Block, Heading, Points, Text
from bot.bulletin.outbreaks import tables
from bot.bulletin.outbreaks.findings import Assessment, Finding, Survey
from bot.bulletin.outbreaks.words import COLOURS, Worded
from bot.compose import lists
from bot.i18n.wording import Wording
from core.model.periods import period_columns

# The text that is sent with the PDF names this many signals.
_SENT = 3
_MOST_GAPS = 8


def section(
    surveys: Sequence[Survey], signals: Sequence[Worded], unread: Sequence[str], say: Wording
) -> tuple[list[Block], list[str]]:
    """The blocks, and the lines that are sent with the PDF. `unread` names the datasets that are missing."""
    unusual, fading = (
        [one for one in signals if one.finding.assessment == assessment]
        for assessment in (Assessment.UNUSUAL, Assessment.FADING)
    )
    places = [one for survey in surveys for one in survey.places]
    left = sum(not one.judged for one in places)
    absent = [survey.dataset.title for survey in surveys if not survey.findings]
    doubts = [say("outbreak-bulletin.unread", names=lists.some(unread, say))] if unread else []
    doubts += [say("outbreak-bulletin.not-there", names=lists.some(absent, say))] if absent else []
    if left:
        key = "left-out-of-several" if surveys[1:] else "left-out"
        doubts.insert(
            0, say(f"outbreak-bulletin.{key}", part=say.number(left), total=say.number(len(places)))
        )
    headline, assessment = _headline(len(unusual), len(fading), left < len(places), bool(doubts), say)

    blocks: list[Block] = [Banner(headline, COLOURS[assessment]), *map(Text, doubts)]
    if unusual:
        blocks += [Heading(say("outbreak-bulletin.unusual")), *tables.signals(unusual, say)]
        blocks.append(Text(say("outbreak-bulletin.unusual-note"), note=True))
    if fading:
        blocks += [Heading(say("outbreak-bulletin.fading")), *tables.signals(fading, say)]
        blocks.append(Text(say("outbreak-bulletin.fading-note"), note=True))
    if gaps := list(_gaps(surveys, say)):
        blocks += [Heading(say("outbreak-bulletin.gaps")), Points(gaps)]
    if shipped := [survey.dataset.title for survey in surveys if survey.by_shipped_rule]:
        blocks.append(Text(say("outbreak-bulletin.by-shipped-rule", names=lists.some(shipped, say))))
    first = (f"{one.name}: {one.seen} {one.carried}".strip() for one in unusual[:_SENT])
    return blocks, [f"{headline}.", *first, *doubts]


def _headline(unusual: int, fading: int, judged: bool, doubts: bool, say: Wording) -> tuple[str, Assessment]:
    if unusual:
        text = say("outbreak-bulletin.some-unusual", count=unusual)
    elif not judged:
        return say("outbreak-bulletin.nothing-judged"), Assessment.UNJUDGED
    elif fading:
        text = say("outbreak-bulletin.none-unusual")
    else:
        return say(
            "outbreak-bulletin.none-where-judged" if doubts else "outbreak-bulletin.none"
        ), Assessment.USUAL
    if fading:
        text = say("outbreak-bulletin.and-fading", text=text, count=fading)
    return text, Assessment.UNUSUAL if unusual else Assessment.FADING


def _gaps(surveys: Sequence[Survey], say: Wording) -> Iterator[str]:
    # A place that is a whole period behind the others is not stale yet, but it says nothing of that period.
    behind = {
        survey.dataset.name: max((one.column for one in survey.places), default=0)
        - period_columns(survey.dataset.figures.counts.step)
        for survey in surveys
    }
    reasons: dict[str, Callable[[Finding], bool]] = {
        "outbreak-bulletin.gap-stale-signal": lambda one: (
            one.assessment == Assessment.STALE and one.since is not None
        ),
        "outbreak-bulletin.gap-stale": lambda one: one.assessment == Assessment.STALE and one.since is None,
        "outbreak-bulletin.gap-unjudged": lambda one: one.assessment == Assessment.UNJUDGED,
        "outbreak-bulletin.gap-unwatched": lambda one: one.assessment == Assessment.UNWATCHED,
        "highlight.behind": lambda one: one.judged and one.column <= behind[one.dataset.name],
    }
    for reason, applies in reasons.items():
        # A district that stops reporting does so for every disease, and that is said once.
        diseases = defaultdict(list)
        for survey in surveys:
            if names := sorted(say.place(one.region) for one in survey.places if applies(one)):
                diseases[tuple(names)].append(survey.dataset.title)
        widest = sorted(diseases.items(), key=lambda item: -len(item[0]) * len(item[1]))
        for places, titles in widest[:_MOST_GAPS]:
            line = say(reason, regions=lists.some(places, say))
            whose = say("outbreak-bulletin.every-disease") if len(titles) == len(surveys) else ""
            yield f"{whose or lists.some(titles, say)}. {line}" if surveys[1:] else line
        if rest := [title for _, titles in widest[_MOST_GAPS:] for title in titles]:
            yield say("outbreak-bulletin.gap-more", names=lists.some(rest, say))
