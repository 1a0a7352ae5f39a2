"""A line for each followed place, whether or not anything has happened there."""

from collections.abc import Sequence

from bot.alerts.audience import is_personal
from bot.compose import lists
from bot.compose.alerts import DIGEST_RANK, Block
from bot.compose.view import view_of
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from bot.message import Paragraph
from rules.rule import Rule


def blocks(dataset: Dataset, rules: Sequence[Rule], regions: Sequence[str], say: Wording) -> list[Block]:
    """There is no digest while every place is stale, because old figures are not pushed."""
    shared = [rule for rule in rules if not is_personal(rule.name)]
    views = [view for region in regions if (view := view_of(dataset, region, shared, say))]
    if all(view.stale for view in views):
        return []
    indicator = lists.leading_indicator(dataset)
    lines = lists.cut([lists.line(view, indicator) for view in lists.ranked(views, indicator)], say)
    heading = say("list.digest", dataset=dataset.title)
    return [Block((DIGEST_RANK,), Paragraph(heading, (*lines, lists.credit(views))))]
