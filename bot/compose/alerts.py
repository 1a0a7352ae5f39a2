"""A chat's notices as one message: place and news first, then figures, then where they come from."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from bot.alerts.audience import is_personal
from bot.alerts.notices import Notice
from bot.compose import (
    grades,
    judgements,
    new_cases,
    outbreak_news,
    outbreak_replies,
    pictures,
    roundup,
    season_news,
    seasons,
    stale,
    usual,
)
from bot.compose.buttons import next_steps, risk_buttons
from bot.compose.caveats import caveats_of
from bot.compose.headlines import item_for
from bot.compose.items import Item
from bot.compose.subjects import is_beside_cases
from bot.compose.view import View, view_of
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording, capitalised
from bot.message import Chart, Message, Paragraph
from core.indicators.by_region import prepare
from core.regions import gazetteer
from rules.rule import SEVERITIES, Rule
from rules.state import STALE

log = logging.getLogger(__name__)

# Severities rank 0 to 2, most severe first. Stale regions come after the warnings, and a digest last.
STALE_RANK, DIGEST_RANK = 1.5, 9
# Within a severity, signals lead and new cases follow them. All other news has a place of 0 or more.
_SIGNALS, _NEW_CASES = -2, -1


@dataclass(frozen=True, eq=False)
class Block:
    """A paragraph, with its place in the message and what its chart would show."""

    order: tuple[float, ...]
    content: Paragraph | roundup.Entry
    view: View | None = None
    notice: Notice | None = None

    @property
    def paragraph(self) -> Paragraph:
        return self.content if isinstance(self.content, Paragraph) else self.content.paragraph

    @property
    def topic(self) -> roundup.Topic | None:
        return None if isinstance(self.content, Paragraph) else self.content.topic

    @property
    def urgent(self) -> bool:
        """Whether it skips quiet hours: a critical alert (rank 0) that has fired or worsened."""
        return self.order[:2] == (0, False) and self.notice is not None and self.notice.kind != "reminder"

    @cached_property
    def chart(self) -> Chart | None:
        if self.view is None or self.notice is None:
            return None
        try:
            if isinstance(self.content, roundup.Entry):
                return self.content.chart()
            headline, rule = item_for(self.view, self.notice).headline, self.view.rule(self.notice.rule)
            if self.view.of_outbreaks and (rule is None or self.notice.kind == "removed"):
                return outbreak_replies.chart(self.view, headline, "alert")
            return pictures.alert(self.view, rule, headline)
        except Exception:
            # An alert without its chart is worth more than no alert.
            log.exception("The chart for %s could not be drawn.", self.view.name)
            return None


def message(blocks: Sequence[Block], *, charts: bool) -> Message:
    ordered = sorted(blocks, key=lambda block: block.order)
    views = list({(b.view.dataset, b.view.region): b.view for b in ordered if b.view}.values())
    buttons = next_steps(views[0], "risk", "country", "why") if len(views) == 1 else risk_buttons(views)
    drawn = ordered[0]
    if drawn.topic == "cases":
        # New cases have no chart, since the newest may fall on days that have no figures yet.
        drawn = next((block for block in ordered if block.topic == "signals"), drawn)
    return Message(tuple(_paragraphs(ordered)), drawn.chart if charts else None, buttons)


def _paragraphs(ordered: Sequence[Block]) -> list[Paragraph]:
    """Where a topic has many entries, the first is told in full and a list of the others follows it."""
    entries: dict[roundup.Topic, list[roundup.Entry]] = {}
    for block in ordered:
        if isinstance(block.content, roundup.Entry):
            entries.setdefault(block.content.topic, []).append(block.content)
    found = []
    for block in ordered:
        own = entries[block.topic] if block.topic else []
        if len(own) <= roundup.MOST_IN_FULL:
            found.append(block.paragraph)
        elif block.content is own[0]:
            # Of the diseases with nothing to report, none deserves more room than another.
            full, rest = ([], own) if block.topic == "quiet" else ([block.paragraph], own[1:])
            found += [*full, *roundup.paragraphs(own[0].say(f"roundup.{block.topic}", count=len(rest)), rest)]
    return found


def blocks(
    dataset: Dataset,
    rules: Sequence[Rule],
    notices: Sequence[Notice],
    say: Wording,
    made: dict[object, Block],
) -> list[Block]:
    """`made` caches this dataset's blocks, so that chats with places in common share them."""
    # A community with a single province has the same news as that province, so it is told once.
    present, named = set(notices), {notice.rule for notice in notices}
    notices = [
        n
        for n in notices
        if len(parts := gazetteer.parts(n.region)) != 1 or replace(n, region=parts[0]) not in present
    ]
    rules = [rule for rule in rules if rule.name in named or not is_personal(rule.name)]
    by_name = {rule.name: rule for rule in rules}
    of_cases = [notice for notice in notices if notice.kind == "new"]
    of_signals = [
        n for n in notices if n.kind != "removed" and n.rule in by_name and by_name[n.rule].finds_outbreaks
    ]
    apart = {*of_cases, *of_signals}
    notices = [notice for notice in notices if notice not in apart]
    _prepare_figures(dataset, by_name, notices)
    by_region: dict[str, list[Notice]] = {}
    for notice in notices:
        by_region.setdefault(notice.region, []).append(notice)
    views = {
        r: view for r in by_region if dataset.is_current(r) and (view := view_of(dataset, r, rules, say))
    }

    plain = stale.stopped(dataset, [n.region for n in notices if n.kind == "stale"], rules, say)
    plain += [
        stale.unwatched(dataset, n, say) for n in notices if n.kind == "removed" and n.region not in views
    ]
    found = [Block((STALE_RANK,), paragraph) for paragraph in plain]
    back = [
        r for r, view in views.items() if not view.firing and all(n.kind == "resumed" for n in by_region[r])
    ]
    if len(back) > stale.MOST_APART:
        found.append(Block((len(SEVERITIES) + 1,), stale.many_resumed(dataset, back, say)))
        views = {region: view for region, view in views.items() if region not in back}
    for region, view in sorted(views.items()):
        key = say.language, tuple(by_region[region]), tuple(rule.name for rule in rules)
        if key not in made:
            group = sorted(by_region[region], key=lambda notice: _order(notice, view))
            made[key] = Block(_order(group[0], view), _paragraph(view, group), view, group[0])
        found.append(made[key])
    for notice in of_cases:
        found.append(_of_cases(dataset, rules, by_name[notice.rule], notice, say))
    return found + _of_signals(dataset, by_name, of_signals, say, made)


