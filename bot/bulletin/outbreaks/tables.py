"""The tables of an outbreak bulletin: of signals, of diseases, and of one disease's places."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from bot.bulletin.model import Block, Cell, Row, Table, Text
from bot.bulletin.outbreaks import words
from bot.bulletin.outbreaks.findings import Assessment, Survey, outermost
from bot.bulletin.outbreaks.words import COLOURS, Worded
from bot.bulletin.tables import BLANK, MOST_ROWS, limited, number
from bot.i18n.wording import Wording
from core.arrays import known_or_none

# A cell of the PDF does not wrap, so a longer name would push the table off the page.
_LONGEST_CELL = 24
# A table of more places than this only counts those with no cases and no signal.
_LONG_TABLE = 30
_ORDER = {assessment: n for n, assessment in enumerate(Assessment)}


def signals(shown: Sequence[Worded], say: Wording) -> list[Block]:
    """The signals are all unusual now, or all fading. Fading ones also get their cases since they began."""
    rows = []
    for one in shown[:MOST_ROWS]:
        finding, since = one.finding, one.finding.since
        cells = [
            *_figures(one),
            Cell(one.period, finding.day.toordinal()),
            Cell(one.since, since.toordinal() if since else None),
            number(say, finding.cases_since) if finding.assessment == Assessment.FADING else BLANK,
            Cell(f"{_cut(one.carrier.name)} ({say.number(one.carrier.cases)})", one.carrier.cases)
            if one.carrier
            else BLANK,
        ]
        rows.append(Row(finding.key, one.name, cells))
    headers = _headers(say, "cases", "usual", "bound", "period", "since", "cases-since", "carrier")
    table = limited(headers, rows, say, len(shown[MOST_ROWS:]))
    return _headed(table, say("outbreak-bulletin.disease-and-place")) if shown[0].several else table


def places(shown: Sequence[Worded], say: Wording) -> list[Block]:
    def rank(one: Worded) -> tuple[int, float, float, str]:
        signal = one.finding.signal
        score, cases = (known_or_none(value) or 0 for value in (signal.score, signal.cases))
        return _ORDER[one.finding.assessment], -score * (one.finding.since is not None), -cases, one.name

    busy = [one for one in shown if one.finding.assessment != Assessment.USUAL or one.finding.signal.cases]
    quiet = len(shown) - len(busy) if len(shown) > _LONG_TABLE else 0
    shown, rows = busy if quiet else shown, []
    for one in sorted(shown, key=rank)[:MOST_ROWS]:
        finding, stale = one.finding, one.finding.assessment == Assessment.STALE
        cells = [
            *([BLANK] * 3 if stale else _figures(one)),
            BLANK if stale or finding.column < 0 else Cell(one.period, finding.day.toordinal()),
            Cell(one.assessment, -_ORDER[finding.assessment]),
        ]
        warning = say("bulletin.last-report", date=say.date(finding.day)) if stale else ""
        rows.append(Row(finding.key, one.name, cells, warning))
    headers = _headers(say, "cases", "usual", "bound", "period", "assessment")
    note = [Text(say("outbreak-bulletin.quiet", count=quiet), note=True)] if quiet else []
    return [*limited(headers, rows, say, len(shown[MOST_ROWS:])), *note]


def diseases(surveys: Sequence[Survey], say: Wording) -> list[Block]:
    rows = [_disease(survey, words.about(survey.dataset, say)) for survey in surveys]
    rows.sort(key=lambda row: (*(-(cell.order or 0) for cell in row.cells[:2]), row.name.casefold()))
    headers = _headers(say, "unusual", "fading", "cases", "usual", "period", "judged")
    return _headed(limited(headers, rows, say), say("outbreak-bulletin.disease"))


def _disease(survey: Survey, say: Wording) -> Row:
    assessments = Counter(survey.findings[one.region].assessment for one in survey.signals)
    own = survey.places
    counted = outermost(o for o in own if o.assessment != Assessment.STALE and not math.isnan(o.signal.cases))
    judged, cells = sum(one.judged for one in own), []
    for assessment in (Assessment.UNUSUAL, Assessment.FADING):
        count = assessments[assessment]
        # A zero would be an all-clear, which a disease that was judged nowhere must not get.
        cells.append(Cell(say.number(count), count, COLOURS[assessment] * bool(count)) if judged else BLANK)
    if counted:
        day = max(one.day for one in counted)
        cells += [
            number(say, sum(one.signal.cases for one in counted)),
            _usual(say, sum(one.signal.expected for one in counted)),
            Cell(words.period(say, 1, day, survey.dataset.figures.today), day.toordinal()),
        ]
    else:
        cells += [BLANK] * 3
    share = say("outbreak-bulletin.share", part=say.number(judged), total=say.number(len(own)))
    cells.append(Cell(share, judged / max(len(own), 1)))
    return Row("", survey.dataset.title, cells, "" if judged else say("outbreak-bulletin.is-unjudged"))


def _figures(one: Worded) -> list[Cell]:
    say, (cases, expected, bound) = one.say, one.figures
    colour = COLOURS[one.finding.assessment] if one.finding.since and not math.isnan(cases) else ""
    return [
        replace(number(say, known_or_none(cases)), colour=colour),
        _usual(say, expected),
        number(say, known_or_none(bound)),
    ]


def _usual(say: Wording, value: float) -> Cell:
    return BLANK if math.isnan(value) else Cell(words.usual_number(say, value), value)


def _headers(say: Wording, *keys: str) -> list[str]:
    return [say(f"outbreak-bulletin.{key}") for key in keys]


def _headed(blocks: Sequence[Block], first: str) -> list[Block]:
    return [replace(b, headers=[first, *b.headers[1:]]) if isinstance(b, Table) else b for b in blocks]


def _cut(name: str) -> str:
    return name if len(name) <= _LONGEST_CELL else f"{name[: _LONGEST_CELL - 1]}…"
