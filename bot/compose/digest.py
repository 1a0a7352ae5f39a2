"""A line for each followed place, whether or not anything has happened there."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.alerts.audience import is_personal
from bot.compose import disease_names, lists, roundup, usual
from bot.compose.alerts import DIGEST_RANK, Block
from bot.compose.view import GREEN, View, view_of
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from bot.message import Paragraph
from rules.rule import Rule


@dataclass(frozen=True, eq=False)
class _Quiet(roundup.Entry):
    """A disease that has usual numbers in every followed place. Many of them share one list."""

    views: Sequence[View]

    @property
    def paragraph(self) -> Paragraph:
        return _paragraph(self.views)

    @property
    def line(self) -> str:
        if len(self.views) == 1:
            return self.labelled(GREEN, usual.latest(self.views[0]).brief)
        return (
            f"{GREEN} {self.say('reply.headline', region=disease_names.label(self.dataset), news=self.name)}"
        )

    @property
    def name(self) -> str:
        return self.say("roundup.places", count=len(self.views)) if len(self.views) > 1 else super().name

    @property
    def about(self) -> tuple[tuple[str, str], ...]:
        return ()


def blocks(dataset: Dataset, rules: Sequence[Rule], regions: Sequence[str], say: Wording) -> list[Block]:
    """There is no digest while every place is stale, because old figures are not pushed."""
    shared = [rule for rule in rules if not is_personal(rule.name)]
    views = [view for region in regions if (view := view_of(dataset, region, shared, say))]
    if all(view.stale for view in views):
        return []
    first = views[0]
    if first.of_outbreaks and all(view.mark == GREEN for view in views):
        return [
            Block((DIGEST_RANK, 1), _Quiet("quiet", dataset, first.region, say, first.standing.date, views))
        ]
    return [Block((DIGEST_RANK,), _paragraph(views))]


def _paragraph(views: Sequence[View]) -> Paragraph:
    say, dataset = views[0].say, views[0].dataset
    indicator = lists.leading_indicator(dataset)
    ordered = sorted(views, key=usual.concern) if views[0].of_outbreaks else lists.ranked(views, indicator)
    lines = lists.cut([lists.line(view, indicator) for view in ordered], say)
    return Paragraph(say("list.digest", dataset=dataset.title), (*lines, lists.credit(views)))