def _prepare_figures(dataset: Dataset, rules: Mapping[str, Rule], notices: Sequence[Notice]) -> None:
    """Unless a place's fits are ready, asking for its latest one fits that day in every region."""
    rows = dataset.figures.counts.rows
    for name in {notice.rule for notice in notices} & rules.keys():
        own = [rows[n.region] for n in notices if n.rule == name and n.region in rows]
        for indicator in rules[name].indicators:
            prepare(dataset.figures.values, indicator.name, own)


def _rank(rule: Rule) -> int:
    return SEVERITIES[::-1].index(rule.severity)


def _of_cases(dataset: Dataset, rules: Sequence[Rule], rule: Rule, notice: Notice, say: Wording) -> Block:
    view = view_of(dataset, notice.region, rules, say)
    entry = new_cases.entry(dataset, rule, notice, view, say)
    return Block(
        (_rank(rule), not entry.added, _NEW_CASES, -new_cases.total(entry.added)), entry, view, notice
    )


def _of_signals(
    dataset: Dataset,
    rules: Mapping[str, Rule],
    notices: Sequence[Notice],
    say: Wording,
    made: dict[object, Block],
) -> list[Block]:
    by_region: dict[str, list[tuple[Rule, Notice]]] = {}
    for notice in sorted(notices, key=lambda notice: (notice.region, _rank(rules[notice.rule]))):
        by_region.setdefault(notice.region, []).append((rules[notice.rule], notice))
    counts = dataset.figures.counts
    # The weeks on which the alerts fired are judged together, which is much quicker than one by one.
    cells = [(counts.rows[n.region], counts.column(n.day)) for n in notices if n.region in counts.rows]
    judgements.on(dataset.figures, [cell for cell in cells if 0 <= cell[1] < counts.width])
    found = []
    for region, own in by_region.items():
        view = view_of(dataset, region, list(rules.values()), say)
        for entry in outbreak_news.entries(view, own) if view else ():
            key = say.language, entry.notice, entry.names, tuple(rules)
            if key not in made:
                on = isinstance(entry, outbreak_news.Alarm)
                score = judgements.score(entry.lead.signal) if isinstance(entry, outbreak_news.Alarm) else 0
                made[key] = Block((_rank(entry.rule), not on, _SIGNALS, -score), entry, view, entry.notice)
            found.append(made[key])
    return found


def _order(notice: Notice, view: View) -> tuple[float, ...]:
    rule = view.rule(notice.rule)
    rank = _rank(rule) if rule else len(SEVERITIES) + (notice.kind == "resumed")
    return (
        rank,
        not season_news.is_worse(rule, notice),
        season_news.precedence(rule, notice) if view.seasonal else notice.kind == "changed",
        -((seasons.position(view) if view.graded_by_level else view.value("epg")) or 0),
        view.rules.index(rule) if rule else 0,
    )


def _news(view: View, items: Sequence[Item]) -> list[str]:
    """The first notice's fact, and then the other notices."""
    lines = [items[0].fact]
    for item in items[1:]:
        news = item.headline.removeprefix(f"{view.name}: ")
        lines.append(item.fact if item.stands_alone else view.say("alert.also", news=news, fact=item.fact))
    return lines


def _figures(view: View, notices: Sequence[Notice], items: Sequence[Item], news: Sequence[str]) -> list[str]:
    say = view.say
    if view.of_outbreaks:
        return [capitalised(usual.latest(view).dated)]
    lines = [] if any(item.tells_risk for item in items) else [grades.risk_line(view, notices)]
    if view.seasonal:
        lines += [
            "" if items[0].tells_risk else grades.level_line(view, notices),
            view.incidence,
            seasons.nowcast_line(view),
            "" if any(item.tells_wave for item in items) else grades.wave_line(view, notices),
        ]
        return [*lines, view.against_earlier_years if view.value("level") is None else ""]
    plain = view.direction is None or view.named("rho7") in " ".join(news)
    incidence = (
        view.incidence if plain else say("figure.with-rho", text=view.incidence, rho7=view.shown("rho7"))
    )
    return [*lines, incidence, seasons.nowcast_line(view)]


def _still_on(view: View, notices: Sequence[Notice]) -> list[str]:
    """The alerts to list, so that the end of one, or a fall in cases, is not taken for the end of all."""
    if any(notice.kind in ("resolved", "removed", "resumed") for notice in notices):
        return list(view.firing)
    if season_news.is_worse(view.rule(notices[0].rule), notices[0]):
        return []
    return [rule.name for rule in view.warnings if is_beside_cases(rule)]


def _paragraph(view: View, notices: Sequence[Notice]) -> Paragraph:
    say, items = view.say, [item_for(view, notice) for notice in notices]
    first, lines = items[0], _news(view, items)
    lines += [*_figures(view, notices, items, lines), seasons.history_note(view)]
    lines = list(dict.fromkeys(filter(None, lines)))
    names = [notice.rule for notice in notices if notice.rule != STALE]
    still_on = [rule for rule in _still_on(view, notices) if rule not in names]
    lines += [view.alert_line(rule) for rule in still_on]
    rules = [say("figure.rules", count=len(names), names=", ".join(names))] if names else []
    return Paragraph(
        f"{first.mark} {first.headline}",
        (*lines, *caveats_of(view), " · ".join([view.credit, *rules])),
        about=((view.dataset.name, view.region),),
    )
